package harvestfit.report.page;

import harvestfit.advice.Outlook;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.data.Figures;
import harvestfit.data.Names;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What other catches would do, and the escapement goal in full. */
final class QuotaSection {
    private QuotaSection() {}

    static Section of(Result result) {
        Section section = new Section("Choosing a catch");
        Quota quota = result.quota();
        Outlook outlook = result.outlook();
        if (quota == null) {
            return section;
        }
        Words words = Words.of(result);
        section.keep(summary(quota, result.status()));
        if (quota.goal() != null && quota.escapement() != null) {
            Quota.Goal goal = quota.goal();
            section.show(new Chart(words.stockAxis("escapement"), "Chance of 90% of MSY or more")
                    .upRange(0, 1)
                    .line("Chance", Ink.BLUE, goal.escapements(), goal.chances())
                    .upright("Goal", Ink.ORANGE, quota.escapement().estimate())
                    .figure(
                            "What each escapement would yield",
                            "At best the chance of nine tenths of MSY is "
                                    + Figures.percent(Words.largest(goal.chances()))
                                    + ". The escapement that yields most lies between "
                                    + Figures.number(quota.escapement().lower()) + " and "
                                    + words.stock(quota.escapement().upper()) + " (95% range)."));
        }
        if (outlook != null) {
            section.show(table(outlook, words)).say(reading(result));
        }
        return section.show(Sheet.of(
                "crops",
                "The catch by next season's crop",
                List.of("Crop", "Assumes", words.takenAxis("catch")),
                quota.crops(),
                crop -> List.of(
                        Sheet.Cell.name(crop.name()),
                        Sheet.Cell.text(crop.covariates()),
                        Sheet.Cell.number(crop.catchKey()))));
    }

    static String reading(Result result) {
        return "'Low' is below the level that yields most, and 'falls' below the stock of "
                + Words.season(Objects.requireNonNull(result.status()).season())
                + ". Each row holds one catch without change from "
                + Words.season(Objects.requireNonNull(result.quota()).season())
                + " on. Advice that is renewed each season corrects itself, and so runs less risk than its row shows.";
    }

    static Sheet table(Outlook outlook, Words words) {
        List<String> headers = new ArrayList<>(List.of("Choice", words.takenAxis("catch")));
        for (String what : List.of("Low after ", "Falls after ")) {
            Arrays.stream(outlook.horizons()).forEach(steps -> headers.add(what + steps));
        }
        return Sheet.of(
                "outlook",
                "The chances after so many " + outlook.step() + "s of a fixed catch",
                headers,
                outlook.options(),
                option -> Stream.concat(
                                Stream.of(
                                        Sheet.Cell.name(
                                                option.label() == Outlook.Label.OTHER
                                                        ? ""
                                                        : Words.capital(Names.label(option.label())
                                                                .replace('-', ' '))),
                                        Sheet.Cell.number(option.catchKey())),
                                DoubleStream.concat(
                                                Arrays.stream(option.chanceLow()), Arrays.stream(option.chanceFalls()))
                                        .mapToObj(Sheet.Cell::percent))
                        .toList());
    }

    private static Sheet summary(Quota quota, @Nullable Status status) {
        return Sheet.of(
                "quota",
                "Quota",
                List.of("Season", "Quota", "Change", "Effort", "Escapement", "Status", "Chance low", "Reason"),
                List.of(quota),
                one -> List.of(
                        Sheet.Cell.whole(one.season()),
                        Sheet.Cell.number(one.catchKey()),
                        Sheet.Cell.percent(one.change()),
                        Sheet.Cell.number(one.effort()),
                        Sheet.Cell.number(
                                one.escapement() == null
                                        ? Double.NaN
                                        : one.escapement().estimate()),
                        Sheet.Cell.text(status == null ? "" : Names.label(status.verdict())),
                        Sheet.Cell.percent(status == null ? Double.NaN : status.chanceLow()),
                        Sheet.Cell.text(one.reason())));
    }
}
