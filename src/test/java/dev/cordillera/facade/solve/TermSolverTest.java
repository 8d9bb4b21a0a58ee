package dev.cordillera.facade.solve;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.blackCall;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Require;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.Trades;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Solving for a term of the contract, against terms that are known in closed form. */
class TermSolverTest {
    private static final String SWAP = Trades.onVariance("SWAP", 0.01, continuous(0, 1));
    private static final String COLLAR =
            "{type:'CLIQUET',notional:1,periodsPerCoupon:1,localFloor:0,localCap:%s,schedule:" + uniform(0, 2, 2) + "}";

    /** The collar's value with a cap of 8%. */
    private static final double COLLAR_VALUE = (Math.exp(-0.03) + Math.exp(-0.06))
            * (blackCall(Math.exp(0.02), 1, 0.25) - blackCall(Math.exp(0.02), 1.08, 0.25));

    private static String solve(String field, double value) {
        return "solve:{field:'" + field + "',presentValue:" + value + "}";
    }

    private static Solution solution(String contract, String more) {
        return answer(contract, MARKET, BLACK_SCHOLES, more).solution();
    }

    private static void assertFinds(Solution solution, double truth, double largestError) {
        assertThat(solution.errorEstimate()).isLessThan(largestError);
        assertThat(solution.value()).isCloseTo(truth, within(4 * solution.errorEstimate()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.01", "3"})
    void findsTheFairStrikeFromAnyGuess(String guess) {
        assertFinds(solution(SWAP.replace("0.01", guess), solve("/varianceStrike", 0)), 0.0625, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.02, false", "0, false", "9, false", "0.02, true"})
    void theSolutionSentBackGivesTheSameBits(double guess, boolean simulated) {
        String method = "method:" + (simulated ? paths(16_384) : AUTO);
        PriceResult solved =
                answer(COLLAR.formatted(guess), MARKET, BLACK_SCHOLES, method + "," + solve("/localCap", COLLAR_VALUE));
        PriceResult again = answer(COLLAR.formatted(solved.solution().value()), MARKET, BLACK_SCHOLES, method);

        assertFinds(solved.solution(), 0.08, simulated ? 1e-3 : 1e-9);
        assertThat(again.presentValue()).isEqualTo(solved.presentValue());
        assertThat(again.cashFlows()).isEqualTo(solved.cashFlows());
    }

    /** With one observation and no participation, an Annapurna is a digital call. */
    @ParameterizedTest
    @ValueSource(
            strings = {"paths:8192,seed:1", "paths:8192,seed:2", "tolerance:0.002,seed:3", "tolerance:0.002,seed:4"})
    void findsABarrierThoughEachPathJumps(String method) {
        String digital = "{type:'ANNAPURNA',notional:1,coupon:1,strike:1,participation:0,lowerBarrier:0.6,schedule:"
                + uniform(0, 1, 1) + "}";
        double value = Math.exp(-0.03) * Erf.erfc((Math.log(0.85) - 0.02 + 0.03125) / 0.25 / Math.sqrt(2)) / 2;

        assertFinds(
                solution(digital, "method:{type:'MONTE_CARLO'," + method + "}," + solve("/lowerBarrier", value)),
                0.85,
                5e-3);
    }

    /** The cap moves with the strike, so the value falls back to 0 with it. At 0.05 the cap is out of reach. */
    @ParameterizedTest
    @ValueSource(strings = {"0.09", "0.25", "1"})
    void findsTheStrikeOfACappedSwapFromAbove(String guess) {
        String capped = with(SWAP.replace("0.01", guess), "capMultiple:2.5");

        assertFinds(solution(capped, solve("/varianceStrike", 0.0125 * Math.exp(-0.03))), 0.05, 1e-7);
    }

    /** The steps from 1 land on 2.1 and 8.5, either side of all the values that pay enough. */
    @Test
    void findsASolutionThatItsStepsPassOver() {
        String script = "{type:'SCRIPTED',notional:1,underlyings:['A'],parameters:{x:1},events:[{schedule:"
                + uniform(0, 1, 1) + ",steps:[{pay:'1 - abs(x - 3)'}]}]}";

        assertFinds(solution(script, solve("/parameters/x", 0.75 * Math.exp(-0.03))), 2.75, 1e-12);
    }

    @Test
    void pointsIntoALeg() {
        String legs = "{type:'DISPERSION_SWAP',legs:[" + with(SWAP, "position:'SHORT'") + ","
                + SWAP.replace("0.01", "0.05") + "]}";

        assertFinds(solution(legs, solve("/legs/0/varianceStrike", 0)), 0.05, 1e-12);
    }

    @Test
    void pointsIntoAScriptsParameters() {
        String script = "{type:'SCRIPTED',notional:1,underlyings:['A'],parameters:{coupon:0},events:[{schedule:"
                + uniform(0, 2, 2) + ",steps:[{pay:'coupon'}]}]}";

        assertFinds(solution(script, solve("/parameters/coupon", 1)), 1 / (Math.exp(-0.03) + Math.exp(-0.06)), 1e-12);
    }

    @Test
    void aBatchSolvesEachTradeAndStressesItAtItsSolution() {
        JsonNode batch = Server.shared()
                .post(
                        "/v1/batches",
                        "{market:%s,trades:[{id:'s',contract:%s,model:%s,%s}],scenarios:[{name:'up',volatilityShift:0.05}]}"
                                .formatted(MARKET, SWAP, BLACK_SCHOLES, solve("/varianceStrike", 0)))
                .ok();

        assertThat(batch.findValue("solution").get("value").doubleValue()).isCloseTo(0.0625, within(1e-12));
        assertThat(batch.at("/totals/scenarios/0/presentValue").doubleValue())
                .isCloseTo(0.0275 * Math.exp(-0.03), within(1e-12));
    }

    @Test
    void aValueOutOfReachIsRefusedWithTheRange() {
        String uncapped = Require.text((Math.exp(-0.03) + Math.exp(-0.06)) * blackCall(Math.exp(0.02), 1, 0.25));

        assertThat(refusal("/solve/presentValue", () -> solution(COLLAR.formatted(0.05), solve("/localCap", 0.5))))
                .contains("is not reached", uncapped.substring(0, 6));
    }

    @Test
    void aTermThatChangesNothingHasNoSolution() {
        String idle = with(COLLAR.formatted(0.08), "globalCap:0.5");

        refusal("/solve/field", () -> solution(idle, solve("/globalCap", Pricing.value(idle, MARKET, BLACK_SCHOLES))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/periodsPerCoupon",
                "/schedule/periods",
                "/globalCap",
                "/nothing",
                "/",
                "/localCap/0",
                "/schedule"
            })
    void onlyAGivenRealNumberCanBeSolvedFor(String field) {
        refusal("/solve/field", () -> solution(COLLAR.formatted(0.05), solve(field, 0.05)));
    }
}
