package dev.cordillera.risk.adjoint;

import static dev.cordillera.risk.GreekName.CORRELATION;
import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.DIVIDEND;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.samples.SampleTrade;
import dev.cordillera.facade.samples.SampleTrades;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Pricing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Adjoints against repricing, for every sample contract under every model that has them. */
class AdjointConformanceTest {
    private static final MethodSpec PATHS =
            Pricing.read("{type:'MONTE_CARLO',paths:2048,stepsPerYear:24}", MethodSpec.class);

    private static final List<String> REQUIRED = List.of(
            "BLACK_SCHOLES",
            "HESTON",
            "BATES",
            "BERGOMI",
            "BERGOMI_TWO_FACTOR",
            "LOCAL_VOLATILITY",
            "LOCAL_STOCHASTIC");

    /** These share Black-Scholes' or Bergomi's steps, so one contract of each route suffices. */
    private static final List<String> FURTHER = List.of("MERTON", "HULL_WHITE", "LOG_OU");

    static Stream<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (SampleTrade sample : SampleTrades.all()) {
            String model = sample.assetModel().type();
            if (sample.contract() instanceof PayoffContract contract
                    && !"independent".equals(sample.dependence())
                    && (REQUIRED.contains(model) || FURTHER.contains(model))
                    && sample.methods(Pricing.ENGINE).contains("MONTE_CARLO")
                    && (seen.add(List.of(model, contract.getClass().getPackage())) || REQUIRED.contains(model))) {
                cases.add(Arguments.of(
                        model + " " + contract.type() + ", " + sample.variant(),
                        sample,
                        seen.add(List.of(model, sample.model().getClass()))));
            }
        }
        assertThat(seen).extracting(key -> key.get(0)).containsAll(REQUIRED);
        return cases.stream();
    }

    /** The first contract on one asset, and the first on a basket, take every first derivative. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void adjointsAgreeWithRepricing(String name, SampleTrade sample, boolean everyGreek) {
        // Under this smile a bump of the spot calibrates no leverage, which keeps the many contracts quick.
        boolean quick = !everyGreek && sample.assetModel().readsQuotes();
        MarketState market = quick
                ? sample.market().state().with(SmileDynamics.STICKY_MONEYNESS)
                : sample.market().state();
        PricedTrade price = Pricing.ENGINE.price(
                (PayoffContract) sample.contract(), market, sample.model(), PATHS, Execution.SERIAL);
        GreekName[] names = everyGreek
                ? new GreekName[] {DELTA, VEGA, RHO, DIVIDEND, THETA, CORRELATION, PARAMETERS}
                : quick ? new GreekName[] {DELTA, VEGA} : new GreekName[] {DELTA, VEGA, RHO, THETA, CORRELATION};

        List<Greek> adjoints = greeks(price, GreekEstimator.ADJOINT, names);
        List<Greek> repriced = greeks(price, GreekEstimator.FINITE_DIFFERENCE, names);

        assertThat(adjoints).hasSameSizeAs(repriced).isNotEmpty();
        for (int i = 0; i < adjoints.size(); i++) {
            Greek adjoint = adjoints.get(i);
            Greek reference = repriced.get(i);
            // Under Black-Scholes continuous variance is certain, so its options are repriced.
            assertThat(adjoint.estimator() == GreekEstimator.ADJOINT
                            || (name.startsWith("BLACK_SCHOLES") && name.contains("continuous")))
                    .as("%s", adjoint)
                    .isTrue();
            assertThat(adjoint.value())
                    .as("%s against %s", adjoint, reference)
                    .isCloseTo(
                            reference.value(),
                            within(4 * Math.hypot(adjoint.errorEstimate(), reference.errorEstimate())));
            if (adjoint.name() == VEGA) {
                // A noisy estimator must not pass by widening its own interval.
                assertThat(adjoint.errorEstimate())
                        .as("%s against %s", adjoint, reference)
                        .isLessThan(0.1 * Math.abs(reference.value()) + 10 * reference.errorEstimate());
            }
        }
    }
}
