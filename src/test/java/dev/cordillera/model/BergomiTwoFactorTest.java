package dev.cordillera.model;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.math.Normal;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BergomiTwoFactorTest {
    private static final String NO_RATES = "{rate:0,assets:[{name:'A',spot:100},{name:'B',spot:100}]}";
    private static final String FLAT = "[{endYears:1,variance:0.04}]";
    private static final String STEPPED = "[{endYears:0.27,variance:0.04},{endYears:0.6,variance:0.07}]";
    private static final String TYPICAL = model(FLAT, 1.74, 0.245, 5.35, 0.28, 0, -0.759, -0.487);
    private static final String BARE = "{type:'MONTE_CARLO',controlVariates:false,paths:65536}";
    private static final String PUT =
            "{type:'EUROPEAN',underlying:'A',optionType:'PUT',notional:1,strike:85,expiryYears:%s}";
    private static final String TWO_PERIODS = swap("{type:'UNIFORM',startYears:0.2,endYears:1.2,periods:2}");

    private static String model(
            String curve, double nu, double theta, double k1, double k2, double rho12, double rho1, double rho2) {
        return "{type:'BERGOMI_TWO_FACTOR',forwardVariances:%s,nu:%s,theta:%s,k1:%s,k2:%s,rho12:%s,rhoSpot1:%s,rhoSpot2:%s}"
                .formatted(curve, nu, theta, k1, k2, rho12, rho1, rho2);
    }

    /** Pays realised variance itself, less a negligible strike. */
    private static String swap(String schedule) {
        return "{type:'VARIANCE_SWAP',underlying:'A',varianceStrike:1e-12,varianceNotional:1e-4,schedule:" + schedule
                + "}";
    }

    private static String basket(String first, String second, double correlation) {
        return "{type:'BASKET',marginals:[{asset:'A',model:%s},{asset:'B',model:%s}],correlation:[[1,%s],[%s,1]]}"
                .formatted(first, second, correlation, correlation);
    }

    /** Both references are from numpy: a double integral, and the mixing formula with a standard error of 0.00035. */
    @Test
    void typicalParametersMatchAnotherImplementation() {
        assertThat(value(swap("{type:'UNIFORM',endYears:1,periods:12}"), NO_RATES, TYPICAL))
                .isCloseTo(0.041569456924375, within(1e-9));
        Estimate put = price(PUT.formatted(0.25), NO_RATES, TYPICAL, "{type:'MONTE_CARLO',tolerance:0.001}")
                .presentValue();
        assertThat(put.value()).isCloseTo(0.57884, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, 0.3, 0.4, -0.7, -0.1",
        "1, 9, 2, -0.5, 0.3, -0.7",
        "0.3, 2, 2, 1, -0.7, -0.7",
        "0.2, 2, 2, -1, -0.7, 0.7"
    })
    void oneEffectiveFactorIsOneFactorBergomi(
            double theta, double k1, double k2, double rho12, double rho1, double rho2) {
        String two = model(STEPPED, 1, theta, k1, k2, rho12, rho1, rho2);
        String one = "{type:'BERGOMI',kappa:2,sigma:2,rho:-0.7,forwardVariances:" + STEPPED + "}";

        assertThat(value(TWO_PERIODS, MARKET, two)).isCloseTo(value(TWO_PERIODS, MARKET, one), within(1e-12));
        Estimate gap = price(PUT.formatted(1), MARKET, two, AUTO)
                .presentValue()
                .plus(-1, price(PUT.formatted(1), MARKET, one, AUTO).presentValue());
        assertAgrees(gap, 0, 0.02);
    }

    /** Two long periods, so that convexity and correlation add several percent to the continuous variance. */
    @ParameterizedTest
    @CsvSource({
        "1.2, 0.245, 5.35, 0.28, 0.4, -0.759, -0.487",
        "0.9, 0.4, 8, 0, 1, -0.8, -0.8",
        "0.25, 0.3, 0, 3, -1, -0.6, 0.6",
        "1, 0.5, 12, 1, 0, -0.6, -0.8",
        "0, 0.5, 3, 1, 0.2, -1, -0.2"
    })
    void squaredReturnsAgreeWithSimulation(
            double nu, double theta, double k1, double k2, double rho12, double rho1, double rho2) {
        String model = model(STEPPED, nu, theta, k1, k2, rho12, rho1, rho2);
        double exact = price(TWO_PERIODS, MARKET, model, "{type:'CLOSED_FORM'}")
                .presentValue()
                .value();

        assertAgrees(price(TWO_PERIODS, MARKET, model, BARE).presentValue(), exact, 0.006 * exact);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ACCURATE", "EULER"})
    void coarseStepsReturnTheCurve(String scheme) {
        String swap = swap("{type:'CONTINUOUS',startYears:0.1,endYears:1.1}");
        String model = model(STEPPED, 1.2, 0.245, 5.35, 0.28, 0.4, -0.759, -0.487);
        double curve = 0.17 * 0.04 + 0.83 * 0.07;

        assertThat(value(swap, NO_RATES, model)).isCloseTo(curve, within(1e-11));
        String coarse = BARE.replace("}", ",stepsPerYear:4,scheme:'" + scheme + "'}");
        assertAgrees(price(swap, NO_RATES, model, coarse).presentValue(), curve, 1e-4);
    }

    @Test
    void everySamplingAndBothBoundsAgreeOnAVariancePut() {
        String put =
                "{type:'VARIANCE_OPTION',optionType:'PUT',varianceStrike:0.04,varianceNotional:1e-4,underlying:'A',schedule:%s}";
        String daily = put.formatted("{type:'UNIFORM',endYears:0.5,periods:126}");
        String model = model(FLAT, 1.2, 0.4, 5.35, 0.28, -0.3, -0.5, -0.3);
        Estimate plain = price(daily, NO_RATES, model, BARE).presentValue();

        for (String option : List.of("sampling:'STRATIFIED'", "conditioning:'NORMAL'")) {
            Estimate other = price(daily, NO_RATES, model, "{type:'MONTE_CARLO',paths:16384," + option + "}")
                    .presentValue();
            assertAgrees(other.plus(-1, plain), 0, 5e-5);
        }
        String continuous = put.formatted("{type:'CONTINUOUS',startYears:0.25,endYears:0.75}");
        double lower = price(continuous, NO_RATES, model, "{type:'BOUND',side:'LOWER'}")
                .presentValue()
                .value();
        double upper = price(continuous, NO_RATES, model, "{type:'BOUND',side:'UPPER'}")
                .presentValue()
                .value();
        Estimate simulated = price(continuous, NO_RATES, model, BARE).presentValue();
        assertThat(simulated.value()).isBetween(lower - 4 * simulated.error(), upper + 4 * simulated.error());
        assertThat(lower).isGreaterThan(0.98 * simulated.value());
    }

    /** The worse of an asset and cash is a covered call. */
    @Test
    void aMarginalOfABasketKeepsItsVanillas() {
        String everest = "{type:'EVEREST',notional:100,schedule:{type:'UNIFORM',endYears:1,periods:1}}";
        String model = model(STEPPED, 1.2, 0.245, 5.35, 0.28, 0.4, -0.759, -0.487);
        Estimate put = price(PUT.formatted(1).replace("85", "100"), NO_RATES, model, AUTO)
                .presentValue();
        Estimate worse = price(everest, NO_RATES, basket("{type:'BLACK_SCHOLES',volatility:0}", model, 0.7), BARE)
                .presentValue();

        assertAgrees(worse.plus(1, put), 100, 0.03);
    }

    /** With certain variance the worse of two assets is Margrabe's, whichever drivers carry the spots. */
    @ParameterizedTest
    @CsvSource({"0, -0.6, -0.8", "0.4, -0.759, -0.487", "0.2, -1, -0.2"})
    void aBasketCorrelatesTheSpotsThroughBothFactors(double rho12, double rho1, double rho2) {
        String everest = "{type:'EVEREST',notional:1,schedule:{type:'UNIFORM',endYears:1,periods:1}}";
        String model = model(FLAT, 0, 0.245, 2, 0.28, rho12, rho1, rho2);
        double margrabe = 2 * Normal.cdf(-Math.sqrt(2 * 0.04 * (1 - 0.6)) / 2);

        assertAgrees(price(everest, NO_RATES, basket(model, model, 0.6), AUTO).presentValue(), margrabe, 1e-3);
    }

    @Test
    void aPositiveCorrelationRefusesALongCallAloneAndInABasket() {
        String model = model(FLAT, 1.74, 0.6, 5.35, 0.28, 0, 0.3, 0.8);
        String best =
                "{type:'ATLAS',dropWorst:1,dropBest:0,strike:1,notional:1,schedule:{type:'UNIFORM',endYears:5,periods:1}}";

        assertThatThrownBy(() -> price(PUT.formatted(5).replace("PUT", "CALL"), NO_RATES, model, AUTO))
                .hasMessageContaining("not a martingale");
        assertThatThrownBy(() -> price(best, NO_RATES, basket(TYPICAL, model, 0.5), AUTO))
                .hasMessageContaining("not a martingale");
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0, -0.8, -0.7, rhoSpot2, from -0.6 to 0.6",
        "0.3, 1, -0.8, -0.7, rhoSpot2, from -0.8 to -0.8",
        "0.5, -1, -0.8, 0.8, rho12, the factors cancel"
    })
    void impossibleCorrelationsAreRefused(
            double theta, double rho12, double rho1, double rho2, String field, String cure) {
        assertThatThrownBy(() -> Pricing.read(model(FLAT, 1, theta, 5, 0.3, rho12, rho1, rho2), ModelSpec.class))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        refusal -> assertThat(refusal.pointer()).isEqualTo(field))
                .hasMessageContaining(cure);
    }

    /** The stepper that a leverage function scales: v, its integral and the squared noise have the curve's means. */
    @Test
    void theVarianceAloneHasItsMoments() {
        StochasticVariance variance = Pricing.read(
                        model(STEPPED, 0.8, 0.245, 5.35, 0.28, 0.4, -0.759, -0.487), AssetModel.class)
                .dynamics(Pricing.market(NO_RATES).underlying("A", ""))
                .find(StochasticVariance.class)
                .orElseThrow();
        TimeGrid grid = new TimeGrid(new Timeline(new double[] {1}, Timeline.PathFeature.LEVELS), new int[] {2}, 0);
        StochasticVariance.VarianceStepper stepper =
                variance.varianceOnGrid(grid).get();
        Shocks shocks = new FreshNormals(new Random(3));
        double[][] rows = PathRows.create(3);
        List<SummaryStatistics> sums =
                Stream.generate(SummaryStatistics::new).limit(4).toList();
        for (int block = 0; block < 256; block++) {
            stepper.reset();
            stepper.advance(0, shocks, rows[0], rows[1]);
            stepper.variance(1, rows[2]);
            for (int p = 0; p < PathRows.SIZE; p++) {
                sums.get(0).addValue(rows[0][p]);
                sums.get(1).addValue(rows[1][p] * rows[1][p]);
                sums.get(2).addValue(rows[2][p]);
                sums.get(3).addValue(rows[1][p]);
            }
        }
        double[] means = {0.27 * 0.04 + 0.23 * 0.07, 0.27 * 0.04 + 0.23 * 0.07, 0.07, 0};
        for (int i = 0; i < means.length; i++) {
            double error = sums.get(i).getStandardDeviation()
                    / Math.sqrt((double) sums.get(i).getN());
            assertThat(sums.get(i).getMean()).isCloseTo(means[i], within(4 * error));
        }
        assertThat(variance.factorLoadings())
                .containsExactly(new double[] {-0.759, (-0.487 + 0.4 * 0.759) / Math.sqrt(0.84)}, within(1e-14));
    }

    private record FreshNormals(Random random) implements Shocks {
        @Override
        public double[] spot(int index) {
            return DoubleStream.generate(random::nextGaussian)
                    .limit(PathRows.SIZE)
                    .toArray();
        }

        @Override
        public double[] factor(int index) {
            return spot(index);
        }

        @Override
        public void uniforms(int source, int rank, double[] out) {
            throw new AssertionError("It has only Brownian drivers");
        }
    }
}
