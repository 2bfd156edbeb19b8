package harvestfit.model.curve;

/** R = a min(S, 1/b): in proportion to the spawners up to a break, and flat beyond it. */
record HockeyStick() implements Curve {
    @Override
    public String name() {
        return "hockey-stick";
    }

    @Override
    public String formula() {
        return "a min(S, 1/b)";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -Math.log(Math.max(1, crowding * spawners));
    }

    @Override
    public boolean isSmooth() {
        return false;
    }
}
