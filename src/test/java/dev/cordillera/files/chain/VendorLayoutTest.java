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
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.files.chain.SkewedChain.SkewedOption;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.smile.ExpiryInterpolation;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up chain, in the layouts of exchanges and data vendors. */
class VendorLayoutTest {
    private static final String HEADER = "expiry,strike,type,bid,ask";
    private static final Asset EXPECTED = asset(read(HEADER + "\n" + INDEX.rows(VendorLayoutTest::plain)));
    private static final SkewedChain ONE_EXPIRY = new SkewedChain(5000, 0.2, List.of(98));

    private static String plain(SkewedOption option) {
        return option.expiry() + "," + terms(option);
    }

    private static String terms(SkewedOption option) {
        return number(option.strike()) + "," + option.side() + "," + option.bidAndAsk();
    }

    private static String date(LocalDate date, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
    }

    private static String file(String header, Function<SkewedOption, String> row) {
        return header + "\n" + INDEX.rows(row);
    }

    static Stream<String> layouts() {
        return Stream.of(
                // OptionMetrics since 2010, whose symbols have no leading zeros, and before, with a root for each band.
                file(
                        "secid,date,symbol,exdate,cp_flag,strike_price,best_bid,best_offer,impl_volatility,am_settlement",
                        option -> "1,06/12/2026,ZZX " + date(option.expiry(), "yyMMdd") + option.side()
                                + number(1000 * option.strike()) + "," + date(option.expiry(), "MM/dd/yyyy") + ","
                                + option.side() + "," + number(1000 * option.strike()) + "," + option.bidAndAsk()
                                + ",0.3,0"),
                file(
                        "date,symbol,exdate,cp_flag,strike_price,best_bid,best_offer",
                        option -> "12JUN2026,ZZ" + (char) ('A' + option.percent() / 10) + ".I" + option.side() + ","
                                + date(option.expiry(), "ddMMMyyyy") + "," + option.side() + ","
                                + number(1000 * option.strike()) + "," + option.bidAndAsk()),
                // Bloomberg's tickers.
                file(
                        "Ticker,PX_BID,PX_ASK",
                        option -> "ZZX US " + date(option.expiry(), "MM/dd/yy") + " " + option.side()
                                + number(option.strike()) + " Index," + option.bidAndAsk()),
                // NSE's daily file, with another underlying, a future, and the day before.
                file("SYMBOL,EXPIRY_DT,STRIKE_PR,OPTION_TYP,BID,ASK,TIMESTAMP", option -> {
                            String terms = date(option.expiry(), "dd-MMM-yyyy") + "," + number(option.strike()) + ","
                                    + option.side() + "E,";
                            return "ZZX," + terms + "1,2,11-JUN-2026\nZZX," + terms + option.bidAndAsk()
                                    + ",12-JUN-2026";
                        })
                        + "ZZX,18-Sep-2026,0,XX,5050,5051,12-JUN-2026\n",
                // The expiry in several units, or in a caption above each group.
                file(
                        "Tenor,T,Days to expiry,strike,type,bid,ask",
                        option -> option.days() / 30 + "M," + number(option.days() / 252.0) + "," + option.days() + ","
                                + terms(option)),
                file("Time to maturity (days),strike,type,bid,ask", option -> option.days() + "," + terms(option)),
                file("Maturity,strike,type,bid,ask", option -> option.days() + "," + terms(option)),
                file(
                        "Expiry,strike,type,bid,ask",
                        option -> (option.days() == 98 ? "14W" : "371 days") + "," + terms(option)),
                file("years," + HEADER, option -> "9," + plain(option)),
                file("strike,type,bid,ask", option -> "Expiration date:," + option.expiry() + "\n" + terms(option)),
                file(
                        "strike,type,bid,ask",
                        option -> date(option.expiry(), "dd-MMM-yy") + " (" + option.days() + "d); CSize 100\n"
                                + terms(option)),
                file(
                        "expiry,strike,bid,ask",
                        option -> (option.type() == OptionType.CALL ? "Calls\n" : "Puts\n") + option.expiry() + ","
                                + number(option.strike()) + "," + option.bidAndAsk()),
                // Each option's last trade is no quote date.
                file(
                        HEADER + ",timestamp",
                        option -> plain(option) + "," + TODAY.minusDays(option.percent() % 3) + " 15:59"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void layoutGivesTheSameQuotesAndForwards(String file) {
        Asset asset = asset(read(file));

        assertThat(asset.quotes()).isEqualTo(EXPECTED.quotes());
        assertThat(asset.forwards()).isEqualTo(EXPECTED.forwards());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "underlying_bid_1545,underlying_ask_1545|5000,5002",
                "active_underlying_price_1545|5001",
                "[UNDERLYING_LAST]|5001",
                "Underlying Value|5001",
                "UndrlygPric|5001",
                "stkPx|5001",
                "Index Level|5001",
                "S0|5001",
                "close|5001",
                "Price~,Midpoint|5001,1",
                "underlying_bid,underlying_ask,Stock Price|0,0,5001"
            })
    void spotIsFoundUnderAnotherName(String columns) {
        String[] nameAndValue = columns.split("\\|", -1);
        OptionChain chain = read(file(HEADER + "," + nameAndValue[0], option -> plain(option) + "," + nameAndValue[1]));

        assertThat(asset(chain).spot()).isEqualTo(5001);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Spot price:,5001",
                "Index level = 5001",
                "\"Underlying Index: ZZX 5,001.00 As on 12-Jun-2026\"",
                "Spot (USD),5001",
                "Last: 5001 USD"
            })
    void spotIsFoundInATitle(String title) {
        assertThat(asset(read(title + "\n" + file(HEADER, VendorLayoutTest::plain)))
                        .spot())
                .isEqualTo(5001);
    }

    @Test
    void rowNumbersAndPlaceholdersAreNoSpot() {
        assertThat(warnings(read(file(HEADER + ",last", option -> plain(option) + ",1"))))
                .contains("SPOT_ESTIMATED");
        assertThat(warnings(read(file("index," + HEADER, option -> option.percent() + "," + plain(option)))))
                .contains("SPOT_ESTIMATED");
    }

    @Test
    void expiryDateSuppliesOrSelectsAnExpiry() {
        List<Quote> september = asset(read(HEADER + "\n" + ONE_EXPIRY.rows(VendorLayoutTest::plain)))
                .quotes();
        String unstated = "strike,type,bid,ask\n" + ONE_EXPIRY.rows(VendorLayoutTest::terms);
        String month = "Contract month,strike,type,bid,ask\n" + ONE_EXPIRY.rows(option -> "Sep 26," + terms(option));

        for (String file : List.of(unstated, month, file(HEADER, VendorLayoutTest::plain))) {
            assertThat(asset(read(file, query("expiryDate=2026-09-18"))).quotes())
                    .isEqualTo(september);
        }
        assertThat(refusal(unstated, query(""))).startsWith("/expiryDate");
        assertThat(refusal(month, query(""))).startsWith("/expiryDate").contains("'Sep 26'");
        assertThat(refusal(file("strike,type,bid,ask", VendorLayoutTest::terms), query("expiryDate=2026-09-18")))
                .contains("quote one option differently");
        assertThat(refusal(file(HEADER, option -> option.days() / 30 + "," + terms(option)), query("")))
                .contains("'3' on line 2 has no unit");
    }

    @Test
    void quoteDatesMustIncludeTheValuationDate() {
        String twoDays =
                file("date," + HEADER, option -> "2026-06-10," + plain(option) + "\n2026-06-11," + plain(option));

        assertThat(refusal(twoDays, query(""))).startsWith("/valuationDate").contains("2026-06-10 to 2026-06-11");
        assertThat(warnings(read(file("date," + HEADER, option -> "2026-06-11," + plain(option)))))
                .contains("QUOTE_DATE_DIFFERS");
    }

    @Test
    void strikesInThousandthsAreToldByTheSpotWhereThereIsNoParity() {
        String calls = HEADER + "\n"
                + INDEX.callRows(
                        option -> option.expiry() + "," + number(1000 * option.strike()) + ",C," + option.bidAndAsk());
        OptionChain chain = read(calls, query("spot=5000&rate=0.04"));

        assertThat(asset(chain).quotes())
                .hasSize(18)
                .first()
                .extracting(Quote::strike)
                .isEqualTo(4000.0);
        assertThat(warnings(chain)).contains("STRIKES_IN_THOUSANDTHS");
    }

    @Test
    void callsThatAnUnknownDividendPutsBelowIntrinsicValueAreNoMisreading() {
        String calls = HEADER + "\n"
                + new SkewedChain(5000, 0.05, List.of(371))
                        .callRows(option -> option.percent() <= 110 ? plain(option) : "");
        OptionChain chain = read(calls, query("spot=5150&rate=0.04"));

        assertThat(chain.excluded())
                .hasSizeGreaterThan(asset(chain).quotes().size())
                .allMatch(line -> line.reason().endsWith("at the assumed forward"));
    }

    @Test
    void otherUnderlyingsAndAdjustedContractsAreNotJoined() {
        String index = file("root," + HEADER, option -> "ZZX," + plain(option));
        for (String other : List.of(
                new SkewedChain(5210, 0.2, List.of(98))
                        .rows(option -> option.percent() > 90 ? "ZZY," + plain(option) : ""),
                new SkewedChain(500, 0.2, List.of(98)).callRows(option -> "MINI," + plain(option)),
                new SkewedChain(5001, 0.2, List.of(98)).rows(option -> "ZZX1," + plain(option)))) {
            OptionChain chain = read(index + other);

            assertThat(asset(chain).quotes()).isEqualTo(EXPECTED.quotes());
            assertThat(warnings(chain)).contains("ROOT_ASSUMED");
        }
        String twoTickers = (index + INDEX.rows(option -> "ZZY," + plain(option))).replace("root", "ticker");
        assertThat(refusal(twoTickers, query(""))).startsWith("/root");
        assertThat(asset(read(twoTickers, query("root=ZZY"))).quotes()).isEqualTo(EXPECTED.quotes());
    }

    static Stream<String> morningAndEvening() {
        // The morning's options are the more numerous, and the evening's strikes are not among them.
        SkewedChain evening = new SkewedChain(5001, 0.2, List.of(98));
        Function<List<String>, String> labelled = labels -> labels.get(0) + "," + HEADER + "\n"
                + INDEX.rows(option -> labels.get(1) + "," + plain(option))
                + evening.rows(option -> option.percent() > 90 ? labels.get(2) + "," + plain(option) : "");
        return Stream.concat(
                Stream.of(
                                List.of("root", "SPX", "SPXW"),
                                List.of("symbol", "ZZX", "ZZXW"),
                                List.of("root", "NDX", "NDXP"),
                                List.of("am_settlement", "1", "0"),
                                List.of("Settlement", "AM", "PM"))
                        .map(labelled),
                Stream.of("symbol,bid,ask\n" + INDEX.rows(option -> option.occSymbol("SPX") + "," + option.bidAndAsk())
                        + evening.rows(option ->
                                option.percent() > 90 ? option.occSymbol("SPXW") + "," + option.bidAndAsk() : "")));
    }

    @ParameterizedTest
    @MethodSource("morningAndEvening")
    void settlementChoosesBetweenMorningAndEvening(String file) {
        OptionChain byDefault = read(file);
        OptionChain morning = read(file, query("settlement=AM"));

        assertThat(asset(byDefault).quotes())
                .filteredOn(quote -> quote.expiryDate().equals(TODAY.plusDays(98)))
                .hasSize(6)
                .allMatch(quote -> quote.settlement() == null);
        assertThat(warnings(byDefault)).contains("SETTLEMENT_ASSUMED");
        assertThat(read(file, query("settlement=PM")).market()).isEqualTo(byDefault.market());
        assertThat(asset(morning).quotes()).hasSize(18).allMatch(quote -> quote.settlement() == SettlementTime.AM);
        assertThat(warnings(morning)).doesNotContain("SETTLEMENT_ASSUMED");
    }

    @Test
    void morningOptionsExpireSixAndAHalfHoursBeforeTheClose() {
        OptionChain chain = read("root," + HEADER + "\n" + ONE_EXPIRY.rows(option -> "SPX," + plain(option)));
        Underlying underlying = MarketState.of(chain.market()).underlying(null, "");
        double years = (98 - 6.5 / 24) / 365;

        assertThat(QuoteSheet.of(underlying).first().years()).isCloseTo(years, within(1e-12));
        assertThat(underlying.forward(years))
                .isCloseTo(asset(chain).forwards().get(0).forward(), within(1e-8));
        ExpiryInterpolation expiries = new ExpiryInterpolation(new double[] {years}, underlying);
        assertThat(expiries.extrapolation(98 / 365.0, underlying.axis())).isEmpty();
        assertThat(expiries.extrapolation(99 / 365.0, underlying.axis())
                        .orElseThrow()
                        .message())
                .contains("the open of 2026-09-18");
    }

    @Test
    void settlementNeedsADate() {
        assertThatThrownBy(() -> new ForwardPoint(null, 0.5, 5000, SettlementTime.AM))
                .hasMessageContaining("needs expiryDate");
    }

    @Test
    void fileThatLosesMostOfItsOptionsIsRefusedWithTheLikelyCause() {
        Function<Function<SkewedOption, String>, String> mostly = damage -> refusal(
                file(HEADER, option -> option.percent() > 90 ? damage.apply(option) : plain(option)), query(""));

        assertThat(mostly.apply(
                        option -> plain(option).replace("2026-", "2025-").replace("2027-", "2024-")))
                .startsWith("/valuationDate the file loses 24 of its 36 options");
        assertThat(mostly.apply(option -> plain(option).replace('.', ','))).contains("7 fields", "do not line up");
        assertThat(mostly.apply(option -> plain(option) + " USD")).startsWith("/decimalMark");
        assertThat(mostly.apply(option -> plain(option).replaceFirst("([^,]*),([^,]*)$", "$2,$1")))
                .contains("swapped");
        assertThat(mostly.apply(option -> plain(option).replaceFirst(",[CP],", ",E,")))
                .contains("type 'E'");
        assertThat(mostly.apply(option -> plain(option).replaceFirst("[^,]*,[^,]*$", "0,0.05")))
                .isEqualTo("not refused");
        assertThat(mostly.apply(option -> plain(option).replaceFirst("[^,]*,[^,]*$", "-,-")))
                .isEqualTo("not refused");
    }

    @Test
    void unrecognisedHeaderIsShownAndOnlyAMissingOneIsAskedFor() {
        String rows = INDEX.rows(option -> number(option.strike()) + "," + option.bidAndAsk());

        assertThat(refusal("Options\nLösenpris,Köp,Sälj\n" + rows, query("")))
                .contains("line 2 ('Lösenpris', 'Köp', 'Sälj')")
                .doesNotContain("add a header");
        assertThat(refusal(rows, query(""))).contains("add a header");
    }
}
