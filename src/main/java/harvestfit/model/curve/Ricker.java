package harvestfit.model.curve;

/** R = a S exp(-b S): recruits fall again at high stocks. */
record Ricker() implements Curve {
    @Override
    public String name() {
        return "ricker";
    }

    @Override
    public String title() {
        return "Ricker";
    }

    @Override
    public String formula() {
        return "a S exp(-b S)";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -crowding * spawners;
    }

    @Override
    public double elasticity(double spawners, double crowding, double shape) {
        return -crowding * spawners;
    }
}
