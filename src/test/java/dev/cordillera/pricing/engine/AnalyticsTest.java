package dev.cordillera.pricing.engine;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.Normal;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.RepricingPlan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticsTest {
    private static final String WEEKLY = "schedule:{type:'UNIFORM',endYears:0.5,periods:26}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type:'VARIANCE_SWAP'",
                "type:'VARIANCE_SWAP',capMultiple:1.3",
                "type:'VARIANCE_SWAP',capMultiple:1.5,corridor:{lower:92,upper:110,conditional:true}",
                "type:'VOLATILITY_SWAP'",
                "type:'VOLATILITY_SWAP',capMultiple:1.3"
            })
    void aSwapAtItsFairStrikeIsWorthNothing(String terms) {
        String swap = "{" + terms + ",vegaNotional:10000,volatilityStrike:%s," + WEEKLY + "}";
        PricedTrade first = price(swap.formatted(0.1), MARKET, HESTON, AUTO);
        Estimate atFair = price(swap.formatted(first.analytics().fairStrike()), MARKET, HESTON, AUTO)
                .presentValue();
        // Both prices are within the default tolerance of 100, against some 30,000 at the first strike.
        assertThat(first.presentValue().value()).isGreaterThan(10_000);
        assertThat(atFair.value()).isCloseTo(0, within(400.0));
    }

    /** No path reaches the cap of 100%. At the fair strike it is higher still. */
    @Test
    void aCapOutOfReachNeedsNoSearchForTheFairStrike() {
        String swap = "{type:'VARIANCE_SWAP',vegaNotional:10000,volatilityStrike:0.1,%s" + WEEKLY + "}";
        PricedTrade capped = price(swap.formatted("capMultiple:10,"), MARKET, HESTON, AUTO);
        RepricingPlan unused = moved -> fail("the swap was priced again");

        assertThat(new PricedTrade(capped.trade(), capped.valuation().withPlan(unused))
                        .analytics()
                        .fairStrike())
                .isEqualTo(price(swap.formatted(""), MARKET, HESTON, AUTO)
                        .analytics()
                        .fairStrike());
    }

    @Test
    void aCapIsWorthACallAtTheCap() {
        String terms = "varianceNotional:100," + WEEKLY;
        PricedTrade swap = price(
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,capMultiple:1.25," + terms + "}", MARKET, HESTON, AUTO);
        Estimate call = price(
                        "{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.25," + terms + "}",
                        MARKET,
                        HESTON,
                        AUTO)
                .presentValue();
        assertThat(call.error()).isLessThan(0.02 * call.value());
        assertThat(swap.analytics().capValue())
                .isCloseTo(
                        call.value(),
                        within(4 * (call.error() + swap.presentValue().error())));
    }

    @Test
    void aLadderHoldsTheVarianceNotionalAndTheUnitOfTheStrike() {
        String put =
                "{type:'VARIANCE_OPTION',optionType:'PUT',position:'SHORT',%s,schedule:{type:'CONTINUOUS',endYears:1}}";
        double expected = -1e4 * 25 * (0.09 - 0.0625) * Math.exp(-0.03);
        LadderRow byVolatility = price(
                        put.formatted("volatilityStrike:0.2,vegaNotional:1000"), MARKET, BLACK_SCHOLES, AUTO)
                .ladder(List.of(0.3))
                .get(0);
        LadderRow byVariance = price(
                        put.formatted("varianceStrike:0.04,vegaNotional:1000"), MARKET, BLACK_SCHOLES, AUTO)
                .ladder(List.of(0.09))
                .get(0);
        assertThat(byVolatility.presentValue()).isCloseTo(expected, within(1e-9));
        assertThat(byVariance.presentValue()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void aLadderNeedsAStrike() {
        PricedTrade napoleon =
                price("{type:'NAPOLEON',notional:1,coupon:0.1," + WEEKLY + "}", MARKET, BLACK_SCHOLES, AUTO);
        assertThatThrownBy(() -> napoleon.ladder(List.of(1.0))).isInstanceOf(InvalidInput.class);
    }

    @Test
    void theCouponProbabilityOfOneAssetOnOneDateIsADigital() {
        String annapurna =
                "{type:'ANNAPURNA',notional:1,strike:1,coupon:0.1,lowerBarrier:0.8,schedule:{type:'UNIFORM',endYears:1,periods:1}}";
        double truth = Normal.cdf((0.02 - 0.25 * 0.25 / 2 - Math.log(0.8)) / 0.25);
        // Each replicate's 512 points are stratified, so it miscounts at most one.
        assertThat(price(annapurna, MARKET, BLACK_SCHOLES, AUTO).analytics().couponProbability())
                .isCloseTo(truth, within(1.0 / 512));
    }

    @Test
    void aRefusalSaysWhatWouldWork() {
        assertThatThrownBy(() ->
                        price("{type:'NAPOLEON',notional:1," + WEEKLY + "}", MARKET, HESTON, "{type:'CLOSED_FORM'}"))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("would work: MONTE_CARLO");
    }
}
