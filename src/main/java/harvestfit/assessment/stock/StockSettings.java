package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.config.ConfigLimits;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Question;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Makes one stock's own config: each setting that names a column gets that stock's value, and each amount is checked against its numbers. */
record StockSettings(
        Series series, Map<String, String> traits, @Nullable PreviousResult previous, Consumer<Remark> told) {
    /** A target or a floor that is so many times the largest count is in another unit. A thousandfold would be 1000, less the herd's own distance from it. */
    private static final double OTHER_UNIT = 300;

    Config of(Config config) {
        Config own = config;
        for (Role role : config.advice().byRole().keySet()) {
            if (series.has(role)) {
                own = fromColumn(own, role);
            } else {
                checkMark(role, config.advice().byRole().get(role));
            }
        }
        ConfigLimits.checkAdvice(own.advice());
        for (Role role : new Role[] {Role.TARGET, Role.FLOOR}) {
            checkUnit(role, own.advice().byRole().get(role));
        }
        for (String column : config.data().countedColumn().stream().toList()) {
            String word = Names.fold(traits.getOrDefault(column, ""));
            InputException.require(word.matches("before|after"), "error.counted-word", column, word);
            own = own.with("data.counted", word);
        }
        return series.has(Role.COUNT) && series.has(Role.CATCH)
                ? own.with("data.count-scale", CountScale.of(config, series, told))
                : own;
    }

    private Config fromColumn(Config config, Role role) {
        Column column = series.get(role);
        double last = last(column);
        if (role == Role.LAST_QUOTA && Boolean.TRUE.equals(config.advice().adopted()) && endsBeforeLastAdvice(column)) {
            told.accept(Remark.Kind.NOTE.saying(Text.of("note.adopted-for-blank", column.name())));
            return config.with(role.key(), null);
        }
        if (Double.isNaN(last)) {
            blank(config, role, column.name());
            return config.with(role.key(), null);
        }
        if (role == Role.LAST_QUOTA && endsBeforeLastCatch(column)) {
            told.accept(Remark.Kind.OLD_SETTING.saying(Text.of(
                    "last-quota.ends-early",
                    column.name(),
                    NumberText.inFull(last),
                    series.time(column.lastPresent()),
                    series.time(series.get(Role.CATCH).lastPresent()))));
        }
        if (role == Role.MAX_SHARE && column.name().contains("%")) {
            if (last >= 1) {
                return config.with(role.key(), NumberText.exact(NumberText.rounded(last / 100, 12)));
            }
            told.accept(Remark.Kind.READING_ASSUMED.saying(
                    Text.of("note.share-in-percent", column.name(), NumberText.inFull(last))));
        }
        double top = role == Role.TARGET ? last(series.get(Role.TARGET_TOP)) : last;
        Config own = config.with(role.key(), new NumberRange(last, top).text());
        if (role != Role.AREA) {
            return own;
        }
        return Captions.withUnit(own, column.name(), role.label(), Captions.unit(config, column.name(), role));
    }

    /** A single value may stand on any row, and is the last quota. Several values are a series, which should end in the season of the last catch. */
    private boolean endsBeforeLastCatch(Column quotas) {
        return quotas.present(quotas.length()).length > 1
                && series.has(Role.CATCH)
                && quotas.lastPresent() < series.get(Role.CATCH).lastPresent();
    }

    /** Whether a column of quotas is blank from the season of the last advice on. While that season has no catch, its advice is only being revised. */
    private boolean endsBeforeLastAdvice(Column quotas) {
        if (previous == null) {
            return false;
        }
        boolean revised =
                series.has(Role.CATCH) && series.time(series.get(Role.CATCH).lastPresent()) < previous.season();
        return previous.lastAdviceSeason(revised)
                .filter(season -> quotas.lastPresent() < 0 || series.time(quotas.lastPresent()) < season)
                .isPresent();
    }

    /** A blank is refused where going without the setting would remove a legal limit. */
    private void blank(Config config, Role role, String header) {
        boolean byDensity = config.advice().maxShareByDensity() != null;
        InputException.require(
                role != Role.AREA || (config.advice().area() == null && !byDensity), "error.blank-area", header);
        InputException.require(role != Role.MAX_SHARE || byDensity, "error.blank-share", header);
        told.accept((role == Role.AREA ? Remark.Kind.NOTE : Remark.Kind.READING_ASSUMED)
                .saying(Text.of("note.blank-setting", header, inWords(role))));
    }

    private static String inWords(Role role) {
        return Text.name(role.label().replace('-', ' '));
    }

    private static double last(Column column) {
        return column.at(column.lastPresent());
    }

    /** The column whose unit an amount is in. */
    private Optional<Column> measure(Role setting) {
        return (setting == Role.LAST_QUOTA ? Stream.of(Role.CATCH) : Stream.of(Role.COUNT, Role.INDEX))
                .flatMap(role -> series.all(role).stream())
                .findFirst()
                .filter(column -> setting != Role.AREA && setting != Role.MAX_SHARE && column.lastAboveZero() >= 0);
    }

    /** Asks about an amount such as 1.500, unless its point is a decimal one and the table's numbers are of that size. */
    private void checkMark(Role role, @Nullable String text) {
        if (text == null || !NumberRange.hasDoubtfulMark(text)) {
            return;
        }
        Optional<NumberRange> small = NumberRange.of(text.replace(',', '.'));
        Optional<NumberRange> large = NumberRange.withoutThousandsMarks(text);
        double level =
                measure(role).map(column -> column.typical(column.length())).orElse(0.0);
        if (small.isPresent()
                && large.isPresent()
                && (text.contains(",")
                        || level > Math.sqrt(small.get().high() * large.get().high()))) {
            throw new Question(Text.of("question.mark", inWords(role), text))
                    .or(
                            Text.of("answer.thousands-mark", large.get().text()),
                            role.key(),
                            large.get().text())
                    .or(
                            Text.of("answer.decimal-mark", small.get().text()),
                            role.key(),
                            NumberRange.withPlainDecimals(small.get().text()))
                    .stop();
        }
    }

    private void checkUnit(Role role, @Nullable String text) {
        Optional<Column> count = measure(role);
        Optional<NumberRange> amount = NumberRange.of(text);
        if (count.isPresent() && amount.isPresent()) {
            double largest = StatUtils.max(count.get().present(count.get().length()));
            boolean thousands = series.has(role)
                    && amount.get().high() > 0
                    && amount.get().high() * OTHER_UNIT < largest
                    && Units.multiple(series.get(role).name(), "").isPresent();
            InputException.require(
                    amount.get().low() < OTHER_UNIT * largest && !thousands,
                    "error.setting-unit",
                    inWords(role),
                    amount.get().text(),
                    count.get().name(),
                    NumberText.number(largest));
        }
    }
}
