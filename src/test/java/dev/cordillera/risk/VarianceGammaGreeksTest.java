package dev.cordillera.risk;

import static dev.cordillera.risk.GreekName.CORRELATION;
import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.basket;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static dev.cordillera.risk.GreeksFixtures.market;
import static dev.cordillera.risk.GreeksFixtures.range;
import static dev.cordillera.risk.GreeksFixtures.simulated;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cao's chapter 6, against the true values that replace its tables. */
class VarianceGammaGreeksTest {
    private static final String FIRST = "{type:'VARIANCE_GAMMA',sigma:0.1213,nu:0.2686,theta:-0.1436}";
    private static final String SECOND = "{type:'VARIANCE_GAMMA',sigma:0.1532,nu:0.2976,theta:-0.1033}";
    private static final String ONE = "{rate:0.057,assets:[{name:'A',spot:10}]}";
    private static final String TWO = market(0.057, 100, 100);
    private static final String PATHS = simulated(1 << 16);

    @ParameterizedTest
    @EnumSource(names = {"PATHWISE", "FINITE_DIFFERENCE"})
    void theCallOfTable62(GreekEstimator estimator) {
        List<Greek> rows = greeks(
                price(QuotedMarkets.european("CALL", 10, 0.2), ONE, FIRST, PATHS),
                estimator,
                DELTA,
                RHO,
                THETA,
                PARAMETERS);
        double[] truths = {0.7029882, 1.3475927, -1.0013984, 1.1843464, 0.0458388, -0.4453244};

        for (int i = 0; i < truths.length; i++) {
            assertHolds(rows.get(i), truths[i], 3e-3);
        }
        assertThat(rows).extracting(Greek::estimator).containsOnly(estimator);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIKELIHOOD_RATIO", "TRANSFORM_LIKELIHOOD_RATIO"})
    void likelihoodRatiosMatchTheTransformOnAForwardStart(GreekEstimator estimator) {
        GreekName[] names = {DELTA, GAMMA, VEGA, RHO, THETA, PARAMETERS};
        for (String contract : List.of(
                QuotedMarkets.european("PUT", 10, 1),
                "{type:'FORWARD_START',optionType:'CALL',strike:1,startYears:0.05,expiryYears:1,notional:10}")) {
            assertAgree(
                    greeks(price(contract, ONE, FIRST, PATHS), estimator, names),
                    greeks(price(contract, ONE, FIRST, Pricing.AUTO), GreekEstimator.AUTO, names),
                    0.03);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "LIKELIHOOD_RATIO|type:'ALTIPLANO',lowerBarrier:0.9,coupon:0.2,strike:1|\"\"",
                "TRANSFORM_LIKELIHOOD_RATIO|type:'HIMALAYA',aggregation:'SUM',localFloor:0|\"\"",
                "LIKELIHOOD_RATIO|type:'EVEREST'|,commonNu:0.9,correlation:[[1,0.6],[0.6,1]]",
                "TRANSFORM_LIKELIHOOD_RATIO|type:'ANNAPURNA',lowerBarrier:0.9,coupon:0.2,strike:1|,commonNu:0.9,correlation:[[1,0.6],[0.6,1]]"
            })
    void likelihoodRatiosMatchDifferencesOnMountainRanges(GreekEstimator estimator, String terms, String clock) {
        PricedTrade price = price(range(terms, 2, 2), TWO, basket(FIRST, SECOND, clock), PATHS);
        GreekName[] names = clock.isEmpty()
                ? new GreekName[] {DELTA, RHO, THETA, PARAMETERS}
                : new GreekName[] {DELTA, THETA, PARAMETERS, CORRELATION};

        assertAgree(greeks(price, estimator, names), greeks(price, GreekEstimator.FINITE_DIFFERENCE, names), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"0.1,DELTA,no mean", "0.2,DELTA,infinite variance", "0.3,GAMMA,infinite variance"})
    void aScoreWithoutAFiniteVarianceIsRefused(double years, GreekName name, String reason) {
        PricedTrade price = price(QuotedMarkets.european("CALL", 10, years), ONE, FIRST, simulated(1024));

        assertThatThrownBy(() -> greeks(price, GreekEstimator.LIKELIHOOD_RATIO, name))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining(reason);
    }

    private static void assertAgree(List<Greek> rows, List<Greek> references, double largestError) {
        assertThat(rows).hasSameSizeAs(references);
        for (int i = 0; i < rows.size(); i++) {
            double error =
                    Math.hypot(rows.get(i).errorEstimate(), references.get(i).errorEstimate());
            assertThat(error).as("%s", rows.get(i)).isLessThan(largestError);
            assertThat(rows.get(i).value())
                    .as("%s", rows.get(i))
                    .isCloseTo(references.get(i).value(), within(4 * error));
        }
    }
}
