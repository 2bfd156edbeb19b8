package harvestfit.family.recruit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;

/**
 * One cohort, integrated from hatching to recruitment. Its number is carried as a logarithm, which stays smooth under
 * the huge loss rates of a nearly empty spawning ground.
 */
final class Cohort implements FirstOrderDifferentialEquations {
    private static final int LOG_NUMBER = 0;
    private static final int SIZE = 1;
    private static final double TOLERANCE = 1e-9;
    private static final double INSTANT = 1e-9;
    /** A delay shorter than this share of the whole life is too short to step through, and counts as none. */
    private static final double SHORTEST_DELAY = 1e-4;

    private final LifeCycle cycle;
    private final double[] values;
    private final double spawners;
    private final boolean recorded;
    private final NavigableMap<Double, ContinuousOutputModel> past = new TreeMap<>();
    private final List<Double> switches = new ArrayList<>();
    private final double[] state = new double[2];
    private LifeCycle.Stage stage;
    private double age;
    private double entryNumber;
    private double entrySize;
    private boolean released;
    private double trialAge;
    private double trialNumber;
    private double trialSize;

    Cohort(LifeCycle cycle, double[] values, double spawners, boolean keepPath) {
        this.cycle = cycle;
        this.values = values;
        this.spawners = spawners;
        recorded = keepPath || cycle.stages.stream().anyMatch(each -> Double.isFinite(shortestDelay(each)));
        state[LOG_NUMBER] = Math.log(values[cycle.eggs] * spawners);
        state[SIZE] = values[cycle.firstSize];
        released = values[cycle.release] == 0;
        stage = cycle.stages.get(0);
        for (LifeCycle.Stage next : cycle.stages) {
            stage = next;
            liveStage();
            switches.add(age);
        }
        releaseIfDue();
    }

    double recruits() {
        return Math.exp(state[LOG_NUMBER]);
    }

    /** The age at which each stage ended. */
    List<Double> switches() {
        return switches;
    }

    double numberAt(double time) {
        return Math.exp(stateAt(time)[LOG_NUMBER]);
    }

    double sizeAt(double time) {
        return stateAt(time)[SIZE];
    }

    double spawners() {
        return spawners;
    }

    double number() {
        return trialNumber;
    }

    double size() {
        return trialSize;
    }

    double entryNumber() {
        return entryNumber;
    }

    double entrySize() {
        return entrySize;
    }

    double numberAgo(double delay) {
        return delay < SHORTEST_DELAY * values[cycle.end] ? trialNumber : numberAt(trialAge - delay);
    }

    private double[] stateAt(double time) {
        Map.Entry<Double, ContinuousOutputModel> piece = past.floorEntry(time);
        if (piece == null) {
            return new double[] {Math.log(values[cycle.eggs] * spawners), values[cycle.firstSize]};
        }
        piece.getValue().setInterpolatedTime(Math.min(time, piece.getValue().getFinalTime()));
        return piece.getValue().getInterpolatedState();
    }

    private void liveStage() {
        releaseIfDue();
        entryNumber = Math.exp(state[LOG_NUMBER]);
        entrySize = state[SIZE];
        double life = values[cycle.end];
        double until = stage.endsBySize() ? life : Math.min(life, values[stage.limit()]);
        while (until - age > INSTANT * life
                && !(stage.endsBySize() && state[SIZE] >= values[stage.limit()] * (1 - INSTANT))) {
            // No piece is longer than the delay, so a delayed term only ever looks into finished pieces.
            double to = Math.min(until, age + shortestDelay(stage));
            integrate(released ? to : Math.min(to, values[cycle.releaseTime]));
            releaseIfDue();
        }
    }

    private void releaseIfDue() {
        if (!released && age >= values[cycle.releaseTime] - INSTANT * values[cycle.end]) {
            state[LOG_NUMBER] = Math.log(Math.exp(state[LOG_NUMBER]) + values[cycle.release]);
            released = true;
        }
    }

    private double shortestDelay(LifeCycle.Stage of) {
        double shortest = Double.POSITIVE_INFINITY;
        for (LifeCycle.Call loss : of.losses()) {
            double delay = loss.term() == RateTerm.DELAYED_CROWDING ? values[loss.places()[1]] : 0;
            shortest = delay >= SHORTEST_DELAY * values[cycle.end] ? Math.min(shortest, delay) : shortest;
        }
        return shortest;
    }

    private void integrate(double to) {
        double life = values[cycle.end];
        DormandPrince54Integrator integrator = new DormandPrince54Integrator(1e-18 * life, life, TOLERANCE, TOLERANCE);
        integrator.setMaxEvaluations(100_000);
        if (stage.endsBySize()) {
            integrator.addEventHandler(new SizeReached(values[stage.limit()]), life, 1e-12 * life, 200);
        }
        ContinuousOutputModel path = new ContinuousOutputModel();
        if (recorded) {
            integrator.addStepHandler(path);
        }
        double from = age;
        age = integrator.integrate(this, from, state, to, state);
        if (recorded) {
            past.put(from, path);
        }
    }

    @Override
    public int getDimension() {
        return state.length;
    }

    @Override
    public void computeDerivatives(double time, double[] trial, double[] rates) {
        trialAge = time;
        trialNumber = Math.exp(Math.min(300, trial[LOG_NUMBER]));
        trialSize = trial[SIZE];
        rates[LOG_NUMBER] = 0;
        for (LifeCycle.Call loss : stage.losses()) {
            rates[LOG_NUMBER] -= loss.term().rate(values, loss.places(), this);
        }
        rates[SIZE] = cycle.growth.term().rate(values, cycle.growth.places(), this);
    }

    private record SizeReached(double limit) implements EventHandler {
        @Override
        public void init(double from, double[] state, double to) {
            // The limit is all that this event knows.
        }

        @Override
        public double g(double time, double[] state) {
            return state[SIZE] - limit;
        }

        @Override
        public Action eventOccurred(double time, double[] state, boolean increasing) {
            return Action.STOP;
        }

        @Override
        public void resetState(double time, double[] state) {
            // The next stage starts from the same number and size.
        }
    }
}
