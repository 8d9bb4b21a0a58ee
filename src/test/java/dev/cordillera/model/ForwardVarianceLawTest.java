package dev.cordillera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.Normal;
import dev.cordillera.math.OptionMeans;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.Capability;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;
import dev.cordillera.model.dynamics.ForwardSwapLaw;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.LogContractVariance;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws of forward variance, against the models restarted on the exercise date and against each other. */
class ForwardVarianceLawTest {
    private static final Underlying ASSET = Pricing.market(Pricing.MARKET).underlying("A", "");
    private static final double WINDOW = 30 / 365.0;
    private static final String CURVE =
            "forwardVariances:[{endYears:0.3,variance:0.03},{endYears:0.55,variance:0.04},{endYears:1,variance:0.06}]";

    /** Periods long enough for sampling to matter, of uneven length, with carry. */
    private static final double[] YEARS = {0.4, 0.5, 0.52, 0.75, 1.1};

    private static final double[] DRIFTS = {0.004, 0.001, -0.02, 0.015};

    static Stream<String> models() {
        return Stream.of(
                "{type:'HESTON',v0:0.03,kappa:2,theta:0.045,sigma:0.7,rho:-0.7,thetaSteps:[{startYears:0.1,theta:0.08},{startYears:0.53,theta:0.02}]}",
                "{type:'HESTON',v0:0.7,kappa:6,theta:0.09,sigma:4.5,rho:-0.8}",
                "{type:'HESTON',v0:0.04,kappa:0,theta:0.04,sigma:0.5,rho:0.4}",
                "{type:'BATES',v0:0.03,kappa:2,theta:0.045,sigma:0.7,rho:-0.7,jumpIntensity:0.6,jumpMean:-0.12,jumpVolatility:0.1}",
                "{type:'THREE_HALVES',v0:0.04,kappa:22.84,theta:0.2,sigma:8.56,rho:-0.8,thetaSteps:[{startYears:0.1,theta:0.1},{startYears:0.53,theta:0.3}]}",
                "{type:'THREE_HALVES',v0:0.5,kappa:0,theta:0.2,sigma:6,rho:-1}",
                "{type:'BERGOMI',kappa:0,sigma:1.5,rho:0.5," + CURVE + "}",
                "{type:'BERGOMI',kappa:200,sigma:25,rho:-0.7," + CURVE + "}",
                twoFactor(1.74, 0.245, 5.35, 0.28, 0.4),
                twoFactor(2, 0.3, 12, 0.5, -0.9));
    }

    private static String twoFactor(double nu, double theta, double k1, double k2, double rho12) {
        return "{type:'BERGOMI_TWO_FACTOR',nu:%s,theta:%s,k1:%s,k2:%s,rho12:%s,rhoSpot1:-0.6,rhoSpot2:%s,%s}"
                .formatted(nu, theta, k1, k2, rho12, -0.6 * rho12, CURVE);
    }

    private static <C extends Capability> C of(String model, Class<C> kind) {
        return Pricing.read(model, AssetModel.class).dynamics(ASSET).find(kind).orElseThrow();
    }

