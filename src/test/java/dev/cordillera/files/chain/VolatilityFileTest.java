package dev.cordillera.files.chain;

import static dev.cordillera.files.chain.SampleChains.TODAY;
import static dev.cordillera.files.chain.SampleChains.asset;
import static dev.cordillera.files.chain.SampleChains.read;
import static dev.cordillera.files.chain.SampleChains.refusal;
import static dev.cordillera.files.chain.SampleChains.warnings;
import static dev.cordillera.files.chain.SkewedChain.INDEX;
import static dev.cordillera.files.chain.SkewedChain.number;
import static dev.cordillera.files.chain.SkewedChain.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.files.chain.SkewedChain.SkewedOption;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Volatilities are never taken for prices, nor prices for volatilities, and a matrix is read either way round. */
class VolatilityFileTest {
    private static final ChainOptions WITH_SPOT = query("spot=5000&rate=0.04");
    private static final Map<String, Predicate<SkewedOption>> SIDES = Map.of(
            "both", option -> true,
            "calls", option -> option.type() == OptionType.CALL,
            "puts", option -> option.type() == OptionType.PUT,
            "out of the money", option -> (option.type() == OptionType.CALL) == (option.percent() >= 100),
            "calls out of the money", option -> option.type() == OptionType.CALL && option.percent() >= 100);

    static List<SkewedChain> chains() {
        List<SkewedChain> chains = new ArrayList<>();
        for (double spot : new double[] {4, 30, 100, 400, 5000}) {
            for (double level : new double[] {0.12, 0.25, 0.45}) {
                chains.add(new SkewedChain(spot, level, List.of(35, 189)));
                chains.add(new SkewedChain(spot, level, List.of(371)));
            }
        }
        return chains;
    }

    private static String file(SkewedChain chain, Predicate<SkewedOption> side, double volatilityUnit) {
        return "expiry,strike,type,bid,ask\n"
                + chain.rows(option -> {
                    double volatility = volatilityUnit * option.volatility();
                    String values = volatilityUnit == 0
                            ? option.bidAndAsk()
                            : number(0.99 * volatility) + "," + number(1.01 * volatility);
                    return side.test(option)
                            ? option.expiry() + "," + number(option.strike()) + "," + option.side() + "," + values
                            : "";
                });
    }

