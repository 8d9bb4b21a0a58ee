package dev.cordillera.files.chain;

import static dev.cordillera.files.chain.SampleChains.BARE;
import static dev.cordillera.files.chain.SampleChains.HEADER;
import static dev.cordillera.files.chain.SampleChains.PLAIN;
import static dev.cordillera.files.chain.SampleChains.TODAY;
import static dev.cordillera.files.chain.SampleChains.WITH_SPOT_AND_RATE;
import static dev.cordillera.files.chain.SampleChains.asset;
import static dev.cordillera.files.chain.SampleChains.read;
import static dev.cordillera.files.chain.SampleChains.refusal;
import static dev.cordillera.files.chain.SampleChains.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DecimalMark;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.support.DamagedFiles;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a chain is written, it gives the same market or a refusal that names the cause. */
class ChainFormatTest {
    private static final Market EXPECTED = read(PLAIN).market();
    private static final String SIDE_BY_SIDE = PLAIN.substring(HEADER.length()).replaceAll(",call,(.*)\n.*,put", ",$1");

    static Stream<String> respellings() {
        String semicolons = PLAIN.replace(',', ';');
        return Stream.of(
                PLAIN.replace("\n", "\r\n"),
                PLAIN.replace("\n", "\r"),
                PLAIN.replace("\n", ",,\n\n ,\n"),
                PLAIN.toUpperCase(Locale.ROOT),
                PLAIN.replace(",", " , "),
                PLAIN.replace(',', '\t'),
                PLAIN.replace(',', '|'),
                PLAIN.replace(",", "   "),
                PLAIN.replaceAll("[^,\n]+", "\"$0\""),
                PLAIN.replaceAll(",(\\d)(\\d00),", ",\"\\$$1,$2\","),
                "Options; all of them\n\n\"Strike, bid and ask\"\n" + PLAIN + "Total,,,1,2\n",
                "sep=;\n" + semicolons.replace('.', ','),
                semicolons.replace('.', ',').replaceAll(";(\\d)(\\d00);", ";$1.$2;"),
                semicolons.replace('.', ',').replaceAll(";(\\d)(\\d00);", ";$1\u00a0$2,00 €;"),
                PLAIN.replace(HEADER, "Expiration Date,Strike_Price (USD),Call/Put,Best Bid,Offer\n"),
                "Expiry,Strike,Call Bid,C_ASK,putBid,ask (put)\n" + SIDE_BY_SIDE,
                ",,Calls,,Puts,\nExpiry,Strike,Bid,Ask,Bid,Ask\n" + SIDE_BY_SIDE,
                "Puts,,,,Calls,\nBid,Ask,Expiry,Strike,Bid,Ask\n"
                        + SIDE_BY_SIDE.replaceAll("(.*),([^,\n]*,[^,\n]*)\n", "$2,$1\n"));
    }

