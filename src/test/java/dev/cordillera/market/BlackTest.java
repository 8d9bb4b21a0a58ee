package dev.cordillera.market;

import static dev.cordillera.market.OptionType.CALL;
import static dev.cordillera.market.OptionType.PUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class BlackTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/black.csv")
    void agreesWithEightyDigitArithmetic(double strike, double deviation, double call, double vega) {
        // The condition number: the price's relative error per unit of relative error in the deviation.
        double condition = 1 + vega * deviation / call;
        double relative = 4e-15 * condition;

        assertThat(Black.price(CALL, 100, strike, deviation)).isCloseTo(call, within(relative * call));
        assertThat(Black.price(PUT, strike, 100, deviation)).isCloseTo(call, within(relative * call));
        assertThat(Black.vega(100, strike, deviation)).isCloseTo(vega, within(relative * vega));
    }

    @Test
    void impliedDeviationInvertsThePriceFromTheFarWingsToHugeDeviations() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double deviation = StrictMath.pow(10, random.nextDouble(-6, 1.15));
            double fromTheMoney = random.nextDouble(-1, 1) * (i % 2 == 0 ? 2 : 30);
            double strike = 100 * StrictMath.exp(fromTheMoney * deviation);
            OptionType type = strike > 100 ? CALL : PUT;
            double price = Black.price(type, 100, strike, deviation);
            if (price > 1e-300) {
                double oneRounding = Math.ulp(deviation) + Math.ulp(price) / Black.vega(100, strike, deviation);
                assertThat(Black.impliedDeviation(type, 100, strike, price).orElseThrow())
                        .isCloseTo(deviation, within(100 * oneRounding));
            }
        }
    }

    @Test
    void optionInTheMoneyHasTheDeviationOfItsTwin() {
        double call = Black.price(CALL, 100, 80, 0.3);

        assertThat(call - Black.price(PUT, 100, 80, 0.3)).isCloseTo(20, within(1e-14));
        assertThat(Black.impliedDeviation(CALL, 100, 80, call).orElseThrow()).isCloseTo(0.3, within(1e-14));
    }

    @Test
    void noDeviationOrNoStrikeLeavesTheIntrinsicValue() {
        assertThat(Black.price(CALL, 100, 100, 0)).isZero();
        assertThat(Black.price(PUT, 100, 130, 0)).isEqualTo(30);
        assertThat(Black.price(PUT, 100, 130, 1e-320)).isEqualTo(30);
        assertThat(Black.price(CALL, 100, 0, 0.3)).isEqualTo(100);
        assertThat(Black.price(PUT, 100, 0, 0.3)).isZero();
        assertThat(Black.price(CALL, 100, 130, 1e6)).isEqualTo(100);
        assertThat(Black.vega(100, 130, 0)).isZero();
        assertThat(Black.vega(100, 100, 0)).isCloseTo(100 / Math.sqrt(2 * Math.PI), within(1e-13));
    }

    @Test
    void priceOutsideTheBoundsHasNoDeviation() {
        assertThat(Black.impliedDeviation(CALL, 100, 80, 19.999)).isEmpty();
        assertThat(Black.impliedDeviation(CALL, 100, 80, 100)).isEmpty();
        assertThat(Black.impliedDeviation(PUT, 100, 80, 80)).isEmpty();
        assertThat(Black.impliedDeviation(PUT, 100, 80, Double.NaN)).isEmpty();
        assertThat(Black.impliedDeviation(CALL, 100, 80, 20)).hasValue(0);
    }
}
