package dev.cordillera.pricing.laplace;

import static dev.cordillera.pricing.laplace.UnitVarianceTrades.BATES;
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
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.uniform;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.varianceOption;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.volatilityOption;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.volatilitySwap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreteVarianceTest {
    private static final double V0 = 0.1865 * 0.1865;
    private static final String REFERENCE = heston(V0, 1.15, V0, 0.39, -0.64);

    /** One or two periods of a day to half a year: the fewer and longer they are, the harder for the grid. */
    @Test
    void theGridsErrorEstimateHoldsAgainstAFourierSeries() throws IOException {
        List<double[]> rows = table("heston-discrete-variance");
        assertThat(rows).hasSize(150);
        SoftAssertions softly = new SoftAssertions();
        List<Double> errors = new ArrayList<>();
        List<Double> misses = new ArrayList<>();
        for (double[] row : rows) {
            double strike = row[7] * row[7];
            String contract = varianceOption("PUT", strike, uniform(row[5], row[6], (int) row[8]));
            Estimate price = transform(contract, FLAT, heston(row));
            errors.add(price.error() / strike);
            misses.add(Math.abs(price.value() - row[9]) / strike);
            softly.assertThat(price.value())
                    .as(contract + heston(row))
                    .isCloseTo(row[9], within(price.error() + 2 * row[10]));
        }
        softly.assertAll();
        errors.sort(null);
        misses.sort(null);
        assertThat(errors.get(75)).as("median estimate").isLessThan(1e-5);
        assertThat(misses.get(149)).as("worst miss").isLessThan(0.01);
    }

    /** The references integrate the exact joint transform of each step by Fourier's method, and have nine decimals. */
    @ParameterizedTest
    @CsvSource({"5,0.008822155", "21,0.006387364", "63,0.007884779", "252,0.010731996"})
    void dailyCallsMatchTheExactTransform(int days, double truth) {
        Estimate price = transform(varianceOption("CALL", V0, uniform(0, days / 252.0, days)), FLAT, REFERENCE);
        assertThat(price.error()).isLessThan(1e-7);
        assertThat(price.value()).isCloseTo(truth, within(price.error() + 1e-9));
    }

    @Test
    void theAdjustmentMoreThanDoublesAFiveDayCallAndSaysItIsApproximate() {
        PricedTrade week = approximate("ADJUSTMENT", varianceOption("CALL", V0, uniform(0, 5.0 / 252, 5)), REFERENCE);
        assertThat(week.presentValue().value() / 0.008822155 - 1).isCloseTo(1.12, within(0.005));
        assertThat(week.warnings()).extracting(Warning::code).contains("APPROXIMATION");
        PricedTrade quarter = approximate("ADJUSTMENT", varianceOption("CALL", V0, uniform(0, 0.25, 63)), REFERENCE);
        assertThat(quarter.presentValue().value()).isCloseTo(0.00779854, within(1e-8));
    }

    @Test
    void compositionIsBlackScholesWhenVarianceIsCertainAndNearTheGridOtherwise() {
        String schedule = uniform(0, 0.25, 63);
        for (String contract :
                List.of(varianceOption("CALL", V0, schedule), volatilityOption("CALL", 0.1865, schedule))) {
            Pricing.assertAgrees(
                    approximate("COMPOSITION", contract, heston(V0, 1, V0, 0, 0))
                            .presentValue(),
                    Pricing.value(contract, FLAT, "{type:'BLACK_SCHOLES',volatility:0.1865}"),
                    1e-7);
            assertThat(approximate("COMPOSITION", contract, REFERENCE)
                            .presentValue()
                            .value())
                    .isCloseTo(transform(contract, FLAT, REFERENCE).value(), withinPercentage(3));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 63, 2520})
    void blackScholesIsANoncentralChiSquare(int periods) {
        double years = Math.max(1, periods / 252.0);
        double unit = 0.0625 / periods;
        double centrality = Math.pow((0.02 - 0.03125) / 0.25, 2) * years;
        for (double strike : new double[] {0.01, 0.0625, 0.2}) {
            double put = 0;
            double weight = Math.exp(-centrality / 2);
            for (int j = 0; j < 10; weight *= centrality / 2 / ++j) {
                double shape = periods / 2.0 + j;
                double x = strike / unit / 2;
                put += weight
                        * (strike * Gamma.regularizedGammaP(shape, x)
                                - 2 * unit * shape * Gamma.regularizedGammaP(shape + 1, x));
            }
            PricedTrade price = Pricing.price(
                    varianceOption("PUT", strike, uniform(0, years, periods)),
                    Pricing.MARKET,
                    Pricing.BLACK_SCHOLES,
                    Pricing.AUTO);
            assertThat(price.method().type()).isEqualTo("CLOSED_FORM");
            Pricing.assertAgrees(price.presentValue(), put * Math.exp(-0.03 * years), 1e-9);
        }
    }

    @Test
    void theGridAgreesWithSimulationSeasonedForwardSteppedAndWithJumps() {
        for (String model : List.of(STEPPED, BATES, heston(0.04, 0.5, 0.04, 1, -0.9))) {
            assertAgreesWithSimulation(varianceOption("CALL", 0.04, seasoned(21)), SEASONED_MARKET, model, 0.03);
            assertAgreesWithSimulation(
                    volatilityOption("PUT", 0.22, uniform(0.05, 0.3, 6)), Pricing.MARKET, model, 0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type:'MERTON',volatility:0.15,jumpIntensity:2,jumpMean:-0.08,jumpVolatility:0.1}",
                "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.3,theta:-0.15}",
                "{type:'VG_SATO',sigma:0.2,nu:0.3,theta:-0.15,gamma:0.6}"
            })
    void levyModelsAgreeWithSimulation(String model) {
        assertAgreesWithSimulation(varianceOption("PUT", 0.05, continuous(0.1, 0.6)), FLAT, model, 0.02);
        assertAgreesWithSimulation(volatilityOption("PUT", 0.22, continuous(0, 0.5)), FLAT, model, 0.02);
    }

    @Test
    void discreteMertonAgreesWithSimulationAndWithACalmBates() {
        String jumps = ",jumpIntensity:2,jumpMean:-0.08,jumpVolatility:0.1}";
        String merton = "{type:'MERTON',volatility:0.2" + jumps;
        assertAgreesWithSimulation(varianceOption("PUT", 0.06, uniform(0.1, 0.6, 6)), Pricing.MARKET, merton, 0.01);
        assertAgreesWithSimulation(volatilitySwap(0.1, "", seasoned(21)), SEASONED_MARKET, merton, 0.01);
        // A volatility of variance of 0.1 moves a five-day put by well under 1%.
        String week = varianceOption("PUT", 0.05, uniform(0, 0.02, 5));
        assertThat(transform(week, FLAT, merton).value())
                .isCloseTo(
                        transform(week, FLAT, "{type:'BATES',v0:0.04,kappa:2,theta:0.04,sigma:0.1,rho:0" + jumps)
                                .value(),
                        withinPercentage(0.5));
    }

    @Test
    void whatTheGridCannotPriceWellIsRefusedWithTheMethodThatWorks() {
        String daily = varianceOption("CALL", 0.04, uniform(0, 0.25, 63));
        for (String model : List.of(THREE_HALVES, heston(0.04, 2, 0.04, 0.01, 0), heston(0.04, 2, 0.04, 0.4, -1))) {
            assertThatThrownBy(() -> transform(daily, FLAT, model))
                    .isInstanceOf(UnsupportedCombination.class)
                    .hasMessageContaining("MONTE_CARLO");
        }
        assertThatThrownBy(() -> transform(varianceOption("CALL", 0.04, uniform(0, 2, 2)), FLAT, REFERENCE))
                .hasMessageContaining("half a year");
        assertThatThrownBy(() -> approximate("ADJUSTMENT", daily, heston(0.04, 2, 0.04, 1e-3, 0)))
                .isInstanceOf(NoConvergence.class)
                .hasMessageContaining("COMPOSITION");
    }

    private static PricedTrade approximate(String sampling, String contract, String model) {
        return Pricing.price(contract, FLAT, model, "{type:'FFT',discreteSampling:'" + sampling + "'}");
    }
}