    @ParameterizedTest
    @MethodSource("respellings")
    void respellingGivesTheSameMarket(String file) {
        assertThat(read(file).market()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void encodingGivesTheSameMarketWithOrWithoutAMark(String name) {
        Charset charset = Charset.forName(name);
        String file = PLAIN.replace("expiry", "Échéance");

        assertThat(ChainReader.read(file.getBytes(charset), BARE).market()).isEqualTo(EXPECTED);
        assertThat(ChainReader.read(("\uFEFF" + file).getBytes(charset), BARE).market())
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9/18/2026",
                "09/18/26",
                "18/09/2026",
                "18.09.26",
                "2026/9/18",
                "20260918",
                "260918",
                "46283",
                "1789689600",
                "18-Sep-26",
                "18SEP2026",
                "Fri Sep 18 2026",
                "Friday, September 18th, 2026",
                "18 sept. 2026",
                "2026-09-18T16:00:00-04:00",
                "9/18/2026 4:00 PM",
                "2026年9月18日"
            })
    void dateIsReadInAnySpelling(String date) {
        OptionChain chain = read("expiry;strike;iv\n" + date + ";5000;0.2\n", WITH_SPOT_AND_RATE);

        assertThat(asset(chain).quotes().get(0).expiryDate()).isEqualTo("2026-09-18");
    }

    @Test
    void ambiguousDateIsRefusedUntilAnotherDateOrAnOptionSettlesIt() {
        String file = "expiry,strike,iv\n03/04/2027,5000,0.2\n";
        ChainOptions dayFirst = new ChainOptions(
                TODAY, null, 5000.0, 0.04, null, DateOrder.DAY_FIRST, null, null, null, null, null, null);

        assertThat(refusal(file, WITH_SPOT_AND_RATE)).contains("/dateOrder", "'03/04/2027' on line 2", "DAY_FIRST");
        assertThat(asset(read(file, dayFirst)).quotes().get(0).expiryDate()).isEqualTo("2027-04-03");
        assertThat(asset(read(file + "06/18/2027,5000,0.2", WITH_SPOT_AND_RATE))
                        .quotes()
                        .get(0)
                        .expiryDate())
                .isEqualTo("2027-03-04");
    }

    @Test
    void ambiguousNumberIsRefusedUntilAnOptionSettlesIt() {
        String file = "expiry;strike;iv\n2026-09-18;5.200;20%\n";
        ChainOptions comma = new ChainOptions(
                TODAY, null, 5000.0, 0.04, null, null, DecimalMark.COMMA, null, null, null, null, null);

        assertThat(refusal(file, WITH_SPOT_AND_RATE)).contains("/decimalMark", "'5.200' on line 2");
        assertThat(asset(read(file, comma)).quotes().get(0).strike()).isEqualTo(5200);
        assertThat(refusal("expiry;strike;iv\n2026-09-18;5200,5;0.2\n", BARE)).contains("/decimalMark", "'5200,5'");
    }

    @Test
    void cboesOlderLayoutsGiveTheSameQuotes() {
        String body = sample("cboe").substring(sample("cboe").indexOf("Expiration Date"));
        String title = "^EXI (Example Index),5001.5,-12.5\nJun 13 2026 @ 18:24 ET,Bid,4990,Ask,5010,Size,1x1,Vol,\n";
        Asset dated = asset(
                read(title + body.replace("Fri Sep 18 2026", "09/18/2026").replace("Fri Dec 18 2026", "12/18/2026")));
        Asset coded = asset(read(title + """
                Calls,Last Sale,Net,Bid,Ask,Vol,Open Int,Puts,Last Sale,Net,Bid,Ask,Vol,Open Int,
                26 Sep 4200.00 (EXI2618I4200),0,0,844.71,845.31,0,0,26 Sep 4200.00 (EXI2618U4200),0,0,13.25,13.85,0,0,
                26 Sep 4400.00 (EXI2618I4400),0,0,660.76,661.36,0,0,26 Sep 4400.00 (EXI2618U4400),0,0,27.16,27.76,0,0,
                """));

        assertThat(dated.spot()).isEqualTo(5001.5);
        assertThat(dated.quotes()).isEqualTo(asset(read(sample("cboe"))).quotes());
        assertThat(coded.quotes()).isEqualTo(dated.quotes().subList(0, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Price Put,Price Call", "Price (put),Price (call)", "Close_Put,Close_Call", "Put,Call"})
    void sideMayFollowANameThatBeginsLikeOne(String names) {
        OptionChain chain = read("expiry,strike," + names + "\n2026-09-18,5000,240,280\n", WITH_SPOT_AND_RATE);

        assertThat(asset(chain).forwards().get(0).forward())
                .isCloseTo(5000 + 40 * Math.exp(0.04 * 98 / 365), within(1e-9));
    }

    @Test
    void fileThatIsNoChainIsRefusedWithTheCause() {
        assertThat(refusal("", BARE)).contains("empty");
        assertThat(refusal("PK\3\4", BARE)).contains("workbook");
        assertThat(refusal("<html>Not found</html>", BARE)).contains("header");
        assertThat(refusal("strike,type,bid,ask\n", BARE)).contains("no expiry");
        assertThat(refusal("expiry,strike,type,bid,last\n", BARE)).contains("bid and ask");
        assertThat(refusal(PLAIN.replace(",4400,call", ",4400,\"call"), BARE)).contains("line 4", "quotation mark");
        assertThat(refusal(
                        PLAIN,
                        new ChainOptions(
                                TODAY.plusYears(1), null, null, null, null, null, null, null, null, null, null, null)))
                .contains("expired");
    }

    @Test
    void limitsAreStated() {
        assertThat(refusal(PLAIN + "\n".repeat(Limits.CHAIN_LINES), BARE)).contains("200000 lines");
        assertThat(refusal(PLAIN + ",".repeat(2_000_000), BARE)).contains("line 38", "256 columns");
        assertThat(refusal(PLAIN + "9".repeat(2001), BARE)).contains("line 38", "2000 characters");
    }

    @Test
    void damagedFileGivesAUsableMarketOrARefusal() {
        List<String> files = List.of(
                PLAIN,
                sample("cboe"),
                sample("yahoo"),
                "Spot,5000\nMoneyness,3M,2027-06-18\nForward,5050,5200\n90%,0.25,0.24\nATM,0.2,0.21\n110%,0.17,0.19\n",
                ",4500,5000,5500\n0.25,25,20,17\n1,24,21,19\n",
                "date,root,expiry,strike,type,bid,ask\n2026-06-12,SPX,2026-09-18,5000000,c,9,10\n2026-06-12,SPXW,2026-09-18,5000000,c,9,11\n2026-06-11,SPB,2026-09-18,5100000,p,5,6\n",
                HEADER
                        + "2026-09-18,5000,c,9,10\n2026-09-18,5000,p,5,6\n2026-09-18,5001,c,8,9\n2026-09-18,5001,p,5,6\n",
                "years,strike,iv,forward,spot\n0.5,4500,0.2,5070,5000\n1,4500,0.2,5170,5000\n");
        List<String> damage = List.of(
                "",
                "0",
                "-1",
                "1e-320",
                "1e-6",
                "1e12",
                "1e999",
                "99",
                "\"",
                "\n",
                ",",
                ";",
                "%",
                "\0",
                "٣",
                "😀",
                "2126-01-01",
                "2026-06-13",
                "call",
                "bid",
                "99999",
                "1,000");
        Random random = new Random(3);
        int markets = 0;
        int trials = 2400;
        for (int trial = 0; trial < trials; trial++) {
            String file = DamagedFiles.damaged(files.get(trial % files.size()), damage, 5, random);
            try {
                Market market = read(file, random.nextBoolean() ? BARE : WITH_SPOT_AND_RATE)
                        .market();
                assertThat(MarketState.of(market).underlying(null, "").spot()).isPositive();
                markets++;
            } catch (InvalidInput refusal) {
                assertThat(refusal.pointer())
                        .as(file)
                        .isIn(
                                "",
                                "/rate",
                                "/spot",
                                "/dateOrder",
                                "/decimalMark",
                                "/values",
                                "/expiryDate",
                                "/valuationDate",
                                "/root");
            }
        }
        assertThat(markets).isGreaterThan(trials / 3);
    }
}
