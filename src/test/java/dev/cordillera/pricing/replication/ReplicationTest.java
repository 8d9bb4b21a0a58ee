package dev.cordillera.pricing.replication;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.reprice;
import static dev.cordillera.support.QuotedMarkets.strikes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Normal;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.HedgeOption;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplicationTest {
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final String CBOE = "{type:'REPLICATION',rule:'CBOE'}";
    private static final String YEAR = "schedule:{type:'CONTINUOUS',endYears:1}";
    private static final String FLAT = QuotedMarkets.market(0.03, 0.01, strikes(30, 300, 2), (k, t) -> 0.25, 0.5, 1);
    private static final String SKEWED =
            QuotedMarkets.market(0.03, 0.01, strikes(40, 150, 5), QuotedMarkets.of(HESTON), 0.25, 0.5, 1);

    /** On flat quotes the only error is that of the forward equation's grid: 3e-4 of the variance. */
    private static final double GRID_ERROR = 2e-5;

    /** One unit of variance is worth 1 on the payment date. */
    private static String swap(String terms) {
        return "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:1e-4," + terms + "}";
    }

    private static String volatilitySwap(String terms) {
        return "{type:'VOLATILITY_SWAP',volatilityStrike:0.2,vegaNotional:0.01," + terms + "}";
    }

    private static Estimate replicated(String contract, String market) {
        return price(contract, market, SURFACE, AUTO).presentValue();
    }

    private static String seasoned(String market) {
        return market.replace(
                "spot:100", "spot:100,fixings:[{fixingYears:-0.3,price:90},{fixingYears:-0.1,price:104}]");
    }

    private static void assertNear(Estimate replicated, Estimate other, double largestError) {
        double error = StrictMath.hypot(replicated.error(), other.error());
        assertThat(error).isLessThan(largestError);
        assertThat(replicated.value()).isCloseTo(other.value(), within(3 * error));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                YEAR,
                "schedule:{type:'CONTINUOUS',startYears:0.3,endYears:1.7}",
                "schedule:{type:'UNIFORM',startYears:0.1,endYears:0.8,periods:7}",
                "schedule:{type:'UNIFORM',startYears:-0.3,endYears:0.9,periods:6}"
            })
    void flatQuotesGiveBlackScholes(String terms) {
        double truth = Pricing.value(swap(terms), seasoned(MARKET), Pricing.BLACK_SCHOLES);
        assertAgrees(replicated(swap(terms), seasoned(FLAT)), truth, GRID_ERROR);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gammaWeighted:true",
                "corridor:{lower:90,upper:103}",
                "corridor:{lower:95,test:'CURRENT',conditional:true}",
                "corridor:{lower:85,upper:115,test:'BOTH',conditional:true}"
            })
    void weightedSwapsOnFlatQuotesAgreeWithSimulation(String weight) {
        String contract = swap(weight + ",schedule:{type:'UNIFORM',startYears:-0.3,endYears:0.9,periods:6}");
        String method = "{type:'MONTE_CARLO',paths:131072}";
        Estimate replicated = replicated(contract, seasoned(FLAT));
        assertThat(replicated.error()).isLessThan(GRID_ERROR);
        assertNear(
                replicated,
                price(contract, seasoned(MARKET), Pricing.BLACK_SCHOLES, method).presentValue(),
                5e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                YEAR,
                "schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1}",
                "schedule:{type:'UNIFORM',endYears:1,periods:12}",
                YEAR + ",gammaWeighted:true",
                YEAR + ",corridor:{lower:80,upper:105}",
                "schedule:{type:'UNIFORM',endYears:1,periods:52},corridor:{lower:85,conditional:true}"
            })
    void hestonsQuotesGiveHestonsValues(String terms) {
        assertNear(
                replicated(swap(terms), SKEWED),
                price(swap(terms), MARKET, HESTON, AUTO).presentValue(),
                4e-4);
    }

    @Test
    void continuousCorridorOnFlatQuotesIsVarianceTimesTimeInRange() {
        int steps = 20_000;
        double inRange = 0;
        for (int i = 0; i < steps; i++) {
            double years = (i + 0.5) / steps;
            inRange += Normal.cdf((StrictMath.log(1.1) - (0.02 - 0.03125) * years) / (0.25 * Math.sqrt(years))) / steps;
        }
        Analytics plain =
                price(swap(YEAR + ",corridor:{upper:110}"), FLAT, SURFACE, AUTO).analytics();
        assertThat(plain.fairVariance()).isCloseTo(0.0625 * inRange, within(GRID_ERROR));
        Analytics conditional = price(swap(YEAR + ",corridor:{upper:110,conditional:true}"), FLAT, SURFACE, AUTO)
                .analytics();
        assertThat(conditional.fairStrike()).isCloseTo(0.25, within(GRID_ERROR));
    }

    @Test
    void corridorsThatTileTheLineAddUpToThePlainSwap() {
        String terms = "schedule:{type:'UNIFORM',startYears:0.1,endYears:0.7,periods:30}";
        ToDoubleFunction<String> fair = more ->
                price(swap(terms + more), SKEWED, SURFACE, AUTO).analytics().fairVariance();
        assertThat(fair.applyAsDouble(",corridor:{upper:97}") + fair.applyAsDouble(",corridor:{lower:97}"))
                .isCloseTo(fair.applyAsDouble(""), within(1e-12));
    }

    @Test
    void europeanBetweenStrikesIsWithinItsError() {
        String put = QuotedMarkets.european("PUT", 92.5, 0.5);
        assertAgrees(replicated(put, SKEWED), Pricing.value(put, MARKET, HESTON), 2e-3);
        assertThat(price(QuotedMarkets.european("PUT", 30, 0.5), SKEWED, SURFACE, AUTO)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("EXTRAPOLATED");
    }

    /** An equal mixture of lognormals of total variance 0.01 and 0.16, so volatility is independent of the price. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.003, 0.05})
    void carrAndLeesStripIsExactWithoutCorrelation(double accrued) {
        Smile mixture = new Smile(
                k -> {
                    double strike = StrictMath.exp(Math.min(Math.abs(k), 8));
                    double call = (Black.price(OptionType.CALL, 1, strike, 0.1)
                                    + Black.price(OptionType.CALL, 1, strike, 0.4))
                            / 2;
                    return StrictMath.pow(
                            Black.impliedDeviation(OptionType.CALL, 1, strike, call)
                                    .orElseThrow(),
                            2);
                },
                new double[0]);
        assertThat(CarrLeeStrip.expectedSquareRoot(accrued, mixture))
                .isCloseTo((Math.sqrt(accrued + 0.01) + Math.sqrt(accrued + 0.16)) / 2, within(1e-10));
    }

    @Test
    void volatilitySwapIsNearHestonsDespiteCorrelation() {
        // 0.176141 is the transform's value; the square root of the fair variance is 0.1865.
        String contract = volatilitySwap("schedule:{type:'CONTINUOUS',endYears:0.5}");
        assertThat(price(contract, SKEWED, SURFACE, AUTO).analytics().fairStrike())
                .isCloseTo(0.176141, within(0.002));
    }

    @Test
    void seasonedDiscreteVolatilitySwapAgreesWithSimulation() {
        String contract = volatilitySwap("schedule:{type:'UNIFORM',startYears:-0.3,endYears:0.9,periods:6}");
        Estimate simulated = price(contract, seasoned(MARKET), Pricing.BLACK_SCHOLES, "{type:'MONTE_CARLO'}")
                .presentValue();
        assertNear(replicated(contract, seasoned(FLAT)), simulated, 0.005);
    }

    @Test
    void theHedgeCostsWhatTheVarianceIsWorthPlusItsChords() {
        String market = QuotedMarkets.market(0.03, 0.01, strikes(30, 324, 3), (k, t) -> 0.25, 0.5, 1);
        Analytics analytics = price(
                        swap("schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1}"), market, SURFACE, AUTO)
                .analytics();
        double cost = 0;
        for (HedgeOption option : analytics.replicatingStrip()) {
            String contract = QuotedMarkets.european(option.optionType().name(), option.strike(), option.expiryYears());
            cost += option.quantity() * Pricing.value(contract, MARKET, Pricing.BLACK_SCHOLES);
        }
        assertThat(analytics.replicatingStrip()).hasSize(198);
        // Chords 3 wide lie 9 f'' / 12 above f on average; the options leave out the chord's height at the forward.
        DoubleUnaryOperator chords = years -> {
            double forward = 100 * StrictMath.exp(0.02 * years);
            return (1.5 * StrictMath.exp(3 * 0.0625 * years) - forward % 3 * (3 - forward % 3)) / (forward * forward);
        };
        double expected = 0.0625 + 2 * (chords.applyAsDouble(1) - chords.applyAsDouble(0.5));
        assertThat(cost).isCloseTo(expected * analytics.discountFactor(), within(5e-6));
    }

    @Test
    void cboesRuleByHand() {
        String quotes = Stream.of(
                        "60,PUT,.1",
                        "65,PUT,0",
                        "70,PUT,0",
                        "80,PUT,1",
                        "85,PUT,0",
                        "90,PUT,2",
                        "100,PUT,5",
                        "100,CALL,7",
                        "110,CALL,3")
                .map(row -> "{expiryYears:0.5,strike:%1$s,optionType:'%2$s',bid:%3$s,ask:%3$s}"
                        .formatted((Object[]) row.replace(".1", "0.1").split(",")))
                .collect(Collectors.joining(","));
        String market = "{rate:0,assets:[{name:'A',spot:95,quotes:[" + quotes + "]}]}";
        PricedTrade price = price(swap("schedule:{type:'CONTINUOUS',endYears:0.5}"), market, SURFACE, CBOE);
        // The forward is 102, the put at 85 is skipped, and the two zero bids cut off the put at 60.
        double sum = 10 * (1 / 6400.0 + 2 / 8100.0 + 6 / 10000.0 + 3 / 12100.0);
        assertThat(price.analytics().fairVariance()).isCloseTo((2 * sum - 0.02 * 0.02) / 0.5, within(1e-15));
        assertThat(price.warnings()).extracting(Warning::code).containsExactly("APPROXIMATION");
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, CBOE})
    void movesOfFlatQuotesChangeOnlyWhatTheyShould(String method) {
        PricedTrade price = price(swap("schedule:{type:'CONTINUOUS',endYears:0.75}"), FLAT, SURFACE, method);
        MarketState market = price.trade().market();
        ToDoubleFunction<MarketState> change =
                moved -> reprice(price, moved, price.trade().model()).value()
                        - price.presentValue().value();
        assertThat(change.applyAsDouble(market.spotScaled(name -> true, 1.1))).isCloseTo(0, within(3e-5));
        double discount = market.discountFactor(0.75);
        assertThat(change.applyAsDouble(market.quotesShifted(name -> true, expiry -> expiry == 1 ? 0.01 : 0)))
                .isCloseTo(discount * 0.5 * (0.26 * 0.26 - 0.0625) / 0.75, within(1e-6));
    }

    @Test
    void refusesWhatIsNotModelFree() {
        String later = "schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1}";
        for (String contract : List.of(
                swap(YEAR + ",capMultiple:2.5"),
                swap(later + ",gammaWeighted:true"),
                volatilitySwap(later),
                "{type:'FORWARD_START',optionType:'CALL',strike:1,startYears:0.5,expiryYears:1,notional:1}",
                "{type:'CLIQUET',schedule:{type:'UNIFORM',endYears:1,periods:4},localCap:0.02,notional:1}")) {
            assertThatThrownBy(() -> replicated(contract, FLAT))
                    .isInstanceOf(UnsupportedCombination.class)
                    .hasMessageContaining("FIT_TO_QUOTES");
        }
        assertThatThrownBy(() -> replicated(swap(YEAR), MARKET)).isInstanceOf(MissingMarketData.class);
    }
}
