package dev.cordillera.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.failure.Warning;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuspectDataTest {
    private static final String SWAP = "type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1";

    /** The last price is the spot. The others are fixings some days apart, which end one period before today. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1   | 100 101 10.2 99 100    |                                        | fixings/2/price
            1   | 1000 101 102 99 100    |                                        | fixings/0/price
            1   | 100 101 102 9900 100   |                                        | fixings/3/price
            1   | 100 101 102 99 10      |                                        | spot
            1   | 100 101 32 99 100      |                                        | fixings/2/price
            1   | 100 101 51.5 51 50     |                                        | fixings/2/price
            1   | 100 101 99 100 25.5    |                                        | spot
            1   | 10 10.1 50 51 50       |                                        | fixings/2/price
            1   | 50 51 50 51 50         | splits:[{exDate:'2026-03-03',ratio:4}] | fixings/2/price
            30  | 100 104 50 53 51       |                                        | fixings/2/price
            91  | 100 110 30 27 29       |                                        | fixings/2/price
            365 | 100 120 11 130 125     |                                        | fixings/2/price
            365 | 1000 115               |                                        | fixings/0/price
            """)
    void aSlipIsNamed(int days, String prices, String actions, String field) {
        assertThat(warnings(SWAP + ",annualizationFactor:252", days, prices, actions))
                .singleElement()
                .satisfies(warning -> assertNames(warning, "/market/assets/0/" + field));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1    | 100 90 79 87 100    |
            1    | 100 101 60 58 61    |
            1    | 100 101 40 42 39    |
            1    | 100 101 170 165 168 |
            1    | 100 101 65 98 100   |
            1    | 100 101 25 26 25    | splits:[{exDate:'2026-03-03',ratio:4}]
            1    | 100 101 50 51 50    | dividends:[{exDate:'2026-03-03',amount:50}]
            30   | 100 70 58 29 20 33  |
            91   | 100 104 52 55 54    |
            365  | 100 110 22 90 95    |
            3650 | 5 120               |
            """)
    void aCrashOrADeclaredActionIsNoSlip(int days, String prices, String actions) {
        assertThat(warnings(SWAP + ",annualizationFactor:252", days, prices, actions))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type:'CLIQUET',notional:1",
                "type:'NAPOLEON',notional:1",
                "type:'EVEREST',notional:1",
                "type:'ANNAPURNA',notional:1,strike:1,lowerBarrier:0.7"
            })
    void everyFamilyIsToldOfAMissedSplit(String terms) {
        assertThat(warnings(terms, 1, "100 101 50 51 50", null))
                .filteredOn(warning -> warning.code().equals("SUSPECT_DATA"))
                .hasSize(1);
    }

    @Test
    void onlyTheFixingsOfTheContractsOwnLifeAndDaysCount() {
        String market = market(1, "400 100 101 10 100 99", null);
        String cliquet = "{type:'CLIQUET',notional:1,schedule:{type:'LISTED',dates:['2026-03-01',%s,'2026-06-01']}}";

        assertThat(warnings(cliquet.formatted("'2026-03-04'"), market)).isEmpty();
        assertThat(warnings(cliquet.formatted("'2026-03-03'"), market)).hasSize(1);
    }

    @Test
    void aFileFullOfSlipsGivesAFewWarningsAndTheirCount() {
        assertThat(warnings("type:'CLIQUET',notional:1", 1, "100 10 100 ".repeat(40) + "100", null))
                .hasSize(5)
                .allSatisfy(warning -> assertThat(warning.message()).endsWith("A has 40 such moves"));
    }

    @ParameterizedTest
    @CsvSource({"252,25,1", "252,504,1", "126,252,1", "4,3,0", "2,1,1", "260,252,0", "19,21,0"})
    void expectedReturnsAreNearTheSchedulesCount(int periods, int expected, int count) {
        String swap = "{%s,expectedReturns:%s,schedule:%s}".formatted(SWAP, expected, Trades.uniform(0, 1, periods));

        assertThat(warnings(swap, Pricing.MARKET))
                .hasSize(count)
                .allSatisfy(warning -> assertNames(warning, "/contract/expectedReturns"));
    }

    @Test
    void aListedDividendExplainsALowFirstForward() {
        String market =
                "{rate:0.01,assets:[{name:'A',spot:102,dividends:[{exYears:%s,amount:2}],forwards:[{expiryYears:0.008,forward:100}]}]}";

        assertThat(warnings(Trades.vanilla("PUT", 1, 0.5, 1), market.formatted(0.004)))
                .isEmpty();
        assertThat(warnings(Trades.vanilla("PUT", 1, 0.5, 1), market.formatted(0.1)))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "80,0.01,100,101,1",
        "110,0.08,100,101,1",
        "1000,0.9,100,101,1",
        "101,0.008,100,101,1",
        "99,0.008,100,101,1",
        "100.2,0.008,100,101,0",
        "100,0.5,94,90,0",
        "100,0.5,80,64,0",
        "100,0.08,97.1,77,0",
        "100,0.2,96.7,97.5,1",
        "100,0.08,97,97.9,1"
    })
    void aSpotAgreesWithItsFirstForward(double spot, double years, double first, double second, int count) {
        String market = ("{rate:0.01,assets:[{name:'A',spot:%s,"
                        + "forwards:[{expiryYears:1,forward:%s},{expiryYears:%s,forward:%s}]}]}")
                .formatted(spot, second, years, first);

        assertThat(warnings(Trades.vanilla("PUT", 1, 0.5, 1), market))
                .hasSize(count)
                .allSatisfy(warning -> {
                    assertNames(warning, "/market/assets/0/spot");
                    assertThat(warning.message()).contains("/market/assets/0/forwards/1/forward");
                });
    }

    /** A yield of 12% passes. One of 30%, a stale spot days before the forward, a split and a forward that is too high do not. */
    @ParameterizedTest
    @CsvSource({"0.25,97.3,0", "0.25,93,1", "0.08,97.7,0", "0.008,99,1", "1,66,1", "0.25,103,1"})
    void aLoneForwardMayShowAHighYield(double years, double forward, int count) {
        String market = "{rate:0.01,assets:[{name:'A',spot:100,forwards:[{expiryYears:%s,forward:%s}]}]}"
                .formatted(years, forward);

        assertThat(warnings(Trades.vanilla("PUT", 1, 0.5, 1), market)).hasSize(count);
    }

    private static void assertNames(Warning warning, String pointer) {
        assertThat(warning.code()).isEqualTo("SUSPECT_DATA");
        assertThat(warning.message()).startsWith(pointer + " is ");
    }

    private static List<Warning> warnings(String terms, int days, String prices, String actions) {
        int fixings = prices.split(" ").length - 1;
        String schedule = Trades.uniform(-fixings * days / 365.0, days / 365.0, fixings + 1);
        return warnings("{" + terms + ",schedule:" + schedule + "}", market(days, prices, actions));
    }

    private static List<Warning> warnings(String contract, String market) {
        return Pricing.price(contract, market, Pricing.BLACK_SCHOLES, "{type:'AUTO',tolerance:1e6}")
                .warnings();
    }

    private static String market(int days, String prices, String actions) {
        String[] closes = prices.split(" ", -1);
        int last = closes.length - 1;
        String fixings = IntStream.range(0, last)
                .mapToObj(i -> "{fixingYears:%s,price:%s}".formatted((i - last) * days / 365.0, closes[i]))
                .collect(Collectors.joining(","));
        return "{valuationDate:'2026-03-05',rate:0,assets:[{name:'A',spot:%s,fixings:[%s]%s}]}"
                .formatted(closes[last], fixings, actions == null ? "" : "," + actions);
    }
}
