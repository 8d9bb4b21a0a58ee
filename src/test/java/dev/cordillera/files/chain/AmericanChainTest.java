package dev.cordillera.files.chain;

import static dev.cordillera.files.chain.SampleChains.BARE;
import static dev.cordillera.files.chain.SampleChains.HEADER;
import static dev.cordillera.files.chain.SampleChains.PLAIN;
import static dev.cordillera.files.chain.SampleChains.read;
import static dev.cordillera.files.chain.SampleChains.refusal;
import static dev.cordillera.files.chain.SampleChains.rows;
import static dev.cordillera.files.chain.SampleChains.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.TrinomialTree;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chains of American options made by a tree, and the warnings about a chain's rates and spot. */
class AmericanChainTest {
    private static final double[] EXPIRIES = {0.25, 0.5, 1};

    private static ChainOptions options(String fields) {
        return Pricing.read("{valuationDate:'2026-06-12'," + fields + "}", ChainOptions.class);
    }

    /** Spreads are two cents and 1% of the price, and each middle lies anywhere in the inner half of its spread. */
    private static String file(TrinomialTree tree, ExerciseStyle exercise) {
        SplittableRandom noise = new SplittableRandom(1);
        StringBuilder file = new StringBuilder("years,strike,type,bid,ask\n");
        for (double years : EXPIRIES) {
            for (double strike : tree.strikes(years)) {
                for (OptionType type : OptionType.values()) {
                    double price = tree.price(type, years, strike, exercise);
                    double halfSpread = 0.01 + 0.005 * price;
                    double middle = price + halfSpread * noise.nextDouble(-0.5, 0.5);
                    file.append(String.format(
                            Locale.ROOT,
                            "%s,%s,%s,%.3f,%.3f\n",
                            years,
                            strike,
                            type,
                            middle - halfSpread,
                            middle + halfSpread));
                }
            }
        }
        return file.toString();
    }

    private static double forwardMiss(Market market, TrinomialTree tree, double years) {
        return MarketState.of(market).underlying(null, "").forward(years) / tree.forward(years) - 1;
    }

