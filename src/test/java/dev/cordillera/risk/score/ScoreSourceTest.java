package dev.cordillera.risk.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.Rows;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScoreSourceTest {
    /** A shape of 1 is the Laplace law {@code exp(-|u| sqrt(2 / variance)) / sqrt(2 variance)}. */
    @ParameterizedTest
    @EnumSource
    void aLaplaceLawHasItsKnownScores(ScoreSource source) {
        double[] scores = source.at(new Increment(1, 0, 0.02), 0.3);

        assertThat(scores[Increment.BY_VALUE]).isCloseTo(-10, within(1e-6));
        assertThat(scores[Increment.BY_VALUE_TWICE]).isCloseTo(100, within(1e-4));
        assertThat(scores[Increment.BY_DRIFT]).isCloseTo(15, within(1e-6));
        assertThat(scores[Increment.BY_VARIANCE]).isCloseTo(50, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.76,-0.04,0.004", "1.3,0.1,0.0002", "3.7,-0.04,0.004", "40,-0.01,0.00002", "50000,-0.000003,0.0000008"
    })
    void theTabulatedTransformAgreesWithTheDensity(double shape, double drift, double variance) {
        Increment law = new Increment(shape, drift, variance);
        double[] values = Rows.create();
        Arrays.setAll(
                values,
                p -> p < 16 ? Math.pow(-0.3, p) * law.deviation() : shape * drift + (p - 264) / 50.0 * law.deviation());
        double[][] table = Rows.create(Increment.SCORES);
        new ScoreTable(law, ScoreSource.TRANSFORM, Execution.SERIAL).scores(values, table);
        double[] sizes = ScoreSource.DENSITY.at(law, shape * drift + 2 * law.deviation());

        for (int p = 0; p < Rows.SIZE; p += 3) {
            double[] direct = ScoreSource.DENSITY.at(law, values[p]);
            for (int i = 0; i < Increment.SCORES; i++) {
                // A ten-thousandth is far below the sampling error of any mean of scores.
                assertThat(table[i][p])
                        .as("score %s at %s", i, values[p])
                        .isCloseTo(direct[i], within(1e-4 * (Math.abs(direct[i]) + Math.abs(sizes[i]))));
            }
        }
    }
}
