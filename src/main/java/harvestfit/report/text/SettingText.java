package harvestfit.report.text;

import harvestfit.advice.Revision;
import harvestfit.config.Option;
import harvestfit.data.NumberRange;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changed settings in words. One that the message files do not name is called by its key in a config. */
public record SettingText(Language language) {
    /** A list to follow a colon. */
    public String of(List<Revision.Setting> changed) {
        return changed.stream()
                .map(one -> language.say(
                        "setting.change",
                        name(one.key()),
                        value(one.key(), one.before()),
                        value(one.key(), one.after())))
                .collect(Collectors.joining("; "));
    }

    /** A group of settings, such as the priors, has one label. The rest of the key, such as the name of a prior, is inserted into it. */
    private String name(String key) {
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            String words = "setting.of." + key.substring(0, end);
            if (language.has(words)) {
                return language.say(words, key.substring(Math.min(key.length(), end + 1)));
            }
        }
        return language.say("setting.by-key", key);
    }

    private String value(String key, @Nullable String value) {
        if (value == null) {
            return language.say("setting.unset");
        }
        boolean share = Option.ALL.stream()
                .anyMatch(option -> option.key().equals(key) && option.label().matches("(SHARE|CHANCE).*"));
        String word = "setting.value." + value;
        return NumberRange.number(value)
                .map(number -> share
                        ? NumberText.inFull(NumberText.rounded(100 * number, 12)) + "%"
                        : NumberText.inFull(number))
                .orElse(language.has(word) ? language.say(word) : value);
    }
}
