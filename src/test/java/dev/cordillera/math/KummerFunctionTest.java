package dev.cordillera.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class KummerFunctionTest {

    private static double distance(Complex log, Complex other) {
        return Math.hypot(log.re() - other.re(), Math.IEEEremainder(log.im() - other.im(), 2 * Math.PI));
    }

    /** The second term allows for rounding in ln G, whose phase is of the order of a before it is reduced. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/kummer.csv")
    void agreesWithMpmath(double reA, double imA, double reB, double imB, double z, double re, double im) {
        Complex log = KummerFunction.at(z).log(new Complex(reA, imA), new Complex(reB, imB));
        assertThat(distance(log, new Complex(re, im)))
                .isLessThan(1e-13 + 4e-15 * (Math.abs(re) + Math.hypot(reA, imA)));
    }

    /** The values lie on both sides of each change of method. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.3, 41.9, 42.1, 129, 131, 6900, 1e9})
    void besselOfOrderOneHalfIsElementary(double z) {
        double exact = Math.log(-Math.expm1(-z)) - Math.log(Math.PI * z) / 2;
        assertThat(KummerFunction.at(z).logScaledBesselAtHalf(Complex.real(0.5)).re())
                .isCloseTo(exact, within(1e-13));
    }

    /** {@code I(nu - 1) - I(nu + 1) = 2 nu I(nu) / x} ties together values that different methods may have found. */
    @Test
    void besselOfComplexOrderObeysItsRecurrence() {
        Random random = new Random(5);
        for (int i = 0; i < 2000; i++) {
            double z = Math.exp(12 * random.nextDouble() - 3);
            double size = Math.exp(6 * random.nextDouble());
            Complex order = new Complex(1 + size, size * (2 * random.nextDouble() - 1));
            KummerFunction kummer = KummerFunction.at(z);
            Complex below = kummer.logScaledBesselAtHalf(order.plus(-1));
            Complex above =
                    kummer.logScaledBesselAtHalf(order.plus(1)).minus(below).exp();
            Complex middle = kummer.logScaledBesselAtHalf(order).minus(below).exp();
            assertThat(above.plus(middle.times(order).times(4 / z)).plus(-1).abs())
                    .as("order %s at %s", order, z)
                    .isLessThan(1e-12 + 1e-14 * below.abs());
        }
    }
}
