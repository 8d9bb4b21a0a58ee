package dev.cordillera.risk.difference;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;

import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A Sato process may not jump in a later period, so that period's return has an atom. The value has a kink where the
 * atom meets a cap, and a forward-start call has one where it meets the strike.
 */
class NarrowerBumpTest {
    private static final double SIGMA = 0.355;
    private static final double NU = 1.083;
    private static final double THETA = -0.319;
    private static final double RATE = 0.03;

    private static String model(double gamma) {
        return "{type:'VG_SATO',sigma:%s,nu:%s,theta:%s,gamma:%s}".formatted(SIGMA, NU, THETA, gamma);
    }

    private static String market(double rate) {
        return "{rate:" + rate + ",assets:[{name:'A',spot:100}]}";
    }

    /** A cliquet whose cap lies a given distance above the atom of its second return. */
    private static String cliquet(double distance) {
        double atom = Math.exp(RATE / 2 + correction(1) - correction(0.5)) - 1;
        return "{type:'CLIQUET',notional:1,localFloor:-0.1,localCap:%s,schedule:%s}"
                .formatted(atom + distance, Trades.uniform(0, 1, 2));
    }

    private static double correction(double years) {
        double scale = Math.pow(years, 0.366);
        return Math.log1p(-NU * scale * (THETA + SIGMA * SIGMA * scale / 2)) / NU;
    }

    /** The reference's own bump moves the atom by a twentieth of the least distance. That one is lost in the method's noise, so the
     * error there is half the jump in the slope. */
    @ParameterizedTest
    @CsvSource({"1e-2,0.01", "1e-3,0.01", "-1e-3,0.01", "1e-4,0.01", "-1e-5,0.1"})
    void rhoHoldsAtEveryDistanceFromTheKink(double distance, double largestError) {
        String cliquet = cliquet(distance);
        double truth = (Pricing.value(cliquet, market(RATE + 1e-6), model(0.366))
                        - Pricing.value(cliquet, market(RATE - 1e-6), model(0.366)))
                / 2e-6;
        assertHolds(
                greek(Pricing.price(cliquet, market(RATE), model(0.366), Pricing.AUTO), GreekName.RHO),
                truth,
                largestError);
        String bare = "{type:'MONTE_CARLO',paths:8192,controlVariates:false}";
        assertHolds(
                greek(Pricing.price(cliquet, market(RATE), model(0.366), bare), GreekName.RHO),
                truth,
                2 * largestError);
    }

    /** The exponent adds and removes jumps, so its bump starts wide, and must narrow through noise. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 3e-3, -3e-3, 1e-3, -1e-4})
    void aSimulatedSlopeInTheExponentHoldsAtEveryDistanceFromTheKink(double distance) {
        String cliquet = cliquet(distance);
        double truth = (Pricing.value(cliquet, market(RATE), model(0.366 + 1e-5))
                        - Pricing.value(cliquet, market(RATE), model(0.366 - 1e-5)))
                / 2e-5;
        String bare = "{type:'MONTE_CARLO',paths:32768,controlVariates:false}";
        Greek slope = GreeksFixtures.greeks(
                        Pricing.price(cliquet, market(RATE), model(0.366), bare),
                        GreekEstimator.AUTO,
                        GreekName.PARAMETERS)
                .get(3);
        assertHolds(slope, truth, 0.06);
    }
}