    @ParameterizedTest
    @MethodSource("chains")
    void volatilitiesUnderBidAndAskAreReadOnlyAsSuch(SkewedChain chain) {
        String market = "rate=0.04&spot=" + chain.spot();
        SIDES.forEach((name, side) -> {
            for (double unit : new double[] {1, 100}) {
                String file = file(chain, side, unit);
                OptionChain read = read(file, query(market + "&values=VOLATILITIES"));

                assertThat(refusal(file, query(market)))
                        .as("%s in %s", name, unit)
                        .startsWith("/values");
                assertThat(warnings(read)).doesNotContain("VALUES_IN_DOUBT");
                assertThat(asset(read).quotes())
                        .allSatisfy(quote -> assertThat(quote.impliedVolatility())
                                .isCloseTo(
                                        chain.volatility((int) Math.round(100 * quote.strike() / chain.spot()), (int)
                                                TODAY.until(quote.expiryDate(), ChronoUnit.DAYS)),
                                        within(1e-6)));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("chains")
    void pricesAreReadUnaskedAndNeverSilentlyAsVolatilities(SkewedChain chain) {
        String market = "rate=0.04&spot=" + chain.spot();
        SIDES.forEach((name, side) -> {
            String file = file(chain, side, 0);
            ChainOptions asVolatilities = query(market + "&values=VOLATILITIES");

            assertThat(refusal(file, query(market))).as(name).isEqualTo("not refused");
            if (refusal(file, asVolatilities).equals("not refused")) {
                assertThat(warnings(read(file, asVolatilities))).as(name).contains("VALUES_IN_DOUBT");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.6, 0.8})
    void pricesOfOneSideAtAHighVolatilityAreRead(double level) {
        for (String side : List.of("calls", "puts")) {
            String file = file(new SkewedChain(100, level, List.of(98, 371)), SIDES.get(side), 0);

            assertThat(warnings(read(file, query("spot=100&rate=0.04")))).containsExactly("FORWARD_ASSUMED");
        }
    }

    @Test
    void oneExpiryThatMayBeEitherIsReadAsPricesWithAWarning() {
        // Black's prices at 60% for a year, which as volatilities in percent would be a steep skew.
        String file = "years,strike,type,price\n1,80,C,32.52\n1,100,C,23.58\n1,120,C,17.14\n";

        assertThat(warnings(read(file, query("spot=100&rate=0")))).contains("VALUES_IN_DOUBT");
        assertThat(warnings(read(file, query("spot=100&rate=0&values=PRICES")))).doesNotContain("VALUES_IN_DOUBT");
        assertThat(refusal(file + "3,80,C,32\n3,100,C,24\n3,120,C,18\n", query("spot=100&rate=0")))
                .startsWith("/values");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Expiry,Moneyness (K/F),Vol\n1Y,0.9,0.25\n1Y,1.1,0.2",
                "Expiry,% of forward,Vol\n1Y,90,0.25\n1Y,110,0.2",
                "% of forward,1Y,2Y\n90%,0.25,0.25\n110%,0.2,0.2",
                "Vol by K/F,1Y,2Y\n90%,0.25,0.25\n110%,0.2,0.2",
                "Implied volatility by forward moneyness\nExpiry,90%,110%\n1Y,0.25,0.2"
            })
    void moneynessIsOverTheForwardWhereverTheFileSaysSo(String file) {
        assertThat(asset(read(file, WITH_SPOT)).quotes().get(0).strike())
                .isCloseTo(4500 * Math.exp(0.04), within(1e-6));
    }

    @Test
    void strikeBesideAMoneynessOfOneIsTheSpot() {
        String matrix = ",Strike,3M,1Y\n90%,4500.9,0.25,0.25\n100%,5001,0.2,0.2\n";

        assertThat(asset(read("Moneyness" + matrix, query("rate=0.04"))).spot()).isEqualTo(5001);
        assertThat(refusal("K/F" + matrix, query("rate=0.04"))).startsWith("/spot");
    }

    @Test
    void businessDaysAreNotReadAsCalendarDays() {
        String list = "Expiry (business days),strike,iv\n168,5000,0.2\n";

        assertThat(refusal(list, WITH_SPOT)).contains("counts business days");
        assertThat(refusal("Trading days,4500,5000\n63,0.25,0.2\n252,0.24,0.21\n", WITH_SPOT))
                .contains("counts business days");
        assertThat(asset(read(list, query("spot=5000&rate=0.04&expiryDate=2027-02-12")))
                        .quotes()
                        .get(0)
                        .expiryDate())
                .isEqualTo("2027-02-12");
        assertThat(asset(read("Days (trading),years,strike,iv\n126,0.5,5000,0.2\n", WITH_SPOT))
                        .quotes()
                        .get(0)
                        .expiryYears())
                .isEqualTo(0.5);
    }

    @Test
    void bidAndAskThatAreNamedAsVolatilitiesNeedNoOption() {
        Quote quote = asset(read("expiry,strike,Bid IV,iv_ask\n2026-09-18,5000,19.5,20.5\n", WITH_SPOT))
                .quotes()
                .get(0);

        assertThat(quote.impliedVolatility()).isEqualTo(0.2);
    }

    @Test
    void spreadOfVolatilitiesIsKeptAsPricesWhereTheForwardIsStated() {
        Quote quote = asset(read("years,strike,bid_iv,ask_iv,forward\n1,100,0.2,0.3,100\n", query("rate=0.05")))
                .quotes()
                .get(0);

        // At the money Black's price is F (2 N(volatility / 2) - 1), with N(0.1) = 0.5398278 and N(0.15) = 0.5596177.
        assertThat(quote.bid()).isCloseTo(7.96556 * Math.exp(-0.05), within(2e-5));
        assertThat(quote.ask()).isCloseTo(11.92354 * Math.exp(-0.05), within(2e-5));
    }

    @Test
    void priceBesideMissingVolatilitiesIsNotReadAsOne() {
        String file = "Expiry,Strike,Bid,Ask,CallMid\n20260918,5000,0.19,0.21,230\n20260918,7000,,,0.3\n";

        assertThat(asset(read(file, query("spot=5000&rate=0.04&values=VOLATILITIES")))
                        .quotes())
                .hasSize(1);
    }

    static Stream<String> matrices() {
        String down = "\n%s,0.25,0.24\n%s,0.2,0.21\n%s,0.17,0.19\n";
        String across = "\n%s,0.25,0.2,0.17\n%s,0.24,0.21,0.19\n";
        return Stream.of(
                "Strike,2026-09-12,2027-06-12" + down.formatted(4500, 5000, 5500),
                "Implied volatilities\nSpot,5000\n,3M,1Y" + down.formatted("90%", "ATM", "110%"),
                "K/S,92d,12 months" + down.formatted(0.9, 1, 1.1),
                "Strike (%),20260912,20270612" + down.formatted(90, 100, 110),
                "Strike \\ Days,92,365" + down.formatted(4500, 5000, 5500),
                "Days,92,365\nYears,0.252,1" + down.formatted(4500, 5000, 5500),
                ",46277,46550" + down.formatted(4500, 5000, 5500),
                "\"2026-09-12\",\"2027-06-12\"" + down.formatted(4500, 5000, 5500),
                "Expiry,4500,5000,5500" + across.formatted("12-Sep-26", "12-Jun-27"),
                "Tenor,90%,100%,110%" + across.formatted("3M", "1Y"),
                "Maturity/Moneyness,0.9,1.0,1.1" + across.formatted("3m", "1y"),
                "months,90,100,110" + across.formatted(3, 12),
                ",4500,5000,5500" + across.formatted(92, 365),
                "Exp,Exp Date,ImpFwd,90.0%,100.0%,110.0%\n,,,4500,5000,5500\n13W,12 Sep 2026,5050,25,20,17\n52W,12 Jun 2027,5200,24,21,19\n",
                "Expiry,Exp Date,90%,100%,110%" + across.formatted("13W,2026-09-12", "52W,2027-06-12"),
                "Expiry,Exp Date,strike,iv\n"
                        + "13W,2026-09-12,%s\n".repeat(3).formatted("4500,25", "5000,20", "5500,17")
                        + "52W,2027-06-12,%s\n".repeat(3).formatted("4500,24", "5000,21", "5500,19"),
                "Spot,5000,Yield 1%,Forward,5050\nMoneyness,3M,1Y" + down.formatted(90, 100, 110),
                "Moneyness;3M;1Y\nForward;5050,5;5200\n0,9;25,0%;24,0%\n1;20%;21%\n1,1;17%;19%\n1,2;;\n",
                "tenor,moneyness,iv\n3M,90,25\n3M,100,20\n3M,110,17\n1Y,90,24\n1Y,100,21\n1Y,110,19\n");
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void matrixGivesTheSameQuotesHoweverItIsLabelled(String file) {
        LocalDate near = TODAY.plusMonths(3);
        LocalDate far = TODAY.plusYears(1);

        assertThat(asset(read(file, WITH_SPOT)).quotes())
                .extracting(Quote::expiryDate, Quote::strike, Quote::impliedVolatility)
                .containsExactly(
                        tuple(near, 4500.0, 0.25),
                        tuple(near, 5000.0, 0.2),
                        tuple(near, 5500.0, 0.17),
                        tuple(far, 4500.0, 0.24),
                        tuple(far, 5000.0, 0.21),
                        tuple(far, 5500.0, 0.19));
    }

    @Test
    void matrixMayGiveYearsAndMoneynessAgainstTheForward() {
        OptionChain chain = read("K/F,0.25,1\nForward,5050,5200\n0.9,0.25,0.24\n1.1,0.17,0.19\n", WITH_SPOT);

        assertThat(asset(chain).quotes())
                .extracting(Quote::expiryYears, Quote::strike)
                .containsExactly(tuple(0.25, 4545.0), tuple(0.25, 5555.0), tuple(1.0, 4680.0), tuple(1.0, 5720.0));
        assertThat(warnings(chain)).contains("EXPIRY_UNIT_ASSUMED");
    }

    @Test
    void matrixThatCouldMeanSomethingElseIsRefused() {
        String grid = ",3M,1Y\n%s,0.25,0.24\n%s,0.2,0.21\n%s,0.17,0.19\n";
        List<SkewedOption> calls = new SkewedChain(100, 0.3, INDEX.days())
                .options().stream().filter(SIDES.get("calls")).toList();
        StringBuilder prices = new StringBuilder("strike,98d,371d\n");
        for (int i = 0; i < 9; i++) {
            prices.append(calls.get(i).percent() + "," + number(calls.get(i).price()) + ","
                    + number(calls.get(i + 9).price()) + "\n");
        }

        assertThat(refusal(grid.formatted(80, 100, 120), query("spot=110&rate=0.04")))
                .contains("may be strikes or moneyness");
        assertThat(asset(read(grid.formatted(80, 100, 120), query("spot=200&rate=0.04")))
                        .quotes()
                        .get(0)
                        .strike())
                .isEqualTo(160);
        assertThat(refusal("Moneyness" + grid.formatted(80, 100, 120), query("rate=0.04")))
                .startsWith("/spot");
        assertThat(refusal(grid.formatted("25D", "50D", "75D"), WITH_SPOT)).contains("by delta");
        assertThat(refusal(grid.formatted(25, 50, 75), query("spot=100&rate=0.04")))
                .contains("away from the spot");
        assertThat(refusal("Delta" + grid.formatted(25, 50, 75), WITH_SPOT)).contains("by delta");
        assertThat(refusal(grid.formatted(-0.1, 0.1, 0.2), WITH_SPOT)).contains("logarithm");
        assertThat(refusal(prices.toString(), query("spot=100&rate=0.04")))
                .startsWith("/values")
                .contains("as prices do");
    }
}
