package dev.cordillera.model;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static dev.cordillera.support.Trades.volatilitySwap;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The 3/2 and lognormal-variance models, on contracts that are seasoned or start later. */
class VarianceModelContractsTest {

    private static final String SEASONED = "{rate:0,assets:[{name:'A',spot:100,fixings:"
            + "[{fixingYears:-0.25,price:104},{fixingYears:-0.125,price:95},{fixingYears:0,price:100}]}]}";
    private static final double PAST_SQUARES = Math.pow(Math.log(95.0 / 104), 2) + Math.pow(Math.log(100.0 / 95), 2);
    private static final String NO_CONTROLS = "{type:'MONTE_CARLO',controlVariates:false,paths:8192,seed:4}";
    private static final String CONTROLLED = "{type:'MONTE_CARLO',paths:8192}";

    static Stream<String> withExactMeans() {
        return Stream.of(
                "{type:'THREE_HALVES',v0:0.05,kappa:20,theta:0.12,sigma:6,rho:-0.8}",
                "{type:'LOG_OU',v0:0.0394,kappa:1.786,theta:0.0693,sigma:2.19,rho:-0.84}",
                "{type:'BERGOMI',kappa:2,sigma:2,rho:-0.6,"
                        + "forwardVariances:[{endYears:0.3,variance:0.04},{endYears:1,variance:0.07}]}",
                "{type:'HULL_WHITE',v0:0.04,mu:0.3,sigma:1,rho:-0.5}",
                "{type:'SABR',alpha:0.2,beta:1,nu:0.5,rho:-0.3}");
    }

    static Stream<String> all() {
        return Stream.concat(withExactMeans(), Stream.of("{type:'SABR',alpha:2,beta:0.5,nu:0.2,rho:-0.3}"));
    }

    private static Estimate estimate(String contract, String model, String method) {
        return price(contract, SEASONED, model, method).presentValue();
    }

    /** Asserts that two independent estimates agree within four combined standard errors. */
    private static void assertSame(Estimate first, double second, double secondError) {
        double error = Math.hypot(first.error(), secondError);
        assertThat(error).as("error estimate").isLessThan(1.5e-3);
        assertThat(first.value()).isCloseTo(second, within(4 * error));
    }

    @ParameterizedTest
    @MethodSource("all")
    void aSeasonedCliquetIsItsPastAndAStripOfCallSpreads(String model) {
        double strip = -0.04 + 0.05;
        double error = 0;
        for (double start : new double[] {0, 0.125}) {
            Estimate low = estimate(vanilla("CALL", 0.96, start, start + 0.125), model, AUTO);
            Estimate high = estimate(vanilla("CALL", 1.05, start, start + 0.125), model, AUTO);
            strip += -0.04 + low.value() - high.value();
            error += low.error() + high.error();
        }
        String cliquet =
                "{type:'CLIQUET',notional:1,localFloor:-0.04,localCap:0.05,schedule:" + uniform(-0.25, 0.25, 4) + "}";
        assertSame(estimate(cliquet, model, NO_CONTROLS), strip, error);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aSeasonedVarianceCallIsAFreshOneAtAnotherStrike(String model) {
        Estimate seasoned = estimate(onVariance("CALL", 0.05, uniform(-0.25, 0.5, 6)), model, CONTROLLED);
        double strike = (0.05 * 0.75 - PAST_SQUARES) / 0.5;
        Estimate fresh = estimate(onVariance("CALL", strike, uniform(0, 0.5, 4)), model, NO_CONTROLS)
                .times(0.5 / 0.75);
        assertSame(seasoned, fresh.value(), fresh.error());
    }

    @ParameterizedTest
    @MethodSource("withExactMeans")
    void simulatedSwapsAgreeWithTheirClosedForms(String model) {
        for (String schedule : List.of(uniform(-0.25, 0.5, 6), uniform(0.25, 0.75, 4))) {
            String swap = onVariance("SWAP", 0.05, schedule);
            assertSame(
                    estimate(swap, model, NO_CONTROLS),
                    estimate(swap, model, "{type:'CLOSED_FORM'}").value(),
                    0);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void controlsLeaveForwardStartingPricesUnmoved(String model) {
        String schedule = uniform(0.25, 0.5, 5);
        for (String contract :
                List.of(volatilitySwap(0.2, schedule), with(onVariance("SWAP", 0.04, schedule), "capMultiple:1.5"))) {
            Estimate plain = estimate(contract, model, NO_CONTROLS);
            assertSame(estimate(contract, model, CONTROLLED), plain.value(), plain.error());
        }
    }
}
