package harvestfit.result;

import harvestfit.model.Exhibit;
import java.util.List;

/**
 * Recruits against spawners, both in the spawners' unit.
 *
 * @param others the curves that were not chosen
 * @param movingAverage of the points, over neighbours in spawners
 */
public record RecruitCurves(
        Exhibit.Trace chosen,
        double[] lower,
        double[] upper,
        List<Exhibit.Trace> others,
        Exhibit.Trace points,
        Exhibit.Trace movingAverage) {}
