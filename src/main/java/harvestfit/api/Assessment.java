package harvestfit.api;

import harvestfit.report.page.TerminalText;
import harvestfit.report.text.AdviceText;
import java.util.Optional;
import java.util.function.Function;

/** The status of a stock, and the quota that is advised for it. */
public final class Assessment extends Result {
    private final AdviceText advice;

    Assessment(Study study, harvestfit.result.Result result, Function<Study, harvestfit.result.Result> report) {
        super(study, () -> result, report);
        advice = study.perform(() -> AdviceText.of(result, study.language())).orElseThrow();
    }

    /** The size of the stock and of its harvest, compared with their reference levels. */
    public Status status() {
        return new Status(advice.status());
    }

    /** The quota, with each step by which it was reached. */
    public Quota quota() {
        return new Quota(advice, study.language());
    }

    /** The size and the growth of a herd that is counted or has a target. It is empty for any other stock. */
    public Optional<Findings.CountedHerd> herd() {
        return Findings.population(whole());
    }

    /** Returns the advice in words, as the command {@code advise} prints it. */
    @Override
    public String toString() {
        return study.perform(() -> TerminalText.of(whole(), Analysis.ADVISE.tasks()));
    }
}
