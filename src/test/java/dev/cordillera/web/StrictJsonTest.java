package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.pricing.engine.LadderRow;
import dev.cordillera.support.Server;
import dev.cordillera.web.json.WireWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class StrictJsonTest {
    private static final String ROUTE = "/v1/vanilla-options/price";
    private static final String GOOD =
            "{'contract':{'type':'EUROPEAN','optionType':'CALL','strike':100,'expiryYears':1,'notional':1},"
                    + "'market':{'valuationDate':'2026-12-24','rate':0.03,'assets':[{'name':'A','spot':100}]},"
                    + "'model':{'type':'BLACK_SCHOLES','volatility':0.2}}";

    static Stream<Arguments> mistakes() {
        String spot = "/market/assets/0/spot";
        String date = "/market/valuationDate";
        String model = "'type':'BLACK_SCHOLES','volatility':0.2";
        String more = "'model':";
        return Stream.of(
                Arguments.of(",'spot':100", "", spot, "is required"),
                Arguments.of("'spot':100", "'spot':null", spot, "is required"),
                Arguments.of("'spot':100", "'spot':'100'", spot, "must be a number"),
                Arguments.of("'spot':100", "'spot':'NaN'", spot, "must be a number"),
                Arguments.of("'spot':100", "'spot':NaN", spot, "not valid JSON"),
                Arguments.of("'spot':100", "'spot':1e999", spot, "finite"),
                Arguments.of("'spot':100", "'spot':[100]", spot, "was an array"),
                Arguments.of("'spot':100", "'spot':-1", spot, "must be from"),
                Arguments.of("'spot':100", "'spot':100,'spot':100", spot, "duplicate"),
                Arguments.of("'spot':100", "'spot':" + "1".repeat(5000), spot, "too long"),
                Arguments.of("0.03", "-1e999", "/market/rate", "finite"),
                Arguments.of("'name':'A'", "'name':7", "/market/assets/0/name", "must be a string"),
                Arguments.of("'assets':[", "'assets':[null,", "/market/assets/0", "was null"),
                Arguments.of("'CALL'", "0", "/contract/optionType", "one of CALL, PUT"),
                Arguments.of("'CALL'", "'call'", "/contract/optionType", "one of CALL, PUT"),
                Arguments.of("'2026-12-24'", "20261224", date, "YYYY-MM-DD"),
                Arguments.of("'2026-12-24'", "[2026,12,24]", date, "YYYY-MM-DD"),
                Arguments.of("2026-12-24", "+12026-12-24", date, "YYYY-MM-DD"),
                Arguments.of("2026-12-24", "2026-12-24T00:00:00", date, "YYYY-MM-DD"),
                Arguments.of("2026-12-24", "2026-02-30", date, "exists"),
                Arguments.of("'strike'", "'strke'", "/contract/strke", "did you mean strike?"),
                Arguments.of("'strike'", "'a/b~c'", "/contract/a~1b~0c", "unknown field"),
                Arguments.of(model, "'volatility':0.2", "/model/type", "BLACK_SCHOLES"),
                Arguments.of(model, "'type':'HESTN'", "/model/type", "did you mean HESTON?"),
                Arguments.of(model, "'type':null", "/model/type", "one of"),
                Arguments.of(model, model + ",'type':'HESTON'", "/model/type", "duplicate"),
                Arguments.of(
                        model, "'volatility':0.2,'type':'BLACK_SCHOLES','type':'HESTON'", "/model/type", "duplicate"),
                Arguments.of(model, "'volatility':20,'type':'BLACK_SCHOLES'", "/model/volatility", "0.2 for 20%"),
                Arguments.of(model, "'volatility':1e999,'type':'BLACK_SCHOLES'", "/model/volatility", "finite"),
                Arguments.of(
                        model,
                        "'type':'FIT_TO_QUOTES','family':'HESTON','fixedParameters':{'rho':null}",
                        "/model/fixedParameters/rho",
                        "was null"),
                Arguments.of(
                        model,
                        "'marginals':[{'asset':'A','model':{'volatility':-1,'type':'BLACK_SCHOLES'}}],'type':'BASKET'",
                        "/model/marginals/0/model/volatility",
                        "must be"),
                Arguments.of("EUROPEAN", "NAPOLEON", "/contract/type", "POST /v1/cliquets/price"),
                Arguments.of(more, "'method':{'type':'MONTE_CARLO','paths':1000.5}," + more, "/method/paths", "whole"),
                Arguments.of(
                        more, "'method':{'type':'MONTE_CARLO','paths':4294968320}," + more, "/method/paths", "whole"),
                Arguments.of(
                        more,
                        "'method':{'seed':18446744073709551617,'type':'MONTE_CARLO'}," + more,
                        "/method/seed",
                        "whole"),
                Arguments.of(
                        more,
                        "'method':{'type':'MONTE_CARLO','controlVariates':1}," + more,
                        "/method/controlVariates",
                        "true or false"),
                Arguments.of(more, "'id':''," + more, "/id", "blank"),
                Arguments.of("0.2}}", "0.2}} {}", "", "send only one"),
                Arguments.of("0.2}}", "0.2", "/model/volatility", "ends too early"),
                Arguments.of(GOOD, "", "", "empty"),
                Arguments.of(GOOD, " ", "", "empty"),
                Arguments.of(GOOD, "null", "", "must be an object"),
                Arguments.of(GOOD, "[]", "", "must be an object"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsCure(String right, String wrong, String pointer, String cure) {
        assertThat(GOOD).contains(right);
        assertThat(send(GOOD.replace(right, wrong)).problem(400, "INVALID_INPUT", pointer))
                .contains(cure);
    }

    @Test
    void deepNestingIsRefused() {
        JsonNode problem = send("{'model':{'x':" + "[".repeat(100_000)).json();
        assertThat(problem.get("status").intValue()).isEqualTo(400);
        assertThat(problem.get("detail").stringValue()).startsWith("/model/x/0").contains("32 levels");
    }

    @Test
    void aCallersTextIsCutShort() {
        Server.HttpAnswer answer = send(GOOD.replace("CALL", "x\\n".repeat(3000)));
        assertThat(answer.problem(400, "INVALID_INPUT", "/contract/optionType"))
                .hasSizeLessThan(150)
                .doesNotContain("\n");
    }

    @Test
    void spellingChangesNeitherTheAnswerNorItsHash() {
        String respelt = "{ 'model':{'volatility':2e-1,'type':'BLACK_SCHOLES'}, 'method':null,\n"
                + "'market':{'assets':[{'spot':100.0,'fixings':null,'name':'A'}],'rate':0.030,'valuationDate':'2026-12-24'},"
                + "'contract':{'notional':1,'expiryYears':1,'strike':1e2,'type':'EUROPEAN','optionType':'CALL'}}";
        JsonNode answer = send(GOOD).ok();
        assertThat(send(respelt).ok()).isEqualTo(answer);
        for (String other : List.of(GOOD.replace("0.03", "0.030000000000000002"), GOOD.replace("CALL", "PUT"))) {
            assertThat(send(other).ok().get("requestHash")).isNotEqualTo(answer.get("requestHash"));
        }
    }

    @Test
    void anAnswerHoldsNoNullAndNoNegativeZero() {
        Server.HttpAnswer worthless = send(GOOD.replace("'expiryYears':1", "'expiryYears':0,'position':'SHORT'"));
        assertThat(worthless.text()).contains("\"presentValue\":0.0,").doesNotContain("null", "-0.0");
    }

    @Test
    void aNumberThatIsNotFiniteIsNeverWritten() {
        assertThatThrownBy(() -> WireWriter.write(new LadderRow(1, 1, 0, Double.NaN, null, null)))
                .isInstanceOf(NoConvergence.class)
                .hasMessageContaining("/impliedVolatility");
    }

    private static Server.HttpAnswer send(String json) {
        return Server.shared().post(ROUTE, "application/json", json.replace('\'', '"'));
    }
}
