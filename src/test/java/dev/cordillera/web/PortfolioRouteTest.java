package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.Server;
import dev.cordillera.support.SyntheticCloses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PortfolioRouteTest {
    private static final String ROUTE = "/v1/variance-swap-portfolios";
    private static final List<List<Double>> CLOSES = SyntheticCloses.of(3, 80, 1);
    private static final String FLOWS = "cashFlows:[[0.03,-0.01,0.01],[-0.01,0,0]]";
    private static final String TWO = "{name:'B',volatilityStrike:0.3},{name:'C',volatilityStrike:0.4}";
    private static final String THREE = "assets:[{name:'A',volatilityStrike:0.2}," + TWO + "],";

    private final Server server = Server.shared();

    @Test
    void threeSwapsLeaveOnePortfolioAndItsOpposite() {
        JsonNode answer = server.post(ROUTE, "{" + THREE + FLOWS + ",distortion:'MINVAR',stress:1}")
                .ok();

        // The cross product of the strikes and their squares is along (6, -8, 3). The cash flows are 0.29 and -0.06.
        double length = Math.sqrt(109);
        assertThat(answer.at("/weights/1/weight").doubleValue()).isCloseTo(-8 / length, within(1e-14));
        assertThat(answer.get("distortedExpectation").doubleValue())
                .isCloseTo((0.29 / 4 - 0.06 * 3 / 4) / length, within(1e-14));
        assertThat(answer.get("acceptabilityIndex").doubleValue())
                .isCloseTo(Math.log(35 / 6.0) / Math.log(2) - 1, within(1e-9));
        assertThat(answer.has("forecast")).isFalse();
        assertThat(server.get("/actuator/prometheus").text())
                .contains("portfolio_duration_seconds_count{scenarios=\"cash_flows\"}");
    }

    @Test
    void specialAnswersSayWhatTheyAre() {
        JsonNode none = server.post(ROUTE, "{" + THREE + FLOWS + ",stress:5}").ok();
        assertThat(none.get("acceptable").booleanValue()).isFalse();
        assertThat(none.get("weights")).isEmpty();
        assertThat(none.findValuesAsString("code")).containsExactly("NO_ACCEPTABLE_PORTFOLIO");

        JsonNode nothing =
                server.post(ROUTE, "{" + THREE + "cashFlows:[[0,0,0],[0,0,0]]}").ok();
        assertThat(nothing.get("acceptable").booleanValue()).isFalse();

        String equal = THREE.replaceAll("0\\.\\d", "0.2");
        JsonNode riskless = server.post(ROUTE, "{" + equal + "cashFlows:[[0.02,0,0],[0.01,0,0]]}")
                .ok();
        assertThat(riskless.findValuesAsString("code")).containsExactly("EQUAL_STRIKES", "NO_LOSSES");
        assertThat(riskless.at("/weights/0/weight").doubleValue()).isCloseTo(2 / Math.sqrt(6), within(1e-12));
        assertThat(riskless.has("acceptabilityIndex")).isFalse();
    }

    @Test
    void unchangedClosesAndUnadjustedSplitsAreReported() {
        List<Double> closes = new ArrayList<>(CLOSES.get(0));
        closes.set(11, closes.get(10));
        closes.subList(0, 40).replaceAll(close -> 2 * close);

        JsonNode answer = server.post(ROUTE, histories("volatilityStrike:0.2", closes, ""))
                .ok();

        assertThat(answer.findValuesAsString("code")).contains("RETURNS_FLOORED", "LARGE_RETURN");
        assertThat(answer.at("/forecast/assets/0/flooredReturns").intValue()).isPositive();
    }

    /** The parameters are those of xom in Cao's Table 5.2. The quadratic variation would give 0.295867. */
    @Test
    void aModelGivesTheStrikeOfItsLogContract() {
        String sato = "model:{type:'VG_SATO',sigma:0.2511,nu:0.3708,theta:-0.2480,gamma:0.4961}";
        assertThat(strike(sato, "").get("volatilityStrike").doubleValue()).isCloseTo(0.292373, within(1e-6));

        String heston = "model:{type:'HESTON',v0:0.09,kappa:4,theta:0.04,sigma:0.5,rho:-0.7}";
        assertThat(strike(heston, ",horizonDays:63").get("volatilityStrike").doubleValue())
                .isCloseTo(Math.sqrt(0.04 + 0.05 * -Math.expm1(-1)), within(1e-12));
    }

    /** The five open days after this Friday span ten calendar days, with two weekends and a holiday. */
    @Test
    void inTradingTimeAStrikeIsTheVarianceOfTheHorizonsOpenDays() {
        String market = ",horizonDays:5,market:{valuationDate:'2026-06-12',rate:0,assets:[{name:'A',spot:1}],"
                + "tradingTime:{calendar:'XNYS',closedDayWeight:0.2}}";

        assertThat(strike("model:{type:'BLACK_SCHOLES',volatility:0.2}", market)
                        .get("volatilityStrike")
                        .doubleValue())
                .isCloseTo(0.2 * Math.sqrt((5 + 5 * 0.2) / (252 + 113 * 0.2) * 252 / 5), within(1e-12));
    }

    @Test
    void aModelFittedToQuotesGivesTheStrikeInOneCall() throws IOException {
        ObjectNode request = (ObjectNode)
                Server.json(Files.readString(Path.of("examples/variance-swap-portfolios/from-closes.json")));
        JsonNode fitted = server.post(ROUTE, request.put("paths", 1_000)).ok().at("/strikes/0");
        ((ObjectNode) request.at("/assets/0")).set("model", Server.json("{type:'IMPLIED_SURFACE'}"));
        JsonNode replicated = server.post(ROUTE, request).ok().at("/strikes/0");

        assertThat(fitted.at("/model/type").stringValue()).isEqualTo("VG_SATO");
        assertThat(fitted.has("calibrationId")).isTrue();
        // The example's quotes are rounded prices of the model above, integrated over its clock.
        assertThat(fitted.get("volatilityStrike").doubleValue()).isCloseTo(0.292373, within(2e-4));
        assertThat(replicated.get("volatilityStrike").doubleValue()).isCloseTo(0.292373, within(5e-3));
    }

    @Test
    void badHistoriesAreRefusedByName() {
        List<Double> good = CLOSES.get(0);
        List<Double> negative = new ArrayList<>(good);
        negative.set(7, -1.0);
        List<Double> seesaw =
                IntStream.range(0, 80).mapToObj(day -> 100.0 + day % 2).toList();
        String strike = "volatilityStrike:0.2";

        assertThat(invalid(histories(strike, good.subList(0, 59), ""), "/assets/0/prices"))
                .contains("60");
        assertThat(invalid(histories(strike, good.subList(0, 70), ""), "/assets/1/prices"))
                .contains("same days");
        assertThat(invalid(histories(strike, Collections.nCopies(80, 5.0), ""), "/assets/0/prices"))
                .contains("constant");
        assertThat(invalid(histories(strike, seesaw, ""), "/assets/0/prices")).contains("pattern");
        invalid(histories(strike, negative, ""), "/assets/0/prices/7");
        invalid(histories("volatilityStrike:20", good, ""), "/assets/0/volatilityStrike");
        invalid(histories(strike, good, ",stress:-1"), "/stress");
        invalid(histories(strike, good, ",horizonDays:0"), "/horizonDays");
        invalid(histories(strike, good, "," + FLOWS), "/assets/0/prices");
        server.post(ROUTE, histories(strike, CLOSES.get(1), ",dependence:'LEVY_MIXTURE'"))
                .problem(422, "UNSUPPORTED_COMBINATION", "/dependence");
    }

    @Test
    void badScenariosAndUnusedTermsAreRefusedByName() {
        invalid("{assets:[" + TWO + "]," + FLOWS + "}", "/assets");
        invalid("{assets:[{name:'A'}," + TWO + "]," + FLOWS + "}", "/assets/0/volatilityStrike");
        invalid("{" + THREE.replace("'C'", "'A'") + FLOWS + "}", "/assets/2/name");
        invalid("{" + THREE + "stress:1}", "/assets/0/prices");
        invalid("{" + THREE + "cashFlows:[[0,0,0],[0,0]]}", "/cashFlows/1");
        invalid("{" + THREE + "cashFlows:[[0,0,0],[0,1e300,0]]}", "/cashFlows/1/1");
        invalid("{" + THREE + FLOWS + ",seed:3}", "/seed");
        invalid("{" + THREE + FLOWS + ",market:{rate:0,assets:[]}}", "/market");
    }

    @Test
    void aModelThatGivesNoStrikeIsRefusedAtItsAsset() {
        String fit = "model:{type:'FIT_TO_QUOTES',family:'VG_SATO'}";
        String market = ",market:{rate:0,assets:[{name:'Z',spot:1}]}";

        server.post(ROUTE, histories(fit, CLOSES.get(0), "")).problem(422, "MISSING_MARKET_DATA", "/market");
        server.post(ROUTE, histories(fit, CLOSES.get(0), market)).problem(422, "MISSING_MARKET_DATA", "/assets/0/name");
        server.post(ROUTE, histories(fit, CLOSES.get(0), market.replace('Z', 'A')))
                .problem(422, "MISSING_MARKET_DATA", "/market/assets/0/quotes");
        server.post(ROUTE, histories("model:{type:'BLACK_SCHOLES',volatility:0}", CLOSES.get(0), ""))
                .problem(422, "UNSUPPORTED_COMBINATION", "/assets/0/model");
    }

    @Test
    void tooMuchWorkIsRefusedBeforeItStarts() {
        String request = histories("volatilityStrike:0.2", CLOSES.get(0), ",horizonDays:756")
                .replace("paths:1000", "paths:1000000");

        server.post(ROUTE, request).problem(422, "WORK_LIMIT", "/paths");
        assertThat(server.get("/v1/capabilities")
                        .ok()
                        .at("/limits/portfolioDays")
                        .intValue())
                .isEqualTo(756);
    }

    private JsonNode strike(String model, String more) {
        return server.post(ROUTE, histories(model, CLOSES.get(0), more)).ok().at("/strikes/0");
    }

    private String invalid(String request, String pointer) {
        return server.post(ROUTE, request).problem(400, "INVALID_INPUT", pointer);
    }

    private static String histories(String firstStrike, List<Double> firstCloses, String more) {
        return ("{paths:1000,assets:[{name:'A',%s,prices:%s},{name:'B',volatilityStrike:0.3,prices:%s},"
                        + "{name:'C',volatilityStrike:0.4,prices:%s}]%s}")
                .formatted(firstStrike, firstCloses, CLOSES.get(1), CLOSES.get(2), more);
    }
}
