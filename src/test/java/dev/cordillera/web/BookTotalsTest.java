package dev.cordillera.web;

import static dev.cordillera.support.FacadeRequests.blackCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.Black;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Historical scenarios, value at risk and groups, against Black's formula on returns worked out here. */
class BookTotalsTest {
    private static final String ROUTE = "/v1/batches";
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 12);

    private final Server server = Server.shared();

    /** An asset at 100 whose closes, one a calendar day, end today. A NaN leaves that day out. */
    private static String asset(String name, String more, double... closes) {
        return IntStream.range(0, closes.length)
                .filter(i -> !Double.isNaN(closes[i]))
                .mapToObj(
                        i -> "{fixingDate:'%s',price:%s}".formatted(TODAY.minusDays(closes.length - 1L - i), closes[i]))
                .collect(Collectors.joining(",", "{name:'" + name + "',spot:100," + more + "fixings:[", "]}"));
    }

    private static String call(String id, String asset, String terms, String more) {
        return "{id:'%s',contract:{type:'EUROPEAN',underlying:'%s',optionType:'CALL',strike:100,expiryYears:1,notional:1%s},model:%s%s}"
                .formatted(id, asset, terms, Pricing.BLACK_SCHOLES, more);
    }

    private static String batch(String assets, String trades, String more) {
        return "{market:{valuationDate:'%s',currency:'USD',rate:0,currencies:[{currency:'EUR',rate:0,fxRate:1.25}],assets:[%s]},trades:[%s],%s}"
                .formatted(TODAY, assets, trades, more);
    }

    private static double change(double factor) {
        return blackCall(100 * factor, 100, 0.25) - blackCall(100, 100, 0.25);
    }

    private static double[] numbers(JsonNode list, String field) {
        return list.valueStream()
                .mapToDouble(each -> each.get(field).doubleValue())
                .toArray();
    }

    private static List<String> warnings(JsonNode totals) {
        return totals.path("warnings").findValuesAsString("code");
    }

    @Test
    void valueAtRiskRanksTheBooksLossesAndContributionsSumToIt() {
        SplittableRandom random = new SplittableRandom(3);
        double[] first = random.doubles(131, 97, 103).toArray();
        double[] second = random.doubles(111, 95, 105).toArray();
        String book = batch(
                asset("A", "", first) + "," + asset("B", "currency:'EUR',", second) + ",{name:'UNTRADED',spot:5}",
                String.join(
                        ",",
                        call("long", "A", "", ",tags:{book:'X'}"),
                        call("euro", "B", ",currency:'EUR',position:'SHORT'", ",tags:{book:'Y'}"),
                        call("more", "A", "", ",tags:{book:'X'}")),
                "historicalScenarios:{count:100},valueAtRisk:{levels:[0.95,0.975]},groupBy:['book']");
        JsonNode totals = server.post(ROUTE, book).ok().get("totals");
        IntToDoubleFunction home = day -> -2 * change(first[31 + day] / first[30 + day]);
        IntToDoubleFunction abroad = day -> 1.25 * change(second[11 + day] / second[10 + day]);
        IntToDoubleFunction loss = day -> home.applyAsDouble(day) + abroad.applyAsDouble(day);
        int[] worst = IntStream.range(0, 100)
                .boxed()
                .sorted(Comparator.comparingDouble(day -> -loss.applyAsDouble(day)))
                .mapToInt(day -> day)
                .toArray();
        double[] homeAlone = IntStream.range(0, 100).mapToDouble(home).sorted().toArray();

        for (int level = 0; level < 2; level++) {
            int k = level == 0 ? 5 : 3;
            ToDoubleFunction<IntToDoubleFunction> mean =
                    part -> Arrays.stream(worst, 0, k).mapToDouble(part).sum() / k;
            JsonNode risk = totals.at("/valueAtRisk/" + level);
            JsonNode group = totals.at("/groups/0/valueAtRisk/" + level);
            double homeLoss = home.applyAsDouble(worst[k - 1]);

            assertThat(risk.get("valueAtRisk").doubleValue())
                    .isCloseTo(loss.applyAsDouble(worst[k - 1]), within(1e-10));
            assertThat(risk.get("expectedShortfall").doubleValue()).isCloseTo(mean.applyAsDouble(loss), within(1e-10));
            assertThat(risk.get("scenario").stringValue())
                    .isEqualTo(TODAY.minusDays(99L - worst[k - 1]).toString());
            assertThat(risk.get("contributions").findValuesAsString("id")).containsExactly("long", "euro", "more");
            assertThat(numbers(risk.get("contributions"), "valueAtRisk"))
                    .containsExactly(
                            new double[] {homeLoss / 2, abroad.applyAsDouble(worst[k - 1]), homeLoss / 2},
                            within(1e-10));
            assertThat(Arrays.stream(numbers(risk.get("contributions"), "expectedShortfall"))
                            .sum())
                    .isCloseTo(mean.applyAsDouble(loss), within(1e-10));
            assertThat(group.get("valueAtRisk").doubleValue()).isCloseTo(homeAlone[100 - k], within(1e-10));
            assertThat(group.at("/contribution/valueAtRisk").doubleValue()).isCloseTo(homeLoss, within(1e-10));
            assertThat(group.at("/contribution/expectedShortfall").doubleValue())
                    .isCloseTo(mean.applyAsDouble(home), within(1e-10));
        }
        assertThat(warnings(totals)).containsExactly("FX_RATES_HELD");
    }

    @Test
    void neitherASplitNorADividendIsAMoveOfTheMarket() {
        String past =
                "splits:[{exDate:'2026-06-11',ratio:4}],dividends:[{exDate:'2026-06-10',amount:8},{exDate:'2026-06-12',proportion:0.05}],";
        JsonNode totals = server.post(
                        ROUTE,
                        batch(
                                asset("A", past, 408, 404, 103.02, 97.869),
                                call("a", "A", "", ""),
                                "historicalScenarios:{count:3}"))
                .ok()
                .get("totals");

        assertThat(numbers(totals.get("scenarios"), "change"))
                .containsExactly(new double[] {change(1.01), change(1.02), 0}, within(1e-10));
        assertThat(warnings(totals)).isEmpty();
    }

    @Test
    void aHistoryThatStoppedLongAgoIsReported() {
        double[] closes = {100, 101, 99, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        JsonNode totals = server.post(
                        ROUTE, batch(asset("A", "", closes), call("a", "A", "", ""), "historicalScenarios:{count:2}"))
                .ok()
                .get("totals");

        assertThat(warnings(totals)).containsExactly("HISTORY_GAPS");
        assertThat(totals.at("/warnings/0/message").stringValue()).contains("ends on 2026-06-06, 6 days before");
    }

    @Test
    void aPairOfAssetsHasOneTotalInWhicheverOrderTheTradesNameIt() {
        String everest = """
                {id:'%1$s',greeks:['CORRELATION','CROSS_GAMMA'],method:{type:'MONTE_CARLO',paths:4096},
                 contract:{type:'EVEREST',underlyings:['%1$s','%2$s'],notional:100,
                   schedule:{type:'UNIFORM',startYears:0,endYears:1,periods:1},
                   initialLevels:[{asset:'A',level:100},{asset:'B',level:100}]},
                 model:{type:'BASKET',correlation:[[1,0.5],[0.5,1]],
                   marginals:[{asset:'%1$s',model:%3$s},{asset:'%2$s',model:%3$s}]}}""";
        String trades = everest.formatted("A", "B", Pricing.BLACK_SCHOLES) + ","
                + everest.formatted("B", "A", Pricing.BLACK_SCHOLES);
        JsonNode answer = server.post(ROUTE, batch("{name:'A',spot:100},{name:'B',spot:100}", trades, "groupBy:[]"))
                .ok();
        JsonNode totals = answer.at("/totals/greeks");
        double[] first = numbers(answer.at("/results/0/result/greeks"), "value");
        double[] second = numbers(answer.at("/results/1/result/greeks"), "value");

        assertThat(totals.findValuesAsString("asset")).containsExactly("A", "A");
        assertThat(numbers(totals, "value")).containsExactly(first[0] + second[0], first[1] + second[1]);
    }

    @Test
    void anUnlistedSplitIsReported() {
        assertThat(warnings(server.post(
                                ROUTE,
                                batch(
                                        asset("A", "", 401, 400, 100, 101),
                                        call("a", "A", "", ""),
                                        "historicalScenarios:{count:3}"))
                        .ok()
                        .get("totals")))
                .containsExactly("SUSPECT_DATA");
    }

    @Test
    void returnsRunBetweenTheDatesThatAllTradedAssetsHave() {
        String assets = asset("A", "", 100, 101, 90, 103, 100) + "," + asset("B", "", 100, 99, Double.NaN, 98, 100)
                + ",{name:'GONE',spot:1}";
        String paid = call("paid", "GONE", "", "").replace("expiryYears:1", "expiryYears:-1");
        JsonNode answer = server.post(
                        ROUTE,
                        batch(
                                assets,
                                call("a", "A", "", "") + "," + call("b", "B", "", "") + "," + paid,
                                "scenarios:[{name:'given',spotShift:0.1}],historicalScenarios:{count:2}"))
                .ok();

        assertThat(answer.at("/totals/scenarios").findValuesAsString("name"))
                .containsExactly("given", "2026-06-11", "2026-06-12");
        assertThat(answer.at("/results/0/scenarios/1/change").doubleValue())
                .isCloseTo(change(103 / 101.0), within(1e-10));
        assertThat(answer.at("/totals/warnings/0/message").stringValue())
                .contains("2026-06-10", "/market/assets/1/fixings");
    }

    @Test
    void aHoleInTheHistoryIsNoDailyReturn() {
        String asset = asset("A", "", 99, 100)
                .replace(
                        "fixings:[",
                        "fixings:[{fixingDate:'2026-06-15',price:5},{fixingDate:'2026-01-05',price:80},{fixingDate:'2026-01-06',price:84},");
        JsonNode totals = server.post(ROUTE, batch(asset, call("a", "A", "", ""), "historicalScenarios:{count:2}"))
                .ok()
                .get("totals");

        assertThat(numbers(totals.get("scenarios"), "change"))
                .containsExactly(new double[] {change(1.05), change(100 / 99.0)}, within(1e-10));
        assertThat(warnings(totals)).containsExactly("HISTORY_GAPS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            historicalScenarios:{count:3}                                         | 422 | /historicalScenarios/count
            historicalScenarios:{count:5000},scenarios:[{name:'s'}]               | 400 | /historicalScenarios/count
            historicalScenarios:{count:1},scenarios:[{name:'2026-06-12'}]         | 400 | /scenarios/0/name
            valueAtRisk:{levels:[0.99]}                                           | 400 | /valueAtRisk
            valueAtRisk:{levels:[99]},scenarios:[{name:'s'}]                      | 400 | /valueAtRisk/levels/0
            groupBy:['book','book']                                               | 400 | /groupBy/1
            scenarios:[{name:'s',moves:[{asset:'Z',spotShift:0.1}]}]              | 400 | /scenarios/0/moves/0/asset
            scenarios:[{name:'s',moves:[{asset:'A'},{asset:'A'}]}]                | 400 | /scenarios/0/moves/1/asset
            scenarios:[{name:'s',moves:[{asset:'A',quoteShifts:[{expiryDate:'2025-01-01',shift:0}]}]}] | 400 | /scenarios/0/moves/0/quoteShifts/0
            scenarios:[{name:'s',moves:[{asset:'A',quoteShifts:[{expiryYears:1,shift:0},{expiryDate:'2027-06-12',shift:0}]}]}] | 400 | /scenarios/0/moves/0/quoteShifts/1
            """)
    void badTermsFailTheWholeBatchAndNameTheField(String terms, int status, String pointer) {
        server.post(ROUTE, batch(asset("A", "", 99, 101, 100), call("a", "A", "", ""), terms))
                .problem(status, status == 400 ? "INVALID_INPUT" : "MISSING_MARKET_DATA", pointer);
    }

    @Test
    void totalsThatWouldFillTheHeapAreRefusedBeforeAnyPrice() {
        String scenarios = IntStream.range(0, 5_000)
                .mapToObj(i -> "{name:'" + i + "'}")
                .collect(Collectors.joining(",", "scenarios:[", "],"));
        String trades = IntStream.range(0, 2_001)
                .mapToObj(i -> call("t" + i, "A", "", ",tags:{own:'" + i + "'}"))
                .collect(Collectors.joining(","));

        server.post(ROUTE, batch(asset("A", ""), trades, scenarios + "valueAtRisk:{levels:[0.99]}"))
                .problem(400, "INVALID_INPUT", "/valueAtRisk");
        server.post(ROUTE, batch(asset("A", ""), trades, scenarios + "groupBy:['own']"))
                .problem(400, "INVALID_INPUT", "/groupBy");
    }

    @Test
    void aFailureCountsInItsOwnGroupAndWithholdsTheValueAtRisk() {
        String trades = String.join(
                ",",
                call("tagged", "A", "", ",tags:{desk:'D',book:'X',trader:'T'}"),
                call("malformed", "A", ",position:'SIDEWAYS'", ",tags:{book:'Y',desk:'D'}"),
                call("bare", "A", "", ""),
                call("alike", "A", "", ",tags:{book:'X',desk:'D'}"));
        String terms =
                "scenarios:[{name:'s',spotShift:-0.1}],valueAtRisk:{levels:[0.9]},groupBy:['book','desk','Book']";
        JsonNode answer =
                server.post(ROUTE, batch(asset("A", ""), trades, terms)).ok();
        JsonNode groups = answer.at("/totals/groups");
        JsonNode untagged = server.post(ROUTE, batch(asset("A", ""), call("tagged", "A", "", ""), terms))
                .ok();

        assertThat(groups.findValues("tags"))
                .containsExactly(
                        Server.json("{book:'X',desk:'D'}"), Server.json("{book:'Y',desk:'D'}"), Server.json("{}"));
        assertThat(numbers(groups, "failedCount")).containsExactly(0, 1, 0);
        assertThat(groups.at("/0/valueAtRisk/0/valueAtRisk").doubleValue()).isCloseTo(-2 * change(0.9), within(1e-10));
        assertThat(groups.at("/0/valueAtRisk/0").has("contribution")).isFalse();
        assertThat(groups.get(1).has("valueAtRisk")).isFalse();
        assertThat(answer.get("totals").has("valueAtRisk")).isFalse();
        assertThat(warnings(answer.get("totals")))
                .containsExactly("VALUE_AT_RISK_LEFT_OUT", "NO_SUCH_TAG", "FEW_SCENARIOS");
        assertThat(answer.at("/totals/warnings/0/message").stringValue()).contains("/trades/1");
        assertThat(answer.at("/results/0")).isEqualTo(untagged.at("/results/0"));
    }

    @Test
    void totalsWarnOfMixedMeaningsAndKeepUnitsApart() {
        String trades = String.join(
                ",",
                call("black", "A", "", ",greeks:['VEGA'],tags:{book:'X'}"),
                call("heston", "A", "", ",greeks:['VEGA'],tags:{book:'Y'}")
                        .replace(Pricing.BLACK_SCHOLES, Pricing.HESTON),
                call("desk", "A", "", ",greeks:['VEGA'],greekUnits:'DESK',tags:{book:'X'}"));
        JsonNode totals = server.post(ROUTE, batch(asset("A", ""), trades, "groupBy:['book']"))
                .ok()
                .get("totals");
        double vega = Black.vega(100, 100, 0.25);

        assertThat(warnings(totals)).containsExactly("MIXED_VEGAS", "MIXED_UNITS");
        assertThat(totals.get("warnings").findValuesAsString("message")).allMatch(text -> text.contains("MARKET_VEGA"));
        assertThat(warnings(totals.at("/groups/0"))).containsExactly("MIXED_UNITS");
        assertThat(warnings(totals.at("/groups/1"))).isEmpty();
        assertThat(numbers(totals.at("/groups/0/greeks"), "value"))
                .containsExactly(new double[] {vega, vega / 100}, within(1e-5));
    }
}
