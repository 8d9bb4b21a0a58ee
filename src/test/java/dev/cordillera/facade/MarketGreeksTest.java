package dev.cordillera.facade;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.QuotedMarkets.european;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Normal;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Greeks to the quotes, to dividends and to pairs of spots, under both smile dynamics and in both units. */
class MarketGreeksTest {
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final String TO_QUOTES = "greeks:['MARKET_VEGA','SKEW','QUOTE_VEGA','VEGA_GRID']";
    private static final String SEASONED_SWAP =
            "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,underlying:'A',initialLevel:97,"
                    + "schedule:{type:'UNIFORM',startYears:-0.1,endYears:0.65,periods:3}}";
    private static final String CASH_DIVIDENDS =
            "spot:100,dividends:[{exYears:0.2,amount:2},{exYears:0.7,amount:2},{exYears:1.2,amount:2}]";

    /** The rate and the yield are equal, so every forward is 100. */
    private static final String MARKET = market((strike, years) -> 0);

    private static double volatility(double strike, double years) {
        return 0.22 - 0.08 * Math.tanh(Math.log(strike / 100)) / Math.sqrt(years);
    }

    private static String market(DoubleBinaryOperator shift) {
        return QuotedMarkets.market(
                0.02,
                0.02,
                QuotedMarkets.strikes(60, 140, 5),
                (strike, years) -> volatility(strike, years) + shift.applyAsDouble(strike, years),
                0.25,
                0.5,
                1,
                1.5,
                2);
    }

    private static List<Greek> rows(PriceResult result, GreekName name) {
        return Objects.requireNonNull(result.greeks()).stream()
                .filter(row -> row.name() == name)
                .toList();
    }

    private static double sum(PriceResult result, GreekName name) {
        return rows(result, name).stream().mapToDouble(Greek::value).sum();
    }

    private static Greek bucket(PriceResult result, double expiry, double moneyness) {
        return rows(result, GreekName.VEGA_GRID).stream()
                .filter(row -> Objects.equals(row.expiryYears(), expiry) && Objects.equals(row.moneyness(), moneyness))
                .findFirst()
                .orElseThrow();
    }

    private static double slope(DoubleUnaryOperator value, double step) {
        return (value.applyAsDouble(step) - value.applyAsDouble(-step)) / (2 * step);
    }

    /** Of the put struck at 85 for half a year. */
    private static double blackPut(double forward, double volatility) {
        double deviation = volatility * Math.sqrt(0.5);
        double d1 = Math.log(forward / 85) / deviation + deviation / 2;
        return Math.exp(-0.01) * (85 * Normal.cdf(deviation - d1) - forward * Normal.cdf(-d1));
    }

    @Test
    void aQuotedPutHasBlacksVegaInTheTwoBucketsAroundItsStrike() {
        PriceResult put = answer(european("PUT", 85, 0.5), MARKET, SURFACE, TO_QUOTES);
        double vega = slope(shift -> blackPut(100, volatility(85, 0.5) + shift), 1e-5);

        // The surface meets its quotes to about a hundredth of a point, which moves this vega by 0.05%.
        assertThat(sum(put, GreekName.MARKET_VEGA)).isCloseTo(vega, within(1e-3 * vega));
        assertThat(sum(put, GreekName.SKEW)).isCloseTo(0.15 * vega, within(1e-3 * vega));
        assertThat(bucket(put, 0.5, 0.8).value()).isCloseTo(vega / 2, within(1e-3 * vega));
        assertThat(bucket(put, 0.5, 0.9).value()).isCloseTo(vega / 2, within(1e-3 * vega));
        assertThat(rows(put, GreekName.VEGA_GRID))
                .hasSize(50)
                .filteredOn(row -> Math.abs(row.value()) > 1e-6)
                .hasSize(2);
    }

