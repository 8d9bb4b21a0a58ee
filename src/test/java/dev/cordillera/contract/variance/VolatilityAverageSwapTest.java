package dev.cordillera.contract.variance;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.FacadeRequests.history;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The swap on the time average of the volatility, and on its estimate from absolute returns. */
class VolatilityAverageSwapTest {
    private static final String FLAT = "{rate:0,assets:[{name:'A',spot:100}]}";

    /** It pays A less the strike. */
    private static String swap(double strike, String schedule) {
        return "{type:'VOLATILITY_AVERAGE_SWAP',vegaNotional:0.01,volatilityStrike:" + strike + ",schedule:" + schedule
                + "}";
    }

    private static String heston(double v0, double kappa, double theta, double sigma) {
        return "{type:'HESTON',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:-0.7}".formatted(v0, kappa, theta, sigma);
    }

    @Test
    void paysOnTheAbsoluteSimpleReturns() {
        String market = "{rate:0,assets:[" + history("A", 99, -3, 100, 120, 90, 99) + "]}";
        PricedTrade price = Pricing.price(
                with(swap(0.2, uniform(-3, 0, 3)), "position:'SHORT',expectedReturns:4"), market, HESTON, AUTO);
        double average = Math.sqrt(Math.PI / 2) * 0.55 / 4;

        assertThat(price.presentValue().value()).isCloseTo(0.2 - average, within(1e-15));
        assertThat(price.analytics().fairStrike()).isCloseTo(average, within(1e-15));
        assertThat(Pricing.value(swap(0.2, uniform(-4, -1, 3)), FLAT, HESTON)).isZero();
    }

    @Test
    void eachOpenReturnIsAStraddle() {
        String market = "{rate:0,assets:[" + history("A", 114, -1.5, 100, 120) + "]}";
        DoubleUnaryOperator value = spot -> Math.sqrt(Math.PI / 2)
                        / 3
                        * (0.2
                                + 2 * blackCall(spot / 120, 1, 0.25 * Math.sqrt(0.5))
                                - (spot / 120 - 1)
                                + 2 * blackCall(1, 1, 0.25))
                - 0.2;
        PricedTrade price = Pricing.price(swap(0.2, uniform(-1.5, 1.5, 3)), market, BLACK_SCHOLES, AUTO);

        assertThat(price.presentValue().value()).isCloseTo(value.applyAsDouble(114), within(1e-10));
        assertHolds(
                greek(price, GreekName.DELTA),
                (value.applyAsDouble(114.001) - value.applyAsDouble(113.999)) / 0.002,
                1e-6);
        assertThat(scenario(price, "spotShift:0.5").presentValue().value())
                .isCloseTo(value.applyAsDouble(171), within(1e-10));
        assertThat(price.ladder(List.of(0.3)).get(0).presentValue())
                .isCloseTo(value.applyAsDouble(114) - 0.1, within(1e-10));
    }

    /** The third set is a fit to the S&P 500 in March 2020. All but the first violate Feller's condition. */
    @ParameterizedTest
    @CsvSource({
        "0.04, 3, 0.06, 0.3, 0, 1",
        "0.0348, 1.15, 0.0348, 0.39, 0.5, 3",
        "0.673, 7, 0.125, 4.52, 0, 2",
        "0.001, 0.5, 0.04, 1.5, 0, 5",
        "0, 2, 0.04, 0.6, 0, 1",
        "0.09, 0, 0.04, 0.8, 0, 2"
    })
    void theClosedFormMatchesTheNoncentralChiSquare(
            double v0, double kappa, double theta, double sigma, double from, double to) {
        UnivariateFunction mean = time -> meanRoot(v0, kappa, theta, sigma, time);
        PricedTrade price = Pricing.price(swap(0, continuous(from, to)), FLAT, heston(v0, kappa, theta, sigma), AUTO);

        assertThat(price.method().type()).isEqualTo("CLOSED_FORM");
        assertAgrees(price.presentValue(), average(mean, from, to), 1e-8);
    }

