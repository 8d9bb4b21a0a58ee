package dev.cordillera.model.heston;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.StepFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HestonMomentsTest {
    private static HestonMoments moments(double kappa) {
        return new HestonMoments(new HestonProcess(0.05, kappa, StepFunction.constant(0.09), 0.8, -0.6));
    }

    /** With I integrated variance and N its martingale, ln M = N - I / 2, and each moment is a simple integral. */
    @Test
    void withoutMeanReversionOneSquaredReturnIsAPolynomialInTime() {
        double t = 2;
        double meanSquareOfI = 0.05 * 0.05 * t * t + 0.8 * 0.8 * 0.05 * t * t * t / 3;
        double covariance = -0.6 * 0.8 * 0.05 * t * t / 2;
        double expected = 0.05 * t - covariance + meanSquareOfI / 4;
        for (double kappa : new double[] {0, 1e-13}) {
            assertThat(moments(kappa)
                            .outlook(new double[] {0, t}, new double[1])
                            .expected())
                    .isCloseTo(expected, within(1e-12));
        }
    }

    @Test
    void denseSamplingTendsToQuadraticVariationAtFirstOrder() {
        HestonMoments moments = moments(40);
        DoubleUnaryOperator sampled = n -> moments.outlook(
                        IntStream.rangeClosed(0, (int) n)
                                .mapToDouble(i -> 0.5 + i / n)
                                .toArray(),
                        new double[(int) n])
                .expected();
        double extrapolated = 2 * sampled.applyAsDouble(8000) - sampled.applyAsDouble(4000);
        assertThat(extrapolated).isCloseTo(moments.expectedVariation(0.5, 1.5), within(1e-8));
    }
}
