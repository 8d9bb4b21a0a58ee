package dev.cordillera.files.chain;

import static dev.cordillera.files.chain.SampleChains.BARE;
import static dev.cordillera.files.chain.SampleChains.HEADER;
import static dev.cordillera.files.chain.SampleChains.PLAIN;
import static dev.cordillera.files.chain.SampleChains.TODAY;
import static dev.cordillera.files.chain.SampleChains.WITH_SPOT_AND_RATE;
import static dev.cordillera.files.chain.SampleChains.asset;
import static dev.cordillera.files.chain.SampleChains.forward;
import static dev.cordillera.files.chain.SampleChains.read;
import static dev.cordillera.files.chain.SampleChains.refusal;
import static dev.cordillera.files.chain.SampleChains.rows;
import static dev.cordillera.files.chain.SampleChains.sample;
import static dev.cordillera.files.chain.SampleChains.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.files.table.ExcludedLine;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forwards and rates that a chain implies, and which quotes are kept. */
class ChainReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"cboe", "yahoo"})
    void sampleGivesTheMarketItWasMadeFrom(String layout) {
        OptionChain chain = read(sample(layout));
        Asset asset = asset(chain);

        // Prices are rounded to a cent, which leaves a cent in a forward and half a basis point in a rate.
        assertThat(asset.name()).isEqualTo("EXI");
        assertThat(asset.spot()).isCloseTo(5000, within(0.03));
        assertThat(asset.forwards().get(0).forward()).isCloseTo(forward(98), within(0.01));
        assertThat(asset.forwards().get(1).forward()).isCloseTo(forward(189), within(0.01));
        assertThat(chain.market().rateCurve())
                .hasSize(2)
                .allSatisfy(point -> assertThat(point.zeroRate()).isCloseTo(0.04, within(5e-5)));
        assertThat(asset.quotes())
                .hasSize(18)
                .allMatch(quote -> quote.optionType() == (quote.strike() <= 5000 ? OptionType.PUT : OptionType.CALL))
                .startsWith(new Quote(
                        TODAY.plusDays(98), null, 4200, null, OptionType.PUT, null, 13.25, 13.85, null, null, null));
        assertThat(chain.excluded()).isEmpty();
        assertThat(warnings(chain).contains("SPOT_ESTIMATED")).isEqualTo(layout.equals("yahoo"));
    }

    @Test
    void unsoundQuotesAreListedByLineAndLeaveTheMarketAlone() {
        OptionChain chain = read(PLAIN + """

                2026-06-12,5000,call,1,2
                2026-09-18,7000,call,0,0.05
                2026-09-18,6000,call,3,2
                2026-09-18,3000,call,1500,1501
                2026-09-18,2000,put,2500,2501
                2026-09-18,6100,call,n/a,2
                2026-09-18,6200,straddle,1,2
                2026-09-18,6300,call,1,25,1,75
                2026-02-30,6400,call,1,2
                """);

        assertThat(chain.market()).isEqualTo(read(PLAIN).market());
        List<String> reasons = List.of(
                "expired",
                "zero bid",
                "crossed",
                "below intrinsic",
                "most it can be worth",
                "'n/a'",
                "'straddle'",
                "7 fields",
                "not a date");
        assertThat(chain.excluded()).zipSatisfy(reasons, (excluded, reason) -> {
            assertThat(excluded.reason()).contains(reason);
            assertThat(excluded.line()).isEqualTo(39 + reasons.indexOf(reason));
        });
    }

    @Test
    void staleQuotesAtTheMoneyMoveNeitherForwardNorRate() {
        OptionChain chain = read(PLAIN.replaceAll("(2026-09-18,(5000|4600),call),.*", "$1,600,600.1"));

        assertThat(asset(chain).forwards().get(0).forward()).isCloseTo(forward(98), within(0.01));
        assertThat(chain.market().rateCurve().get(0).zeroRate()).isCloseTo(0.04, within(5e-5));
        assertThat(warnings(chain)).contains("PARITY_BROKEN");
    }

    @Test
    void shortExpiryBorrowsItsRateWhileLongOnesKeepTheirOwn() {
        Random noise = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            OptionChain chain = read(HEADER
                    + rows(3, 0.04, 25, 1, noise)
                    + rows(182, 0.04, 25, 1, noise)
                    + rows(730, 0.025, 25, 1, noise));

            // Noise of 0.4 on 65 strikes spread by 470 is 1e-4 in a discount factor: 2 basis points at half a year.
            assertThat(chain.market().rateCurve())
                    .zipSatisfy(
                            List.of(0.04, 0.04, 0.025),
                            (point, rate) -> assertThat(point.zeroRate()).isCloseTo(rate, within(0.0015)));
            assertThat(asset(chain).forwards().get(0).forward()).isCloseTo(forward(3), within(0.5));
            assertThat(warnings(chain)).contains("RATE_POOLED");
        }
    }

    @Test
    void highAndNegativeRatesAreFound() {
        for (double rate : new double[] {-0.03, 0.45}) {
            OptionChain chain = read(HEADER + rows(365, rate, 100, 0.3, null));

            assertThat(chain.market().rateCurve().get(0).zeroRate()).isCloseTo(rate, within(5e-5));
        }
    }

    @Test
    void threeDaysAloneGiveNoRate() {
        OptionChain chain = read(HEADER + rows(3, 0.04, 25, 2, new Random(1)));

        assertThat(chain.market().rateCurve().get(0).zeroRate()).isZero();
        assertThat(warnings(chain)).contains("RATE_ASSUMED");
    }

    @Test
    void optionsWinOverTheFile() {
        OptionChain chain = read(
                sample("cboe"),
                new ChainOptions(TODAY, "INDEX", 4700.0, 0.05, null, null, null, null, null, null, null, null));

        assertThat(chain.market().rate()).isEqualTo(0.05);
        assertThat(asset(chain).name()).isEqualTo("INDEX");
        assertThat(asset(chain).spot()).isEqualTo(4700);
        assertThat(asset(chain).forwards().get(0).forward()).isCloseTo(forward(98), within(0.2));
        assertThat(warnings(chain)).containsExactly("STALE_SPOT");
        assertThat(refusal(
                        PLAIN,
                        new ChainOptions(TODAY, null, 500.0, null, null, null, null, null, null, null, null, null)))
                .startsWith("/spot");
    }

    @Test
    void callsAloneNeedARateAndASpot() {
        String calls = PLAIN.replaceAll(".*put.*\n", "");
        OptionChain chain = read(calls, WITH_SPOT_AND_RATE);

        assertThat(refusal(calls, BARE)).startsWith("/rate is required");
        assertThat(refusal(
                        calls,
                        new ChainOptions(TODAY, null, null, 0.04, null, null, null, null, null, null, null, null)))
                .startsWith("/spot is required");
        assertThat(asset(chain).quotes()).hasSize(18);
        assertThat(chain.excluded()).isEmpty();
        assertThat(warnings(chain)).containsExactly("FORWARD_ASSUMED");
    }

    @Test
    void expiryWithOneSideTakesItsForwardFromTheOthers() {
        OptionChain chain = read(PLAIN + rows(140, 0.04, 20, 0.3, null).replaceAll(".*put.*\n", ""));

        assertThat(asset(chain).quotes())
                .filteredOn(quote -> quote.expiryDate().equals(TODAY.plusDays(140)))
                .hasSize(81);
        assertThat(MarketState.of(chain.market()).underlying(null, "").forward(140 / 365.0))
                .isCloseTo(forward(140), within(0.2));
        assertThat(warnings(chain)).containsExactly("FORWARD_ASSUMED", "SPOT_ESTIMATED");
    }

    @Test
    void rootWithMoreQuotesIsKeptUnlessAnotherIsNamed() {
        String weekly = "EXIW260918C05400000,9,10\nEXIW260918P04600000,11,12\n";
        String file = "symbol,bid,ask\nEXI260918C05400000,7,8\n" + weekly;

        assertThat(asset(read(file, WITH_SPOT_AND_RATE)).quotes())
                .extracting(Quote::bid)
                .containsExactly(11.0, 9.0);
        assertThat(read(file, WITH_SPOT_AND_RATE).excluded())
                .extracting(ExcludedLine::line)
                .containsExactly(2);
        assertThat(asset(read(
                                file,
                                new ChainOptions(
                                        TODAY, null, 5000.0, 0.04, "exi", null, null, null, null, null, null, null)))
                        .quotes())
                .extracting(Quote::bid)
                .containsExactly(7.0);
        assertThat(refusal(
                        file,
                        new ChainOptions(TODAY, null, 5000.0, 0.04, "SPX", null, null, null, null, null, null, null)))
                .contains("/root", "'EXI', 'EXIW'");
    }

    @Test
    void repeatsAreReadOnceAndTwoSnapshotsAreRefused() {
        assertThat(read(PLAIN + PLAIN).market()).isEqualTo(read(PLAIN).market());
        assertThat(refusal(PLAIN + rows(98, 0.04, 200, 0.5, null), BARE)).contains("quote one option differently");
    }

    @Test
    void swappedSidesAreRefused() {
        assertThat(refusal(PLAIN.replace("call", "P").replace("put", "C"), BARE))
                .contains("swapped");
    }

    @Test
    void volatilitiesNeedNoTypeAndMayStateTheirForward() {
        for (String file : List.of(
                "years,strike,vol,forward\n0.5,4500,0.2256,5070\n",
                "expiryYears,Strike,IV,Fwd\n0.5,4500,22.56%,5070\n",
                "Expiry (years);Strike;Implied vol (%);Forward\n0,5;4500;22,56;5070\n",
                "years strike  volatility forward\n  0.5 4500 22.56 5070 \n")) {
            Asset asset = asset(read(file, WITH_SPOT_AND_RATE));

            assertThat(asset.quotes())
                    .containsExactly(new Quote(null, 0.5, 4500, 0.2256, null, null, null, null, null, null, null));
            assertThat(asset.forwards()).containsExactly(new ForwardPoint(null, 0.5, 5070, null));
        }
    }

    @Test
    void twentyThousandQuotesAreRead() {
        StringBuilder file = new StringBuilder(HEADER);
        for (int month = 0; month < 13; month++) {
            file.append(rows(100 + 30 * month, 0.04, 1, 0.3, null));
        }

        assertThat(asset(read(file.toString())).quotes()).hasSize(13 * 1601);
    }
}