    /** The variance is a Poisson mixture of gamma laws, each of whose roots has a known mean. */
    private static double meanRoot(double v0, double kappa, double theta, double sigma, double time) {
        double scale = sigma * sigma / 2 * (kappa == 0 ? time : -Math.expm1(-kappa * time) / kappa);
        double shape = 2 * kappa * theta / (sigma * sigma);
        double poisson = v0 * Math.exp(-kappa * time) / scale;
        if (poisson > 1e4) {
            // The law is so narrow that the second-order expansion errs by 1e-9, over a negligible time.
            double mean = scale * (shape + poisson);
            return Math.sqrt(mean) * (1 - scale * scale * (shape + 2 * poisson) / (8 * mean * mean));
        }
        double sum = 0;
        double total = 0;
        double reach = poisson == 0 ? 0 : 10 * Math.sqrt(poisson) + 30;
        for (int n = (int) Math.max(poisson - reach, 0); n <= poisson + reach; n++) {
            double weight = Math.exp((n == 0 ? 0 : n * Math.log(poisson)) - poisson - Gamma.logGamma(n + 1));
            total += weight;
            sum += shape + n == 0 ? 0 : weight * Math.exp(Gamma.logGamma(shape + n + 0.5) - Gamma.logGamma(shape + n));
        }
        return Math.sqrt(scale) * sum / total;
    }

    /** In the fourth root of the time, which smooths the start. */
    private static double average(UnivariateFunction mean, double from, double to) {
        return new GaussIntegratorFactory()
                .legendre(200, 0, 1)
                .integrate(u -> 4 * Math.pow(u, 3) * mean.value(from + (to - from) * Math.pow(u, 4)));
    }

    @Test
    void withNoVolatilityOfVarianceTheMeanPathIsFollowedThroughAStep() {
        String model = with(heston(0.09, 2, 0.04, 0), "thetaSteps:[{startYears:0.5,theta:0.16}]");
        double atStep = 0.04 + 0.05 * Math.exp(-1);
        double truth = (average(t -> Math.sqrt(0.04 + 0.05 * Math.exp(-2 * t)), 0, 0.5)
                        + average(t -> Math.sqrt(0.16 + (atStep - 0.16) * Math.exp(-2 * t)), 0, 0.5))
                / 2;

        assertAgrees(Pricing.price(swap(0, continuous(0, 1)), FLAT, model, AUTO).presentValue(), truth, 1e-8);
    }

    /** With a theta of 0 and no variance nothing happens, so the process starts afresh at the step. */
    @Test
    void aStepOfThetaRestartsADeadProcess() {
        String model = with(heston(0, 2, 0, 0.6), "thetaSteps:[{startYears:0.5,theta:0.04}]");

        assertAgrees(
                Pricing.price(swap(0, continuous(0, 2)), FLAT, model, AUTO).presentValue(),
                0.75 * average(time -> meanRoot(0, 2, 0.04, 0.6, time), 0, 1.5),
                1e-8);
    }

    @Test
    void simulationAgreesUnderSteppedTheta() {
        String model = with(HESTON, "thetaSteps:[{startYears:0.3,theta:0.2}]");
        String swap = swap(0.2, continuous(0.1, 1));

        assertAgrees(
                Pricing.price(swap, MARKET, model, paths(16_384)).presentValue(),
                Pricing.value(swap, MARKET, model),
                1e-3);
    }

    @Test
    void aConstantVolatilityIsItsOwnAverage() {
        PricedTrade price = Pricing.price(swap(0.2, continuous(0, 1)), FLAT, BLACK_SCHOLES, AUTO);

        assertAgrees(price.presentValue(), 0.05, 1e-10);
        assertHolds(greek(price, GreekName.VEGA), 1, 1e-6);
        assertHolds(greek(price, GreekName.THETA), -0.25, 1e-6);
        assertAgrees(scenario(price, "daysForward:73").presentValue(), 0, 1e-10);
    }

    @Test
    void aModelOfPureJumpsHasNoVolatilityToAverage() {
        refusal(
                "/model",
                () -> Pricing.value(
                        swap(0.2, continuous(0, 1)), FLAT, "{type:'VARIANCE_GAMMA',sigma:0.18,nu:0.25,theta:-0.15}"));
    }
}
