package dev.cordillera.web.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Server;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Requests to explain a profit, in terse JSON. The usual two markets are a Friday and the Monday after. */
final class PnlExplains {
    static final String ROUTE = "/v1/pnl-explains";
    static final String FRIDAY = "2026-06-12";
    static final String MONDAY = "2026-06-15";
    static final String BLACK_SCHOLES = "{type:'BLACK_SCHOLES',volatility:0.2}";
    static final String SURFACE = "{type:'IMPLIED_SURFACE'}";

    /** It expires 365 days after the Friday. */
    static final String CALL =
            "{type:'EUROPEAN',optionType:'CALL',underlying:'A',strike:100,expiryDate:'2027-06-12',notional:1}";

    static final double YEARS_LEFT = 362 / 365.0;

    private PnlExplains() {}

    static String market(String date, double rate, String... assets) {
        return "{valuationDate:'" + date + "',rate:" + rate + ",assets:[" + String.join(",", assets) + "]}";
    }

    static String asset(String name, double spot, String... more) {
        return "{name:'" + name + "',spot:" + spot + (more.length == 0 ? "" : ",") + String.join(",", more) + "}";
    }

    /** Dates and prices in turn. */
    static String fixings(Object... closes) {
        return IntStream.range(0, closes.length / 2)
                .mapToObj(i -> "{fixingDate:'" + closes[2 * i] + "',price:" + closes[2 * i + 1] + "}")
                .collect(Collectors.joining(",", "fixings:[", "]"));
    }

    /** Strikes from 0.7 to 1.6 times the centre, at two expiries. */
    static String quotes(double centre, DoubleUnaryOperator volatility) {
        return List.of("2026-12-12", "2027-06-12").stream()
                .flatMap(expiry -> IntStream.rangeClosed(7, 16)
                        .mapToObj(i -> "{expiryDate:'" + expiry + "',strike:" + centre * i / 10 + ",impliedVolatility:"
                                + volatility.applyAsDouble(centre * i / 10) + "}"))
                .collect(Collectors.joining(",", "quotes:[", "]"));
    }

    static String trade(String id, String contract, String model, String... more) {
        return "{id:'" + id + "',contract:" + contract + ",model:" + model + (more.length == 0 ? "" : ",")
                + String.join(",", more) + "}";
    }

    static String request(String from, String to, String... trades) {
        return "{from:" + from + ",to:" + to + ",trades:[" + String.join(",", trades) + "]}";
    }

    static JsonNode answer(String from, String to, String... trades) {
        return Server.shared().post(ROUTE, request(from, to, trades)).ok();
    }

    /** The row of one trade, which must have been explained and predicted, with steps that sum to its change. */
    static JsonNode explained(String from, String to, String contract, String model, String... more) {
        JsonNode row = answer(from, to, trade("a", contract, model, more)).at("/results/0");
        assertThat(row.has("predicted")).as(row.toString()).isTrue();
        assertStepsSum(row);
        return row;
    }

    static void assertStepsSum(JsonNode row) {
        double rounding = 1e-12 * (1 + Math.abs(number(row, "start")) + Math.abs(number(row, "end")));
        assertThat(row.get("steps")
                        .valueStream()
                        .mapToDouble(step -> number(step, "change"))
                        .sum())
                .isCloseTo(number(row, "change"), within(rounding))
                .isCloseTo(number(row, "end") + number(row, "cashPaid") - number(row, "start"), within(rounding));
    }

    /** The message of one trade's problem. */
    static String refused(String pointer, String from, String to, String contract, String model, String... more) {
        JsonNode row = answer(from, to, trade("a", contract, model, more)).at("/results/0");
        assertThat(row.at("/problem/errors/0/pointer").asString(""))
                .as(row.toString())
                .isEqualTo(pointer);
        return row.at("/problem/errors/0/message").stringValue();
    }

    static double number(JsonNode row, String field) {
        return row.get(field).doubleValue();
    }

    static JsonNode named(JsonNode list, String name) {
        return list.valueStream()
                .filter(each -> each.get("name").stringValue().equals(name))
                .findAny()
                .orElseThrow();
    }

    static double step(JsonNode row, String name) {
        return number(named(row.get("steps"), name), "change");
    }

    static double greek(JsonNode row, String name) {
        return number(named(row.at("/predicted/greeks"), name), "change");
    }

    static double price(String contract, String market, String model, String... more) {
        return FacadeRequests.answer(contract, market, model, String.join(",", more))
                .presentValue();
    }

    static double call(double spot, double rate, double dividendYield, double volatility, double years) {
        return Math.exp(-rate * years)
                * FacadeRequests.blackCall(
                        spot * Math.exp((rate - dividendYield) * years), 100, volatility * Math.sqrt(years));
    }
}
