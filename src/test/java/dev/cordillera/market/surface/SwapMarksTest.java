package dev.cordillera.market.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Warning;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SwapMarksTest {
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final String QUOTES = QuotedMarkets.market(
            0.03, 0.01, QuotedMarkets.strikes(75, 125, 5), QuotedMarkets.of(Pricing.HESTON), 0.25, 0.5, 1);

    private static String marked(double... yearsAndStrikes) {
        return QUOTES.replace(
                "spot:100",
                IntStream.range(0, yearsAndStrikes.length / 2)
                        .mapToObj(i -> "{expiryYears:%s,volatilityStrike:%s}"
                                .formatted(yearsAndStrikes[2 * i], yearsAndStrikes[2 * i + 1]))
                        .collect(Collectors.joining(",", "spot:100,varianceSwapQuotes:[", "]")));
    }

    private static PriceResult swap(String market, double years) {
        return FacadeRequests.answer(
                "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:0.01,schedule:{type:'CONTINUOUS',endYears:"
                        + years + "}}",
                market,
                SURFACE,
                "");
    }

    /** Before the first expiry, at one, two between two, and after the last. */
    @Test
    void everyMarkIsMetAndTheOptionsStayFitted() {
        double[] marks = {0.1, 0.18, 0.5, 0.188, 0.7, 0.19, 0.9, 0.192, 2, 0.2};
        for (int i = 0; i < marks.length; i += 2) {
            PriceResult swap = swap(marked(marks), marks[i]);
            assertThat(swap.analytics().fairStrike()).isCloseTo(marks[i + 1], within(1e-6));
            assertThat(swap.fit().volatilityRmse()).isLessThan(1e-5);
            assertThat(swap.warnings()).extracting(Warning::code).doesNotContain("POOR_FIT");
        }
    }

    @Test
    void aMarkTakesTheDoubtOutOfTheWings() {
        PriceResult open = swap(QUOTES, 1);
        assertThat(open.errorEstimate()).isGreaterThan(1e-3);
        assertThat(swap(marked(1, open.analytics().fairStrike() - 0.003), 1).errorEstimate())
                .isLessThan(5e-5);
    }

    @Test
    void aMarkBelowTheQuotedOptionsIsReportedAndCounted() {
        PriceResult swap = swap(marked(1, 0.15), 1);
        assertThat(swap.warnings())
                .anyMatch(warning ->
                        warning.code().equals("POOR_FIT") && warning.message().contains("above the mark"));
        assertThat(swap.errorEstimate()).isGreaterThan((swap.analytics().fairStrike() - 0.15) / 2);
    }

    @Test
    void refusesAnExpiredMarkAndTwoOfOneExpiry() {
        FacadeRequests.refusal("/market/assets/0/varianceSwapQuotes/0/expiryYears", () -> swap(marked(0, 0.2), 1));
        FacadeRequests.refusal(
                "/market/assets/0/varianceSwapQuotes/1/expiryYears", () -> swap(marked(1, 0.2, 1, 0.21), 1));
    }
}
