package dev.cordillera.risk;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Normal;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedGreeksTest {
    /** Jumps that changed their day as time moved would leave an error of over a tenth. */
    @Test
    void thetaUnderCrisisBatesIsGoodToATwentiethAtTheDefaultTolerance() {
        String swap = "{type:'VARIANCE_SWAP',capMultiple:2.5,volatilityStrike:0.5,vegaNotional:1e4,schedule:"
                + Trades.uniform(-0.002, 0.248, 63) + "}";
        String market = "{rate:0.01,assets:[{name:'A',spot:101,fixings:[{fixingYears:-0.002,price:100}]}]}";
        String model = "{type:'BATES',v0:0.55,kappa:5,theta:0.08,sigma:3,rho:-0.85,jumpIntensity:0.3,jumpMean:-0.25,"
                + "jumpVolatility:0.2}";
        double truth = greek(Pricing.price(swap, market, model, "{type:'FFT'}"), GreekName.THETA)
                .value();

        Greek theta = greek(Pricing.price(swap, market, model, "{type:'MONTE_CARLO'}"), GreekName.THETA);

        assertHolds(theta, truth, 0.05 * Math.abs(truth));
    }

    /** A swap gains the mean squared jump for each unit of intensity. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 1e-4})
    void theSlopeInAVanishingIntensityCountsTheJumpsThatWereNotDrawn(double intensity) {
        String swap = Trades.onVariance("SWAP", 0.04, Trades.continuous(0, 0.1));
        String model =
                "{type:'MERTON',volatility:0.15,jumpIntensity:" + intensity + ",jumpMean:-0.3,jumpVolatility:0.1}";

        for (int seed = 1; seed <= 8; seed++) {
            PricedTrade price = Pricing.price(swap, Pricing.MARKET, model, "{type:'MONTE_CARLO',seed:" + seed + "}");
            double truth = 0.1 * Math.exp(-0.003);
            assertHolds(
                    GreeksFixtures.greeks(price, GreekEstimator.FINITE_DIFFERENCE, GreekName.PARAMETERS)
                            .get(1),
                    truth,
                    1);
            // A bump draws more jumps than the price did. Adjoints may see none, and then have the larger error.
            Greek automatic = GreeksFixtures.greeks(price, GreekEstimator.AUTO, GreekName.PARAMETERS)
                    .get(1);
            assertThat(automatic.value()).as("%s", automatic).isCloseTo(truth, within(4 * automatic.errorEstimate()));
        }
    }

    /** Somewhere among these strikes the extrapolation's correction passes through zero, and its bias does not. */
    @Test
    void vannaHoldsAtEveryStrike() {
        for (double strike = 70; strike < 140; strike += 1) {
            String call = "{type:'EUROPEAN',optionType:'CALL',expiryYears:1,notional:1,strike:" + strike + "}";
            double d1 = (Math.log(100 / strike) + 0.02) / 0.25 + 0.125;
            double vanna = -Math.exp(-0.01) * Normal.density(d1) * (d1 - 0.25) / 0.25;

            assertHolds(
                    greek(
                            Pricing.price(
                                    call, Pricing.MARKET, Pricing.BLACK_SCHOLES, "{type:'MONTE_CARLO',paths:32768}"),
                            GreekName.VANNA),
                    vanna,
                    0.05);
        }
    }
}
