package dev.cordillera.market.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.support.Pricing;
import org.junit.jupiter.api.Test;

class QuoteSheetTest {
    private static MarketState market(String quotes) {
        return Pricing.market(
                "{valuationDate:'2026-01-01',rate:0.05,assets:[{name:'A',spot:100,quotes:[" + quotes + "]}]}");
    }

    private static QuoteSheet sheet(String quotes) {
        return QuoteSheet.of(market(quotes).underlying(null, ""));
    }

    @Test
    void aCallInTheMoneyBecomesThePutOfTheSameVolatility() {
        // The textbook pair at spot = strike = 100, 5%, 20% and one year: a call at 10.450584 and a put at 5.573526.
        QuoteSlice slice = sheet("{expiryYears:1,strike:100,optionType:'CALL',bid:10.350584,ask:10.550584}")
                .first();
        ResolvedQuote quote = slice.quotes().get(0);

        assertThat(quote.side()).isEqualTo(OptionType.PUT);
        assertThat(quote.volatility()).isCloseTo(0.2, within(1e-7));
        assertThat(quote.price() * slice.discountFactor()).isCloseTo(5.573526, within(1e-6));
    }

    @Test
    void eachUnusableQuoteIsListedWithItsCause() {
        QuoteSheet sheet = sheet("""
                {expiryDate:'2026-01-01',strike:100,impliedVolatility:0.2},
                {expiryYears:1,strike:150,optionType:'CALL',bid:0,ask:1},
                {expiryYears:1,strike:140,optionType:'CALL',bid:2,ask:1},
                {expiryYears:1,strike:50,optionType:'CALL',price:51},
                {expiryYears:1,strike:130,optionType:'CALL',price:101},
                {expiryYears:1,strike:120,impliedVolatility:0},
                {expiryYears:1,strike:100,optionType:'CALL',price:11},
                {expiryYears:1,strike:100,optionType:'PUT',price:5}""");

        assertThat(sheet.excluded())
                .extracting(ExcludedQuote::index, ExcludedQuote::code)
                .containsExactly(
                        tuple(0, "EXPIRED"),
                        tuple(1, "ZERO_BID"),
                        tuple(2, "CROSSED"),
                        tuple(3, "NO_IMPLIED_VOLATILITY"),
                        tuple(4, "NO_IMPLIED_VOLATILITY"),
                        tuple(5, "NO_IMPLIED_VOLATILITY"),
                        tuple(6, "DUPLICATE"));
        assertThat(sheet.first().quotes()).extracting(ResolvedQuote::index).containsExactly(7);
    }

    @Test
    void expiriesWeighEquallyAndABreakOfConvexityStays() {
        QuoteSheet sheet = sheet("""
                {expiryYears:2,strike:100,impliedVolatility:0.2},
                {expiryYears:1,strike:101,impliedVolatility:0.2},
                {expiryDate:'2027-01-01',strike:100,impliedVolatility:0.4},
                {expiryYears:1.0000000001,strike:99,impliedVolatility:0.2},
                {expiryYears:1,strike:98,impliedVolatility:0.2}""");

        assertThat(sheet.first().quotes())
                .extracting(ResolvedQuote::index, ResolvedQuote::weight)
                .containsExactly(tuple(4, 0.125), tuple(3, 0.125), tuple(2, 0.125), tuple(1, 0.125));
        assertThat(sheet.last().quotes()).extracting(ResolvedQuote::weight).containsExactly(0.5);
    }

    @Test
    void aQuoteWithoutAWeightWeighsOneOnceAnotherHasOne() {
        QuoteSheet sheet = sheet(
                "{expiryYears:1,strike:90,impliedVolatility:0.2,weight:3},{expiryYears:1,strike:99,impliedVolatility:0.2}");

        assertThat(sheet.first().quotes()).extracting(ResolvedQuote::weight).containsExactly(0.75, 0.25);
    }

    @Test
    void movesOfSpotAndTimeLeaveTheSheetAsQuoted() {
        MarketState market = market("{expiryYears:1,strike:110,optionType:'CALL',price:6}");

        assertThat(QuoteSheet.of(
                        market.spotScaled(name -> true, 1.2).rolled(0.5).underlying(null, "")))
                .isEqualTo(QuoteSheet.of(market.underlying(null, "")));
    }

    @Test
    void anAssetWithNoUsableQuoteIsRefused() {
        assertThatThrownBy(() -> sheet("")).isInstanceOf(MissingMarketData.class);
        assertThatThrownBy(() -> sheet("{expiryYears:-1,strike:100,impliedVolatility:0.2}"))
                .isInstanceOf(MissingMarketData.class)
                .hasMessageContaining("expires");
    }
}
