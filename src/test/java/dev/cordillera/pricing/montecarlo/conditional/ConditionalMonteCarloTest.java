package dev.cordillera.pricing.montecarlo.conditional;

import static dev.cordillera.support.Pricing.*;
import static dev.cordillera.support.Pricing.reprice;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.VarianceTrades.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Normal;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalMonteCarloTest {
    private static final String CONSTANT = "{type:'HESTON',v0:0.0625,kappa:1,theta:0.0625,sigma:0,rho:0}";

    private static String method(String conditioning) {
        return simulation("paths:8192,conditioning:'" + conditioning + "'");
    }

    private static Estimate estimate(String contract, String model, String method) {
        return price(contract, marketFor(contract), model, method).presentValue();
    }

    /** With constant variance the scheme is no approximation, but for the drifts of a seasoned trade's later periods. */
    @Test
    void theBlackScholesSchemeIsExactUnderBlackScholes() {
        for (String schedule : List.of(uniform(0, 2, 1), uniform(0, 1, 2), FORWARD, SEASONED)) {
            for (String contract : List.of(
                    varianceOption("CALL", 0.28, schedule),
                    varianceSwap(schedule, ",capMultiple:1.3"),
                    volatilityOption("PUT", 0.25, schedule),
                    volatilitySwap(schedule, ""))) {
                assertAgrees(
                        estimate(contract, CONSTANT, method("BLACK_SCHOLES")),
                        estimate(contract, BLACK_SCHOLES, AUTO).value(),
                        1.5e-4);
            }
        }
    }

    /** Drimus (4.11) by hand, for n equal returns of mean m and variance p. */
    @ParameterizedTest
    @ValueSource(strings = {"NORMAL", "SIMPLIFIED_NORMAL"})
    void theNormalSchemesGiveBacheliersFormulaUnderConstantVariance(String conditioning) {
        double p = 0.0625 / 12;
        double m = conditioning.equals("NORMAL") ? -p / 2 : 0;
        double distance = 12 * (m * m + p) - 0.09;
        double deviation = Math.sqrt(12 * (2 * p * p + 4 * m * m * p));
        double call = deviation * Normal.density(distance / deviation) + distance * Normal.cdf(distance / deviation);
        PricedTrade price = price(varianceOption("CALL", 0.3, uniform(0, 1, 12)), FLAT, CONSTANT, method(conditioning));
        assertThat(price.presentValue().value()).isCloseTo(call, within(1e-12));
    }

    /** With four returns, 8% of the normal law lies below zero. The truth is a midpoint sum over that law. */
    @Test
    void volatilityCountsANegativeSumAsZero() {
        double truth = IntStream.range(-80_000, 80_000)
                .mapToDouble(i -> (i + 0.5) * 1e-4)
                .map(z -> 1e-4
                        * Normal.density(z)
                        * Math.max(0.25 * Math.sqrt(Math.max(1 + z / Math.sqrt(2), 0)) - 0.2, 0))
                .sum();
        PricedTrade call =
                price(volatilityOption("CALL", 0.2, uniform(0, 1, 4)), FLAT, CONSTANT, method("SIMPLIFIED_NORMAL"));
        // The root's infinite slope at zero limits the Gauss rule.
        assertThat(call.presentValue().value()).isCloseTo(truth, within(1e-5));
    }

    /** The conditional mean is exact, correlation included. Controls are off, since they would give the formula back. */
    @Test
    void theNormalSchemePricesSwapsExactly() {
        for (String model : List.of(
                "{type:'HESTON',v0:0.09,kappa:1,theta:0.09,sigma:0.5,rho:-0.9}",
                "{type:'THREE_HALVES',v0:0.06,kappa:20,theta:0.08,sigma:4,rho:-0.9}",
                "{type:'SABR',alpha:0.3,beta:1,nu:0.4,rho:-0.7}")) {
            for (String schedule : List.of(uniform(0, 1, 2), FORWARD, SEASONED)) {
                String swap = varianceSwap(schedule, "");
                assertAgrees(
                        estimate(swap, model, simulation("paths:8192,conditioning:'NORMAL',controlVariates:false")),
                        estimate(swap, model, "{type:'CLOSED_FORM'}").value(),
                        8e-4);
            }
        }
    }

    /** One step a month leaves the swap 17% low. Read as a bias of first order, the probe would find too little of that. */
    @Test
    void theErrorCoversAStepBiasThatFallsSlowly() {
        String model = "{type:'THREE_HALVES',v0:0.06,kappa:22.84,theta:0.218,sigma:8.56,rho:-0.99}";
        String swap = varianceSwap(uniform(0, 0.5, 6), "");
        Estimate found = estimate(
                swap, model, simulation("paths:32768,stepsPerYear:12,conditioning:'NORMAL',controlVariates:false"));
        double miss = estimate(swap, model, "{type:'CLOSED_FORM'}").value() - found.value();

        assertThat(found.error()).isBetween(miss, 1.5 * miss);
    }

    /** Against the transform. The schemes drop terms of the order of 1 / n, for n returns left, and are allowed 1.5 / n. */
    @ParameterizedTest
    @ValueSource(strings = {"NORMAL", "SIMPLIFIED_NORMAL", "BLACK_SCHOLES"})
    void hestonOptionsLandNearTheExactPrice(String conditioning) {
        for (String contract : List.of(
                varianceOption("CALL", 0.1865, QUARTER),
                varianceOption("CALL", 0.1865, FORWARD),
                varianceOption("CALL", 0.2, SEASONED),
                volatilityOption("CALL", 0.1865, QUARTER))) {
            Estimate found = estimate(contract, HESTON, method(conditioning));
            double truth = byTransform(contract, marketFor(contract), HESTON);
            assertThat(found.error()).isLessThan(0.005 * truth);
            assertThat(found.value())
                    .isCloseTo(truth, withinPercentage(150.0 / (contract.contains(QUARTER) ? 63 : 21)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NORMAL", "SIMPLIFIED_NORMAL", "BLACK_SCHOLES"})
    void controlsChangeTheErrorAndNotThePrice(String conditioning) {
        String call = varianceOption("CALL", 0.2, SEASONED);
        String options = "paths:8192,sampling:'PSEUDO_RANDOM',conditioning:'" + conditioning + "'";
        Estimate plain = estimate(call, HESTON, simulation(options + ",controlVariates:false"));
        Estimate controlled = estimate(call, HESTON, simulation(options));
        assertAgrees(plain, controlled.value(), 3e-4);
        assertThat(controlled.error()).isLessThan(0.8 * plain.error());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NORMAL", "SIMPLIFIED_NORMAL", "BLACK_SCHOLES"})
    void thePlanRepricesByTheSameSchemeAndTheAnswerNamesIt(String conditioning) {
        String call = varianceOption("CALL", 0.2, SEASONED);
        String method =
                simulation("paths:2048,stepsPerYear:200,controlVariates:false,conditioning:'" + conditioning + "'");
        String market = FIXED.replace("spot:96", "spot:94");
        String model = HESTON.replace("sigma:0.39", "sigma:0.45");
        PricedTrade base = price(call, FIXED, HESTON, method);
        assertThat(reprice(base, market(market), read(model, ModelSpec.class)).value())
                .isEqualTo(price(call, market, model, method).presentValue().value());
        assertThat(((MonteCarlo) base.method()).conditioning()).hasToString(conditioning);
        assertThat(base.warnings()).extracting(Warning::code).containsExactly("APPROXIMATION");
    }

    @Test
    void theCapMovesWithTheFairStrike() {
        String swap = volatilitySwap(uniform(0, 0.1, 25), ",capMultiple:1.1");
        assertThat(price(swap, MARKET, CONSTANT, method("BLACK_SCHOLES"))
                        .analytics()
                        .fairStrike())
                .isCloseTo(price(swap, MARKET, BLACK_SCHOLES, AUTO).analytics().fairStrike(), within(5e-5));
    }

    @Test
    void whatCannotBeConditionedIsRefusedWithACure() {
        String call = varianceOption("CALL", 0.2, QUARTER);
        String bates = HESTON.replace("HESTON'", "BATES',jumpIntensity:1,jumpMean:-0.1,jumpVolatility:0.1");
        assertRefused(QuotedMarkets.european("CALL", 100, 1), HESTON, "is for variance and volatility products");
        assertRefused(varianceSwap(QUARTER, ",gammaWeighted:true"), HESTON, "corridor and gamma weights");
        assertRefused(varianceSwap("{type:'CONTINUOUS',endYears:1}", ""), HESTON, "is continuous");
        assertRefused(call, bates, "returns are normal");
        assertRefused(call, "{type:'SABR',alpha:2,beta:0.5,nu:0.5,rho:0}", "SABR with beta 1");
        assertRefused(call, "{type:'HULL_WHITE',v0:0.04,mu:0,sigma:6,rho:0}", "only puts and capped swaps");
    }

    private static void assertRefused(String contract, String model, String reason) {
        assertThatThrownBy(() -> estimate(contract, model, method("NORMAL")))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContainingAll(reason, "use conditioning NONE");
    }
}
