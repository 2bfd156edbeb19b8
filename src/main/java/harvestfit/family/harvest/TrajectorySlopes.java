package harvestfit.family.harvest;

/** The exact slopes of the published trajectory's catches, carried forward beside the stock. */
final class TrajectorySlopes {
    private TrajectorySlopes() {}

    static void write(HarvestParameters at, double[][] covariates, double[] values, double[][] slopes) {
        double growth = values[at.growth];
        double power = values[at.power];
        double intensity = values[at.intensity];
        double logIntensity = Math.log(intensity);
        double stock = values[at.firstStock];
        // The slopes of ln Z by each parameter, and within a season those of ln X.
        double[] carried = new double[values.length];
        carried[at.firstStock] = 1 / stock;
        for (int n = 0; n < covariates.length; n++) {
            double logStock = Math.log(stock);
            double odds = Math.min(1e300, Math.exp(logIntensity + power * logStock));
            double escapement = stock / (1 + odds);
            double taken = escapement * odds;
            double share = taken / stock;
            double kept = 1 - share;
            for (int j = 0; j < carried.length; j++) {
                double byOdds =
                        power * carried[j] + (j == at.power ? logStock : 0) + (j == at.intensity ? 1 / intensity : 0);
                slopes[j][n] = taken * (carried[j] + kept * byOdds);
                carried[j] -= share * byOdds;
            }
            if (n + 1 == covariates.length) {
                return;
            }
            double unfloored = values[at.crowding] - at.food(values, covariates[n], covariates[n + 1]);
            double crowding = Math.max(0, unfloored);
            double young = growth * escapement * Math.exp(-crowding * escapement);
            stock = Math.max(Double.MIN_NORMAL, young + values[at.survival] * escapement);
            double youngShare = young / stock;
            double byEscapement = 1 - youngShare * crowding * escapement;
            for (int j = 0; j < carried.length; j++) {
                carried[j] *= byEscapement;
            }
            carried[at.growth] += youngShare / growth;
            carried[at.survival] += escapement / stock;
            // Rounding may leave the richest season's crowding a hair below its bound of 0.
            double byCrowding = unfloored < -1e-12 * values[at.crowding] ? 0 : -youngShare * escapement;
            carried[at.crowding] += byCrowding;
            for (int i = 0; i < at.effectNow.length; i++) {
                carried[at.effectNow[i]] -= byCrowding * covariates[n][i];
                carried[at.effectNext[i]] -= byCrowding * covariates[n + 1][i];
            }
        }
    }
}
