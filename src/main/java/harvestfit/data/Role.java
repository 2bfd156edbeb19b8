package harvestfit.data;

import java.util.Arrays;

/** What a column means, and the headers by which it is recognised. */
public enum Role {
    CATCH(
            "catch",
            "catch catches harvest pelts landings yield bag kill skins fang prises captura capturas улов вылов добыча заготовки заготовка шкурки"),
    COVARIATE("covariate", "covariate"),
    EFFORT("effort", "effort hunters trappers aufwand esfuerzo усилие охотники охотников"),
    INDEX("index", "cpue index survey abundance индекс учет учёт"),
    INDEX_SE("index-se", ""),
    SPAWNERS("spawners", "spawners spawner escapement ssb stock adults производители"),
    RECRUITS("recruits", "recruits recruit recruitment return returns пополнение возврат");

    private final String label;
    private final String words;

    Role(String label, String words) {
        this.label = label;
        this.words = words;
    }

    /** The word for this role in flags and messages. */
    public String label() {
        return label;
    }

    /** A header that is one of the role's words, or such a word after a plain qualifier, as in "active hunters". */
    public boolean recognises(String header) {
        String name = Names.fold(Names.stem(header))
                .replaceFirst("^(total|annual|active|reported|fishing|abundance|survey) (?=.)", "")
                .replaceFirst(" (t|kg|tonnes|tons|days|count|numbers)$", "");
        return !name.isEmpty() && Arrays.asList(words.split(" ", -1)).contains(name);
    }
}
