package dev.cordillera.model.forwardvariance;

import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardVarianceTest {

    private static final String SMILE = "volatility:0.1035,jumpIntensity:2.6,jumpMean:-0.1227,jumpVolatility:0.06052";
    private static final double REFERENCE_VARIANCE = 0.1035 * 0.1035 + 2.6 * (0.1227 * 0.1227 + 0.06052 * 0.06052);
    private static final String MARKET = "{rate:0.03,assets:[{name:'A',spot:100,dividendYield:0.02}]}";
    private static final String QUARTERLY = ",notional:1,schedule:{type:'UNIFORM',endYears:3,periods:12}}";
    private static final String ACCUMULATOR =
            "{type:'CLIQUET',localFloor:-0.02,localCap:0.02,globalFloor:0" + QUARTERLY;
    private static final String PATHS = "{type:'MONTE_CARLO',paths:65536}";
    private static final String UNEVEN = "{type:'FORWARD_VARIANCE',periodYears:0.25,omega:2.5,k1:3,k2:0.4,kJump:2,"
            + "theta:0.5,rho12:0.3,varianceJumpMean:0.4,rhoSpot1:-0.8,rhoSpot2:-0.5,smileBlend:0.6,referenceSmile:"
            + "{volatility:0.18,jumpIntensity:1.5,jumpMean:-0.1,jumpVolatility:0.07},"
            + "forwardVariances:[{endYears:0.4,variance:0.05},{endYears:2,variance:0.09}]}";

    private static String paper(double omega, double variance, String more) {
        return "{type:'FORWARD_VARIANCE',periodYears:0.25,omega:" + omega + ",k1:4,k2:0.25,kJump:3,theta:0.3,rho12:0,"
                + "varianceJumpMean:0.25,rhoSpot1:-0.7,rhoSpot2:-0.4,referenceSmile:{" + SMILE + "},"
                + "forwardVariances:[{endYears:3,variance:" + variance + "}]" + more + "}";
    }

    private static String european(String type, double years) {
        return "{type:'EUROPEAN',optionType:'" + type + "',strike:95,notional:1,expiryYears:" + years + "}";
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1.25})
    void aStillCurveAtTheReferenceVarianceIsMerton(double years) {
        double merton = Pricing.value(european("PUT", years), MARKET, "{type:'MERTON'," + SMILE + "}");
        String model = paper(0, REFERENCE_VARIANCE, "");

        assertThat(Pricing.value(european("PUT", years), MARKET, model)).isCloseTo(merton, within(1e-6));
        Pricing.assertAgrees(
                Pricing.price(european("PUT", years), MARKET, model, PATHS).presentValue(), merton, 0.02);
    }

    @Test
    void aRepairedPeriodHasOneLawByTransformAndByPaths() {
        String model = paper(0, 0.008, "");
        PricedTrade transform = Pricing.price(european("PUT", 0.6), MARKET, model, "{type:'FFT'}");

        assertThat(transform.analytics().repairedPeriodShare()).isEqualTo(1);
        Pricing.assertAgrees(
                Pricing.price(european("PUT", 0.6), MARKET, model, PATHS).presentValue(),
                transform.presentValue().value(),
                0.005);
    }

    @Test
    void forwardVariancesAndTheStockAreMartingales() {
        ForwardVarianceModel model = Pricing.read(UNEVEN.replace("omega:2.5", "omega:1"), ForwardVarianceModel.class);
        SummaryStatistics[] means =
                Stream.generate(SummaryStatistics::new).limit(3).toArray(SummaryStatistics[]::new);
        double[] ratios = PathRows.create();
        model.process(Pricing.market(MARKET).underlying(null, ""))
                .until(1)
                .sample(128, 7, Execution.SERIAL, (period, first, rows, logReturn) -> {
                    if (period == 3) {
                        rows.forwardRatios(0, ratios);
                        Arrays.stream(ratios).forEach(means[0]::addValue);
                        rows.forwardRatios(0.3, ratios);
                        Arrays.stream(ratios).forEach(means[1]::addValue);
                        Arrays.stream(logReturn).map(Math::exp).forEach(means[2]::addValue);
                    }
                });

        for (SummaryStatistics mean : means) {
            double error = mean.getStandardDeviation() / Math.sqrt((double) mean.getN());
            assertThat(error).isBetween(1e-4, 0.005);
            assertThat(mean.getMean()).isCloseTo(1, within(4 * error));
        }
    }

    /** In the asset's own currency, the payment is worth its amount times the exchange rate, which moves with B alone here. */
    @Test
    void aQuantoAgreesWithThePaperWeightedByTheExchangeRate() {
        double[] resets = {0.4, 0.6, 1.1};
        String market =
                "{currency:'USD',rate:0,currencies:[{currency:'EUR',rate:0,fxRate:1,fxVolatility:0.3}],assets:[{name:'A',spot:100,currency:'EUR',fxCorrelation:1}]}";
        String contract =
                "{type:'CLIQUET',currency:'USD',localFloor:-0.2,localCap:0,notional:1,schedule:{type:'LISTED',years:"
                        + Arrays.toString(resets) + "}}";
        ReferenceForwardVarianceSimulator plain = new ReferenceForwardVarianceSimulator(
                Pricing.read(UNEVEN, ForwardVarianceModel.class), t -> t < 0.4 ? 0.05 : 0.09);
        SplittableRandom random = new SplittableRandom(3);
        SummaryStatistics paid = new SummaryStatistics();
        for (int path = 0; path < 100_000; path++) {
            double[] state = new double[3];
            double sum = Arrays.stream(plain.logReturns(resets, random, state))
                    .map(r -> Math.min(Math.max(Math.expm1(r), -0.2), 0))
                    .sum();
            paid.addValue(sum * Math.exp(-0.3 * state[2] - 0.3 * 0.3 * 1.1 / 2));
        }
        Estimate price = Pricing.price(contract, market, UNEVEN, PATHS).presentValue();
        double error = Math.hypot(price.error(), paid.getStandardDeviation() / Math.sqrt((double) paid.getN()));

        assertThat(error).isLessThan(6e-4);
        assertThat(price.value()).isCloseTo(paid.getMean(), within(4 * error));
    }

    /** A running period up 4%, and a forward start, both on periods unlike periodYears. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.15})
    void unevenPeriodsAgreeWithThePaperFollowedPathByPath(double start) {
        double[] resets = {start, 0.4, 0.5, 1.1};
        String market = "{rate:0,assets:[{name:'A',spot:104,fixings:[{fixingYears:-0.3,price:100}]}]}";
        String contract = "{type:'CLIQUET',localFloor:-0.1,localCap:0.05,globalFloor:0,notional:1,"
                + "schedule:{type:'LISTED',years:" + Arrays.toString(resets) + "}}";
        ReferenceForwardVarianceSimulator plain = new ReferenceForwardVarianceSimulator(
                Pricing.read(UNEVEN, ForwardVarianceModel.class), t -> t < 0.4 ? 0.05 : 0.09);
        SplittableRandom random = new SplittableRandom(3);
        SummaryStatistics paid = new SummaryStatistics();
        for (int path = 0; path < 100_000; path++) {
            double[] returns = plain.logReturns(resets, random);
            returns[0] += start < 0 ? Math.log(1.04) : 0;
            paid.addValue(Math.max(
                    Arrays.stream(returns)
                            .map(r -> Math.min(Math.max(Math.expm1(r), -0.1), 0.05))
                            .sum(),
                    0));
        }
        Estimate price = Pricing.price(contract, market, UNEVEN, PATHS).presentValue();
        double error = Math.hypot(price.error(), paid.getStandardDeviation() / Math.sqrt((double) paid.getN()));

        assertThat(error).isLessThan(2.5e-4);
        assertThat(price.value()).isCloseTo(paid.getMean(), within(4 * error));
    }

    /** An independent simulation repaired 54% and 61% of the eleven forward periods, on 97.5% and 99.9% of paths. */
    @ParameterizedTest
    @CsvSource({"1,0.54,0.975", "0.5,0.61,0.999"})
    void theAnswerSaysHowOftenTheRepairActed(double blend, double forwardPeriods, double paths) {
        Analytics analytics = Pricing.price(
                        ACCUMULATOR,
                        MARKET,
                        paper(4, 0.0593, ",smileBlend:" + blend),
                        "{type:'MONTE_CARLO',paths:2048}")
                .analytics();

        assertThat(analytics.repairedPeriodShare()).isCloseTo(forwardPeriods * 11 / 12, within(0.012));
        assertThat(analytics.repairedPathShare()).isCloseTo(paths, within(0.006));
    }

    @Test
    void aSmallMoveOfAnyParameterMovesThePriceLittleOnTheSamePaths() {
        ForwardVarianceModel model = Pricing.read(UNEVEN, ForwardVarianceModel.class);
        PricedTrade price = Pricing.price(ACCUMULATOR, MARKET, UNEVEN, "{type:'MONTE_CARLO',paths:2048}");
        double[] values = model.values();

        assertThat(model.with(values)).isEqualTo(model);
        for (int i = 0; i < values.length; i++) {
            double[] moved = values.clone();
            moved[i] += 1e-7;
            double change =
                    reprice(price, Pricing.market(MARKET), model.with(moved)).value()
                            - price.presentValue().value();
            assertThat(Math.abs(change)).as(model.parameters().get(i).name()).isBetween(1e-13, 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "omega:2.5,omega:100",
        "k1:3,k1:0",
        "k2:0.4,k2:1000",
        "kJump:2,kJump:0",
        "variance:0.09,variance:0",
        "variance:0.09,variance:25",
        "jumpVolatility:0.07,jumpVolatility:0",
        "jumpMean:-0.1,jumpMean:5",
        "jumpIntensity:1.5,jumpIntensity:0",
        "jumpIntensity:1.5,jumpIntensity:100",
        "periodYears:0.25,periodYears:0.001",
        "varianceJumpMean:0.4,varianceJumpMean:100",
        "rho12:0.3,rho12:0.9196152422706631"
    })
    void extremeParametersKeepAPriceWithinItsBounds(String from, String to) {
        PricedTrade price =
                Pricing.price(ACCUMULATOR, MARKET, UNEVEN.replace(from, to), "{type:'MONTE_CARLO',paths:512}");

        assertThat(price.presentValue().value()).isBetween(0.0, 0.24);
    }

    @Test
    void aContinuousVarianceSwapReadsTheCurve() {
        String swap =
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:1}}";

        assertThat(Pricing.price(swap, MARKET, UNEVEN, Pricing.AUTO).analytics().fairVariance())
                .isCloseTo(0.4 * 0.05 + 0.6 * 0.09, within(1e-15));
        assertThatThrownBy(() -> Pricing.value(swap.replace("SWAP'", "OPTION',optionType:'CALL'"), MARKET, UNEVEN))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("BERGOMI");
    }

    @Test
    void unboundedGainsAreRefusedOnlyWhereRareVariancesHoldTheirMean() {
        String ratchet = "{type:'CLIQUET',accumulation:'COMPOUND',localFloor:0" + QUARTERLY;

        assertThat(Pricing.price(ratchet, MARKET, paper(1, 0.04, ""), "{type:'MONTE_CARLO',paths:2048}")
                        .presentValue()
                        .value())
                .isPositive();
        assertThatThrownBy(() -> Pricing.value(ratchet, MARKET, paper(4, 0.06, ",forwardSkew:false")))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("cap");
    }

    @Test
    void impossibleInputsAreRefusedWithTheirCure() {
        assertThatThrownBy(() -> Pricing.value(ACCUMULATOR, MARKET, UNEVEN.replace("rhoSpot2:-0.5", "rhoSpot2:0.5")))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining("to 0.3323635209");
        assertThatThrownBy(() -> Pricing.value(ACCUMULATOR, MARKET, UNEVEN.replace("Intensity:1.5", "Intensity:900")))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("jumpIntensity");
        assertThatThrownBy(() -> Pricing.value(european("PUT", 2), MARKET, UNEVEN.replace("Years:0.25", "Years:0.001")))
                .isInstanceOf(WorkLimitExceeded.class)
                .hasMessageContaining("at least 0.004");
    }
}
