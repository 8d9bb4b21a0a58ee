package dev.cordillera.model.minimalmarket;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MinimalMarketTest {

    private static final String NO_RATES = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final String PAPER = "{type:'MINIMAL_MARKET',alpha0:100,eta:4}";

    private static final double Y0 = 4;
    private static final double ETA = 0.3;
    private static final String INDEX = "{type:'MINIMAL_MARKET',alpha0:" + 100 / Y0 + ",eta:" + ETA + "}";

    /** The references invert the paper's transform by a second program; the bond and the mean are closed forms. */
    @Test
    void thePapersParametersGiveTheReferencePrices() {
        PricedTrade put = price(onVariance("PUT", 5, continuous(0, 1)), NO_RATES, PAPER, AUTO);
        assertThat(put.presentValue().value()).isCloseTo(0.1047172657, within(1e-9));
        assertThat(put.analytics().discountFactor()).isCloseTo(0.1386539018, within(1e-10));
        assertThat(put.analytics().fairVariance()).isCloseTo(6.650951775, within(1e-9));
        assertThat(value(onVariance("CALL", 5, continuous(0, 1)), NO_RATES, PAPER))
                .isCloseTo(0.3336281709, within(1e-9));
    }

    @Test
    void parityHoldsWithTheModelsOwnBond() {
        String market = "{rate:0.03,assets:[{name:'A',spot:100}]}";
        double bond = Math.exp(-0.03 * 10) * -Math.expm1(-2 * ETA * Y0 / Math.expm1(ETA * 10));
        double gap =
                value(vanilla("CALL", 1.5, 0, 10), market, INDEX) - value(vanilla("PUT", 1.5, 0, 10), market, INDEX);
        assertThat(gap).isCloseTo(1 - 1.5 * bond, within(1e-12));
    }

    /** Each payoff vanishes where the index is small at the payment, so that its variance is finite. */
    @Test
    void pricesAreRealWorldMeansOverTheIndex() {
        SplittableRandom random = new SplittableRandom(2);
        List<IndexPath> paths =
                Stream.generate(() -> IndexPath.draw(random)).limit(30_000).toList();
        String forwardPut = onVariance("PUT", 0.3, continuous(1, 2));
        double lateRate = 2 * ETA / (Math.exp(5 * ETA) - Math.exp(2 * ETA)) * Y0;
        ToDoubleFunction<IndexPath> lateBond = path -> -Math.expm1(-lateRate * path.end());

        assertMean(vanilla("CALL", 1.2, 0, 2), paths, path -> Math.max(path.end() - 1.2, 0));
        assertMean(vanilla("CALL", 1.1, 1, 2), paths, path -> Math.max(path.end() / path.middle() - 1.1, 0));
        assertMean(forwardPut, paths, path -> Math.max(0.3 - path.variation(), 0));
        assertMean(
                with(forwardPut, "paymentYears:5"),
                paths,
                path -> Math.max(0.3 - path.variation(), 0) * lateBond.applyAsDouble(path));
        assertMean(
                with(vanilla("PUT", 1.2, 0, 2), "paymentYears:5"),
                paths,
                path -> Math.max(1.2 - path.end(), 0) * lateBond.applyAsDouble(path));
    }

    private static void assertMean(String contract, List<IndexPath> paths, ToDoubleFunction<IndexPath> payoff) {
        Estimate mean = Estimate.ofReplicates(paths.stream()
                .mapToDouble(path -> payoff.applyAsDouble(path) / path.end())
                .toArray());
        assertThat(mean.error()).as(contract).isLessThan(0.015 * mean.value());
        assertThat(value(contract, NO_RATES, INDEX)).as(contract).isCloseTo(mean.value(), within(4 * mean.error()));
    }

    @Test
    void simulationIsRefusedForItsInfiniteVariance() {
        assertThatThrownBy(
                        () -> price(onVariance("CALL", 5, continuous(0, 1)), NO_RATES, PAPER, "{type:'MONTE_CARLO'}"))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("infinite variance")
                .hasMessageContaining("FFT");
    }

    @Test
    void discreteSamplingIsRefusedWithTheCure() {
        assertThatThrownBy(() -> value(onVariance("PUT", 5, uniform(0, 1, 12)), NO_RATES, PAPER))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("CONTINUOUS");
    }

    /** The index over its start after one and two years, and its quadratic variation between them. */
    private record IndexPath(double middle, double end, double variation) {

        private static final int STEPS = 20;

        /** {@code exp(eta t) Y} is the squared length of a Brownian motion in four dimensions, on a changed clock. */
        static IndexPath draw(SplittableRandom random) {
            double[] position = {Math.sqrt(Y0), 0, 0, 0};
            double middle = move(position, 0, 1, random);
            double square = middle;
            double variation = 0;
            for (int i = 0; i < STEPS; i++) {
                double from = 1 + (double) i / STEPS;
                double to = from + 1.0 / STEPS;
                double next = move(position, from, to, random);
                variation += (Math.exp(ETA * from) / square + Math.exp(ETA * to) / next) / (2 * STEPS);
                square = next;
            }
            return new IndexPath(middle / Y0, square / Y0, variation);
        }

        private static double move(double[] position, double from, double to, SplittableRandom random) {
            double deviation = Math.sqrt((Math.exp(ETA * to) - Math.exp(ETA * from)) / (4 * ETA));
            double square = 0;
            for (int j = 0; j < position.length; j++) {
                position[j] += deviation * random.nextGaussian();
                square += position[j] * position[j];
            }
            return square;
        }
    }
}
