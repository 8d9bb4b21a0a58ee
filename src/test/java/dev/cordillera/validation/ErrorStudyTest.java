package dev.cordillera.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorStudyTest {
    private static final Family ANY = new Family("any", "formula", draw -> null);

    /** The first trial of every row. That is too few to judge a row by, so the criteria apply to them together. */
    @Test
    void theEstimatesHoldAndAreNotPadded() {
        List<Row> rows = ErrorStudy.families().stream()
                .flatMap(family -> family.run(1).stream())
                .toList();
        List<Miss> all = rows.stream().flatMap(row -> row.misses().stream()).toList();
        List<Miss> sampled = rows.stream()
                .filter(row -> row.method().sampled())
                .flatMap(row -> row.misses().stream())
                .map(miss -> new Miss(miss.inEstimates(), 1, miss.request()))
                .toList();

        assertThat(new Row(ANY, Method.FFT, rows.size(), all).passes())
                .as("%s", rows.stream().flatMap(ErrorStudy::outliers).toList())
                .isTrue();
        assertThat(new Row(ANY, Method.SOBOL, sampled.size(), sampled).padding())
                .isBetween(0.7, Row.MOST_PADDING);
    }

    @ParameterizedTest
    @CsvSource({"100,2,1,true", "100,3,1,false", "100,0,2.9,true", "100,0,3.1,false", "112,0,1,false"})
    void aRowFailsOnWideMissesPaddingOrRefusals(int trials, int wide, double estimate, boolean passes) {
        List<Miss> misses = IntStream.range(0, 100)
                .mapToObj(i -> new Miss(i < wide ? -3.1 : 1, estimate, ""))
                .toList();

        assertThat(new Row(ANY, Method.SOBOL, trials, misses).passes()).isEqualTo(passes);
    }
}
