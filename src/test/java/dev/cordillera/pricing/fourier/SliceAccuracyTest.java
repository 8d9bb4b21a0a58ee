package dev.cordillera.pricing.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Complex;
import dev.cordillera.math.Execution;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.Merton;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.heston.HestonProcess;
import dev.cordillera.model.heston.HestonTransform;
import dev.cordillera.support.Pricing;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Prices, and their error estimates, against references that share nothing with the quadrature. */
class SliceAccuracyTest {
    private static final double TOLERANCE = 1e-8;
    /** The references' own error. */
    private static final double REFERENCE_ERROR = 5e-14;

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/heston-vanillas.csv", numLinesToSkip = 1)
    void hestonIsWithinItsEstimateOverTheWholeRange(
            double v0,
            double kappa,
            double theta,
            double sigma,
            double rho,
            double start,
            double years,
            double strike,
            double timeValue) {
        var law = new HestonTransform(new HestonProcess(v0, kappa, StepFunction.constant(theta), sigma, rho));

        SlicePrices prices =
                FourierSlice.priceOnce(law, start, start + years, new double[] {strike}, TOLERANCE, Execution.SERIAL);

        assertThat(prices.error(0)).isLessThan(TOLERANCE);
        assertThat(prices.timeValue(0)).isCloseTo(timeValue, within(prices.error(0) + REFERENCE_ERROR));
    }

    /** The logarithm's phase is wrapped, as the capability allows, and one strike sits on the density's pole. */
    @ParameterizedTest
    @CsvSource({
        "0.12,0.2,-0.14,0.002",
        "0.2,2,-0.3,0.02",
        "0.3,0.5,0.2,0.004",
        "0.02,0.3,-0.4,0.1",
        "0.25,1,-0.2,1",
        "0.2,0.1,-0.1,10"
    })
    void varianceGammaIsBlackScholesOnAGammaClock(double sigma, double nu, double theta, double years) {
        double drift = years / nu * StrictMath.log(1 - nu * (theta + sigma * sigma / 2));
        CharacteristicFunction law = (from, to, u) -> u.map(z -> {
            Complex clock = z.times(z)
                    .times(sigma * sigma / 2)
                    .minus(z.timesI().times(theta))
                    .times(nu);
            Complex log = z.timesI().times(drift).minus(clock.log1p().times(years / nu));
            return new Complex(log.re(), Math.IEEEremainder(log.im(), 2 * Math.PI));
        });
        double[] strikes = {0.2, 0.8, 0.99, 1, StrictMath.exp(drift), StrictMath.exp(drift + 1e-6), 1.01, 1.3, 4};

        SlicePrices prices = FourierSlice.priceOnce(law, 0, years, strikes, TOLERANCE, Execution.SERIAL);

        double shape = years / nu;
        for (int i = 0; i < strikes.length; i++) {
            double atRest = OptionType.PUT.payoff(StrictMath.exp(drift), strikes[i]);
            double put = atRest;
            double step = 1.0 / 128;
            for (double t = -70; t < 6; t += step) {
                double clock = nu * StrictMath.exp(t);
                double forward = StrictMath.exp(drift + (theta + sigma * sigma / 2) * clock);
                double weight = step * StrictMath.exp(shape * t - clock / nu - Gamma.logGamma(shape));
                put += weight * (Black.price(OptionType.PUT, forward, strikes[i], sigma * Math.sqrt(clock)) - atRest);
            }
            assertThat(prices.error(i)).isLessThan(TOLERANCE);
            assertThat(prices.value(OptionType.PUT, i)).isCloseTo(put, within(prices.error(i) + REFERENCE_ERROR));
        }
    }

    /** Without diffusion there is an atom. With jumps of nearly one size, the transform decays and then recovers. */
    @ParameterizedTest
    @CsvSource({
        "0,0.5,-0.1,0.15,1e-8",
        "0,0.001,-0.3,0.02,1e-8",
        "0.0001,1e-7,-1,0.3,1e-8",
        "0.15,1,-0.2,0,1e-8",
        "0,20,-0.1,0.005,1e-8",
        "0.01,60,0.05,0,1e-8",
        "0,150,-0.02,0.0005,1e-8",
        "0,100.3,-0.188,0.00166,1e-8",
        "0.0158,99.3,-0.1675,0.00353,1e-8",
        "0,1,-0.1,0,1e-4",
        "0,30,-0.05,0,1e-4"
    })
    void mertonIsAPoissonMixtureOfBlackScholes(
            double volatility, double jumps, double mean, double spread, double largestError) {
        CharacteristicFunction law = new Merton(volatility, jumps, mean, spread)
                .dynamics(Pricing.market(Pricing.MARKET).underlying("A", ""))
                .find(CharacteristicFunction.class)
                .orElseThrow();
        double[] strikes = {0.5, 0.9, 1, 1.05, 1.6};

        SlicePrices prices = FourierSlice.priceOnce(law, 0, 1, strikes, TOLERANCE, Execution.SERIAL);

        double growth = mean + spread * spread / 2;
        for (int i = 0; i < strikes.length; i++) {
            double put = 0;
            double weight = StrictMath.exp(-jumps);
            for (int n = 0; n < 400; n++) {
                double forward = StrictMath.exp(n * growth - jumps * StrictMath.expm1(growth));
                double deviation = Math.sqrt(volatility * volatility + n * spread * spread);
                put += weight * Black.price(OptionType.PUT, forward, strikes[i], deviation);
                weight *= jumps / (n + 1);
            }
            assertThat(prices.error(i)).isLessThan(largestError);
            assertThat(prices.value(OptionType.PUT, i)).isCloseTo(put, within(prices.error(i) + REFERENCE_ERROR));
        }
    }
}
