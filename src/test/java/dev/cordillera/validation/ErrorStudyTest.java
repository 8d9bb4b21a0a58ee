package dev.cordillera.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorStudyTest {
    private static final CaseFamily ANY = new CaseFamily("any", "formula", inputs -> null);

    /**
     * The first trial of every row. One gross miss fails; the other criteria need more trials than a row has, and so apply
     * to the rows together.
     */
    @Test
    void theEstimatesHoldAndAreNotPadded() {
        List<ErrorStudyRow> rows = ErrorStudy.families().stream()
                .flatMap(family -> family.run(1).stream())
                .toList();
        List<TrialError> all =
                rows.stream().flatMap(row -> row.trialErrors().stream()).toList();
        List<TrialError> sampled = rows.stream()
                .filter(ErrorStudyRow::paddingIsJudged)
                .flatMap(row -> row.trialErrors().stream())
                .map(trialError -> new TrialError(trialError.inEstimates(), 1, trialError.request()))
                .toList();

        assertThat(rows.size()).isLessThanOrEqualTo(ErrorStudyRow.MOST_ROWS);
        assertThat(rows.stream().flatMap(row -> row.grossMisses().stream())).isEmpty();
        assertThat(new ErrorStudyRow(ANY, StudiedMethod.FFT, rows.size(), all).passes())
                .as("%s", rows.stream().flatMap(ErrorStudy::outliers).toList())
                .isTrue();
        assertThat(new ErrorStudyRow(ANY, StudiedMethod.SOBOL, sampled.size(), sampled).padding())
                .isBetween(0.7, ErrorStudyRow.MOST_PADDING);
    }

    @ParameterizedTest
    @CsvSource({"1,7,0", "1,7.1,1", "1,-7.1,1", "1,NaN,1", "1,Infinity,1", "200,10.7,0", "200,10.8,1"})
    void theBoundOnAGrossMissGrowsWithTheStudy(int trials, double size, int gross) {
        assertThat(new ErrorStudyRow(ANY, StudiedMethod.SOBOL, trials, List.of(new TrialError(size, 1, "")))
                        .grossMisses())
                .hasSize(gross);
    }

    @ParameterizedTest
    @CsvSource({"10,true", "11,false"})
    void oneGrossMissFailsARowThatIsOtherwiseSound(double worst, boolean passes) {
        List<TrialError> trialErrors = IntStream.range(0, 200)
                .mapToObj(i -> new TrialError(i == 0 ? worst : 1, 1, ""))
                .toList();

        assertThat(new ErrorStudyRow(ANY, StudiedMethod.SOBOL, 200, trialErrors).passes())
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"20,0,true", "19,0,false", "20,4,false"})
    void aHeavyTailedRowMayRefuseAndBeExactButNotMiss(int priced, double size, boolean passes) {
        List<TrialError> trialErrors = Collections.nCopies(priced, new TrialError(size, 1, ""));

        assertThat(new ErrorStudyRow(ANY.withHeavyTails(0.2), StudiedMethod.SOBOL, 100, trialErrors).passes())
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"100,2,1,true", "100,3,1,false", "100,0,2.9,true", "100,0,3.1,false", "112,0,1,false"})
    void aRowFailsOnWideMissesPaddingOrRefusals(int trials, int wide, double estimate, boolean passes) {
        List<TrialError> trialErrors = IntStream.range(0, 100)
                .mapToObj(i -> new TrialError(i < wide ? -3.1 : 1, estimate, ""))
                .toList();

        assertThat(new ErrorStudyRow(ANY, StudiedMethod.SOBOL, trials, trialErrors).passes())
                .isEqualTo(passes);
    }
}
