package dev.cordillera.facade;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A package of swaps is the sum of its legs, each under its own marginal. */
class DispersionSwapTest {
    private static final String PAIR = QuotedMarkets.market(
                    0.03, 0.01, QuotedMarkets.strikes(30, 300, 5), (strike, years) -> 0.2, 0.5, 1)
            .replace("assets:[", "assets:[{name:'B',spot:50},");
    private static final String INDEX =
            with(Trades.onVariance("SWAP", 0.03, continuous(0, 1)), "underlying:'A',position:'SHORT'");
    private static final String MEMBER = with(Trades.onVariance("SWAP", 0.05, continuous(0, 0.5)), "underlying:'B'");
    private static final String MODEL = GreeksFixtures.basket(HESTON, BLACK_SCHOLES, "");

    private static String dispersion(String... legs) {
        return "{type:'DISPERSION_SWAP',legs:[" + String.join(",", legs) + "]}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type:'IMPLIED_SURFACE'}", "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}"})
    void aMarginalMayComeFromQuotes(String marginal) {
        String model = GreeksFixtures.basket(marginal, BLACK_SCHOLES, "");
        PriceResult result = answer(dispersion(INDEX, MEMBER), PAIR, model, "greeks:['VEGA']");
        double index = -0.01 * Math.exp(-0.03);
        double member = 0.0125 * Math.exp(-0.015);

        assertThat(result.presentValue()).isCloseTo(index + member, within(1e-6));
        assertThat(result.cashFlows()).extracting(CashFlow::paymentYears).containsExactly(0.5, 1.0);
        assertThat(result.cashFlows().get(0).presentValue()).isCloseTo(member, within(1e-15));
        assertThat(result.legs().get(0).presentValue()).isCloseTo(index, within(1e-6));
        assertThat(result.greeks().get(0).value()).isCloseTo(-0.4 * Math.exp(-0.03), within(1e-4));
        assertThat(result.greeks().get(1).value()).isCloseTo(0.5 * Math.exp(-0.015), within(1e-9));
    }

    @Test
    void shortReversesEveryLegAndThetaIsSummed() {
        String theta = "greeks:['THETA']";
        PriceResult result = answer(with(dispersion(INDEX, MEMBER), "position:'SHORT'"), PAIR, MODEL, theta);
        PriceResult index = answer(INDEX, PAIR, HESTON, theta);
        PriceResult member = answer(MEMBER, PAIR, BLACK_SCHOLES, theta);

        assertThat(result.presentValue()).isEqualTo(-index.presentValue() - member.presentValue());
        assertThat(result.greeks())
                .extracting(Greek::value)
                .containsExactly(
                        -index.greeks().get(0).value() - member.greeks().get(0).value());
    }

    @Test
    void aLegThatIsPaidMayBeOnAnAssetThatIsGone() {
        String paid = with(Trades.onVariance("SWAP", 0.05, uniform(-2, -1, 4)), "underlying:'Z'");
        PriceResult result = answer(dispersion(paid, MEMBER), PAIR, MODEL, "greeks:['VEGA']");

        assertThat(result.presentValue()).isCloseTo(0.0125 * Math.exp(-0.015), within(1e-15));
        assertThat(result.greeks().stream().mapToDouble(Greek::value).sum())
                .isCloseTo(0.5 * Math.exp(-0.015), within(1e-9));
    }

    @Test
    void aLegThatIsPaidNeedsNoFixingsAndNoFit() {
        String paid = with(Trades.onVariance("SWAP", 0.05, uniform(-2, -1, 4)), "underlying:'A'");
        String fitted = "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}";

        assertThat(answer(dispersion(paid, INDEX), PAIR, fitted, "greeks:['VEGA','QUOTE_VEGA']")
                        .presentValue())
                .isEqualTo(answer(INDEX, PAIR, fitted, "").presentValue());
    }

    @Test
    void aRollInTimePaysTheLegsThatItPasses() {
        JsonNode batch = Server.shared()
                .post(
                        "/v1/batches",
                        "{market:%s,trades:[{id:'d',contract:%s,model:%s}],scenarios:[{name:'later',daysForward:219}]}"
                                .formatted(
                                        PAIR,
                                        dispersion(INDEX, MEMBER),
                                        GreeksFixtures.basket(BLACK_SCHOLES, BLACK_SCHOLES, "")))
                .ok();
        JsonNode later = batch.at("/totals/scenarios/0");

        // The spot stands still, so no variance accrues.
        assertThat(later.get("cashPaid").doubleValue()).isCloseTo(-0.05, within(1e-14));
        assertThat(later.get("presentValue").doubleValue()).isCloseTo(0.005 * Math.exp(-0.012), within(1e-14));
    }

    @Test
    void thePeriodsOfAllTheLegsAreLimited() {
        String leg = with(Trades.onVariance("SWAP", 0.05, uniform(0, 40, 10_000)), "underlying:'B'");
        String knockOut = with(leg, "knockOut:{upper:80}");

        refusal("/contract/legs", () -> answer(dispersion((leg + ",").repeat(26) + leg), PAIR, MODEL, ""));
        refusal("/contract/legs", () -> answer(dispersion(knockOut, knockOut, knockOut, knockOut), PAIR, MODEL, ""));
    }

    @Test
    void refusalsPointIntoTheLegOrItsMarginal() {
        String lagged = with(MEMBER, "paymentLagDays:2");
        String average = "{type:'VOLATILITY_AVERAGE_SWAP',underlying:'B',vegaNotional:1,volatilityStrike:0.2,schedule:"
                + continuous(0, 1) + "}";
        String jumps = GreeksFixtures.basket(HESTON, "{type:'VARIANCE_GAMMA',sigma:0.18,nu:0.25,theta:-0.15}", "");

        refusal("/contract/legs/1/paymentLagDays", () -> answer(dispersion(INDEX, lagged), PAIR, MODEL, ""));
        refusal(
                "/contract/legs/1/underlying",
                () -> answer(dispersion(INDEX, MEMBER.replace("'B'", "'C'")), PAIR, MODEL, ""));
        refusal("/model/marginals/1/model", () -> answer(dispersion(INDEX, average), PAIR, jumps, ""));
        refusal("/model", () -> answer(dispersion(INDEX, MEMBER), PAIR, HESTON, ""));
        refusal("/strikeLadder", () -> answer(dispersion(INDEX, MEMBER), PAIR, MODEL, "strikeLadder:[0.1]"));
    }
}
