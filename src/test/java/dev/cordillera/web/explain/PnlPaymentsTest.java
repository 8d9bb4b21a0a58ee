package dev.cordillera.web.explain;

import static dev.cordillera.web.explain.PnlExplains.BLACK_SCHOLES;
import static dev.cordillera.web.explain.PnlExplains.CALL;
import static dev.cordillera.web.explain.PnlExplains.FRIDAY;
import static dev.cordillera.web.explain.PnlExplains.MONDAY;
import static dev.cordillera.web.explain.PnlExplains.answer;
import static dev.cordillera.web.explain.PnlExplains.asset;
import static dev.cordillera.web.explain.PnlExplains.call;
import static dev.cordillera.web.explain.PnlExplains.explained;
import static dev.cordillera.web.explain.PnlExplains.fixings;
import static dev.cordillera.web.explain.PnlExplains.greek;
import static dev.cordillera.web.explain.PnlExplains.market;
import static dev.cordillera.web.explain.PnlExplains.number;
import static dev.cordillera.web.explain.PnlExplains.quotes;
import static dev.cordillera.web.explain.PnlExplains.refused;
import static dev.cordillera.web.explain.PnlExplains.step;
import static dev.cordillera.web.explain.PnlExplains.trade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PnlPaymentsTest {
    private static final String WEDNESDAY = "2026-06-17";
    private static final String FROM = market(FRIDAY, 0, asset("A", 100));
    private static final String EXPIRING = CALL.replace("2027-06-12", MONDAY);

    /** A coupon of 2 at each date, and 100 back at the first on which the asset is at its initial level or above. */
    private static final String AUTOCALLABLE =
            "{type:'SCRIPTED',notional:100,underlyings:['A'],initialLevels:[{asset:'A',level:102}],events:[{"
                    + "schedule:{type:'LISTED',dates:['2026-03-16','2026-06-15','2026-09-15']},"
                    + "steps:[{pay:'0.02'},{if:'min(performance) >= 1',pay:'1',stop:true},{if:'period == periods',pay:'min(performance)'}]}]}";

    @Test
    void anOptionThatExpiresBetweenPaysOnItsFixingAndNotOnEitherSpot() {
        JsonNode row =
                explained(FROM, market(WEDNESDAY, 0.05, asset("A", 90, fixings(MONDAY, 104))), EXPIRING, BLACK_SCHOLES);

        assertThat(number(row, "end")).isZero();
        assertThat(number(row, "cashPaid")).isEqualTo(4);
        assertThat(step(row, "TIME")).isCloseTo(-call(100, 0, 0, 0.2, 3 / 365.0), within(1e-12));
        assertThat(step(row, "SPOT")).isCloseTo(4, within(1e-12));
        assertThat(step(row, "RATES")).isZero();
        // Delta is N(d1), with d1 = 0.009.
        assertThat(greek(row, "DELTA")).isCloseTo(4 * 0.5036, within(1e-3));
    }

    @Test
    void aSettlementPriceServesThoughTheFirstDayCouldNotKnowIt() {
        String to = market(WEDNESDAY, 0, asset("A", 90));

        JsonNode row = explained(FROM, to, Trades.with(EXPIRING, "finalLevel:105,position:'SHORT'"), BLACK_SCHOLES);

        assertThat(number(row, "cashPaid")).isEqualTo(-5);
        assertThat(greek(row, "DELTA")).isCloseTo(-5 * 0.5036, within(1e-3));
        assertThat(refused("/to/assets/0/fixings", FROM, to, EXPIRING, BLACK_SCHOLES))
                .contains(MONDAY);
    }

    @Test
    void aPaymentCountsOnceOverTwoDays() {
        String monday = market(MONDAY, 0, asset("A", 104));
        // The trade has ended, so the last market need not list its asset.
        String tuesday = market("2026-06-16", 0, asset("B", 50));

        JsonNode first = explained(FROM, monday, EXPIRING, BLACK_SCHOLES);
        JsonNode second = explained(monday, tuesday, EXPIRING, BLACK_SCHOLES);
        JsonNode third = explained(tuesday, market(WEDNESDAY, 0), EXPIRING, BLACK_SCHOLES);

        assertThat(List.of(first, second, third))
                .extracting(row -> number(row, "end"))
                .containsExactly(4.0, 0.0, 0.0);
        assertThat(List.of(first, second, third))
                .extracting(row -> number(row, "cashPaid"))
                .containsExactly(0.0, 4.0, 0.0);
        assertThat(number(second, "change")).isZero();
    }

    @Test
    void anEarlyRedemptionFollowsTheFixingThoughBothSpotsAreBelowIt() {
        JsonNode called = explained(
                FROM, market(WEDNESDAY, 0, asset("A", 95, fixings(MONDAY, 102))), AUTOCALLABLE, BLACK_SCHOLES);
        JsonNode alive = explained(
                FROM, market(WEDNESDAY, 0, asset("A", 105, fixings(MONDAY, 101))), AUTOCALLABLE, BLACK_SCHOLES);
        // What is left pays 2, and the lesser of 100 and 100 S / 102.
        double left = 2 + 100 / 102.0 * (105 - FacadeRequests.blackCall(105, 102, 0.2 * Math.sqrt(90 / 365.0)));

        assertThat(number(called, "cashPaid")).isCloseTo(102, within(1e-12));
        assertThat(number(called, "end")).isZero();
        assertThat(number(alive, "cashPaid")).isCloseTo(2, within(1e-12));
        assertThat(number(alive, "end")).isCloseTo(left, within(0.03));
        assertThat(step(alive, "TIME")).isEqualTo(step(called, "TIME"));
        assertThat(step(alive, "VOLATILITY")).isZero();
    }

    @Test
    void theStepTimeIsTheScenarioDaysForward() {
        String to = market(WEDNESDAY, 0, asset("A", 90, fixings(MONDAY, 95)));
        double rolled = FacadeRequests.scenario(
                        Pricing.price(AUTOCALLABLE, FROM, Pricing.HESTON, Pricing.AUTO), "daysForward:5")
                .change();

        assertThat(step(explained(FROM, to, AUTOCALLABLE, Pricing.HESTON), "TIME"))
                .isCloseTo(rolled, within(1e-12));
    }

    @Test
    void aVolatilityIndexNeedsItsSettlementValue() {
        String future = "{type:'VIX_FUTURE',strike:20,notional:1000,expiryDate:'2026-06-15'}";
        String to = market(WEDNESDAY, 0, asset("A", 90));

        assertThat(number(explained(FROM, to, Trades.with(future, "finalLevel:23.5"), Pricing.HESTON), "cashPaid"))
                .isEqualTo(3500);
        assertThat(refused("/trades/0/contract/finalLevel", FROM, to, future, Pricing.HESTON))
                .contains(MONDAY);
    }

    @Test
    void aRestatedFixingIsInTheStepSpotAndIsWarnedOf() {
        String option =
                "{type:'FORWARD_START',optionType:'CALL',strike:1,startDate:'2026-06-01',expiryDate:'2027-06-12',notional:100}";
        String from = market(FRIDAY, 0, asset("A", 100, fixings("2026-06-01", 100)));
        String to = market(FRIDAY, 0, asset("A", 100, fixings("2026-06-01", 125)));

        JsonNode row = explained(from, to, option, BLACK_SCHOLES);

        assertThat(step(row, "SPOT")).isCloseTo(call(80, 0, 0, 0.2, 1) - call(100, 0, 0, 0.2, 1), within(1e-10));
        assertThat(row.at("/warnings/0/message").stringValue()).contains("2026-06-01", "from 100 to 125");
        assertThat(refused("/to/assets/0/fixings", from, FROM, option, BLACK_SCHOLES))
                .contains("2026-06-01");
    }

    @Test
    void aRestatedFixingCanBringBackATradeThatNeededNoFit() {
        String smile = quotes(100, k -> 0.2);
        String from = market(WEDNESDAY, 0, asset("A", 100, fixings(MONDAY, 103), smile));
        String to = market(WEDNESDAY, 0, asset("A", 100, fixings(MONDAY, 101), smile));

        JsonNode row = explained(from, to, AUTOCALLABLE, "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}");

        assertThat(number(row, "start")).isZero();
        assertThat(step(row, "SPOT")).isEqualTo(number(row, "end")).isGreaterThan(90);
    }

    @Test
    void aDispersionSwapIsTheSumOfItsLegsThoughOneIsPaid() {
        String leg =
                "{type:'VARIANCE_SWAP',underlying:'%s',position:'%s',volatilityStrike:0.2,varianceNotional:1,expectedReturns:1,"
                        + "annualizationFactor:252,schedule:{type:'LISTED',dates:['2026-06-12','%s']}}";
        String ending = leg.formatted("A", "SHORT", MONDAY);
        String running = leg.formatted("B", "LONG", "2026-06-19");
        String basket = "{type:'BASKET',marginals:[{asset:'A',model:" + BLACK_SCHOLES + "},{asset:'B',model:"
                + Pricing.HESTON + "}]}";
        String from = market(FRIDAY, 0.03, asset("A", 100), asset("B", 50));
        String to = market(
                WEDNESDAY, 0.04, asset("B", 51, fixings(FRIDAY, 50)), asset("A", 90, fixings(FRIDAY, 100, MONDAY, 98)));

        JsonNode whole = explained(from, to, "{type:'DISPERSION_SWAP',legs:[" + ending + "," + running + "]}", basket);
        JsonNode legs = answer(from, to, trade("a", ending, BLACK_SCHOLES), trade("b", running, Pricing.HESTON))
                .get("totals");

        assertThat(number(whole, "cashPaid"))
                .isCloseTo(-1e4 * (252 * Math.pow(Math.log(0.98), 2) - 0.04), within(1e-9));
        assertThat(whole.get("steps")).isEqualTo(legs.get("steps"));
        assertThat(whole.get("predicted")).isEqualTo(legs.get("predicted"));
    }
}
