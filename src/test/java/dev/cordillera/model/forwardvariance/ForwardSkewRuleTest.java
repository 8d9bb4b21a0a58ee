package dev.cordillera.model.forwardvariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.model.jump.NormalJumps;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardSkewRuleTest {

    private static final NormalJumps PAPER = new NormalJumps(2.6, -0.1227, 0.06052);

    @Test
    void theReferenceVarianceGivesBackTheReferenceSmile() {
        ForwardSkewRule rule = ForwardSkewRule.of(0.1035, PAPER, 0.25, 0.5);
        ForwardSkewRule.PeriodMertonParameters merton = rule.at(rule.referenceVariance(), 0.25);

        assertThat(rule.referenceVariance()).isCloseTo(0.05937895, within(1e-8));
        assertThat(merton.jumps().mean()).isCloseTo(-0.1227, within(1e-14));
        assertThat(merton.volatility()).isCloseTo(0.1035, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({
        "1,0.1034,true",
        "1,0.1036,false",
        "1,3,false",
        "0.5,0.1001,true",
        "0.5,0.1003,false",
        "0.5,0.3426,false",
        "0.5,0.3428,true"
    })
    void theRepairActsWhereTheRadicandOfThePaperIsNegative(double blend, double volatility, boolean repaired) {
        assertThat(ForwardSkewRule.of(0.1035, PAPER, 0.25, blend)
                        .at(volatility * volatility, 0.25)
                        .repaired())
                .isEqualTo(repaired);
    }

    @Test
    void everyPeriodKeepsItsVarianceAndUnlessRepairedItsSkew() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            double b = trial % 10 == 0 ? 0 : 0.3 * random.nextDouble();
            double a0 = trial % 20 == 0 ? 0 : 0.4 * random.nextDouble() - 0.3;
            double intensity = 0.1 + 5 * random.nextDouble();
            double blend = random.nextDouble();
            double years = 0.02 + random.nextDouble();
            ForwardSkewRule rule = ForwardSkewRule.of(0.15, new NormalJumps(intensity, a0, b), 0.25, blend);
            double alpha = (3 * b * b + a0 * a0) * a0 * intensity / Math.pow(rule.referenceVariance(), 1.5) / 0.25;
            double[] variances = PathRows.create();
            Arrays.setAll(variances, p -> p == 0 ? 0 : 0.04 * Math.exp(2 * random.nextGaussian()));
            ForwardSkewBlock rows = new ForwardSkewBlock(rule);
            rows.set(variances, years);

            for (int p = 0; p < 16; p++) {
                double xi = variances[p];
                ForwardSkewRule.PeriodMertonParameters merton = rule.at(xi, years);
                double a = merton.jumps().mean();
                double c = merton.jumps().volatility();
                assertThat(merton.volatility() * merton.volatility() + intensity * (a * a + c * c))
                        .isCloseTo(xi, within(1e-13 * xi));
                assertThat(rows.jumpMean[p]).isCloseTo(a, within(1e-12));
                assertThat(rows.jumpDeviation[p]).isCloseTo(c, within(1e-12));
                assertThat(rows.volatility[p]).isCloseTo(merton.volatility(), within(1e-10));
                if (!merton.repaired() && xi > 0) {
                    double target = alpha * (blend + (1 - blend) * Math.sqrt(xi / rule.referenceVariance()));
                    assertThat((3 * b * b + a * a) * a * intensity / Math.pow(xi, 1.5) / years)
                            .isCloseTo(target, within(1e-10));
                }
            }
        }
    }
}