    @Test
    void aStickyMoneynessDeltaSlidesAlongTheSmileAndADividendDoesNot() {
        PriceResult put = answer(
                european("PUT", 85, 0.5),
                MARKET,
                SURFACE,
                "greeks:['DELTA','DIVIDEND'],smileDynamics:'STICKY_MONEYNESS'");

        assertThat(sum(put, GreekName.DELTA))
                .isCloseTo(
                        slope(move -> blackPut(100 + move, volatility(8500 / (100 + move), 0.5)), 1e-3), within(3e-4));
        assertThat(sum(put, GreekName.DIVIDEND))
                .isCloseTo(
                        slope(yield -> blackPut(100 * Math.exp(-0.5 * yield), volatility(85, 0.5)), 1e-5),
                        within(0.01));
        assertThat(put.warnings()).isEmpty();
    }

    @Test
    void stickyMoneynessUnderCashDividendsIsTheMarketWithItsStrikesScaled() {
        DoubleUnaryOperator requoted = move -> {
            // With no carry, a forward is the spot less the cash paid by then.
            double scale = (98 + move) / 98;
            double[] strikes = QuotedMarkets.strikes(60 * scale, 141 * scale, 5 * scale);
            String market =
                    QuotedMarkets.market(0, 0, strikes, (strike, years) -> volatility(strike / scale, years), 0.5);
            return answer(
                            european("PUT", 85, 0.5),
                            market.replace("spot:100", CASH_DIVIDENDS.replace("100", "" + (100 + move))),
                            SURFACE,
                            "")
                    .presentValue();
        };
        String market =
                QuotedMarkets.market(0, 0, QuotedMarkets.strikes(60, 140, 5), MarketGreeksTest::volatility, 0.5);
        PriceResult put = answer(
                european("PUT", 85, 0.5),
                market.replace("spot:100", CASH_DIVIDENDS),
                SURFACE,
                "greeks:['DELTA'],smileDynamics:'STICKY_MONEYNESS'");

        // A sticky strike's delta is 0.02 away.
        assertThat(sum(put, GreekName.DELTA)).isCloseTo(slope(requoted, 0.1), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{type:'IMPLIED_SURFACE'}", "{type:'LOCAL_VOLATILITY'},method:{type:'MONTE_CARLO',paths:4096}"})
    void aFreshVarianceSwapHasNoDeltaWhenTheSmileFollowsTheSpot(String model) {
        String swap =
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'UNIFORM',endYears:0.5,periods:6}}";

        assertThat(sum(answer(swap, MARKET, model, "greeks:['DELTA']"), GreekName.DELTA))
                .isLessThan(-0.05);
        assertThat(sum(
                        answer(swap, MARKET, model, "greeks:['DELTA'],smileDynamics:'STICKY_MONEYNESS'"),
                        GreekName.DELTA))
                .isCloseTo(0, within(1e-8));
    }

