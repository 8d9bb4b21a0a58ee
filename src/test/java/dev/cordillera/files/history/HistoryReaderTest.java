package dev.cordillera.files.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Warning;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.ExcludedLine;
import dev.cordillera.fuzz.HistoryTarget;
import dev.cordillera.market.Fixing;
import dev.cordillera.support.DamagedFiles;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up closes, in the layouts of the usual sources. */
class HistoryReaderTest {
    private static final HistoryOptions BARE = new HistoryOptions(null, null, null, null);
    private static final List<Fixing> FIRST = fixings(4910.5, 4977.25);
    private static final List<Fixing> SECOND = fixings(98.2, 99.5);
    private static final String TWO_COLUMNS = "\n2026-05-22,4910.5,1\n2026-05-26,4977.25,1\n";

    private static List<Fixing> fixings(double friday, double tuesday) {
        return List.of(
                new Fixing(LocalDate.of(2026, 5, 22), null, friday),
                new Fixing(LocalDate.of(2026, 5, 26), null, tuesday));
    }

    private static PriceHistories read(String file, HistoryOptions options) {
        return HistoryReader.read(file.getBytes(StandardCharsets.UTF_8), options);
    }

    private static String refusal(String file, HistoryOptions options) {
        InvalidInput refusal = catchThrowableOfType(InvalidInput.class, () -> read(file, options));
        return refusal == null ? "not refused" : refusal.pointer() + " " + refusal.getMessage();
    }

    static Stream<String> ofOneAsset() {
        return Stream.of(
                // Yahoo, Nasdaq, FRED, Stooq, Investing.com and NSE.
                "Date,Open,Adj Close,Close,Volume\n2026-05-22,1,2,4910.5,9\n2026-05-25,null,null,null,null\n2026-05-26,1,2,4977.25,9\n2026-05-26,0.25 Dividend\n",
                "Date,Close/Last,Volume,Open\n05/26/2026,\"$4,977.25\",9,$1\n05/22/2026,$4910.50,9,$1\n",
                "observation_date,SP500\n2026-05-22,4910.5\n2026-05-25,.\n2026-05-26,4977.25\n",
                "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<CLOSE>\nZZX.US,D,20260522,000000,1,4910.5\nZZX.US,D,20260526,000000,1,4977.25\n",
                "\"Date\",\"Price\",\"Open\",\"Vol.\",\"Change %\"\n\"May 26, 2026\",\"4,977.25\",\"1\",\"9M\",\"1.3%\"\n\"May 22, 2026\",\"4,910.50\",\"1\",\"\",\"0%\"\n",
                "Date ,series ,OPEN ,PREV. CLOSE ,ltp ,close \n26-May-2026,EQ,1,2,3,4977.25\n22-May-2026,EQ,1,2,3,4910.5\n",
                // Bloomberg's spreadsheet, a German broker, yfinance with time zones, and a bare series.
                "Security,ZZX Index\nStart Date,5/1/2026\nPeriod,D\n\nDate,PX_LAST,PX_VOLUME\n5/26/2026,4977.25,9\n5/25/2026,#N/A N/A,0\n5/22/2026,4910.5,9\n",
                "Datum;Erster;Hoch;Tief;Schlusskurs\n26.05.26;1;1;1;4.977,25\n22.05.26;1;1;1;4.910,50\nQuelle: Börse\n",
                "Date,Close,Adj Close,Stock Splits\n2026-05-22 00:00:00+09:00,4910.5,1,0\n2026-05-26 00:00:00+09:00,4977.25,1,0\n",
                ",date,close\n0,2026-05-22,4910.5\n1,2026-05-26,4977.25\n2,2026-05-26,4977.25\n",
                "Index,ZZX.Open,ZZX.Close,ZZX.Adjusted\n2026-05-22,1,4910.5,2\n2026-05-26,1,4977.25,2\n",
                "2026-05-22\t4910.5\n2026-05-26\t4977.25\n");
    }

