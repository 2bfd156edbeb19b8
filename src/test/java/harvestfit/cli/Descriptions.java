package harvestfit.cli;

import harvestfit.config.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The written part of a generated page. In its file, a line {@code === name} starts a section, a line
 * {@code @ key: text} describes one key of that section, and any other line is the section's Markdown. The text before
 * the first section is a comment.
 *
 * @param faults what is wrong with the file, whichever page it is for
 */
record Descriptions(List<Section> sections, List<String> faults) {
    private static final Pattern KEY = Pattern.compile("(?m)^@ ([^:\n]+):(.*)\n?");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z0-9-]*");

    record Section(String name, String text, Map<String, String> keys) {
        /** A section whose name is a Markdown heading describes nothing in the code, and is copied to the page. */
        boolean isHeading() {
            return name.startsWith("#");
        }

        String copied() {
            return name + "\n\n" + (text.isEmpty() ? "" : text + "\n\n");
        }
    }

    static Descriptions of(String file) {
        List<String> faults = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        Arrays.stream(file.replace("\r\n", "\n").split("(?m)^=== ")).skip(1).forEach(block -> {
            Section section = section(block, faults);
            if (sections.stream().anyMatch(other -> other.name.equals(section.name))) {
                faults.add(section.name + " is described twice");
            }
            sections.add(section);
        });
        Set<String> flags = Option.ALL.stream().map(Option::name).collect(Collectors.toSet());
        FLAG.matcher(file)
                .results()
                .map(MatchResult::group)
                .filter(flag -> !flags.contains(flag))
                .forEach(flag -> faults.add(flag + " does not exist"));
        return new Descriptions(sections, faults);
    }

    private static Section section(String block, List<String> faults) {
        String name = block.lines().findFirst().orElseThrow();
        Map<String, String> keys = new LinkedHashMap<>();
        Matcher key = KEY.matcher(block.substring(name.length()));
        while (key.find()) {
            if (keys.put(key.group(1), key.group(2).strip()) != null) {
                faults.add(name + ": " + key.group(1) + " is described twice");
            }
        }
        return new Section(name, key.replaceAll("").strip(), keys);
    }
}
