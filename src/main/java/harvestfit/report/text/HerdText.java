package harvestfit.report.text;

import harvestfit.data.Units;
import harvestfit.fit.Interval;
import harvestfit.result.Herd;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.Optional;

/** The size of a counted herd, and how it stands against its target, in a manager's words. */
record HerdText(StatusText text, Herd herd, Language language) {
    /** Empty for a stock that is not counted. */
    static Optional<HerdText> of(StatusText text) {
        return Optional.ofNullable(text.result().particulars().population())
                .map(herd -> new HerdText(text, herd, text.language()));
    }

    /** A count of animals is whole, but an index or a count in thousands is not. */
    private String animals(double count) {
        if (Units.isBulk(text.result().about().labels().targetUnit())) {
            return language.number(count);
        }
        boolean whole = !herd.last().indexed()
                && herd.last().count() == Math.rint(herd.last().count())
                && text.quota().quota().recent().whole();
        return language.number(count >= 30 || whole ? Math.rint(count) : Math.rint(10 * count) / 10);
    }

    private String harvest(double animals) {
        return language.number(text.quota().quota().recent().whole() ? Math.rint(animals) : animals);
    }

    Finding size() {
        Interval size = herd.size();
        double growth = herd.growth().estimate();
        String count = (animals(size.estimate()) + " "
                        + Words.of(text.result()).labels().targetUnit())
                .strip();
        return text.finding(
                "status",
                language.say(
                        herd.last().indexed() ? "herd.index" : "herd.count",
                        count,
                        language.season(text.status().season()),
                        animals(size.lower()),
                        animals(size.upper())),
                language.say(growth > 1 ? "herd.grows" : "herd.shrinks", NumberText.percent(Math.abs(growth - 1))),
                growth > 1 ? text.range("herd.steady", herd.steadyHarvest(), this::harvest) : "",
                density(),
                Double.isNaN(herd.last().legalShare())
                        ? ""
                        : language.say(
                                "herd.legal-share",
                                language.number(100 * herd.last().legalShare()) + "%",
                                NumberText.allowed(herd.last().count())));
    }

    private String density() {
        if (Double.isNaN(herd.last().density())) {
            return "";
        }
        String density = language.number(herd.last().density());
        String unit = Words.of(text.result()).densityUnit(language);
        return unit.isEmpty() ? language.say("herd.density", density) : language.say("herd.density-in", density, unit);
    }

    Finding target() {
        String next = text.range("target.next", herd.next().nextSize(), this::animals);
        String floor = Double.isNaN(herd.next().chanceBelowFloor())
                ? ""
                : language.say(
                        "target.floor",
                        language.number(herd.next().floor()),
                        NumberText.percent(herd.next().chanceBelowFloor()));
        if (Double.isNaN(herd.aim().target())) {
            return text.finding("target", language.say("target.none"), next, floor);
        }
        String aim = herd.aim().targetTop() > herd.aim().target()
                ? language.say(
                        "target.range",
                        language.number(herd.aim().target()),
                        language.number(herd.aim().targetTop()))
                : language.number(herd.aim().target());
        return text.finding(
                "target",
                language.say(
                        "target",
                        herd.verdict(),
                        aim,
                        NumberText.percent(herd.aim().chanceBelowTarget()),
                        NumberText.percent(herd.aim().chanceAboveTarget())),
                next,
                herd.aim().targetTop() > 0
                        ? language.say(
                                "target.next-chances",
                                NumberText.percent(herd.next().chanceBelowTargetNext()),
                                NumberText.percent(herd.next().chanceAboveTargetNext()))
                        : "",
                floor);
    }
}
