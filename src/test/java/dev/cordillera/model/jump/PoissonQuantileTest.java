package dev.cordillera.model.jump;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonQuantileTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 1, 7.3, 800, 100_000})
    void countsBracketTheirProbability(double mean) {
        PoissonQuantile table = new PoissonQuantile(100_000);
        table.tabulate(mean);
        for (double u : new double[] {1e-10, 1e-4, 0.2, 0.5, 0.8, 0.995, 1 - 1e-10}) {
            int count = table.at(u);
            assertThat(Gamma.regularizedGammaQ(count + 1, mean)).isGreaterThanOrEqualTo(u);
            assertThat(count == 0 ? 0 : Gamma.regularizedGammaQ(count, mean)).isLessThan(u);
        }
    }
}
