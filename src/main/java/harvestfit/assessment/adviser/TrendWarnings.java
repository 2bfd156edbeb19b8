package harvestfit.assessment.adviser;

import harvestfit.advice.IndexTrend;
import harvestfit.advice.IndexTrends;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Step;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.List;

/** The warnings on sudden changes in the indices, and on their age. */
final class TrendWarnings {
    private TrendWarnings() {}

    static List<Warning> of(IndexTrends trends, Series series) {
        List<Warning> all = new ArrayList<>();
        for (IndexTrend trend : trends.all()) {
            Step step = trend.step();
            if (trend.isPulledIn()
                    && trends.current().contains(trend)
                    && trend.given().role() == Role.INDEX) {
                int last = trend.lastSeason();
                all.add(Warning.Code.PULLED_IN.with(
                        trend.given().name(),
                        series.time(last),
                        NumberText.number(trend.given().at(last)),
                        NumberText.number(trend.held().at(last))));
            }
            if (step != null && (step.ofUnit() || trends.current().contains(trend))) {
                String real = trend.given().role() == Role.RECRUITS ? "step.of-broods" : "step.of-index";
                all.add(Warning.Code.SUDDEN_CHANGE.with(
                        trend.given().name(),
                        Language.ENGLISH.say(
                                step.factor() > 1 ? "step.rose" : "step.fell",
                                NumberText.number(step.factor()),
                                NumberText.percent(1 - step.factor())),
                        series.time(step.season()),
                        Language.ENGLISH.say(step.ofUnit() ? "step.of-unit" : real)));
            }
        }
        if (trends.isStale() && trends.all().get(0).given().role() != Role.RECRUITS) {
            all.add(Warning.Code.STALE_INDEX.with(series.time(trends.next() - 1 - trends.missed()), trends.missed()));
        }
        return all;
    }
}
