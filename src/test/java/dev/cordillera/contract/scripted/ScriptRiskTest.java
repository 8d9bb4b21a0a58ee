package dev.cordillera.contract.scripted;

import static dev.cordillera.contract.scripted.ScriptClosedForms.call;
import static dev.cordillera.contract.scripted.ScriptClosedForms.chanceAbove;
import static dev.cordillera.contract.scripted.Scripts.market;
import static dev.cordillera.contract.scripted.Scripts.over;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.Server;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Greeks, scenarios and time rolls of scripts, against Black-Scholes. */
class ScriptRiskTest {
    private static final double DAY = 1 / 365.0;

    private static JsonNode result(String contract, String market, String greeks, String scenarios) {
        JsonNode result = Server.shared()
                .post(
                        "/v1/batches",
                        "{market:" + market + ",scenarios:[" + scenarios + "],trades:[{id:'t',contract:" + contract
                                + ",model:" + BLACK_SCHOLES + ",method:" + Scripts.paths(32768) + ",greeks:[" + greeks
                                + "]}]}")
                .ok()
                .at("/results/0");
        assertThat(result.has("error")).as(result.toString()).isFalse();
        return result;
    }

    private static void assertAgrees(JsonNode row, String field, double truth, double largestError) {
        double error = row.get("errorEstimate").doubleValue();
        assertThat(error).as(row.toString()).isLessThanOrEqualTo(largestError);
        assertThat(row.get(field).doubleValue())
                .as(row.toString())
                .isCloseTo(truth, within(4 * error + 1e-7 * Math.abs(truth)));
    }

    /** Holds delta, gamma and theta to those of a function of the spot and of the time that has passed. */
    private static void assertGreeks(String contract, String market, double spot, DoubleBinaryOperator value) {
        JsonNode greeks =
                result(contract, market, "'DELTA','GAMMA','THETA'", "").findValue("greeks");
        double up = value.applyAsDouble(spot + 0.01, 0);
        double down = value.applyAsDouble(spot - 0.01, 0);
        double[] truths = {
            (up - down) / 0.02,
            (up + down - 2 * value.applyAsDouble(spot, 0)) / 1e-4,
            (value.applyAsDouble(spot, 1e-6) - value.applyAsDouble(spot, -1e-6)) / 2e-6
        };
        for (int i = 0; i < truths.length; i++) {
            assertAgrees(greeks.get(i), "value", truths[i], 0.1 * Math.abs(truths[i]));
        }
    }

    @Test
    void aSeasonedRatchetHasTheGreeksOfItsCalls() {
        assertGreeks(
                over(-0.1, 0.9, 2, "{pay:'max(price[0] - previous[0], 0)'}"),
                market(100, -0.1, 95),
                100,
                (spot, time) -> call(spot, 95, 0.4 - time) + Math.exp(-0.01 * (0.4 - time)) * call(spot, spot, 0.5));
    }

    @Test
    void aDigitalHasItsGreeksThoughItJumps() {
        assertGreeks(
                over(-0.1, 0.4, 1, "{if:'performance[0] >= 1',pay:'1'}"),
                market(85, -0.1, 100),
                85,
                (spot, time) -> Math.exp(-0.03 * (0.4 - time)) * chanceAbove(spot, 100, 0.4 - time));
    }

    @Test
    void aBumpDoesNotStraddleTodaysCall() {
        String callable =
                over(-0.5, 0.5, 2, "{if:'performance[0] > 1 || period == 2',pay:'period * price[0]',stop:true}");

        JsonNode delta = result(callable, market(100, -0.5, 100), "'DELTA'", "")
                .findValue("greeks")
                .get(0);

        assertAgrees(delta, "value", 2 * Math.exp(-0.005), 1e-3);
    }

    @Test
    void aRollPaysTheCouponsThatItPassesAndACallEndsTheTrade() {
        String note = over(
                -10 * DAY,
                50 * DAY,
                3,
                "{pay:'0.02'},{if:'performance[0] >= 1 || period == periods',pay:'min(performance[0], 1)',stop:true}");
        JsonNode scenarios = result(
                        note,
                        market(95, -10 * DAY, 100),
                        "",
                        "{name:'alive',daysForward:35},{name:'called',daysForward:35,spotShift:0.1},"
                                + "{name:'ended',daysForward:60}")
                .get("scenarios");
        double left = 15 * DAY;

        assertThat(scenarios.at("/0/cashPaid").doubleValue()).isCloseTo(0.04, within(1e-12));
        assertAgrees(
                scenarios.get(0),
                "presentValue",
                0.02 * Math.exp(-0.03 * left) + (95 * Math.exp(-0.01 * left) - call(95, 100, left)) / 100,
                1e-4);
        assertThat(scenarios.at("/1/cashPaid").doubleValue()).isCloseTo(1.02, within(1e-12));
        assertThat(scenarios.at("/1/presentValue").doubleValue()).isZero();
        assertThat(scenarios.at("/2/cashPaid").doubleValue()).isCloseTo(0.06 + 0.95, within(1e-12));
    }

    @Test
    void aScenarioMovesTheSpotAndNotTheFixings() {
        JsonNode scenarios = result(
                        over(-0.5, 0.5, 1, "{pay:'max(price[0] - initial[0], 0)'}"),
                        market(100, -0.5, 90),
                        "",
                        "{name:'down',spotShift:-0.2}")
                .get("scenarios");

        assertAgrees(scenarios.get(0), "presentValue", call(80, 90, 0.5), 0.01);
    }
}
