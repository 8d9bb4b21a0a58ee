package dev.cordillera.web;

import static dev.cordillera.support.FacadeRequests.blackCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.facade.fits.ScenarioFits;
import dev.cordillera.market.Market;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.risk.scenario.ScenarioRefits;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.support.Trades;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Each asset's own moves, and refits, against Black's formula and against the request written out on the moved market. */
class QuoteScenariosTest {
    private static final String FITTED = "{type:'FIT_TO_QUOTES',family:'%s'}";
    private static final String BLACK = FITTED.formatted("BLACK_SCHOLES");
    private static final String HESTON = FITTED.formatted("HESTON");
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final String CALL = QuotedMarkets.european("CALL", 90, 1);
    private static final double[] STRIKES = QuotedMarkets.strikes(70, 130, 10);
    private static final double[] EXPIRIES = {0.25, 0.5, 1, 2};
    private static final DoubleBinaryOperator SMILE = QuotedMarkets.of(Pricing.HESTON);
    private static final String FLAT = market((strike, years) -> 0.2);

    private final Server server = Server.shared();

    private static String market(DoubleBinaryOperator volatility) {
        return QuotedMarkets.market(0.03, 0.01, STRIKES, volatility, EXPIRIES);
    }

    private static double call(double spot, double yield, double volatility) {
        return Math.exp(-0.03) * blackCall(spot * Math.exp(0.03 - yield), 90, volatility);
    }

    /** One trade's row. The model may be followed by further fields of the trade. */
    private JsonNode row(String market, String contract, String model, String... scenarios) {
        String named = IntStream.range(0, scenarios.length)
                .mapToObj(i -> "{name:'" + i + "'," + scenarios[i] + "}")
                .collect(Collectors.joining(","));
        JsonNode row = server.post(
                        "/v1/batches",
                        "{market:%s,trades:[{id:'t',contract:%s,model:%s}],scenarios:[%s]}"
                                .formatted(market, contract, model, named))
                .ok()
                .at("/results/0");
        assertThat(row.has("result")).as(row.toString()).isTrue();
        return row;
    }

    private static double value(JsonNode row, int scenario) {
        JsonNode own = row.at("/scenarios/" + scenario);
        assertThat(own.has("problem")).as(own.toString()).isFalse();
        return own.get("presentValue").doubleValue();
    }

    private static double base(JsonNode row) {
        return row.at("/result/presentValue").doubleValue();
    }

    @Test
    void anAssetsMoveComesOnTopOfTheScenarios() {
        String own =
                "moves:[{asset:'B',spotShift:0.5},{asset:'A',spotShift:0.05,volatilityShift:0.02,dividendShift:0.015}]";
        String market = Pricing.MARKET.replace("}]", "},{name:'B',spot:1}]");
        String common = "spotShift:-0.1,volatilityShift:0.03,";
        JsonNode row = row(
                market,
                CALL.replace("notional", "underlying:'A',notional"),
                Pricing.BLACK_SCHOLES,
                common + own,
                common + "assets:['B']," + own);

        assertThat(value(row, 0)).isCloseTo(call(94.5, 0.025, 0.3), within(1e-10));
        assertThat(value(row, 1)).isCloseTo(call(105, 0.025, 0.27), within(1e-10));
    }

    @Test
    void quoteShiftsAreLinearInTimeAndFlatOutside() {
        String shifts = "moves:[{asset:'A',quoteShifts:[{expiryYears:%s,shift:0.01},{expiryYears:0.5,shift:0.04}]%s}]";
        JsonNode row = row(
                FLAT,
                CALL,
                SURFACE,
                shifts.formatted(2, ""),
                shifts.formatted(0.75, ""),
                shifts.formatted(2, ",skewShift:0.1,spotShift:-0.05"));

        assertThat(value(row, 0)).isCloseTo(call(100, 0.01, 0.23), within(1e-4));
        assertThat(value(row, 1)).isCloseTo(call(100, 0.01, 0.21), within(1e-4));
        assertThat(value(row, 2)).isCloseTo(call(95, 0.01, 0.23 + 0.1 * (1 - 0.9 * Math.exp(-0.02))), within(1e-4));
    }

