package harvestfit.model.curve;

/** R = a S / (1 + b S): recruits level off at a / b. */
record BevertonHolt() implements Curve {
    @Override
    public String name() {
        return "beverton-holt";
    }

    @Override
    public String title() {
        return "Beverton-Holt";
    }

    @Override
    public String formula() {
        return "a S / (1 + b S)";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -Math.log(1 + crowding * spawners);
    }
}
