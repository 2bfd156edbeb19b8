package harvestfit.result;

import harvestfit.model.Diagram;
import java.util.List;

/**
 * Recruits against spawners, both in the spawners' unit.
 *
 * @param others the curves that were not chosen
 * @param movingAverage of the points, over neighbours in spawners
 */
public record RecruitCurves(
        Diagram.Trace chosen,
        double[] lower,
        double[] upper,
        List<Diagram.Trace> others,
        Diagram.Trace points,
        Diagram.Trace movingAverage) {}
