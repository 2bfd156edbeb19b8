package harvestfit.api;

import harvestfit.report.page.TerminalText;
import harvestfit.report.text.AdviceText;
import harvestfit.text.Language;
import java.util.Optional;
import java.util.function.Supplier;

/** The status of a stock, and the quota that is advised for it. */
public final class Assessment extends Result {
    private final AdviceText advice;

    Assessment(Study study, harvestfit.result.Result result, Supplier<harvestfit.result.Result> report) {
        super(study, () -> result, report);
        advice = AdviceText.of(result, Language.current()).orElseThrow();
    }

    /** The size of the stock and of its harvest, compared with their reference levels. */
    public Status status() {
        return new Status(advice.status());
    }

    /** The quota, with each step by which it was reached. */
    public Quota quota() {
        return new Quota(advice);
    }

    /** The size and the growth of a herd that is counted or has a target. It is empty for any other stock. */
    public Optional<Findings.CountedHerd> herd() {
        return Findings.population(whole());
    }

    /** Returns the advice in words, as the command {@code advise} prints it. */
    @Override
    public String toString() {
        return TerminalText.of(whole(), Analysis.ADVISE.tasks());
    }
}
