package dev.cordillera.contract.variance;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.support.FacadeRequests.history;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variance swaps on simple returns, and those that stop accruing outside a range. */
class ReturnTypeAndKnockOutTest {
    private static final String FIXED = "{rate:0,assets:[" + history("A", 99, -3, 100, 120, 90, 99) + "]}";

    private static String swap(String terms, double start, double end, int periods) {
        return with(Trades.onVariance("SWAP", 0.04, uniform(start, end, periods)), terms);
    }

    /** The returns are 20%, -25% and 10%. A close on the barrier is not outside it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "knockOut:{upper:120} | 0.1125 | 3",
                "knockOut:{upper:119} | 0.04 | 1",
                "knockOut:{lower:101} | 0.1025 | 2",
                "knockOut:{lower:95},capMultiple:1.1 | 0.0968 | 2",
                "knockOut:{lower:95},corridor:{upper:110} | 0.04 | 2"
            })
    void theReturnThatKnocksOutIsTheLastToCount(String terms, double squares, int counted) {
        assertThat(Pricing.value(swap(terms + ",returnType:'SIMPLE'", -3, 0, 3), FIXED, HESTON))
                .isCloseTo((squares - 0.04 * counted) / 3, within(1e-15));
    }

    @Test
    void aKnockedOutSwapNeedsNoLaterFixingsAndKeepsItsPaymentDate() {
        String market = "{rate:0.03,assets:[" + history("A", 99, -3.5, 100, 130) + "]}";
        PricedTrade price = Pricing.price(swap("knockOut:{upper:125}", -3.5, 1.5, 5), market, HESTON, AUTO);
        double value = (Math.pow(Math.log(1.3), 2) - 0.04) / 5 * Math.exp(-0.045);

        assertThat(price.presentValue().value()).isCloseTo(value, within(1e-15));
        assertThat(price.analytics().fairStrike()).isCloseTo(Math.log(1.3), within(1e-12));
        assertThat(greek(price, GreekName.VEGA).value()).isZero();
        assertThat(greek(price, GreekName.THETA).value()).isCloseTo(0.03 * value, within(1e-9));
    }

    /** The second return counts only if the first close is in range, and is independent of that. */
    @Test
    void twoPeriodsHaveAClosedForm() {
        DoubleUnaryOperator value = spot -> {
            double drift = 0.02 - 0.25 * 0.25 / 2;
            double first = Math.log(spot / 100) + drift;
            double alive = Erf.erfc((first - Math.log(1.1)) / 0.25 / Math.sqrt(2)) / 2;
            return (first * first + 0.0225 + alive * (drift * drift + 0.0225)) / 2 * Math.exp(-0.06);
        };
        String contract = swap("knockOut:{upper:110},initialLevel:100", 0, 2, 2);
        PricedTrade price = Pricing.price(contract, MARKET, BLACK_SCHOLES, "{type:'MONTE_CARLO',paths:65536}");

        assertAgrees(price.presentValue(), value.applyAsDouble(100), 2e-4);
        assertHolds(
                greek(price, GreekName.DELTA), (value.applyAsDouble(100.01) - value.applyAsDouble(99.99)) / 0.02, 5e-5);
        assertAgrees(scenario(price, "spotShift:0.2").presentValue(), value.applyAsDouble(120), 3e-4);
        assertThat(scenario(price, "spotShift:0.2,daysForward:400")
                        .presentValue()
                        .value())
                .isCloseTo((Math.pow(Math.log(1.2), 2) - 0.04) / 2 * Math.exp(-0.03 * 330 / 365), within(1e-14));
    }

    @Test
    void aBarrierOutOfReachChangesNothing() {
        assertAgrees(
                Pricing.price(swap("knockOut:{upper:1e5}", 0.25, 1.25, 12), MARKET, HESTON, paths(16_384))
                        .presentValue(),
                Pricing.value(swap("position:'LONG'", 0.25, 1.25, 12), MARKET, HESTON),
                5e-4);
    }

    @Test
    void simpleReturnsHaveTheMomentsOfALognormal() {
        double square = Math.exp((0.04 + 0.0625) / 2) - 2 * Math.exp(0.01) + 1;
        PricedTrade price = Pricing.price(swap("returnType:'SIMPLE'", 0.5, 2.5, 4), MARKET, BLACK_SCHOLES, AUTO);

        assertAgrees(price.presentValue(), (2 * square - 0.04) * Math.exp(-0.075), 1e-4);
        assertThat(price.analytics().fairVariance()).isCloseTo(2 * square, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CLOSED_FORM", "FFT"})
    void noFormulaIgnoresTheTerms(String method) {
        for (String terms : List.of("returnType:'SIMPLE'", "knockOut:{lower:80}")) {
            assertThat(refusal(
                            "/method",
                            () -> Pricing.price(swap(terms, 0, 1, 4), MARKET, HESTON, "{type:'" + method + "'}")))
                    .contains("only by simulation");
        }
    }

    @Test
    void continuousSamplingHasNeitherTerm() {
        String swap = Trades.onVariance("SWAP", 0.04, continuous(0, 1));

        refusal("/contract/returnType", () -> Pricing.value(with(swap, "returnType:'SIMPLE'"), MARKET, HESTON));
        refusal("knockOut", () -> Pricing.value(with(swap, "knockOut:{lower:80}"), MARKET, HESTON));
    }
}
