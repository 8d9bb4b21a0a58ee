package dev.cordillera.model.threehalves;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static dev.cordillera.support.Trades.volatilitySwap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MonteCarlo;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ThreeHalvesTest {

    private static final String DRIMUS =
            "{type:'THREE_HALVES',v0:0.060025,kappa:22.84,theta:0.21799561,sigma:8.56,rho:-0.99}";

    private static String withoutControls(int paths, int seed) {
        return "{type:'MONTE_CARLO',controlVariates:false,paths:" + paths + ",seed:" + seed + "}";
    }

    /** Drimus's series, as printed, gives 0.096264. */
    @Test
    void fairVarianceIsTheCorrectedSeries() {
        assertThat(price(onVariance("SWAP", 0.04, continuous(0, 0.25)), MARKET, DRIMUS, AUTO)
                        .analytics()
                        .fairVariance())
                .isCloseTo(0.078014, within(5e-7));
    }

    @Test
    void withoutNoiseVarianceFollowsTheLogisticCurve() {
        String model = "{type:'THREE_HALVES',v0:0.02,kappa:30,theta:0.09,sigma:0,rho:-0.5}";
        double integral = Math.log1p(0.02 / 0.09 * Math.expm1(30 * 0.09)) / 30;
        String call = vanilla("CALL", 1.1, 0, 1);
        double black = value(call, MARKET, BLACK_SCHOLES.replace("0.25", "" + Math.sqrt(integral)));
        assertThat(value(call, MARKET, model)).isCloseTo(black, within(1e-9));
        assertThat(price(call, MARKET, model, withoutControls(16384, 1))
                        .presentValue()
                        .value())
                .isCloseTo(black, within(1e-4));
    }

    /** The errors, divided by their own estimates, should have a root mean square near 1. */
    @Test
    void simulationAgreesWithTheTransformsAsCloselyAsItClaims() {
        Random random = new Random(11);
        double squares = 0;
        int cases = 30;
        for (int i = 0; i < cases; i++) {
            double v0 = 0.02 + 0.1 * random.nextDouble();
            String model = "{type:'THREE_HALVES',v0:" + v0 + ",theta:" + (1 + 2 * random.nextDouble()) * v0
                    + ",kappa:" + (2 + 30 * random.nextDouble()) + ",sigma:" + (1 + 9 * random.nextDouble())
                    + ",rho:" + (0.2 - 1.2 * random.nextDouble())
                    + (i % 4 == 0 ? ",thetaSteps:[{startYears:0.3,theta:0.2}]}" : "}");
            double start = i % 2 == 0 ? 0 : 0.1 + 0.3 * random.nextDouble();
            double end = start + 0.1 + 0.6 * random.nextDouble();
            double strike = 0.85 + 0.3 * random.nextDouble();
            String contract = List.of(
                            vanilla("CALL", strike, start, end),
                            vanilla("PUT", strike, start, end),
                            onVariance("CALL", strike * v0, continuous(start, end)),
                            volatilitySwap(0.2, continuous(start, end)),
                            onVariance("SWAP", v0, uniform(start, end, 3)))
                    .get(i % 5);
            PricedTrade exact = price(contract, MARKET, model, AUTO);
            assertThat(exact.method()).isNotInstanceOf(MonteCarlo.class);
            Estimate simulated =
                    price(contract, MARKET, model, withoutControls(16384, i)).presentValue();
            assertAgrees(simulated, exact.presentValue().value(), 1.5e-3);
            squares += Math.pow((simulated.value() - exact.presentValue().value()) / simulated.error(), 2);
        }
        assertThat(Math.sqrt(squares / cases)).isBetween(0.4, 1.5);
    }

    /** Euler's steps share no formula with the transform. Their bias is of first order, so two grids remove it. */
    @Test
    void eulerStepsTendToTheTransform() {
        String model = "{type:'THREE_HALVES',v0:0.06,kappa:10,theta:0.1,sigma:4,rho:-0.7}";
        String put = vanilla("PUT", 0.95, 0, 0.5);
        String euler = "{type:'MONTE_CARLO',scheme:'EULER',paths:32768,stepsPerYear:%d}";
        double coarse =
                price(put, MARKET, model, euler.formatted(32)).presentValue().value();
        double fine =
                price(put, MARKET, model, euler.formatted(64)).presentValue().value();
        assertThat(2 * fine - coarse).isCloseTo(value(put, MARKET, model), within(2e-4));
    }

    @Test
    void aPriceOfInfiniteVarianceIsSimulatedThroughParityOrRefused() {
        String heavy = "{type:'THREE_HALVES',v0:0.2,kappa:1,theta:0.2,sigma:3,rho:0.8}";
        String call = vanilla("CALL", 1.2, 0, 1);
        assertAgrees(
                price(call, MARKET, heavy, withoutControls(16384, 1)).presentValue(), value(call, MARKET, heavy), 1e-3);
        String cliquet = "{type:'CLIQUET',notional:1,localFloor:0,schedule:" + uniform(0, 1, 2) + "}";
        String noRates = "{rate:0,assets:[{name:'A',spot:100}]}";
        double calls =
                value(vanilla("CALL", 1, 0, 0.5), noRates, heavy) + value(vanilla("CALL", 1, 0.5, 1), noRates, heavy);
        assertAgrees(price(cliquet, noRates, heavy, withoutControls(16384, 1)).presentValue(), calls, 2e-3);
        String compounded = cliquet.replace("notional", "accumulation:'COMPOUND',notional");
        assertThatThrownBy(() -> value(compounded, MARKET, heavy))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("infinite")
                .hasMessageContaining("cap");
    }

    @Test
    void aPriceThatIsNoMartingaleIsRefused() {
        String model = "{type:'THREE_HALVES',v0:0.04,kappa:0.1,theta:0.04,sigma:1,rho:0.9}";
        assertThatThrownBy(() -> value(vanilla("CALL", 1, 0, 1), MARKET, model))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining("martingale");
    }
}
