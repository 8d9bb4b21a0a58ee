package dev.cordillera.model;

import static dev.cordillera.support.Pricing.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.Normal;
import dev.cordillera.model.dynamics.PriceMoments;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeavyTailsTest {
    private static final String ONE_ASSET = "{rate:0.02,assets:[{name:'A',spot:100}]}";
    private static final String TWO_ASSETS = "{rate:0,assets:[{name:'A',spot:100},{name:'B',spot:100}]}";
    private static final String SIMULATED = "{type:'MONTE_CARLO',paths:8192}";
    private static final String EXPLODED = "{type:'HESTON',v0:0.25,kappa:1,theta:0.25,sigma:2,rho:0.6}";

    /** Each has a heavy right tail over three years, and a transform or a formula as a reference. */
    static List<String> heavyModels() {
        return List.of(
                lognormal(3),
                EXPLODED,
                "{type:'MERTON',volatility:0.2,jumpIntensity:0.2,jumpMean:0.8,jumpVolatility:0.8}",
                "{type:'BATES',v0:0.04,kappa:2,theta:0.04,sigma:0.4,rho:-0.7,jumpIntensity:0.2,jumpMean:0.8,"
                        + "jumpVolatility:0.8}",
                "{type:'VARIANCE_GAMMA',sigma:0.4,nu:1.5,theta:0.4}",
                "{type:'VG_SATO',sigma:0.4,nu:1,theta:0.2,gamma:0.5}");
    }

    private static String lognormal(double volatility) {
        return "{type:'BLACK_SCHOLES',volatility:" + volatility + "}";
    }

    private static String contract(String terms, int periods) {
        return "{" + terms + ",notional:1,schedule:" + Trades.uniform(0, 3, periods) + "}";
    }

    private static String pair(double first, double second, double correlation) {
        return "{type:'BASKET',marginals:[{asset:'A',model:%s},{asset:'B',model:%s}],correlation:[[1,%s],[%s,1]]}"
                .formatted(lognormal(first), lognormal(second), correlation, correlation);
    }

    private static Estimate simulated(String contract, String market, String model) {
        return Pricing.price(contract, market, model, SIMULATED).presentValue();
    }

    private static void assertRefused(String contract, String market, String model) {
        assertThatThrownBy(() -> simulated(contract, market, model))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("too rare to sample")
                .hasMessageContaining("can be priced");
    }

    /** Margrabe's mean of the lesser of two lognormal martingales after three years. */
    private static double expectedMinimum(double first, double second, double correlation) {
        return 2 * Normal.cdf(-Math.sqrt(3 * (first * first + second * second - 2 * correlation * first * second)) / 2);
    }

    @ParameterizedTest
    @MethodSource("heavyModels")
    void everyFormOfACallIsPricedByParity(String model) {
        double call = Pricing.value(Trades.vanilla("CALL", 1, 0, 3), ONE_ASSET, model);
        for (String contract : List.of(
                Trades.vanilla("CALL", 1, 0, 3),
                contract("type:'CLIQUET',accumulation:'COMPOUND',globalFloor:0", 3),
                contract("type:'CLIQUET',localFloor:0", 1),
                contract("type:'ATLAS',strike:1", 1),
                contract("type:'HIMALAYA',aggregation:'SUM',globalFloor:0", 1))) {
            assertAgrees(simulated(contract, ONE_ASSET, model), call, 0.005);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSwingCliquetIsAStripOfStraddles(boolean controls) {
        double strip = 0;
        for (int i = 0; i < 3; i++) {
            for (String side : List.of("CALL", "PUT")) {
                strip += Math.exp(-0.02 * (2 - i))
                        * Pricing.value(Trades.vanilla(side, 1, i, i + 1), ONE_ASSET, EXPLODED);
            }
        }
        String method = "{type:'MONTE_CARLO',paths:8192,controlVariates:" + controls + "}";
        assertAgrees(
                Pricing.price(contract("type:'SWING_CLIQUET',strike:0", 3), ONE_ASSET, EXPLODED, method)
                        .presentValue(),
                strip,
                controls ? 1e-6 : 0.02);
    }

    @ParameterizedTest
    @MethodSource("heavyModels")
    void whatHasNoParityIsRefused(String model) {
        assertRefused(contract("type:'ALTIPLANO',strike:1,upperBarrier:1,coupon:0", 1), ONE_ASSET, model);
        assertRefused(contract("type:'CLIQUET',accumulation:'COMPOUND',localFloor:0", 3), ONE_ASSET, model);
        assertRefused(
                Trades.with(Trades.onVariance("SWAP", 0.04, Trades.uniform(0, 3, 36)), "gammaWeighted:true"),
                ONE_ASSET,
                model);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type:'THREE_HALVES',v0:4,kappa:2,theta:4,sigma:0.3,rho:-0.9}",
                "{type:'SABR',alpha:2,beta:1,nu:0.1,rho:-0.9}",
                "{type:'BERGOMI',forwardVariances:[{endYears:1,variance:4}],kappa:2,sigma:0,rho:0}"
            })
    void aHighLevelOfVolatilityIsHeavyUnderEveryModel(String model) {
        assertRefused(contract("type:'ALTIPLANO',strike:1,upperBarrier:1,coupon:0", 1), ONE_ASSET, model);
    }

    /**
     * No sampled path ends above the strike, yet such paths move the put by 2e-6; the error estimate must cover that.
     */
    @Test
    void aPutThatEveryPathExercisesAllowsForThoseThatWouldNot() {
        String put = Trades.vanilla("PUT", 1, 0, 10);
        assertAgrees(simulated(put, ONE_ASSET, lognormal(3)), Pricing.value(put, ONE_ASSET, lognormal(3)), 2e-4);
    }

    @Test
    void theBestOfAHeavyAndALightAssetIsTheirSumLessTheWorst() {
        String model = pair(2, 0.3, 0.5);
        assertAgrees(simulated(contract("type:'EVEREST'", 1), TWO_ASSETS, model), expectedMinimum(2, 0.3, 0.5), 1e-3);
        assertAgrees(
                simulated(contract("type:'ATLAS',strike:0,dropWorst:1", 1), TWO_ASSETS, model),
                2 - expectedMinimum(2, 0.3, 0.5),
                1e-3);
    }

    @Test
    void theErrorOfTheWorstCoversAMeanThatNoPathReaches() {
        for (int seed = 1; seed <= 8; seed++) {
            String method = "{type:'MONTE_CARLO',paths:8192,seed:" + seed + "}";
            assertAgrees(
                    Pricing.price(contract("type:'EVEREST'", 1), TWO_ASSETS, pair(5, 0.3, 0), method)
                            .presentValue(),
                    expectedMinimum(5, 0.3, 0),
                    1e-3);
        }
    }

    @Test
    void theWorstOfTwoHeavyAssetsIsRefusedOnlyIfTheyRiseTogether() {
        assertAgrees(
                simulated(contract("type:'EVEREST'", 1), TWO_ASSETS, pair(1, 1, 0)), expectedMinimum(1, 1, 0), 3e-3);
        assertRefused(contract("type:'EVEREST'", 1), TWO_ASSETS, pair(1, 1, 0.9));
    }

    /** Each asset is a martingale stopped at its removal. */
    @Test
    void aHimalayaThatRemovesEveryAssetLocksNothingOnAverage() {
        assertThat(simulated(contract("type:'HIMALAYA',aggregation:'SUM'", 2), TWO_ASSETS, pair(3, 2, 0.5))
                        .value())
                .isCloseTo(0, within(1e-9));
        assertRefused(contract("type:'HIMALAYA',aggregation:'SUM'", 1), TWO_ASSETS, pair(3, 2, 0.5));
    }

    @Test
    void deltaKeepsTheTailThatParityTookOut() {
        String atlas = contract("type:'ATLAS',strike:1,initialLevels:[{asset:'A',level:100}]", 1);
        PricedTrade price = Pricing.price(
                atlas, ONE_ASSET, lognormal(2), "{type:'MONTE_CARLO',paths:8192,sampling:'PSEUDO_RANDOM'}");
        Greek delta = Greeks.of(price, List.of(GreekName.DELTA), GreekEstimator.AUTO, asset -> Optional.empty())
                .rows()
                .get(0);
        double deviation = 2 * Math.sqrt(3);
        assertThat(delta.errorEstimate()).isLessThan(2e-5);
        assertThat(delta.value())
                .isCloseTo(Normal.cdf(0.06 / deviation + deviation / 2) / 100, within(4 * delta.errorEstimate()));
    }

    private static Simulable paths(String model) {
        return Pricing.read(model, AssetModel.class)
                .dynamics(Pricing.market(ONE_ASSET).underlying("A", ""))
                .find(Simulable.class)
                .orElseThrow();
    }

    /** Andersen and Piterbarg's time, for k = kappa - 2 rho sigma = -1.4 and a discriminant of k^2 - 2 sigma^2. */
    @Test
    void hestonsSecondMomentExplodesAtThePublishedTime() {
        double root = Math.sqrt(8 - 1.96);
        double explosion = 2 * Math.atan(root / 1.4) / root;
        PriceMoments moments = (PriceMoments) paths(EXPLODED);
        assertThat(moments.logMoment(0, 0.999 * explosion, 2)).isFinite();
        assertThat(moments.logMoment(0, 1.001 * explosion, 2)).isInfinite();
        assertThat(moments.logMoment(2, 2 + 0.9 * explosion, 2))
                .as("from a later start, where the variance has spread")
                .isInfinite();
    }

    @Test
    void hestonsMomentsAreLognormalWithoutVolatilityOfVariance() {
        PriceMoments moments = (PriceMoments) paths("{type:'HESTON',v0:0.5,kappa:1,theta:0.1,sigma:0,rho:0}");
        double variance = 0.1 * 2 + 0.4 * (Math.exp(-1) - Math.exp(-3));
        assertThat(moments.logMoment(1, 3, 3)).isCloseTo(3 * variance, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type:'HESTON',v0:0.673,kappa:7,theta:0.125,sigma:4.52,rho:-0.777}",
                "{type:'VG_SATO',sigma:0.355,nu:1.083,theta:-0.319,gamma:0.366}",
                "{type:'BLACK_SCHOLES',volatility:0.6}"
            })
    void crisisFitsAreNotHeavyOverThreeYears(String model) {
        assertThat(paths(model).tails().ofRatio(0, 3)).isEmpty();
    }
}
