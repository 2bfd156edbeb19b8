package harvestfit.cli;

import harvestfit.result.Warning;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the page that explains every code of a warning. */
final class WarningsPage {
    /** Every warning needs these three descriptions. The key of each is followed by its label on the page. */
    private static final List<Map.Entry<String, String>> ITEMS = List.of(
            Map.entry("when", "When it is raised"), Map.entry("means", "What it means"), Map.entry("do", "What to do"));

    /** The table of all the codes takes the place of this line. */
    private static final String INDEX = "{index}";

    private WarningsPage() {}

    static DescribedPage of(Descriptions descriptions) {
        List<String> faults = new ArrayList<>(descriptions.faults());
        List<String> undescribed = new ArrayList<>(
                Arrays.stream(Warning.Code.values()).map(Names::label).toList());
        Map<String, List<String>> groups = new LinkedHashMap<>();
        StringBuilder page = new StringBuilder();
        String group = "";
        for (Descriptions.Section section : descriptions.sections()) {
            if (section.isHeading()) {
                group = section.name().replaceFirst("#+ ", "");
                page.append(section.copied());
                continue;
            }
            if (!undescribed.remove(section.name())) {
                faults.add(section.name() + " does not exist");
            }
            groups.computeIfAbsent(group, name -> new ArrayList<>())
                    .add("[`" + section.name() + "`](#" + section.name() + ")");
            page.append(entry(section, faults));
        }
        undescribed.forEach(code -> faults.add(code + " has no description"));
        return new DescribedPage(page.toString().replace(INDEX, index(groups)).strip() + "\n", faults);
    }

    private static String entry(Descriptions.Section section, List<String> faults) {
        StringBuilder entry = new StringBuilder("### " + section.name() + "\n\n");
        for (Map.Entry<String, String> item : ITEMS) {
            String text = section.keys().getOrDefault(item.getKey(), "");
            if (text.isEmpty()) {
                faults.add(section.name() + " lacks \"" + item.getValue() + "\"");
            }
            entry.append("- **" + item.getValue() + ".** " + text + "\n");
        }
        return entry + "\n";
    }

    private static String index(Map<String, List<String>> groups) {
        StringBuilder table = new StringBuilder("| Subject | Codes |\n| --- | --- |");
        groups.forEach((group, codes) -> table.append("\n| " + group + " | " + String.join(", ", codes) + " |"));
        return table.toString();
    }
}