    /** The noise in a middle is up to 3 basis points of the forward. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.05|0.01|spot:100,", "0.05|0.01|''", "0.01|0.08|spot:100,"})
    void americanForwardsAreSolvedFor(double rate, double borrow, String spot) {
        TrinomialTree tree = TrinomialTree.skewed(rate, borrow, Map.of());

        OptionChain chain =
                read(file(tree, ExerciseStyle.AMERICAN), options(spot + "exercise:'AMERICAN',rate:" + rate));

        for (double years : EXPIRIES) {
            assertThat(forwardMiss(chain.market(), tree, years)).isCloseTo(0, within(6e-4));
        }
        assertThat(SampleChains.asset(chain).quotes()).allMatch(quote -> quote.exercise() == ExerciseStyle.AMERICAN);
        assertThat(warnings(chain))
                .contains("DIVIDENDS_ASSUMED")
                .doesNotContain("EARLY_EXERCISE", "PARITY_BROKEN", "STALE_SPOT");
    }

    @Test
    void solvingForTheForwardsStopsWithTheRequest() {
        byte[] file =
                "years,strike,type,bid,ask\n1,100,call,10,10.2\n1,100,put,8,8.2\n".getBytes(StandardCharsets.UTF_8);
        Execution stopped = new Execution(
                () -> {
                    throw new CancellationException();
                },
                Runnable::run,
                1);

        assertThatThrownBy(() -> ChainReader.read(file, options("spot:100,exercise:'AMERICAN',rate:0.05"), stopped))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void cashDividendsThatTheFileOmitsCanBeAddedToItsMarket() {
        TrinomialTree tree = TrinomialTree.skewed(0.05, 0, TrinomialTree.quarterly(1));
        OptionChain chain = read(file(tree, ExerciseStyle.AMERICAN), options("spot:100,exercise:'AMERICAN',rate:0.05"));
        List<String> quotes = SampleChains.asset(chain).quotes().stream()
                .map(quote -> "{expiryYears:%s,strike:%s,optionType:'%s',bid:%s,ask:%s,exercise:'AMERICAN'}"
                        .formatted(quote.expiryYears(), quote.strike(), quote.optionType(), quote.bid(), quote.ask()))
                .toList();
        Market withDividends = Pricing.read(tree.market("", quotes), Market.class);

        assertThat(warnings(chain)).containsExactly("DIVIDENDS_ASSUMED");
        for (double years : EXPIRIES) {
            assertThat(forwardMiss(chain.market(), tree, years)).isCloseTo(0, within(1e-3));
            assertThat(forwardMiss(withDividends, tree, years)).isCloseTo(0, within(2e-4));
        }
    }

    @Test
    void theCallsAndPutsKeptForTheBorrowAreNotReportedAsLost() {
        TrinomialTree tree = TrinomialTree.flat(0.03, 0, Map.of(), 0.25);
        OptionChain chain = read(file(tree, ExerciseStyle.AMERICAN), options("spot:100,exercise:'AMERICAN',rate:0.03"));
        Underlying asset = MarketState.of(chain.market()).underlying(null, "");

        assertThat(QuoteSheet.of(asset).excluded())
                .isNotEmpty()
                .allMatch(quote -> quote.code().equals("DUPLICATE"));
        assertThat(ImpliedVolatilitySurface.of(asset, Execution.SERIAL).warningsThroughout(0.25, 1))
                .extracting(Warning::code)
                .doesNotContain("QUOTES_EXCLUDED");
    }

    @Test
    void americanOptionsNeedARate() {
        assertThat(refusal(PLAIN, options("exercise:'AMERICAN'"))).startsWith("/rate is required");
    }

    @ParameterizedTest
    @CsvSource({"0.05,0,0", "0.05,0.013,0", "0.045,0,0.5", "0.001,0,1.5", "0.04,0.15,0"})
    void earlyExerciseIsSeenInAmericanPricesOnly(double rate, double borrow, double dividend) {
        TrinomialTree tree = TrinomialTree.skewed(rate, borrow, TrinomialTree.quarterly(dividend));
        String american = file(tree, ExerciseStyle.AMERICAN);
        String european = file(tree, ExerciseStyle.EUROPEAN);

        for (ChainOptions options : List.of(BARE, options("rate:" + rate))) {
            assertThat(warnings(read(american, options))).contains("EARLY_EXERCISE");
            assertThat(warnings(read(european, options))).doesNotContain("EARLY_EXERCISE");
        }
    }

    @Test
    void aStaleQuoteDoesNotHideEarlyExercise() {
        TrinomialTree tree = TrinomialTree.skewed(0.05, 0, Map.of());
        String oneYear = file(tree, ExerciseStyle.AMERICAN).replaceAll("(?m)^0\\..*\n", "");
        double stalePrice = tree.price(OptionType.CALL, 1, tree.strikes(1)[3], ExerciseStyle.AMERICAN) - 1.5;
        String stale = oneYear.replaceAll(
                "(" + tree.strikes(1)[3] + ",CALL),.*", "$1," + (stalePrice - 0.1) + "," + (stalePrice + 0.1));

        assertThat(stale).isNotEqualTo(oneYear);
        assertThat(warnings(read(stale, options("spot:100")))).contains("EARLY_EXERCISE");
    }

    @Test
    void aStraightParityLineIsEuropeanWhateverItsRate() {
        String negative = HEADER + rows(189, -0.007, 100, 0.3, null) + rows(365, -0.007, 100, 0.3, null);

        assertThat(warnings(read(negative, options("spot:5000"))))
                .contains("RATE_NEGATIVE")
                .doesNotContain("EARLY_EXERCISE");
        assertThat(warnings(read(PLAIN, options("spot:5000,rate:0.07")))).isEmpty();
    }

    @Test
    void aRateFromOneShortExpiryIsUncertain() {
        assertThat(warnings(read(HEADER + rows(32, 0.04, 50, 0.05, null), options("spot:5000"))))
                .containsExactly("RATE_UNCERTAIN");
        assertThat(warnings(read(HEADER + rows(189, 0.04, 50, 0.05, null), options("spot:5000"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5050,true", "4950,true", "5005,false"})
    void aSpotOnePercentFromAThreeDayForwardIsStale(double spot, boolean stale) {
        assertThat(warnings(read(PLAIN + rows(3, 0.04, 20, 0.3, null), options("rate:0.04,spot:" + spot)))
                        .contains("STALE_SPOT"))
                .isEqualTo(stale);
    }
}
