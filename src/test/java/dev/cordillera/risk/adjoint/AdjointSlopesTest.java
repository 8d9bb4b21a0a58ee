package dev.cordillera.risk.adjoint;

import static dev.cordillera.risk.GreekName.CORRELATION;
import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.DIVIDEND;
import static dev.cordillera.risk.GreekName.FX_VEGA;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On a continuous payoff and the same paths, adjoints and narrow differences are one estimator. So they agree far within their sampling error, which
 * shows a fault in any term of a reverse step.
 */
class AdjointSlopesTest {
    private static final String BERGOMI =
            "{type:'BERGOMI_TWO_FACTOR',forwardVariances:[{endYears:0.3,variance:0.04},{endYears:2,variance:0.05}],"
                    + "nu:1.2,theta:0.245,k1:5.35,k2:0.28,rho12:0.1,rhoSpot1:-0.7,rhoSpot2:-0.45}";

    /** Its variance never takes the exponential branch, where reversible paths differ. */
    private static final String HESTON =
            "type:'HESTON',v0:0.04,kappa:2,theta:0.05,sigma:0.4,rho:-0.6,thetaSteps:[{startYears:0.21,theta:0.06}]";

    private static final Map<String, String> MODELS = Map.of(
            "Black-Scholes",
            Pricing.BLACK_SCHOLES,
            "Heston",
            "{" + HESTON + "}",
            "Bergomi",
            BERGOMI,
            "local",
            "{type:'LOCAL_VOLATILITY'}",
            "leveraged Heston",
            "{type:'LOCAL_STOCHASTIC',stochastic:{type:'HESTON',v0:0.04,kappa:2,theta:0.05,sigma:0.4,rho:-0.6}}",
            "leveraged Bergomi",
            "{type:'LOCAL_STOCHASTIC',mixing:0.6,stochastic:" + BERGOMI.replace("{endYears:0.3,variance:0.04},", "")
                    + "}");

    /** Smooth, and with every arithmetic operation. One asset is foreign, so the trade is a quanto. */
    private static final String SCRIPT =
            "{type:'SCRIPTED',currency:'USD',notional:100,underlyings:['A','B'],variables:{total:1},"
                    + "events:[{schedule:{type:'UNIFORM',startYears:-0.05,endYears:0.25,periods:3},steps:["
                    + "{set:'total',to:'total + ln(price[0] / previous[0]) * ln(performance[1]) + pow(performance[0] - 1, 2)'},"
                    + "{pay:'sqrt(mean(performance)) / (1 + total * total) + exp(-abs(performance[0] + 1))'}]}]}";

    private static String market(String more) {
        String quotes = Stream.of(0.1, 0.3)
                .flatMap(years -> Stream.of(70, 80, 90, 95, 100, 105, 110, 120)
                        .map(strike -> "{expiryYears:%s,strike:%s,impliedVolatility:%s}"
                                .formatted(years, strike, 0.22 - 0.15 * Math.tanh(Math.log(strike / 100.0)))))
                .collect(Collectors.joining(",", "quotes:[", "]"));
        return ("{currency:'USD',rate:0.03,currencies:[{currency:'EUR',rate:0.01,fxRate:1.1,fxVolatility:0.15}],assets:["
                        + "{name:'A',spot:100,fixings:[{fixingYears:-0.05,price:97}],%s,%s},{name:'B',spot:50,fixings:[{fixingYears:-0.05,price:51}]}]}")
                .formatted(quotes, more);
    }

    static Set<String> models() {
        return new TreeSet<>(MODELS.keySet());
    }

    @ParameterizedTest
    @MethodSource("models")
    void aSeasonedQuantoScriptOnABasket(String model) {
        String basket =
                GreeksFixtures.basket(MODELS.get(model), Pricing.BLACK_SCHOLES, ",correlation:[[1,0.4],[0.4,1]]");
        assertSameSlopes(
                SCRIPT,
                market("currency:'EUR',fxCorrelation:-0.4"),
                basket,
                DELTA,
                VEGA,
                RHO,
                THETA,
                CORRELATION,
                PARAMETERS,
                FX_VEGA);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aContinuousVolatilitySwapWithACashDividend(String model) {
        String swap =
                "{type:'VOLATILITY_SWAP',underlying:'A',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:0.25}}";
        assertSameSlopes(
                swap,
                market("dividends:[{exYears:0.13,amount:2}]"),
                MODELS.get(model),
                DELTA,
                VEGA,
                DIVIDEND,
                THETA,
                PARAMETERS);
    }

    /** Over 4,096 rows are taped, and as many are observed, so both the tape and the jumps run the paths again. */
    @Test
    void aPathLongerThanTheTape() {
        String range = GreeksFixtures.range("type:'ALTIPLANO',coupon:0.3,strike:1,lowerBarrier:0.8", 1, 2100);
        PricedTrade price = Pricing.price(
                range,
                GreeksFixtures.market(0.02, 100, 105),
                GreeksFixtures.basket(Pricing.BLACK_SCHOLES, Pricing.BLACK_SCHOLES, ""),
                GreeksFixtures.simulated(4096));

        Greek adjoint = greeks(price, GreekEstimator.ADJOINT, VEGA).get(0);
        Greek repriced = greeks(price, GreekEstimator.FINITE_DIFFERENCE, VEGA).get(0);

        assertThat(adjoint.errorEstimate()).isLessThan(0.2 * Math.abs(repriced.value()));
        assertThat(adjoint.value())
                .isCloseTo(repriced.value(), within(3 * Math.hypot(adjoint.errorEstimate(), repriced.errorEstimate())));
    }

    /** A difference has a bias of 2e-4 of itself, and under a surface it also moves the tables' nodes, which is a third of a sampling error at most. */
    private static void assertSameSlopes(String contract, String market, String model, GreekName... names) {
        PricedTrade price = Pricing.price(
                contract, market, model, "{type:'MONTE_CARLO',paths:2048,stepsPerYear:48,controlVariates:false}");
        List<Greek> adjoints = greeks(price, GreekEstimator.ADJOINT, names);
        List<Greek> repriced = greeks(price, GreekEstimator.FINITE_DIFFERENCE, names);
        for (int i = 0; i < adjoints.size(); i++) {
            Greek reference = repriced.get(i);
            double share = reference.name() == THETA ? 1 : 0.3;
            assertThat(adjoints.get(i).value())
                    .as("%s against %s", adjoints.get(i), reference)
                    .isCloseTo(
                            reference.value(),
                            within(share * reference.errorEstimate() + 1e-3 * Math.abs(reference.value()) + 1e-9));
        }
    }
}
