package dev.cordillera.model;

import static dev.cordillera.model.JumpModels.BATES;
import static dev.cordillera.model.JumpModels.MERTON;
import static dev.cordillera.model.JumpModels.SATO;
import static dev.cordillera.model.JumpModels.SIMULATION;
import static dev.cordillera.model.JumpModels.VG;
import static dev.cordillera.model.JumpModels.european;
import static dev.cordillera.model.JumpModels.gamma;
import static dev.cordillera.model.JumpModels.schedule;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Failure;
import dev.cordillera.market.MarketState;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class BasketTest {
    private static final String CASH = "{type:'BLACK_SCHOLES',volatility:0}";
    private static final List<String> GAMMAS =
            List.of(gamma(0.25, 0.2, -0.2), gamma(0.3, 0.3, -0.15), gamma(0.2, 0.25, -0.25), gamma(0.35, 0.15, -0.1));

    @Test
    void caosEverestAndAtlasMatchQuadrature() {
        String model = basket(List.of(VG, gamma(0.1532, 0.2976, -0.1033)), "");
        String dates = "notional:1,schedule:" + schedule(0, 0.2, 1) + "}";
        assertAgrees(price("{type:'EVEREST'," + dates, 2, 0.057, model), 0.9659714, 3e-5);
        assertAgrees(
                price("{type:'ATLAS',dropWorst:0,dropBest:1,strike:0.95," + dates, 2, 0.057, model), 0.0423906, 3e-5);
    }

    /**
     * The worse of an asset and cash is a covered call. Cash comes first, so the asset's shocks pass through the
     * correlation's loadings.
     */
    @Test
    void marginalsReproduceTheirVanillas() {
        String correlated = correlation(2, (i, j) -> 0.7);
        for (String model : List.of(BLACK_SCHOLES, MERTON, HESTON, BATES)) {
            assertAgrees(
                    price(everest(1, 3), 2, 0, basket(List.of(CASH, model), correlated)), coveredCall(model), 4e-4);
        }
        for (String clock : List.of("", correlated + ",commonNu:0.2686", correlated + ",commonNu:0.9")) {
            for (int periods : new int[] {1, 7, 100}) {
                String model = basket(List.of(gamma(0, 0.1, 0), VG), clock);
                assertAgrees(price(everest(1, periods), 2, 0, model), coveredCall(VG), 1e-4);
            }
        }
    }

    @Test
    void perfectlyCorrelatedTwinsAreOneAsset() {
        String mean = "{type:'ATLAS',dropWorst:1,dropBest:3,strike:1,notional:1,schedule:" + schedule(0, 1, 1) + "}";
        for (int size : new int[] {5, 100}) {
            String ones = correlation(size, (i, j) -> 1);
            String lognormal = basket(Collections.nCopies(size, BLACK_SCHOLES), ones);
            assertAgrees(price(mean, size, 0, lognormal), 1 - coveredCall(BLACK_SCHOLES), 4e-4);
            String clocked = basket(Collections.nCopies(size, VG), ones + ",commonNu:0.2686");
            assertAgrees(price(mean, size, 0, clocked), 1 - coveredCall(VG), 4e-4);
        }
    }

    @Test
    void reorderingTheAssetsLeavesThePrice() {
        // Angles in a plane give a matrix of rank two.
        ToDoubleBiFunction<Integer, Integer> singular = (i, j) -> Math.cos(0.6 * (i - j));
        int[] order = {2, 0, 3, 1};
        String himalaya =
                "{type:'HIMALAYA',aggregation:'AVERAGE',globalFloor:0,notional:1,schedule:" + schedule(0, 1, 4) + "}";
        for (List<String> models : List.of(List.of(BLACK_SCHOLES, MERTON, HESTON, BATES), GAMMAS)) {
            String clock = models.equals(GAMMAS) ? ",commonNu:0.3" : "";
            Estimate first = price(himalaya, 4, 0.03, basket(models, correlation(4, singular) + clock));
            List<String> moved = Arrays.stream(order).mapToObj(models::get).toList();
            String matrix = correlation(4, (i, j) -> singular.applyAsDouble(order[i], order[j]));
            Estimate second = price(himalaya, 4, 0.03, basket(moved, matrix + clock));
            assertAgrees(first.plus(-1, second), 0, 1e-3);
        }
    }

    @Test
    void theCommonClockGivesWangsCovarianceInEveryPeriod() {
        double[] sigma = {0.25, 0.3};
        double[] nu = {0.2, 0.3};
        double[] theta = {-0.4, -0.3};
        String model = basket(
                List.of(gamma(sigma[0], nu[0], theta[0]), gamma(sigma[1], nu[1], theta[1])),
                correlation(2, (i, j) -> 0.6) + ",commonNu:0.4");
        double covariance =
                (theta[0] * theta[1] * nu[0] * nu[1] + 0.6 * sigma[0] * sigma[1] * Math.sqrt(nu[0] * nu[1])) / 0.4;
        assertCovariance(model, covariance);
    }

    @Test
    void onlyTheDiffusionsOfJumpingAssetsAreCorrelated() {
        assertCovariance(basket(List.of(MERTON, BLACK_SCHOLES), correlation(2, (i, j) -> -0.8)), -0.8 * 0.1035 * 0.25);
        assertCovariance(basket(List.of(MERTON, MERTON), ""), 0);
    }

    @Test
    void refusalsNameTheFieldAndWhatWouldWork() {
        String half = correlation(2, (i, j) -> 0.5);
        assertRefused(basket(List.of(VG, VG), half), "/model/correlation", "commonNu of at least 0.2686");
        assertRefused(basket(List.of(VG, GAMMAS.get(1)), ",commonNu:0.28"), "/model/commonNu", "A1 has 0.3");
        assertRefused(basket(List.of(VG, HESTON), ""), "/model/marginals/1/model", "or only VARIANCE_GAMMA");
        assertRefused(basket(List.of(MERTON, VG), ""), "/model/marginals/1/model", "or only VARIANCE_GAMMA");
        assertRefused(basket(List.of(SATO, SATO), ""), "/model/marginals/0/model", "VG_SATO marginal of A0");
        assertRefused(basket(List.of(MERTON, MERTON), ",commonNu:1"), "/model/marginals/0/model", "commonNu is for");
        assertThatThrownBy(() ->
                        price(everest(1, 1), 3, 0, basket(List.of(VG, VG, VG), correlation(3, (i, j) -> -0.6))))
                .hasMessageContaining("negative eigenvalue -0.2");

        Estimate identity = price(everest(1, 1), 2, 0, basket(List.of(VG, VG), correlation(2, (i, j) -> 0)));
        assertThat(identity.value())
                .isEqualTo(
                        price(everest(1, 1), 2, 0, basket(List.of(VG, VG), "")).value());
    }

    private static void assertRefused(String model, String pointer, String words) {
        assertThatThrownBy(() -> price(everest(1, 1), 2, 0, model))
                .isInstanceOfSatisfying(
                        Failure.class, e -> assertThat(e.pointer()).isEqualTo(pointer))
                .hasMessageContaining(words);
    }

    /** Steps a pair of assets over uneven periods, on plain random numbers, and checks each period's covariance. */
    private static void assertCovariance(String model, double perYear) {
        MarketState market = Pricing.market(market(2, 0));
        TimeGrid grid = new TimeGrid(
                new Timeline(new double[] {0.3, 0.4, 1}, Timeline.PathFeature.LEVELS), new int[] {1, 1, 1}, 0);
        Stepper stepper = Pricing.read(model, ModelSpec.class)
                .dynamics(List.of(market.underlying("A0", ""), market.underlying("A1", "")))
                .find(Simulable.class)
                .orElseThrow()
                .onGrid(grid, Scheme.ACCURATE)
                .steppers()
                .get();
        Random random = new Random(7);
        Shocks shocks = new Shocks() {
            @Override
            public double[] factor(int index) {
                return spot(index);
            }

            @Override
            public double[] spot(int index) {
                return DoubleStream.generate(random::nextGaussian)
                        .limit(PathRows.SIZE)
                        .toArray();
            }

            @Override
            public void uniforms(int source, int rank, double[] out) {
                Arrays.setAll(out, p -> random.nextDouble());
            }
        };
        int blocks = 256;
        double[][][] returns = new double[grid.steps()][2][blocks * PathRows.SIZE];
        for (int block = 0; block < blocks; block++) {
            stepper.reset(new AssetPaths[] {AssetPaths.create(), AssetPaths.create()});
            for (int step = 0; step < grid.steps(); step++) {
                AssetPaths[] assets = {AssetPaths.create(), AssetPaths.create()};
                stepper.advance(step, shocks, assets);
                for (int j = 0; j < 2; j++) {
                    System.arraycopy(assets[j].logReturn(), 0, returns[step][j], block * PathRows.SIZE, PathRows.SIZE);
                }
            }
        }
        for (int step = 0; step < grid.steps(); step++) {
            double[] x = returns[step][0];
            double[] y = returns[step][1];
            double meanX = Arrays.stream(x).average().orElseThrow();
            double meanY = Arrays.stream(y).average().orElseThrow();
            SummaryStatistics products = new SummaryStatistics();
            IntStream.range(0, x.length).forEach(p -> products.addValue((x[p] - meanX) * (y[p] - meanY)));
            double error = products.getStandardDeviation() / Math.sqrt(x.length);
            assertThat(error).isLessThan(0.002 * grid.length(step));
            assertThat(products.getMean()).isCloseTo(perYear * grid.length(step), within(4 * error));
        }
    }

    private static double coveredCall(String model) {
        return 1
                - Pricing.price(european("CALL", 100, 1), market(1, 0), model, AUTO)
                                .presentValue()
                                .value()
                        / 100;
    }

    private static String everest(double years, int periods) {
        return "{type:'EVEREST',notional:1,schedule:" + schedule(0, years, periods) + "}";
    }

    private static Estimate price(String contract, int size, double rate, String model) {
        return Pricing.price(contract, market(size, rate), model, SIMULATION).presentValue();
    }

    private static String market(int size, double rate) {
        return "{rate:" + rate + ",assets:" + list(size, i -> "{name:'A" + i + "',spot:100}") + "}";
    }

    private static String basket(List<String> models, String more) {
        return "{type:'BASKET',marginals:"
                + list(models.size(), i -> "{asset:'A" + i + "',model:" + models.get(i) + "}") + more + "}";
    }

    private static String correlation(int size, ToDoubleBiFunction<Integer, Integer> entry) {
        return ",correlation:" + list(size, i -> list(size, j -> i == j ? "1" : "" + entry.applyAsDouble(i, j)));
    }

    private static String list(int size, IntFunction<String> entry) {
        return IntStream.range(0, size).mapToObj(entry).collect(Collectors.joining(",", "[", "]"));
    }
}