    @Test
    void noMoveOfTheQuotesIsIgnoredSilently() {
        String shift =
                "moves:[{asset:'A',spotShift:0.1,volatilityShift:0.01,quoteShifts:[{expiryYears:1,shift:0.04}]}]";
        JsonNode fitted = row(FLAT, CALL, BLACK, shift);
        JsonNode given = row(
                FLAT,
                CALL,
                Pricing.BLACK_SCHOLES,
                shift,
                "moves:[{asset:'A',skewShift:0.1}]",
                "volatilityShift:0.01,refit:true");

        assertThat(value(fitted, 0)).isCloseTo(call(110, 0.01, 0.25), within(1e-6));
        assertThat(fitted.at("/scenarios/0/warnings/0/code").stringValue()).isEqualTo("REFITTED");
        assertThat(given.findValuesAsString("pointer"))
                .containsExactly("/scenarios/0/moves/0/quoteShifts", "/scenarios/1/moves/0/skewShift");
        assertThat(value(given, 2)).isCloseTo(call(100, 0.01, 0.26), within(1e-10));
        assertThat(given.at("/scenarios/2/warnings/0/code").stringValue()).isEqualTo("NOT_REFITTED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dividendYield:%s",
                "forwards:[{expiryYears:2,forward:%2$s}]",
                "dividendYield:%s,dividends:[{exYears:0.4,amount:2},{exYears:1.4,amount:2}]"
            })
    void aRefitIsTheFitOfTheMovedMarket(String carry) {
        String before = market(SMILE).replace("dividendYield:0.01", carry.formatted(0.01, 100 * Math.exp(0.04)));
        Underlying asset = Pricing.market(before).underlying("A", "");
        String after = market((strike, years) ->
                        SMILE.applyAsDouble(strike, years) + 0.02 + 0.05 * (1 - strike / asset.forward(years)))
                .replace("dividendYield:0.01", carry.formatted(0.015, 92 * Math.exp(0.05)))
                .replace("spot:100", "spot:92")
                .replace("rate:0.03", "rate:0.04");
        String moves =
                "refit:true,rateShift:0.01,volatilityShift:0.02,moves:[{asset:'A',spotShift:-0.08,skewShift:0.05,dividendShift:0.005}]";

        assertThat(value(row(before, CALL, HESTON, moves), 0)).isCloseTo(base(row(after, CALL, HESTON)), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EUROPEAN", "AMERICAN"})
    void quotesGivenAsPricesKeepTheirVolatility(String exercise) {
        // With no dividend, an American call is a European one.
        String quotes = Arrays.stream(STRIKES)
                .mapToObj(strike -> "{expiryYears:1,strike:%s,optionType:'CALL',exercise:'%s',price:%s}"
                        .formatted(strike, exercise, Math.exp(-0.03) * blackCall(100 * Math.exp(0.03), strike, 0.2)))
                .collect(Collectors.joining(","));
        String market = "{rate:0.03,assets:[{name:'A',spot:100,dividendYield:0,quotes:[" + quotes + "]}]}";

        for (String model : List.of(BLACK, SURFACE)) {
            assertThat(value(row(market, CALL, model, "spotShift:-0.15,refit:true"), 0))
                    .isCloseTo(call(85, 0, 0.2), within(1e-3));
        }
    }

    @Test
    void aSmileThatFollowsTheSpotLeavesTheFitAlone() {
        JsonNode row = row(
                market(SMILE),
                CALL,
                HESTON + ",smileDynamics:'STICKY_MONEYNESS'",
                "spotShift:-0.1,refit:true",
                "spotShift:-0.1");

        assertThat(value(row, 0)).isCloseTo(value(row, 1), within(1e-5));
    }

    @Test
    void aCalibratedModelIsRefittedToItsOwnQuotes() {
        String id = row(FLAT, CALL, BLACK).at("/result/calibrationId").stringValue();
        JsonNode row = row(
                Pricing.MARKET,
                CALL,
                "{type:'CALIBRATED',calibrationId:'" + id + "'}",
                "refit:true,moves:[{asset:'A',quoteShifts:[{expiryYears:1,shift:0.05}]}]",
                "refit:true,volatilityShift:-0.3");

        assertThat(value(row, 0)).isCloseTo(call(100, 0.01, 0.25), within(1e-6));
        assertThat(row.at("/scenarios/1/problem/errors/0/pointer").stringValue())
                .isEqualTo("/scenarios/1/refit");
    }

    /** The leverage reprices the moved surface over either fit, so only the stochastic part tells the two scenarios apart. */
    @Test
    void aLocalStochasticModelMovesItsSurfaceAndItsFit() {
        String model = "{type:'LOCAL_STOCHASTIC',stochastic:" + HESTON + "},method:{type:'MONTE_CARLO',paths:4096}";
        String start =
                "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.25,vegaNotional:1,schedule:{type:'UNIFORM',endYears:0.5,periods:12}}";
        String moved = market((strike, years) -> SMILE.applyAsDouble(strike, years) + 0.05);
        JsonNode row = row(market(SMILE), start, model, "volatilityShift:0.05,refit:true", "volatilityShift:0.05");
        JsonNode truth = row(moved, start, model);

        assertThat(value(row, 0))
                .isCloseTo(
                        base(truth),
                        within(3 * truth.at("/result/errorEstimate").doubleValue()))
                .isNotEqualTo(value(row, 1));
    }

    /** On a flat surface the log contract's volatility is the quotes' own, so both gain the whole shift. */
    @Test
    void swapMarksAndIndexFuturesFollowTheQuotes() {
        String marked = QuotedMarkets.market(
                        0.03, 0.01, QuotedMarkets.strikes(50, 200, 15), (strike, years) -> 0.2, 0.5, 1)
                .replace(
                        "spot:100",
                        "spot:100,varianceSwapQuotes:[{expiryYears:1,volatilityStrike:0.2}],volatilityIndex:{futures:[{expiryYears:0.5,price:20}]}");
        String future = "{type:'VIX_FUTURE',expiryYears:0.5,strike:0,notional:1}";
        String swap = Trades.onVariance("SWAP", 0, Trades.continuous(0, 1));
        String up = "volatilityShift:0.05,refit:true";

        assertThat(value(row(marked, future, HESTON, up), 0)).isCloseTo(25, withinPercentage(0.5));
        assertThat(value(row(marked, swap, FITTED.formatted("BERGOMI"), up), 0))
                .isCloseTo(Math.exp(-0.03) * 0.0625, withinPercentage(0.5));
    }

    @Test
    void aTinyMoveOfQuotesWithSpreadsChangesTheFitByAsLittle() {
        JsonNode row = row(
                QuotedMarkets.withSpreads(Pricing.HESTON, 9, 0.5, 1),
                CALL,
                HESTON,
                "refit:true",
                "spotShift:1e-9,refit:true");

        assertThat(row.at("/scenarios/0/change").doubleValue()).isZero();
        assertThat(value(row, 1)).isCloseTo(base(row), within(1e-5));
    }

    @Test
    void aBatchMakesEachRefitOnceAndStoresNone() {
        MeterRegistry meters = server.bean(MeterRegistry.class);
        DoubleSupplier stored = () ->
                meters.counter("calibration.cache.requests", "result", "miss").count();
        row(FLAT, CALL, BLACK);
        double before = stored.getAsDouble();
        row(FLAT, CALL, BLACK, "volatilityShift:0.0123,refit:true");
        ResolvedModel model = ResolvedModel.of(
                Pricing.read(CALL, PayoffContract.class),
                Pricing.read(BLACK, ModelSpec.class),
                PreparedMarket.of(Pricing.read(FLAT, Market.class)),
                new FitResolver(FitSource.UNCACHED),
                Execution.SERIAL);
        ScenarioFits fits = new ScenarioFits();
        AtomicInteger made = new AtomicInteger();
        IntStream.range(0, 8)
                .parallel()
                .forEach(trade -> fits.of(model, Execution.SERIAL)
                        .refit(
                                "A",
                                new ScenarioRefits.RefitMove(
                                        "s" + trade % 2, SmileDynamics.STICKY_STRIKE, "", market -> {
                                            made.incrementAndGet();
                                            return market;
                                        })));

        assertThat(stored.getAsDouble()).isEqualTo(before);
        assertThat(made).hasValue(2);
    }
}
