package harvestfit.result;

import harvestfit.advice.Status;
import harvestfit.fit.Interval;

/** One of the populations that return in turn and never mix, by the season of its next run. */
public record SalmonLine(int season, Interval escapement, Interval stockRatio, Status.Verdict verdict) {}
