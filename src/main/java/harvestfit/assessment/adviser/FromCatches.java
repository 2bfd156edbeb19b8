package harvestfit.assessment.adviser;

import harvestfit.advice.Prospect;
import harvestfit.advice.Recent;
import harvestfit.advice.Scenario;
import harvestfit.advice.Status;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.forecast.Forecaster;
import java.util.List;

/** Without a model there is no status, and at most a forecast of the catch at present effort. */
record FromCatches(Status status, ForecastStep.Outcome ahead, int season, Recent recent) implements Knowledge {
    @Override
    public Prospect prospect() {
        List<Forecaster.Point> forecast = ahead.forecast();
        return forecast == null ? Prospect.of(recent.mean()) : of(forecast);
    }

    /** A season past the last that was forecast takes that one's catch. */
    private Prospect of(List<Forecaster.Point> forecast) {
        return Prospect.of(forecast.stream()
                .filter(point -> point.time() <= season)
                .reduce((earlier, later) -> later)
                .orElse(forecast.get(0))
                .median());
    }

    @Override
    public List<Scenario> scenarios() {
        return ahead.conditions().entrySet().stream()
                .map(one -> new Scenario(
                        one.getKey(),
                        one.getValue().description(),
                        of(one.getValue().forecast())))
                .toList();
    }
}