    /** {@code E X^2} is twice the integral of the calls over the strike. They are rough at the floor, so the panels are many. */
    @ParameterizedTest
    @MethodSource("models")
    void theMeanSquareOfTheIndexIsTheLogContract(String model) {
        Dynamics dynamics = Pricing.read(model, AssetModel.class).dynamics(ASSET);
        double truth = dynamics.find(LogContractVariance.class)
                .map(jumps -> jumps.logContractVariance(0.5, 0.5 + WINDOW))
                .orElseGet(() -> of(model, ExpectedQuadraticVariation.class).expectedVariation(0.5, 0.5 + WINDOW));
        double step = 0.008;
        double[] strikes = IntStream.range(0, 700)
                .mapToDouble(i -> Math.sqrt(truth) * Math.sinh(step * (i + 0.5)))
                .toArray();

        double[] calls = of(model, VolatilityIndexLaw.class)
                .onIndex(0.5, 0.5 + WINDOW, strikes)
                .fine()
                .calls();

        double square = IntStream.range(0, strikes.length)
                .mapToDouble(i -> 2 * calls[i] * Math.sqrt(truth) * Math.cosh(step * (i + 0.5)) * step)
                .sum();
        assertThat(square).isCloseTo(truth, within(step * step * truth));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theMeanOfWhatWillBeExpectedIsWhatIsExpectedNow(String model) {
        ForwardSwapLaw law = of(model, ForwardSwapLaw.class);
        double variation = of(model, ExpectedQuadraticVariation.class).expectedVariation(0.4, 1.1);
        double squares = of(model, ExpectedSquaredReturns.class).expectedSquares(YEARS, DRIFTS);

        for (double exercise : new double[] {0, 1e-4, 0.25, 0.4}) {
            assertThat(law.onVariation(exercise, 0.4, 1.1, new double[0]).mean())
                    .isCloseTo(variation, within(1e-9 * variation));
            assertThat(law.onSquaredReturns(exercise, YEARS, DRIFTS, new double[0], Execution.SERIAL)
                            .mean())
                    .isCloseTo(squares, within(1e-6 * squares));
        }
        assertThat(Math.abs(squares / variation - 1)).isGreaterThan(1e-3);
    }

    @Test
    void aStepOfThetaIsTwoSquareRootProcessesInTurn() {
        String stepped =
                "{type:'HESTON',v0:0.05,kappa:3,theta:0.06,sigma:0.3,rho:0,thetaSteps:[{startYears:0.2,theta:0.01}]}";
        double[] strike = {0.055};
        DoubleUnaryOperator fromStep =
                v -> of("{type:'HESTON',v0:" + v + ",kappa:3,theta:0.01,sigma:0.3,rho:0}", VolatilityIndexLaw.class)
                        .onIndex(0.15, 0.15 + WINDOW, strike)
                        .option(OptionType.CALL, 0);

        double call = of(stepped, VolatilityIndexLaw.class)
                .onIndex(0.35, 0.35 + WINDOW, strike)
                .option(OptionType.CALL, 0);

        assertThat(call)
                .isCloseTo(integral(squareRootDensity(0.05, 3, 0.06, 0.3, 0.2), fromStep, 0, 0.5), within(1e-12));
    }

    @Test
    void aSampledSwapUnderBatesIsTheSwapStruckFromEachVariance() {
        String model =
                "{type:'BATES',v0:%s,kappa:3,theta:0.06,sigma:0.3,rho:-0.8,jumpIntensity:0.6,jumpMean:-0.12,jumpVolatility:0.1}";
        DoubleUnaryOperator swap = v -> squaresFrom(of(model.formatted(v), ExpectedSquaredReturns.class), 0.3);

        assertCall(model.formatted(0.05), 0.3, squareRootDensity(0.05, 3, 0.06, 0.3, 0.3), swap, 0.07, 0.6, 1e-12);
    }

    /** The reciprocal of the variance is a square-root process. The swap falls with it, so the integral is over its negative. */
    @Test
    void aSampledSwapUnderThreeHalvesIsTheSwapStruckFromEachVariance() {
        String model = "{type:'THREE_HALVES',v0:%s,kappa:22,theta:0.2,sigma:4,rho:-0.8}";
        DoubleUnaryOperator density = squareRootDensity(1 / 0.04, 22 * 0.2, (22 + 16) / (22 * 0.2), 4, 0.3);
        DoubleUnaryOperator swap = x -> squaresFrom(of(model.formatted(-1 / x), ExpectedSquaredReturns.class), 0.3);

        assertCall(model.formatted(0.04), 0.3, x -> density.applyAsDouble(-x), swap, -12, -0.05, 1e-8);
    }

    @Test
    void aSampledSwapUnderBergomiIsTheSwapStruckOnEachCurve() {
        String model = "{type:'BERGOMI',kappa:3,sigma:3,rho:-0.8," + CURVE + "}";
        StepFunction curve = new StepFunction(new double[] {0.3, 0.55}, new double[] {0.03, 0.04, 0.06}).seenAfter(0.3);
        double deviation = 3 * Math.sqrt(-Math.expm1(-6 * 0.3) / 6);
        DoubleUnaryOperator swap = z -> {
            DoubleUnaryOperator logGrowth = time -> {
                double loading = deviation * Math.exp(-3 * time);
                return loading * (z - loading / 2);
            };
            LogVarianceProcess restarted =
                    new LogVarianceProcess(new ExpectedVarianceCurve(curve, logGrowth, 30), 3, 3, -0.8, 1);
            return squaresFrom(
                    restarted.dynamics().find(ExpectedSquaredReturns.class).orElseThrow(), 0.3);
        };

        assertCall(model, 0.3, Normal::density, swap, 0.4, 10, 1e-10);
    }

    private static double squaresFrom(ExpectedSquaredReturns restarted, double exercise) {
        return restarted.expectedSquares(
                Arrays.stream(YEARS).map(time -> time - exercise).toArray(), DRIFTS);
    }

    /** The call struck where the swap stands at one state. The swap rises with the state. */
    private static void assertCall(
            String model,
            double exercise,
            DoubleUnaryOperator density,
            DoubleUnaryOperator swap,
            double state,
            double last,
            double tolerance) {
        double strike = swap.applyAsDouble(state);
        double truth = integral(density, x -> swap.applyAsDouble(x) - strike, state, last);

        ForwardVarianceOptions options = of(model, ForwardSwapLaw.class)
                .onSquaredReturns(exercise, YEARS, DRIFTS, new double[] {strike}, Execution.SERIAL);

        assertThat(truth).isGreaterThan(1e-4);
        assertThat(options.option(OptionType.CALL, 0)).isCloseTo(truth, within(tolerance));
    }

    private static double integral(DoubleUnaryOperator density, DoubleUnaryOperator value, double from, double to) {
        double width = (to - from) / 6;
        return IntStream.range(0, 6)
                .mapToDouble(i -> GaussLegendreRule.TWENTY_FOUR.integral(
                        x -> density.applyAsDouble(x) * value.applyAsDouble(x),
                        from + i * width,
                        from + (i + 1) * width))
                .sum();
    }

    /** A Poisson mixture of gamma densities. */
    private static DoubleUnaryOperator squareRootDensity(
            double start, double kappa, double theta, double sigma, double years) {
        double scale = -sigma * sigma * Math.expm1(-kappa * years) / (2 * kappa);
        PoissonDistribution count =
                new PoissonDistribution(null, start * Math.exp(-kappa * years) / scale, 1e-12, 1000);
        return v -> IntStream.range(0, 80)
                .mapToDouble(n -> count.probability(n)
                        * new GammaDistribution(null, 2 * kappa * theta / (sigma * sigma) + n, scale).density(v))
                .sum();
    }

    /** With no weight on the second factor, or with the same speed for both, two factors are one. */
    @ParameterizedTest
    @CsvSource({"0,0.3,0.4", "0.5,4,0.28", "0.3,4,1"})
    void twoFactorsReduceToOne(double theta, double k2, double rho12) {
        double rho = -0.6 * (1 - theta + theta * rho12) / Math.sqrt(1 - 2 * theta * (1 - theta) * (1 - rho12));
        String one = "{type:'BERGOMI',kappa:4,sigma:3,rho:" + rho + "," + CURVE + "}";
        String two = twoFactor(1.5, theta, 4, k2, rho12);
        double[] strikes = {0.03, 0.05, 0.08};
        List<Function<String, ForwardVarianceOptions>> products = List.of(
                model -> of(model, VolatilityIndexLaw.class).onIndex(0.5, 0.5 + WINDOW, strikes),
                model -> of(model, ForwardSwapLaw.class)
                        .onSquaredReturns(0.4, YEARS, DRIFTS, strikes, Execution.SERIAL));

        products.forEach(product -> assertThat(
                        product.apply(two).fine().largestGap(product.apply(one).fine()))
                .isLessThan(1e-11));
    }

    /** Each model's variance is 4% and stays there, or nearly. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type:'HESTON',v0:0.04,kappa:2,theta:0.04,sigma:%s,rho:0}",
                "{type:'HESTON',v0:0.04,kappa:0,theta:0.09,sigma:%s,rho:0}",
                "{type:'THREE_HALVES',v0:0.04,kappa:20,theta:0.04,sigma:%s,rho:0}",
                "{type:'THREE_HALVES',v0:0.04,kappa:0,theta:0.09,sigma:%s,rho:0}",
                "{type:'BERGOMI',forwardVariances:[{endYears:1,variance:0.04}],kappa:0,sigma:%s,rho:0}"
            })
    void optionsTendToTheirIntrinsicValuesWithTheVolatilityOfVolatility(String model) {
        double level = 0.2 * Math.sqrt(WINDOW);
        double[] strikes = {0, 0.9 * level, level, 1.1 * level, 1000};
        for (double sigma : new double[] {0, 1e-14, 1e-9, 1e-5}) {
            for (double expiry : new double[] {0, 1e-8, 1, 100}) {
                OptionMeans found = of(model.formatted(sigma), VolatilityIndexLaw.class)
                        .onIndex(expiry, expiry + WINDOW, strikes)
                        .fine();

                assertThat(found.largestGap(OptionMeans.ofConstant(level, strikes)))
                        .as("sigma %s, expiry %s", sigma, expiry)
                        .isLessThan(sigma * Math.sqrt(expiry) + 1e-12);
            }
        }
    }

    @Test
    void aCurveOfDailyStepsGivesWhatItsMeanGivesWhenEveryVarianceMovesAlike() {
        String steps = IntStream.rangeClosed(1, 30)
                .mapToObj(day -> "{endYears:%s,variance:%s}".formatted(0.5 + day / 365.0, day % 3 == 0 ? 0 : 0.06))
                .collect(Collectors.joining(","));
        String model = "{type:'BERGOMI',kappa:0,sigma:2,rho:0,forwardVariances:[" + steps + "]}";
        double future = Math.sqrt(0.04 * WINDOW) * Math.exp(-4 * 0.5 / 8);

        ForwardVarianceOptions options =
                of(model, VolatilityIndexLaw.class).onIndex(0.5, 0.5 + WINDOW, new double[] {0.06});

        assertThat(options.mean()).isCloseTo(future, within(1e-13));
        assertThat(options.option(OptionType.CALL, 0))
                .isCloseTo(FacadeRequests.blackCall(future, 0.06, Math.sqrt(0.5)), within(1e-13));
    }

    @Test
    void aSpreadThatWouldOverflowIsRefused() {
        VolatilityIndexLaw law = of("{type:'BERGOMI',kappa:0,sigma:10,rho:0," + CURVE + "}", VolatilityIndexLaw.class);

        assertThat(FacadeRequests.refusal("/model", () -> law.onIndex(50, 50 + WINDOW, new double[0])))
                .contains("lower the volatility of volatility");
    }
}
