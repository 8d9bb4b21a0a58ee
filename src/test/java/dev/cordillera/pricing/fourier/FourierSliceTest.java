package dev.cordillera.pricing.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Complex;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Bates;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ThetaStep;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FourierSliceTest {
    private static final Underlying ASSET = Pricing.market(Pricing.MARKET).underlying("A", "");
    private static final Heston HESTON = new Heston(0.0348, 1.15, 0.0348, 0.39, -0.64, null);
    private static final double[] STRIKES = {1.3, 0, 0.7, 0.95, 1};

    @Test
    void theFftLadderIsWithinItsOwnEstimateWhereverItOffers() {
        SplittableRandom random = new SplittableRandom(1);
        int offered = 0;
        for (int trial = 0; trial < 30; trial++) {
            CharacteristicFunction law = law(new Bates(
                    random.nextDouble(0.01, 0.2),
                    random.nextDouble(4),
                    random.nextDouble(0.01, 0.2),
                    random.nextDouble(1),
                    random.nextDouble(-0.9, 0.5),
                    null,
                    trial % 2 * random.nextDouble(),
                    random.nextDouble(-0.5, 0.1),
                    random.nextDouble(0.2)));
            double expiry = 5 * StrictMath.exp(-random.nextDouble(5));
            double[] strikes = random.doubles(1000, 0.3, 2).toArray();
            strikes[0] = 0;
            LewisIntegrand integrand = new LewisIntegrand(law, 0, expiry);

            List<PanelExpansion> expansions =
                    PanelExpansion.trimmed(AdaptivePanelSubdivision.of(integrand, 5e-9, Execution.SERIAL), 2.5e-9);

            Optional<SlicePrices> ladder = CarrMadanFft.price(integrand, expansions, strikes, 1e-8, Execution.SERIAL);

            if (ladder.isPresent()) {
                offered++;
                SlicePrices fine = FourierSlice.prepare(law, 0, expiry, strikes, 1e-13, Execution.SERIAL)
                        .evaluate(law)
                        .prices();
                assertAgree(ladder.get(), fine, strikes.length, 1.5e-8);
            }
        }
        assertThat(offered).isGreaterThan(15);
    }

    @Test
    void aNearbyModelKeepsTheNodesAndADistantOneGetsNewOnes() {
        FourierSlice slice = FourierSlice.prepare(law(HESTON), 0, 0.5, STRIKES, 1e-8, Execution.SERIAL);
        CharacteristicFunction near = law(new Heston(0.036, 1.1, 0.034, 0.4, -0.65, null));
        CharacteristicFunction far = law(new Heston(0.002, 0.3, 0.01, 3, -0.95, null));

        assertThat(slice.evaluate(near).slice()).isSameAs(slice);
        assertThat(slice.evaluate(far).slice()).isNotSameAs(slice);
        for (CharacteristicFunction law : List.of(near, far)) {
            assertAgree(slice.evaluate(law).prices(), fine(law, 0), STRIKES.length, 1e-8);
        }
    }

    @Test
    void aSliceTooLargeToKeepItsFactorsGivesTheSamePrices() {
        double[] many = new SplittableRandom(2).doubles(30_000, 0.3, 2).toArray();
        System.arraycopy(STRIKES, 0, many, 0, STRIKES.length);
        CharacteristicFunction law = law(HESTON);
        assertAgree(
                FourierSlice.prepare(law, 0, 0.5, many, 1e-12, Execution.SERIAL)
                        .evaluate(law)
                        .prices(),
                FourierSlice.prepare(law, 0, 0.5, STRIKES, 1e-12, Execution.SERIAL)
                        .evaluate(law)
                        .prices(),
                STRIKES.length,
                1e-12);
    }

    @Test
    void gradientsAgreeWithDifferencesOfPrices() {
        Heston stepped = new Heston(0.02, 2, 0.05, 1.5, -0.8, List.of(new ThetaStep(0.2, 0.09), new ThetaStep(3, 0.1)));
        assertGradient(HESTON, 0);
        assertGradient(stepped, 0);
        assertGradient(stepped, 0.1);
        assertGradient(new Bates(0.03, 1, 0.04, 0.5, -0.6, null, 0.4, -0.1, 0.1), 0);
    }

    @Test
    void anOverflowIsRefused() {
        CharacteristicFunction broken = (from, to, u) -> u.map(z -> Complex.real(z.re() > 5 ? Double.NaN : -0.01));

        assertThatThrownBy(() -> fine(broken, 0)).isInstanceOf(NoConvergence.class);
    }

    private static void assertGradient(AssetModel model, double start) {
        int[] all = IntStream.range(0, model.parameters().size()).toArray();
        double[][] gradient = FourierSlice.prepare(law(model), start, 0.5, STRIKES, 1e-9, Execution.SERIAL)
                .evaluate(law(model))
                .gradient(model, ASSET, all);
        for (int p : all) {
            double[] values = model.values();
            values[p] += 1e-5;
            SlicePrices up = fine(law(model.with(values)), start);
            values[p] -= 2e-5;
            SlicePrices down = fine(law(model.with(values)), start);
            for (int i = 0; i < STRIKES.length; i++) {
                assertThat(gradient[p][i]).isCloseTo((up.timeValue(i) - down.timeValue(i)) / 2e-5, within(1e-6));
            }
        }
    }

    private static void assertAgree(SlicePrices prices, SlicePrices fine, int strikes, double largestError) {
        for (int i = 0; i < strikes; i++) {
            assertThat(prices.error(i)).isLessThan(largestError);
            assertThat(prices.timeValue(i)).isCloseTo(fine.timeValue(i), within(prices.error(i) + fine.error(i)));
        }
    }

    private static SlicePrices fine(CharacteristicFunction law, double start) {
        return FourierSlice.priceOnce(law, start, 0.5, STRIKES, 1e-13, Execution.SERIAL);
    }

    private static CharacteristicFunction law(AssetModel model) {
        return model.dynamics(ASSET).find(CharacteristicFunction.class).orElseThrow();
    }
}
