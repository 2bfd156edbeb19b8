package harvestfit.model.curve;

import harvestfit.text.Text;

/** R = a S^(1 - b): crowding acts through the logarithm of the stock, so growth has no limit as the stock falls to 0. */
record Gompertz() implements Curve {
    /** A usual crowding, around which the search starts. It has no unit. */
    private static final double USUAL_CROWDING = 0.5;

    @Override
    public String name() {
        return "gompertz";
    }

    @Override
    public String title() {
        return "Gompertz";
    }

    @Override
    public String formula() {
        return "a S^(1 - b)";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -crowding * Math.log(spawners);
    }

    @Override
    public double usualCrowding(double spawners) {
        return USUAL_CROWDING;
    }

    @Override
    public String meaningOfGrowth() {
        return Text.of("meaning.recruits-of-one-unit");
    }

    @Override
    public boolean onlyForecasts() {
        return true;
    }
}
