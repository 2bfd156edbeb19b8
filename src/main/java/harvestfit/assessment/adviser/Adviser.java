package harvestfit.assessment.adviser;

import harvestfit.advice.Quota;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Stock;
import harvestfit.family.HerdFamily;
import harvestfit.family.RecruitFamily;
import harvestfit.fit.Ensemble;
import harvestfit.result.Advice;
import harvestfit.result.Warning;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives one stock its status and quota. */
public sealed interface Adviser
        permits CatchAdviser, GivenAdviser, TrendAdviser, IndexAdviser, BroodAdviser, HerdAdviser {
    /**
     * @param ensemble the draws that the advice was read from, if it was
     * @param notes of the settings that it had no use for
     */
    record Outcome(Advice advice, @Nullable Ensemble ensemble, List<String> notes, List<Warning> warnings) {
        public static final Outcome NONE = new Outcome(Advice.NONE, null, List.of(), List.of());

        public Quota quota() {
            return Objects.requireNonNull(advice.quota());
        }

        Outcome warning(List<Warning> more) {
            return new Outcome(
                    advice,
                    ensemble,
                    notes,
                    Stream.concat(warnings.stream(), more.stream()).toList());
        }
    }

    /** @param report whether to make the checks and pictures that only a report shows */
    Outcome advise(Analyses analyses, boolean report);

    static Adviser of(Stock stock) {
        return switch (stock.grounds()) {
            case GIVEN -> new GivenAdviser(stock);
            case CATCH_ALONE -> new CatchAdviser(stock);
            case INDEX_TREND, MIXED_UNITS -> new TrendAdviser(stock);
            case INDEX -> new IndexAdviser(stock);
            case RECRUITS -> new BroodAdviser(stock, (RecruitFamily) stock.family);
            case COUNTS -> new HerdAdviser(stock, (HerdFamily) stock.family);
        };
    }
}
