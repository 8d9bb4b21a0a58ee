package dev.cordillera.web.explain;

import static dev.cordillera.web.explain.PnlExplains.BLACK_SCHOLES;
import static dev.cordillera.web.explain.PnlExplains.CALL;
import static dev.cordillera.web.explain.PnlExplains.FRIDAY;
import static dev.cordillera.web.explain.PnlExplains.MONDAY;
import static dev.cordillera.web.explain.PnlExplains.ROUTE;
import static dev.cordillera.web.explain.PnlExplains.SURFACE;
import static dev.cordillera.web.explain.PnlExplains.answer;
import static dev.cordillera.web.explain.PnlExplains.assertStepsSum;
import static dev.cordillera.web.explain.PnlExplains.asset;
import static dev.cordillera.web.explain.PnlExplains.explained;
import static dev.cordillera.web.explain.PnlExplains.fixings;
import static dev.cordillera.web.explain.PnlExplains.market;
import static dev.cordillera.web.explain.PnlExplains.number;
import static dev.cordillera.web.explain.PnlExplains.quotes;
import static dev.cordillera.web.explain.PnlExplains.refused;
import static dev.cordillera.web.explain.PnlExplains.request;
import static dev.cordillera.web.explain.PnlExplains.trade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PnlExplainRouteTest {
    private static final String FROM = market(FRIDAY, 0.03, asset("A", 100), asset("B", 50));
    private static final String TO = market(MONDAY, 0.03, asset("A", 97));
    private static final String GOOD = trade("good", CALL, BLACK_SCHOLES);

    private static String problem(int status, String code, String pointer, String from, String to) {
        return Server.shared().post(ROUTE, request(from, to, GOOD)).problem(status, code, pointer);
    }

    @Test
    void marketsThatDoNotFollowEachOtherAreRefusedByName() {
        assertThat(problem(400, "INVALID_INPUT", "/to/valuationDate", TO, FROM))
                .contains(FRIDAY, MONDAY, "earlier market as from");
        problem(400, "INVALID_INPUT", "/from/valuationDate", Pricing.MARKET, TO);
        problem(400, "INVALID_INPUT", "/to/valuationDate", FROM, Pricing.MARKET);
        problem(400, "INVALID_INPUT", "/to/valuationDate", FROM, TO.replace("2026", "2326"));
        problem(
                400,
                "INVALID_INPUT",
                "/to/currency",
                Trades.with(FROM, "currency:'USD'"),
                Trades.with(TO, "currency:'EUR'"));
    }

    @Test
    void aFaultInAMarketPointsIntoThatMarket() {
        String repeated = asset("A", 100, fixings(FRIDAY, 100, FRIDAY, 101));

        problem(400, "INVALID_INPUT", "/from/assets/0/fixings/1", market(FRIDAY, 0, repeated), TO);
        problem(400, "INVALID_INPUT", "/to/assets/0/fixings/1", FROM, market(MONDAY, 0, repeated));
        assertThat(refused("/trades/0/contract/underlying", FROM, TO, CALL.replace("'A'", "'Z'"), BLACK_SCHOLES))
                .endsWith("add it to from.assets");
        refused("/from/assets/0/quotes", FROM, TO, CALL, SURFACE);
        refused(
                "/to/assets/0/quotes",
                market(FRIDAY, 0, asset("B", 1), asset("A", 100, quotes(100, k -> 0.2))),
                TO,
                CALL,
                SURFACE);
    }

    @Test
    void theLaterMarketMustHoldTheTradesOwnAsset() {
        String other = market(MONDAY, 0.03, asset("B", 50));

        assertThat(refused("/to/assets", FROM, other, CALL, BLACK_SCHOLES)).contains("named A");
        assertThat(refused("/to/assets", FROM, other, CALL.replace("2027-06-12", "2026-06-13"), BLACK_SCHOLES))
                .contains("named A");
        assertThat(refused(
                        "/to/assets",
                        market(FRIDAY, 0, asset("A", 100)),
                        other,
                        CALL.replace("underlying:'A',", ""),
                        BLACK_SCHOLES))
                .contains("named A");
    }

    @Test
    void termsThatHaveNoMeaningHereAreRefused() {
        refused("/trades/0/solve", FROM, TO, CALL, BLACK_SCHOLES, "solve:{field:'/strike',presentValue:5}");
        refused("/trades/0/strikeLadder", FROM, TO, CALL, BLACK_SCHOLES, "strikeLadder:[90]");
        String swap =
                "{type:'VARIANCE_SWAP',underlying:'A',volatilityStrike:0.2,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:1}}";

        assertThat(refused("/trades/0/contract/schedule", FROM, TO, swap, BLACK_SCHOLES))
                .contains("CALENDAR");
        assertThat(number(
                        explained(FROM, TO, swap.replace("endYears", "startYears:0.5,endYears"), BLACK_SCHOLES),
                        "change"))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void aFailedTradeIsLeftOutOfTheTotals() {
        JsonNode answer = answer(
                FROM,
                TO,
                GOOD,
                trade("bad", CALL, "{type:'NONE'}"),
                trade("twice", CALL.replace("notional:1", "notional:2"), BLACK_SCHOLES));
        JsonNode totals = answer.get("totals");

        assertThat(answer.at("/results/1/id").stringValue()).isEqualTo("bad");
        assertThat(answer.at("/results/1/problem/errors/0/pointer").stringValue())
                .startsWith("/trades/1/model");
        assertThat(totals.get("complete").booleanValue()).isFalse();
        assertThat(totals.get("failedCount").intValue()).isEqualTo(1);
        assertThat(number(totals, "change")).isCloseTo(3 * number(answer.at("/results/0"), "change"), within(1e-12));
        assertStepsSum(totals);
    }

    @Test
    void groupsHoldTheTotalsOfTheirOwnTrades() {
        String book = request(
                FROM,
                TO,
                trade("a", CALL, BLACK_SCHOLES, "tags:{desk:'flow'}"),
                trade("b", CALL, Pricing.HESTON, "tags:{desk:'exotics'}"),
                trade("c", CALL, "{type:'NONE'}", "tags:{desk:'flow'}"));

        JsonNode answer = Server.shared()
                .post(ROUTE, Trades.with(book, "groupBy:['desk']"))
                .ok();
        JsonNode groups = answer.at("/totals/groups");

        assertThat(groups.findValuesAsString("desk")).containsExactly("flow", "exotics");
        assertThat(groups.findValuesAsString("failedCount")).containsExactly("1", "0");
        assertThat(groups.at("/1/steps")).isEqualTo(answer.at("/results/1/steps"));
        assertThat(groups.at("/0/predicted")).isEqualTo(answer.at("/results/0/predicted"));
    }

    @Test
    void theStepsStillAnswerWhenAGreekIsRefused() {
        String quoted = market(FRIDAY, 0.03, asset("A", 100, quotes(100, k -> 0.2)));
        String id = Server.shared()
                .post("/v1/calibrations", "{market:" + quoted + ",family:'BLACK_SCHOLES'}")
                .ok()
                .get("calibrationId")
                .stringValue();
        String to = market(MONDAY, 0.03, asset("A", 97, quotes(100, k -> 0.21)));

        // The fit prices on a market with no quotes, but nothing tells how they have moved.
        JsonNode answer = answer(FROM, to, trade("a", CALL, "{type:'CALIBRATED',calibrationId:'" + id + "'}"), GOOD);

        assertStepsSum(answer.at("/results/0"));
        assertThat(answer.at("/results/0/predictionProblem/errors/0/pointer").stringValue())
                .isEqualTo("/from/assets/0/quotes");
        assertThat(answer.at("/totals/unpredictedCount").intValue()).isEqualTo(1);
        assertThat(answer.at("/totals/predicted")).isEqualTo(answer.at("/results/1/predicted"));
    }

    @Test
    void thePredictionCanBeLeftOut() {
        JsonNode answer = Server.shared()
                .post(ROUTE, Trades.with(request(FROM, TO, GOOD), "predict:false"))
                .ok();

        assertThat(answer.findValues("predicted")).isEmpty();
        assertThat(answer.at("/totals/complete").booleanValue()).isTrue();
        assertThat(answer.at("/results/0/steps"))
                .isEqualTo(explained(FROM, TO, CALL, BLACK_SCHOLES).get("steps"));
    }
}
