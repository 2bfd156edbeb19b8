package harvestfit.web;

import harvestfit.text.Text;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Things that never change, each under a number of its own. When it is full, the one that was used longest ago goes. */
final class Shelf<T> {
    private final Map<String, T> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;
    private final Consumer<T> discard;
    private final String gone;
    private int count;

    /** @param gone the key of what to say of one that is not there */
    Shelf(int most, Consumer<T> discard, String gone) {
        this.most = most;
        this.discard = discard;
        this.gone = gone;
    }

    synchronized String put(T one) {
        if (kept.size() == most) {
            Iterator<T> oldest = kept.values().iterator();
            discard.accept(oldest.next());
            oldest.remove();
        }
        kept.put(String.valueOf(++count), one);
        return String.valueOf(count);
    }

    synchronized T get(String number) {
        return Optional.ofNullable(kept.get(number)).orElseThrow(() -> new Refusal(410, Text.of(gone)));
    }
}
