package dev.cordillera.risk.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScoreMethodTest {
    /** A shape of 1 is the Laplace law {@code exp(-|u| sqrt(2 / variance)) / sqrt(2 variance)}. */
    @ParameterizedTest
    @EnumSource
    void aLaplaceLawHasItsKnownScores(ScoreMethod source) {
        double[] scores = source.at(new VarianceGammaIncrement(1, 0, 0.02), 0.3);

        assertThat(scores[VarianceGammaIncrement.BY_VALUE]).isCloseTo(-10, within(1e-6));
        assertThat(scores[VarianceGammaIncrement.BY_VALUE_TWICE]).isCloseTo(100, within(1e-4));
        assertThat(scores[VarianceGammaIncrement.BY_DRIFT]).isCloseTo(15, within(1e-6));
        assertThat(scores[VarianceGammaIncrement.BY_VARIANCE]).isCloseTo(50, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.76,-0.04,0.004", "1.3,0.1,0.0002", "3.7,-0.04,0.004", "40,-0.01,0.00002", "50000,-0.000003,0.0000008"
    })
    void theTabulatedTransformAgreesWithTheDensity(double shape, double drift, double variance) {
        VarianceGammaIncrement law = new VarianceGammaIncrement(shape, drift, variance);
        double[] values = PathRows.create();
        Arrays.setAll(
                values,
                p -> p < 16 ? Math.pow(-0.3, p) * law.deviation() : shape * drift + (p - 264) / 50.0 * law.deviation());
        double[][] table = PathRows.create(VarianceGammaIncrement.SCORES);
        new ScoreTable(law, ScoreMethod.TRANSFORM, Execution.SERIAL).scores(values, table);
        double[] sizes = ScoreMethod.DENSITY.at(law, shape * drift + 2 * law.deviation());

        for (int p = 0; p < PathRows.SIZE; p += 3) {
            double[] direct = ScoreMethod.DENSITY.at(law, values[p]);
            for (int i = 0; i < VarianceGammaIncrement.SCORES; i++) {
                // A ten-thousandth is far below the sampling error of any mean of scores.
                assertThat(table[i][p])
                        .as("score %s at %s", i, values[p])
                        .isCloseTo(direct[i], within(1e-4 * (Math.abs(direct[i]) + Math.abs(sizes[i]))));
            }
        }
    }
}
