package harvestfit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
    @ParameterizedTest
    @CsvSource({"50, false", "336, true", "1e6, true"})
    void aBandIsNeverCutOffAndNeverFlattensTheLine(double top, boolean logarithmic) {
        double[] across = {1, 2};
        Axis up = new Plot(
                        "",
                        "",
                        "",
                        false,
                        "",
                        List.of(
                                new Plot.Band("", across, new double[] {20, 28}, new double[] {40, top}),
                                new Plot.Line("", LineStyle.BLUE, across, new double[] {3, 30})))
                .upAxis();
        assertThat(up.logarithmic).isEqualTo(logarithmic);
        assertThat(DoubleStream.of(3, 20, 30, top)).allMatch(up::covers);
        assertThat(up.place(30)).isGreaterThan(1.0 / 6);
    }
}
