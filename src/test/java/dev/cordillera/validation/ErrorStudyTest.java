package dev.cordillera.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorStudyTest {
    private static final Family ANY = new Family("any", "formula", draw -> null);

    /**
     * The first trial of every row. One gross miss fails; the other criteria need more trials than a row has, and so apply
     * to the rows together.
     */
    @Test
    void theEstimatesHoldAndAreNotPadded() {
        List<Row> rows = ErrorStudy.families().stream()
                .flatMap(family -> family.run(1).stream())
                .toList();
        List<Miss> all = rows.stream().flatMap(row -> row.misses().stream()).toList();
        List<Miss> sampled = rows.stream()
                .filter(Row::paddingIsJudged)
                .flatMap(row -> row.misses().stream())
                .map(miss -> new Miss(miss.inEstimates(), 1, miss.request()))
                .toList();

        assertThat(rows.size()).isLessThanOrEqualTo(Row.MOST_ROWS);
        assertThat(rows.stream().flatMap(row -> row.grossMisses().stream())).isEmpty();
        assertThat(new Row(ANY, Method.FFT, rows.size(), all).passes())
                .as("%s", rows.stream().flatMap(ErrorStudy::outliers).toList())
                .isTrue();
        assertThat(new Row(ANY, Method.SOBOL, sampled.size(), sampled).padding())
                .isBetween(0.7, Row.MOST_PADDING);
    }

    @ParameterizedTest
    @CsvSource({"1,6.8,0", "1,7,1", "1,-7,1", "1,NaN,1", "1,Infinity,1", "200,10.4,0", "200,10.6,1"})
    void theBoundOnAGrossMissGrowsWithTheStudy(int trials, double size, int gross) {
        assertThat(new Row(ANY, Method.SOBOL, trials, List.of(new Miss(size, 1, ""))).grossMisses())
                .hasSize(gross);
    }

    @ParameterizedTest
    @CsvSource({"10,true", "11,false"})
    void oneGrossMissFailsARowThatIsOtherwiseSound(double worst, boolean passes) {
        List<Miss> misses = IntStream.range(0, 200)
                .mapToObj(i -> new Miss(i == 0 ? worst : 1, 1, ""))
                .toList();

        assertThat(new Row(ANY, Method.SOBOL, 200, misses).passes()).isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"20,0,true", "19,0,false", "20,4,false"})
    void aHeavyTailedRowMayRefuseAndBeExactButNotMiss(int priced, double size, boolean passes) {
        List<Miss> misses = Collections.nCopies(priced, new Miss(size, 1, ""));

        assertThat(new Row(ANY.withHeavyTails(0.2), Method.SOBOL, 100, misses).passes())
                .isEqualTo(passes);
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
