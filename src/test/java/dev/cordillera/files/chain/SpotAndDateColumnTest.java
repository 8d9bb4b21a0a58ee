package dev.cordillera.files.chain;

import static dev.cordillera.files.chain.SampleChains.asset;
import static dev.cordillera.files.chain.SampleChains.read;
import static dev.cordillera.files.chain.SampleChains.warnings;
import static dev.cordillera.files.chain.SkewedChain.INDEX;
import static dev.cordillera.files.chain.SkewedChain.number;
import static dev.cordillera.files.chain.SkewedChain.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.files.chain.SkewedChain.SkewedOption;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The spot and the quote date are found under names that no list holds whole. */
class SpotAndDateColumnTest {
    private static final String HEADER = "expiry,strike,type,bid,ask,";

    private static String row(SkewedOption option, double strikeUnit) {
        return option.expiry() + "," + number(strikeUnit * option.strike()) + "," + option.side() + ","
                + option.bidAndAsk() + ",";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Underlying Spot Price",
                "Underlying Index Level",
                "Underlying Index",
                "Underlying Mark",
                "Ref Spot",
                "Spot Rate",
                "Current Price",
                "price_underlying",
                "stock_price_close",
                "regularMarketPrice",
                "OPT_UNDL_PX",
                "SPX Close",
                "close"
            })
    void wordsNameTheSpotOfCallsAloneInEitherUnitOfStrike(String name) {
        for (double unit : new double[] {1, 1000}) {
            String file = HEADER + name + "\n" + INDEX.callRows(option -> row(option, unit) + "5001");

            assertThat(asset(read(file, query("rate=0.04"))).spot()).isEqualTo(5001);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ZZX,5001,SPOT_ASSUMED",
        "ZZX,5500,SPOT_ESTIMATED",
        "Spot Rate,4.6,SPOT_ESTIMATED",
        "Contract Size,5000,SPOT_ESTIMATED",
        "Underlying Prev Close,4990,SPOT_ESTIMATED"
    })
    void unknownConstantIsTheSpotOnlyIfItCanBe(String name, String value, String warning) {
        OptionChain chain = read(HEADER + "secid," + name + "\n" + INDEX.rows(option -> row(option, 1) + "7," + value));

        assertThat(warnings(chain)).containsExactly(warning);
        assertThat(asset(chain).spot() == Double.parseDouble(value)).isEqualTo(warning.equals("SPOT_ASSUMED"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Observation Date", "Value Date", "Market Date", "t_date"})
    void quoteDateSelectsTheRowsAndTheirSpot(String name) {
        String yesterday = new SkewedChain(5000, 0.3, INDEX.days()).rows(option -> row(option, 1) + "2026-06-11,4990");
        String today = INDEX.rows(option -> row(option, 1) + "2026-06-12,5001");
        OptionChain chain = read(HEADER + name + ",ZZX\n" + yesterday + today);

        assertThat(chain.market())
                .isEqualTo(read(HEADER + "date,spot\n" + today).market());
    }
}