    @ParameterizedTest
    @MethodSource("ofOneAsset")
    void publishedClosesAreReadOldestFirst(String file) {
        PriceHistories histories = read(file, new HistoryOptions("A", null, null, null));

        assertThat(histories.assets()).containsExactly(new AssetHistory("A", FIRST));
        assertThat(histories.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Close (unadjusted),Close (adjusted)",
                "Raw Close,Adj Close",
                "Unadj Close,Close",
                "Close,Prior Close",
                "Close,Split Adjusted Close",
                "Close,Dividend Adjusted Close",
                "Close,Close_Adj_Factor",
                "Close (USD),Adj Close (USD)",
                "Close Price (USD),Open",
                "4. close,5. adjusted close"
            })
    void wordsBesideCloseNameNoAsset(String columns) {
        PriceHistories histories = read("Date," + columns + TWO_COLUMNS, BARE);

        assertThat(histories.assets()).containsExactly(new AssetHistory("UNDERLYING", FIRST));
        assertThat(histories.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZZX,Value", "ZZX,Adj Close", "ZZX,ZZX Adj Close", "ZZX,Prior Close"})
    void columnOfAnAssetIsNotDisplacedByAVagueOrAdjustedClose(String columns) {
        PriceHistories histories = read("Date," + columns + TWO_COLUMNS, new HistoryOptions("ZZX", null, null, null));

        assertThat(histories.assets()).containsExactly(new AssetHistory("ZZX", FIRST));
        assertThat(histories.warnings()).isEmpty();
    }

    static Stream<String> ofTwoAssets() {
        return Stream.of(
                "Date,ZZX,LOW\n2026-05-22,4910.5,98.2\n2026-05-25,,\n2026-05-26,4977.25,99.5\n",
                "id,ZZX,Date,LOW\n,USD,,USD\n1,4910.5,2026-05-22,98.2\n2,4977.25,2026-05-26,99.5\n",
                "Closing prices\n,ZZX,LOW\n26/05/2026,4977.25,99.5\n22/05/2026,4910.5,98.2\n",
                "date,ticker,adj_close,close\n2026-05-22,ZZX,1,4910.5\n2026-05-22,LOW,1,98.2\n2026-05-26,ZZX,1,4977.25\n2026-05-26,LOW,1,99.5\n",
                "PERMNO,date,TICKER,PRC\n10107,20260522,ZZX,4910.5\n10107,20260526,ZZX,4977.25\n14593,20260522,LOW,98.2\n14593,20260526,LOW,99.5\n",
                // yfinance, by field and by ticker, and as pandas writes it with merged cells.
                "Price,Adj Close,Adj Close,Close,Close,Volume,Volume\nTicker,ZZX,LOW,ZZX,LOW,ZZX,LOW\nDate,,,,,,\n2026-05-22,1,1,4910.5,98.2,9,9\n2026-05-26,1,1,4977.25,99.5,9,9\n",
                "Ticker,ZZX,ZZX,LOW,LOW\nPrice,Close,Adj Close,Close,Adj Close\nDate,,,,\n2026-05-22,4910.5,1,98.2,1\n2026-05-26,4977.25,1,99.5,1\n",
                ",Adj Close,,Close,\n,ZZX,LOW,ZZX,LOW\nDate\n2026-05-22,1,1,4910.5,98.2\n2026-05-26,1,1,4977.25,99.5\n",
                "Date,Close_ZZX,Volume_ZZX,\"('Close', 'LOW')\"\n2026-05-22,4910.5,9,98.2\n2026-05-26,4977.25,9,99.5\n",
                // Bloomberg, with dates for each asset.
                "ZZX,,,LOW,\nDate,PX_LAST,,Date,PX_LAST\n2026-05-22,4910.5,,2026-05-26,99.5\n2026-05-26,4977.25,,2026-05-22,98.2\n");
    }

    @ParameterizedTest
    @MethodSource("ofTwoAssets")
    void severalAssetsAreReadTogetherOrOneByName(String file) {
        assertThat(read(file, BARE).assets())
                .containsExactly(new AssetHistory("ZZX", FIRST), new AssetHistory("LOW", SECOND));
        assertThat(read(file, BARE).warnings()).isEmpty();
        assertThat(read(file, new HistoryOptions("LOW", null, null, null)).assets())
                .containsExactly(new AssetHistory("LOW", SECOND));
        assertThat(refusal(file, new HistoryOptions("A", null, null, null)))
                .startsWith("/name")
                .contains("'ZZX', 'LOW'");
    }

    @Test
    void adjustedClosesAreReadWithAWarning() {
        for (String header : List.of(
                "Date,Adj Close,Open",
                "Date,Close (split adjusted),Open",
                "Adjusted closes\nDate,ZZX,ZZY",
                "Price,Close,High\nTicker,ZZX,ZZX\nDate,,",
                "Date,Close,Stock Splits")) {
            PriceHistories histories = read(header + TWO_COLUMNS, BARE);

            assertThat(histories.assets().get(0).fixings()).isEqualTo(FIRST);
            assertThat(histories.warnings()).extracting(Warning::code).containsExactly("ADJUSTED_CLOSES");
        }
    }

    @Test
    void whatGaveNoCloseIsListed() {
        PriceHistories histories = read(
                "Date,ZZX,ZZY\n2026-05-22,4910.5,98.2\n2026-05-25,,\n2026-05-26,4977.25,99.5\n2026-05-27,,7\n2026-05-27,,8\n",
                BARE);

        assertThat(histories.assets()).extracting(AssetHistory::fixings).containsExactly(FIRST, SECOND);
        assertThat(histories.excluded())
                .contains(
                        new ExcludedLine(3, "no close"),
                        new ExcludedLine(5, "no close of 'ZZX'"),
                        new ExcludedLine(6, "'ZZY': 2026-05-27 has different closes"));
    }

    @Test
    void ambiguousDatesAreSettledByTheirSequenceOrByTheOption() {
        String ambiguous = "Date,Close\n01/06/2026,1\n02/06/2026,2\n";

        assertThat(refusal(ambiguous, BARE)).startsWith("/dateOrder");
        assertThat(read(ambiguous, new HistoryOptions(null, DateOrder.DAY_FIRST, null, null))
                        .assets()
                        .get(0)
                        .fixings()
                        .get(1)
                        .fixingDate())
                .isEqualTo("2026-06-02");
        assertThat(read("Date,Close\n28/05/26,1\n29/05/26,2\n01/06/26,3\n", BARE)
                        .assets()
                        .get(0)
                        .fixings()
                        .get(2)
                        .fixingDate())
                .isEqualTo("2026-06-01");
    }

    @Test
    void fileThatHoldsNoClosesIsRefusedWithTheCause() {
        assertThat(refusal("Date,Open,High,Low\n2026-05-22,1,2,3\n", BARE)).contains("named close");
        assertThat(refusal("2026-05-22,1,2,3\n2026-05-26,1,2,3\n", BARE)).contains("add a header");
        assertThat(refusal("Date,Strike,Close\n2026-05-22,1,2\n", BARE)).contains("option chain");
        assertThat(refusal("Date,Close\n" + "2026-05-22 10:00,1\n2026-05-22 11:00,2\n".repeat(2), BARE))
                .contains("within the day");
        assertThat(refusal(
                        "Date,A\n2026-05-19,-0.01\n2026-05-20,-0.01\n2026-05-21,0.02\n2026-05-22,0.02\n2026-05-26,0.01\n2026-05-27,-0.02\n",
                        BARE))
                .contains("returns");
        assertThat(refusal("Date,Close\n2026-05-21,1\n2026-05-22,1,5\n2026-05-26,2,5\n2026-05-27,2,5\n", BARE))
                .contains("loses 3 of its 4 closes", "3 fields");
    }

    @Test
    void limitsAreStated() {
        String days = Stream.iterate(LocalDate.of(1960, 1, 1), day -> day.plusDays(1))
                .limit(Limits.FIXINGS + 1)
                .map(day -> day + ",1\n")
                .collect(Collectors.joining());
        String assets =
                Stream.iterate(1, i -> i + 1).limit(25).map(i -> ",A" + i).collect(Collectors.joining());

        assertThat(refusal("Date,Close\n" + days, BARE)).contains("an asset takes 20000");
        assertThat(refusal("Date" + assets + "\n" + days.replace(",1", ",1".repeat(25)), BARE))
                .contains("500000 closes");
    }

    @Test
    void damagedFileGivesFixingsOrARefusal() {
        List<String> files = Stream.concat(ofOneAsset(), ofTwoAssets()).toList();
        List<String> damage = List.of(
                "",
                "0",
                "-1",
                "1e-320",
                "1e999",
                "\"",
                "\n",
                ",",
                ";",
                "%",
                "\0",
                "٣",
                "😀",
                "Date",
                "Close",
                "Ticker",
                "99999",
                "1,000",
                "0000-01-01",
                "x".repeat(300));
        Random random = new Random(5);
        int read = 0;
        int trials = 3000;
        for (int trial = 0; trial < trials; trial++) {
            String file = DamagedFiles.damaged(files.get(trial % files.size()), damage, 4, random);
            HistoryTarget.fuzzerTestOneInput(file.getBytes(StandardCharsets.UTF_8));
            read += refusal(file, BARE).equals("not refused") ? 1 : 0;
        }
        assertThat(read).isGreaterThan(trials / 3);
    }
}
