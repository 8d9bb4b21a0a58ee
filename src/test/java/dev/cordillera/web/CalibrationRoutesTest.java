package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.Server;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CalibrationRoutesTest {
    private static final String ROUTE = "/v1/calibrations";
    private static final String QUOTED = "{name:'A',spot:100,quotes:[{expiryYears:1,strike:90,impliedVolatility:0.24},"
            + "{expiryYears:1,strike:100,impliedVolatility:0.21},{expiryYears:1,strike:110,impliedVolatility:0.19}]}";
    private static final String BARE = "{name:'B',spot:50}";
    private static final String BY_QUOTES = "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}";

    private final Server server = Server.shared();

    @Test
    void theIdDependsOnWhatTheFitDoesAndOnNothingElse() {
        String id = id(market(QUOTED), "");
        String dressed = QUOTED.replace(
                "spot:100", "spot:100,currency:'USD',dividendYield:0,fixings:[{fixingYears:-1,price:90}]");
        JsonNode again = calibrate(market(BARE + "," + dressed), ",objective:'IMPLIED_VOLATILITY',fixedParameters:{}")
                .ok();
        assertThat(again.get("calibrationId").stringValue()).isEqualTo(id);
        assertThat(again.get("cached").booleanValue()).isTrue();
        assertThat(server.get(ROUTE + "/" + id).ok()).isEqualTo(again);

        String market = market(QUOTED);
        assertThat(List.of(
                        id,
                        id(market, ",objective:'PRICE'"),
                        id(market.replace("0.24", "0.25"), ""),
                        id(market.replace("0.03", "0.04"), ""),
                        id(market.replace("12-24", "12-23"), ""),
                        id(market.replace("spot:100", "spot:101"), ""),
                        id(market.replace("spot:100", "spot:100,dividendYield:0.01"), "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void pricesByIdByParametersAndByQuotesShareTheirBits() {
        JsonNode fit = calibrate(market(QUOTED), "").ok();
        JsonNode byParameters =
                call(market(QUOTED), fit.get("model").toString(), 1).ok();
        assertThat(byParameters.has("calibrationId")).isFalse();
        for (String model : List.of(byId(fit.get("calibrationId").stringValue()), BY_QUOTES)) {
            JsonNode answer = call(market(QUOTED), model, 1).ok();
            assertThat(answer.get("presentValue")).isEqualTo(byParameters.get("presentValue"));
            assertThat(answer.get("model")).isEqualTo(fit.get("model"));
            assertThat(answer.get("calibrationId")).isEqualTo(fit.get("calibrationId"));
            assertThat(answer.get("warnings")).isEqualTo(fit.get("warnings"));
        }
    }

    @Test
    void aPricePastTheLastQuoteSaysSo() {
        assertThat(call(market(QUOTED), BY_QUOTES, 1.01).ok().findValuesAsString("code"))
                .contains("EXTRAPOLATED");
    }

    @Test
    void aFitServesOnlyItsOwnDateAndAsset() {
        String model = byId(id(market(QUOTED), ""));
        String pointer = "/model/calibrationId";
        call(market(QUOTED).replace("12-24", "12-28"), model, 1).problem(422, "UNSUPPORTED_COMBINATION", pointer);
        call(market(BARE), model, 1).problem(422, "UNSUPPORTED_COMBINATION", pointer);
        call(market(QUOTED), byId("gone"), 1).problem(404, "CALIBRATION_NOT_FOUND", pointer);
        server.get(ROUTE + "/gone").problem(404, "CALIBRATION_NOT_FOUND", "");
    }

    @Test
    void aBasketFitsOnlyTheMarginalsThatTheContractUses() {
        JsonNode answer = everest("['A']", BY_QUOTES).ok();
        assertThat(answer.get("calibrationIds")).isEqualTo(Server.json("{A:'" + id(market(QUOTED), "") + "'}"));
        assertThat(answer.at("/model/marginals/0/model/type").stringValue()).isEqualTo("BLACK_SCHOLES");
    }

    @Test
    void aFitsRefusalPointsIntoTheCallersOwnRequest() {
        everest("['A','B']", BY_QUOTES).problem(422, "MISSING_MARKET_DATA", "/market/assets/1/quotes");
        everest("['A','B']", BY_QUOTES.replace("BLACK_SCHOLES", "X"))
                .problem(400, "INVALID_INPUT", "/model/marginals/1/model/family");
        everest("['A','B']", byId("gone"))
                .problem(404, "CALIBRATION_NOT_FOUND", "/model/marginals/1/model/calibrationId");
        calibrate(market(QUOTED), ",fixedParameters:{x:1}").problem(400, "INVALID_INPUT", "/fixedParameters/x");
        calibrate(market(BARE), "").problem(422, "MISSING_MARKET_DATA", "/underlying");
    }

    private static String market(String assets) {
        return "{valuationDate:'2026-12-24',rate:0.03,assets:[" + assets + "]}";
    }

    private static String byId(String id) {
        return "{type:'CALIBRATED',calibrationId:'" + id + "'}";
    }

    private Server.HttpAnswer calibrate(String market, String more) {
        return server.post(ROUTE, "{underlying:'A',family:'BLACK_SCHOLES',market:" + market + more + "}");
    }

    private String id(String market, String more) {
        return calibrate(market, more).ok().get("calibrationId").stringValue();
    }

    private Server.HttpAnswer call(String market, String model, double years) {
        return server.post(
                "/v1/vanilla-options/price",
                "{contract:{type:'EUROPEAN',optionType:'CALL',strike:95,notional:1,expiryYears:" + years + "},market:"
                        + market + ",model:" + model + "}");
    }

    private Server.HttpAnswer everest(String underlyings, String modelOfB) {
        return server.post(
                "/v1/mountain-ranges/price",
                "{contract:{type:'EVEREST',schedule:{type:'UNIFORM',endYears:1,periods:1},notional:1,underlyings:"
                        + underlyings + "},market:" + market(QUOTED + "," + BARE)
                        + ",model:{type:'BASKET',marginals:[{asset:'A',model:" + BY_QUOTES + "},{asset:'B',model:"
                        + modelOfB + "}]}}");
    }
}
