package dev.cordillera.pricing.laplace;

import static dev.cordillera.pricing.laplace.UnitVarianceTrades.BATES;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.FFT;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.FLAT;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.SEASONED_MARKET;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.STEPPED;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.THREE_HALVES;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.assertAgreesWithSimulation;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.continuous;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.heston;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.seasoned;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.table;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.transform;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.varianceOption;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.varianceSwap;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.volatilityOption;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.volatilitySwap;
import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.model.AssetModel;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.LadderRow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class ContinuousVarianceTest {
    private static final String HALF_YEAR = continuous(0, 0.5);

    /** One day to ten years, sigma from 0.002 to 2, three in ten starting forward. */
    @Test
    void errorEstimatesHoldAgainstACosineSeries() throws IOException {
        List<double[]> rows = table("heston-continuous-variance");
        assertThat(rows).hasSize(200);
        SoftAssertions softly = new SoftAssertions();
        for (double[] row : rows) {
            String schedule = continuous(row[5], row[6]);
            double strike = row[7];
            List<String> contracts = List.of(
                    varianceOption("PUT", strike * strike, schedule),
                    volatilityOption("PUT", strike, schedule),
                    volatilitySwap(strike, "", schedule));
            double[] truths = {row[8], row[9], row[10] - strike};
            for (int i = 0; i < truths.length; i++) {
                Estimate price = transform(contracts.get(i), FLAT, heston(row));
                String name = contracts.get(i) + heston(row);
                softly.assertThat(price.error()).as(name).isLessThan(2e-9);
                softly.assertThat(price.value())
                        .as(name)
                        .isCloseTo(truths[i], within(price.error() + 2 * row[11] + 1e-14));
            }
        }
        softly.assertAll();
    }

    /** With theta 0 and kappa 0, Q = (v0 / sigma)^2 / Z^2 in the long run: Levy's law, as far from Feller as can be. */
    @Test
    void absorbedVarianceFollowsLevysLaw() {
        double years = 10;
        double scale = 0.04 * 0.04 / (5 * 5) / years;
        for (double strike : new double[] {1e-6, 1e-4, 0.04}) {
            double z = Math.sqrt(scale / strike);
            double put = (strike + scale) * Erf.erfc(z / Math.sqrt(2))
                    - strike * z * Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2);
            Pricing.assertAgrees(
                    transform(varianceOption("PUT", strike, continuous(0, years)), FLAT, heston(0.04, 0, 0, 5, 0)),
                    put,
                    1e-9);
        }
    }

    @Test
    void farWingsAreWorthNothingWithinTheirError() {
        for (String model : List.of(Pricing.HESTON, heston(0.04, 1, 0.04, 1e-6, 0), heston(0.04, 1, 0.04, 0, 0))) {
            for (double years : new double[] {1.0 / 252, 1, 10}) {
                Pricing.assertAgrees(transform(varianceOption("CALL", 4, continuous(0, years)), FLAT, model), 0, 1e-7);
                Pricing.assertAgrees(
                        transform(varianceOption("PUT", 1e-5, continuous(0, years)), FLAT, model), 0, 1e-12);
                Pricing.assertAgrees(
                        transform(volatilityOption("CALL", 2, continuous(0, years)), FLAT, model), 0, 1e-7);
            }
        }
    }

    @Test
    void otherModelsAgreeWithSimulation() {
        for (String model : List.of(STEPPED, BATES, THREE_HALVES)) {
            assertAgreesWithSimulation(varianceOption("PUT", 0.06, HALF_YEAR), FLAT, model, 0.01);
            assertAgreesWithSimulation(volatilityOption("CALL", 0.2, continuous(0.2, 0.45)), FLAT, model, 0.01);
        }
    }

    /** Given n jumps of one size, variance is certain, so the law is all atoms. */
    @Test
    void mertonWithOneJumpSizeIsAPoissonSum() {
        String model = "{type:'MERTON',volatility:0.2,jumpIntensity:2,jumpMean:-0.1,jumpVolatility:0}";
        for (double strike : new double[] {0.041, 0.06, 0.075}) {
            double put = 0;
            double probability = Math.exp(-1);
            for (int n = 0; n < 5; probability /= ++n) {
                put += probability * Math.max(strike - 0.04 - 0.02 * n, 0);
            }
            Pricing.assertAgrees(transform(varianceOption("PUT", strike, HALF_YEAR), FLAT, model), put, 2e-6);
        }
    }

    @Test
    void theSmileOfVarianceFallsUnderHestonAndRisesUnderThreeHalves() {
        // Fair variance is near 0.08. Far below it, Heston's smile turns over.
        List<Double> strikes = List.of(0.06, 0.07, 0.08, 0.1, 0.13, 0.18);
        assertThat(ladder(heston(0.0653, 3.8, 0.0958, 0.93, -0.78), strikes))
                .extracting(LadderRow::impliedVolatility)
                .doesNotContainNull()
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(ladder(THREE_HALVES, strikes))
                .extracting(LadderRow::impliedVolatility)
                .doesNotContainNull()
                .doesNotHaveDuplicates()
                .isSorted();
    }

    @Test
    void theDensityIsTheCurvatureAndTheHedgeRatioIsTheSlopeAgainstTheSwap() {
        for (String model : List.of(Pricing.HESTON, STEPPED, BATES, THREE_HALVES)) {
            List<LadderRow> rows = ladder(model, List.of(0.0499, 0.05, 0.0501));
            double curvature = (rows.get(0).presentValue()
                            - 2 * rows.get(1).presentValue()
                            + rows.get(2).presentValue())
                    / 1e-8;
            // Both differences are second order in bumps of 0.2% or less.
            assertThat(rows.get(1).density()).as(model).isCloseTo(curvature, withinPercentage(0.01));
            double ratio = slopeInV0(varianceOption("CALL", 0.05, HALF_YEAR), model)
                    / slopeInV0(varianceSwap(0.05, "", HALF_YEAR), model);
            assertThat(rows.get(1).varianceSwapDelta()).as(model).isCloseTo(ratio, within(1e-5));
        }
    }

    @Test
    void aLongLadderAgreesWithSinglePrices() {
        List<Double> strikes =
                IntStream.rangeClosed(1, 200).mapToObj(i -> 0.001 * i).toList();
        for (String model : List.of(Pricing.HESTON, THREE_HALVES)) {
            List<LadderRow> rows = ladder(model, strikes);
            for (int i = 0; i < rows.size(); i += 13) {
                Estimate single = transform(varianceOption("CALL", strikes.get(i), HALF_YEAR), FLAT, model);
                assertThat(rows.get(i).errorEstimate()).isLessThan(1e-9);
                assertThat(rows.get(i).presentValue())
                        .isCloseTo(single.value(), within(rows.get(i).errorEstimate() + single.error()));
            }
        }
    }

    @Test
    void callsPutsAndCappedSwapsKeepParity() {
        for (String schedule : List.of(HALF_YEAR, seasoned(21))) {
            double call = value(volatilityOption("CALL", 0.24, schedule));
            double swap = value(volatilitySwap(0.24, "", schedule));
            assertThat(call - value(volatilityOption("PUT", 0.24, schedule))).isCloseTo(swap, within(1e-12));
            assertThat(value(volatilitySwap(0.2, "", schedule))
                            - value(volatilitySwap(0.2, ",capMultiple:1.2", schedule)))
                    .isCloseTo(call, within(1e-12));
            assertThat(value(varianceSwap(0.04, "", schedule))
                            - value(varianceSwap(0.04, ",capMultiple:1.2", schedule)))
                    .isCloseTo(value(varianceOption("CALL", 0.0576, schedule)), within(1e-9));
        }
    }

    @Test
    void aCappedSwapStruckAtItsFairStrikeIsWorthNothing() {
        for (String schedule : List.of(HALF_YEAR, seasoned(21))) {
            String cap = ",capMultiple:1.2";
            double variance = Pricing.price(varianceSwap(0.09, cap, schedule), SEASONED_MARKET, BATES, FFT)
                    .analytics()
                    .fairStrike();
            assertThat(value(varianceSwap(variance * variance, cap, schedule))).isCloseTo(0, within(1e-7));
            double volatility = Pricing.price(volatilitySwap(0.15, cap, schedule), SEASONED_MARKET, BATES, FFT)
                    .analytics()
                    .fairStrike();
            assertThat(value(volatilitySwap(volatility, cap, schedule))).isCloseTo(0, within(1e-7));
        }
    }

    private static double value(String contract) {
        return transform(contract, SEASONED_MARKET, BATES).value();
    }

    private static List<LadderRow> ladder(String model, List<Double> strikes) {
        return Pricing.price(varianceOption("CALL", 0.05, HALF_YEAR), FLAT, model, FFT)
                .ladder(strikes);
    }

    private static double slopeInV0(String contract, String model) {
        PricedTrade price = Pricing.price(contract, FLAT, model, Pricing.AUTO);
        AssetModel base = (AssetModel) price.trade().model();
        double[] values = base.values();
        values[0] += 1e-5;
        double up = reprice(price, price.trade().market(), base.with(values)).value();
        values[0] -= 2e-5;
        return up - reprice(price, price.trade().market(), base.with(values)).value();
    }
}