    static Stream<Arguments> grids() {
        String spreads = QuotedMarkets.withSpreads(Pricing.HESTON, 15, 0.25, 0.5, 1);
        return Stream.of(
                Arguments.of(
                        SEASONED_SWAP,
                        spreads.replace(
                                "spot:100", "spot:100,varianceSwapQuotes:[{expiryYears:0.8,volatilityStrike:0.187}]"),
                        ""),
                Arguments.of(SEASONED_SWAP, MARKET.replace("spot:100", CASH_DIVIDENDS), ""),
                Arguments.of(SEASONED_SWAP, spreads, ",method:{type:'REPLICATION',rule:'CBOE'}"),
                Arguments.of(
                        SEASONED_SWAP.replace("initialLevel", "corridor:{lower:80,upper:110},initialLevel"),
                        spreads,
                        ""));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void theGridAndTheExpiriesSumToTheMarketVega(String contract, String market, String method) {
        PriceResult swap = answer(contract, market, SURFACE, TO_QUOTES + method);
        double whole = sum(swap, GreekName.MARKET_VEGA);

        assertThat(whole).isGreaterThan(10);
        assertThat(sum(swap, GreekName.VEGA_GRID)).isCloseTo(whole, within(1e-4 * whole));
        assertThat(sum(swap, GreekName.QUOTE_VEGA)).isCloseTo(whole, within(1e-4 * whole));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "family:'HESTON'",
                "family:'MERTON',objective:'PRICE'",
                "family:'BERGOMI_TWO_FACTOR',fixedParameters:{nu:1.5,theta:0.25,rhoSpot1:-0.7,rhoSpot2:-0.4}",
                "family:'FORWARD_VARIANCE',fixedParameters:{periodYears:0.25,rhoSpot1:-0.7,rhoSpot2:-0.4,'referenceSmile/jumpIntensity':1}"
            })
    void throughAFitTheyAgreeWithRefits(String fit) {
        String model = "{type:'FIT_TO_QUOTES'," + fit + "}";
        String swap =
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:0.5}}";
        PriceResult price = answer(swap, MARKET, model, TO_QUOTES);
        double whole = sum(price, GreekName.MARKET_VEGA);

        assertThat(sum(price, GreekName.VEGA_GRID)).isCloseTo(whole, within(1e-4 * whole));
        List<Greek> rows = List.of(
                rows(price, GreekName.MARKET_VEGA).get(0),
                rows(price, GreekName.SKEW).get(0),
                bucket(price, 0.5, 1));
        List<DoubleBinaryOperator> weights = List.of(
                (strike, years) -> 1,
                (strike, years) -> 1 - strike / 100,
                (strike, years) -> strike == 100 && years == 0.5 ? 1 : 0);
        for (int i = 0; i < rows.size(); i++) {
            DoubleBinaryOperator weight = weights.get(i);
            double refitted = slope(
                    size -> answer(
                                    swap,
                                    market((strike, years) -> size * weight.applyAsDouble(strike, years)),
                                    model,
                                    "")
                            .presentValue(),
                    5e-4);
            assertThat(rows.get(i).errorEstimate()).as("%s", rows.get(i)).isLessThan(0.03 * whole);
            // A refit stops within about 1e-5 of its minimum, which the division magnifies.
            assertThat(rows.get(i).value())
                    .as("%s", rows.get(i))
                    .isCloseTo(refitted, within(3 * rows.get(i).errorEstimate() + 2e-4 * whole));
        }
    }

    @Test
    void localStochasticVolatilityMovesThroughTheFitAsWellAsTheSurface() {
        String model =
                "{type:'LOCAL_STOCHASTIC',stochastic:{type:'FIT_TO_QUOTES',family:'HESTON',fixedParameters:{kappa:2,rho:-0.5}}}";
        String cliquet =
                "{type:'CLIQUET',localFloor:-0.03,localCap:0.03,globalFloor:0,notional:100,schedule:{type:'UNIFORM',endYears:0.5,periods:6}}";
        String paths = "method:{type:'MONTE_CARLO',paths:16384,stepsPerYear:48}";
        PriceResult fitted = answer(cliquet, MARKET, model, "greeks:['SKEW']," + paths);
        double refitted = slope(
                size -> answer(cliquet, market((strike, years) -> size * (1 - strike / 100)), model, paths)
                        .presentValue(),
                0.005);
        Greek skew = rows(fitted, GreekName.SKEW).get(0);

        GreeksFixtures.assertHolds(skew, refitted, 0.1 * refitted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MARKET_VEGA", "SKEW", "VEGA_GRID"})
    void givenParametersHaveNoGreeksToTheQuotes(String name) {
        assertThat(refusal(
                        "/greeks/1",
                        () -> answer(
                                european("PUT", 85, 0.5), MARKET, Pricing.HESTON, "greeks:['DELTA','" + name + "']")))
                .contains("were given");
    }

    @Test
    void termsThatAModelCannotFollowAreNamed() {
        assertThat(answer(european("PUT", 85, 0.5), MARKET, Pricing.HESTON, "smileDynamics:'STICKY_MONEYNESS'")
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("SMILE_DYNAMICS_IGNORED");
        assertThat(answer(
                                european("PUT", 85, 0.5),
                                MARKET.replace(
                                        "spot:100", "spot:100,volatilityIndex:{futures:[{expiryYears:0.25,price:22}]}"),
                                "{type:'FIT_TO_QUOTES',family:'HESTON'}",
                                "greeks:['MARKET_VEGA']")
                        .warnings())
                .extracting(Warning::code)
                .contains("QUOTES_HELD");
        refusal("/greekUnits", () -> answer(european("PUT", 85, 0.5), MARKET, Pricing.HESTON, "greekUnits:'DESK'"));
    }

    /** The worse of two returns is the first less Margrabe's option to exchange them. */
    @ParameterizedTest
    @CsvSource({"-0.5,100", "0.5,125", "0.9,108", "0.98,100"})
    void aWorstOfHasMargrabesCrossGamma(double correlation, double second) {
        String model = GreeksFixtures.basket(
                Pricing.BLACK_SCHOLES,
                Pricing.BLACK_SCHOLES,
                ",correlation:[[1,%s],[%s,1]]".formatted(correlation, correlation));
        PriceResult everest = answer(
                GreeksFixtures.range("type:'EVEREST'", 1, 1),
                GreeksFixtures.market(0, 100, second),
                model,
                "greeks:['CROSS_GAMMA'],method:" + GreeksFixtures.simulated(131072));
        double deviation = 0.25 * Math.sqrt(2 - 2 * correlation);
        double truth = Normal.density(Math.log(100 / second) / deviation + deviation / 2) / (100 * second * deviation);

        assertThat(everest.greeks()).singleElement().satisfies(row -> {
            assertThat(row).extracting(Greek::asset, Greek::otherAsset).containsExactly("A", "B");
            GreeksFixtures.assertHolds(row, truth, 0.03 * truth);
        });
    }

    @Test
    void aLikelihoodRatioGivesNoCrossGamma() {
        String marginal = "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.1,theta:-0.1}";

        assertThat(refusal(
                        "/greekEstimator",
                        () -> answer(
                                GreeksFixtures.range("type:'EVEREST'", 1, 1),
                                GreeksFixtures.market(0, 100, 100),
                                GreeksFixtures.basket(marginal, marginal, ""),
                                "greeks:['CROSS_GAMMA'],greekEstimator:'LIKELIHOOD_RATIO'")))
                .contains("no other second derivative");
    }

    @ParameterizedTest
    @CsvSource({
        "DELTA,2.5",
        "GAMMA,6.25",
        "VEGA,0.01",
        "VOLGA,1e-4",
        "VANNA,0.025",
        "FAIR_VEGA,0.01",
        "FAIR_VOLGA,1e-4",
        "FAIR_VANNA,0.025",
        "THETA,0.0027397260274",
        "RHO,1e-4",
        "DIVIDEND,1e-4",
        "FX_DELTA,0.011",
        "PARAMETERS,1"
    })
    void deskUnitsAreThoseOfATypicalMove(GreekName name, double move) {
        String market =
                "{currency:'USD',rate:0.05,currencies:[{currency:'EUR',rate:0.02,fxRate:1.1}],assets:[{name:'A',spot:250,currency:'EUR'}]}";
        String greeks = "greeks:['" + name + "']";
        String put = european("PUT", 200, 1).replace("notional", "currency:'EUR',notional");
        Greek plain =
                rows(answer(put, market, Pricing.BLACK_SCHOLES, greeks), name).get(0);
        Greek desk = rows(answer(put, market, Pricing.BLACK_SCHOLES, greeks + ",greekUnits:'DESK'"), name)
                .get(0);

        assertThat(desk.value() / plain.value()).isCloseTo(move, within(1e-9 * move));
        assertThat(desk.errorEstimate()).isCloseTo(move * plain.errorEstimate(), within(1e-9 * desk.errorEstimate()));
        assertThat(desk.unit().equals(plain.unit())).isEqualTo(move == 1);
    }

    @Test
    void aPointOfSkewPutsAPointOfVolatilityOnTheNinetyStrike() {
        PriceResult put =
                answer(european("PUT", 90, 0.5), MARKET, SURFACE, "greeks:['MARKET_VEGA','SKEW'],greekUnits:'DESK'");

        assertThat(sum(put, GreekName.SKEW))
                .isCloseTo(sum(put, GreekName.MARKET_VEGA), within(1e-6))
                .isBetween(0.1, 0.3);
    }
}
