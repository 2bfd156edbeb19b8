package harvestfit.result;

import harvestfit.data.Inline;
import harvestfit.data.Role;
import harvestfit.model.Description;
import harvestfit.text.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was assessed, and how to do it again. */
public record About(Heading heading, Run run, Input input, FamilyKind kind, Description model, Labels labels) {
    /** @param provenance "observed", "simulated" or "illustrative" */
    public record Heading(String title, String credit, String provenance) implements Inline {}

    /**
     * @param fitNamed whether the user named the curve or the method of the least-squares fit
     * @param settings those that differ from their defaults, by their keys in a config; null in a result without advice, or from before they were kept
     * @param language the code of the language of its sentences; null in a result from before it was kept, whose sentences are English
     */
    public record Run(
            String version,
            long seed,
            String command,
            boolean dynamicsAsked,
            boolean fitNamed,
            @Nullable Map<String, String> settings,
            @Nullable String language)
            implements Inline {
        /** Whether its stored sentences, such as the warnings, can stand among the sentences of a language. */
        public boolean isWordedIn(Language other) {
            return other.code().equals(language == null ? Language.ENGLISH.code() : language);
        }
    }

    /**
     * @param notes what was read and skipped
     * @param table the data as understood; empty unless a report is made
     */
    public record Input(String file, String sha256, List<String> notes, int firstTime, List<DataColumn> table)
            implements Inline {}

    /**
     * The words for the axes.
     *
     * @param target what is forecast, as a noun: "catch", "recruits" or "index"
     * @param breeders the stock that breeds, as a noun: "escapement", "spawners" or "biomass"
     * @param splitSeasons whether a season runs into the next year, as 2024/25
     * @param areaUnit that of the area of a ground, if it is known
     */
    public record Labels(
            String time,
            String target,
            String targetUnit,
            String stockUnit,
            String breeders,
            List<String> covariates,
            boolean splitSeasons,
            @Nullable String areaUnit) {
        /** Whether the column that is fitted and forecast has a role. */
        public boolean explains(Role role) {
            return target.equals(role.label());
        }
    }

    public record DataColumn(String name, String role, String unit, double[] values) {}

    /** The first column of the table that has a role. */
    public Optional<double[]> column(Role role) {
        return input.table.stream()
                .filter(column -> column.role.equals(role.label()))
                .map(DataColumn::values)
                .findFirst();
    }
}
