package dev.cordillera.pricing.montecarlo.controls;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ConditionalReturnLaw;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A hedge control variate must cut the error, and agree with the price found without controls. */
class HedgeControlsTest {
    private static final String BOUNDS = "type:'CLIQUET',localFloor:-0.02,localCap:0.02";
    private static final String BATES = "{type:'BATES',v0:0.03,kappa:2,theta:0.02,sigma:0.6,rho:-0.7,"
            + "thetaSteps:[{startYears:0.4,theta:0.08}],jumpIntensity:0.5,jumpMean:-0.1,jumpVolatility:0.1}";

    private static void assertHelps(String contract, String market, String model, double gain) {
        String method = "{type:'MONTE_CARLO',paths:32768,controlVariates:%s,seed:%d}";
        Estimate hedged =
                price(contract, market, model, method.formatted(true, 1)).presentValue();
        Estimate bare =
                price(contract, market, model, method.formatted(false, 2)).presentValue();
        assertThat(hedged.value()).isCloseTo(bare.value(), within(4 * Math.hypot(hedged.error(), bare.error())));
        assertThat(hedged.samplingError()).isLessThan(bare.samplingError() / gain);
    }

    /** The plain sum of the legs alone gains a factor of about 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "globalFloor:0|0",
                "globalFloor:0,globalCap:0.1|0",
                "globalCap:0.03,accumulation:'COMPOUND'|0",
                "globalFloor:0|0.3",
                "globalFloor:0,initialLevel:97|-0.1"
            })
    void aCliquetIsHedgedInItsLegs(String terms, double start) {
        String contract = "{%s,%s,notional:1,schedule:%s}".formatted(BOUNDS, terms, uniform(start, start + 2, 8));
        assertHelps(contract, MARKET, HESTON, 4);
        assertHelps(contract, MARKET, BATES, 4);
    }

    @ParameterizedTest
    @CsvSource({"globalFloor:0,0,3", "localFloor:0,0,3", "globalCap:0.1,0.5,3", "globalFloor:0.1,0,2"})
    void aHimalayaIsHedgedInTheAssetsThatRemain(String terms, double start, int periods) {
        assertHelps(
                "{type:'HIMALAYA',aggregation:'AVERAGE',notional:1,%s,schedule:%s}"
                        .formatted(terms, uniform(start, 3, periods)),
                "{rate:0.03,assets:[{name:'A',spot:100},{name:'B',spot:50,dividendYield:0.05},{name:'C',spot:10}]}",
                "{type:'BASKET',correlation:[[1,0.5,0.3],[0.5,1,0.6],[0.3,0.6,1]],marginals:["
                        + "{asset:'A',model:{type:'BLACK_SCHOLES',volatility:0.2}},"
                        + "{asset:'B',model:{type:'BLACK_SCHOLES',volatility:0.3}},"
                        + "{asset:'C',model:{type:'BLACK_SCHOLES',volatility:0.4}}]}",
                1.3);
    }

    /** The truth is the joint transform of the returns. The delta alone leaves errors twice as large as are allowed here. */
    @ParameterizedTest
    @CsvSource({"0,0.25,63,6e-6", "0.1,0.35,32,1.3e-5"})
    void aVarianceOptionIsHedgedInDeltaAndGamma(double start, double end, int periods, double largestError) {
        String call = Trades.onVariance("CALL", 0.0348, uniform(start, end, periods));
        assertAgrees(
                price(call, MARKET, HESTON, "{type:'MONTE_CARLO',paths:8192}").presentValue(),
                price(call, MARKET, HESTON, "{type:'FFT',tolerance:1e-7}")
                        .presentValue()
                        .value(),
                largestError);
    }

    /** The moments of one return are Taylor coefficients of its characteristic function, found on the unit circle. */
    @Test
    void theLastSurpriseIsTheVarianceOfOneSquaredReturn() {
        Dynamics heston = dynamics(HESTON);
        int points = 64;
        ComplexArray circle = ComplexArray.zeros(points);
        for (int k = 0; k < points; k++) {
            circle.set(k, new Complex(Math.cos(2 * Math.PI * k / points), Math.sin(2 * Math.PI * k / points)));
        }
        ComplexArray logs =
                heston.find(CharacteristicFunction.class).orElseThrow().logAt(0, 0.5, circle);
        double[] moments = new double[5];
        for (int k = 0; k < points; k++) {
            // A drift of 0.02 multiplies the function by exp(0.02 i u).
            double size = Math.exp(logs.re()[k] - 0.02 * circle.im()[k]);
            double phase = logs.im()[k] + 0.02 * circle.re()[k];
            moments[2] -= 2 * size * Math.cos(phase - 4 * Math.PI * k / points) / points;
            moments[4] += 24 * size * Math.cos(phase - 8 * Math.PI * k / points) / points;
        }
        double[] surprise = heston.find(ConditionalSquaredReturns.class)
                .orElseThrow()
                .outlook(new double[] {0, 0.5}, new double[] {0.02})
                .incrementVariance()
                .apply(0);
        assertThat(surprise[0]).isCloseTo(moments[4] - moments[2] * moments[2], within(1e-13));
    }

    private static Dynamics dynamics(String model) {
        return Pricing.read(model, AssetModel.class)
                .dynamics(Pricing.market(MARKET).underlying("A", ""));
    }

    /** The truth is a spread of Europeans under the model started from that variance, with its step of theta moved up. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0003, 0.011, 0.05, 0.37})
    void aLegsMeanIsThePriceOfItsOptionsFromThatVariance(double variance) {
        String flat = "{rate:0,assets:[{name:'A',spot:100}]}";
        ConditionalReturnLaw model =
                dynamics(BATES).find(ConditionalReturnLaw.class).orElseThrow();
        OpenPeriods periods = new OpenPeriods(new double[] {0.25, 0.5}, new double[1]);
        CliquetConditionalMeans legs = new CliquetConditionalMeans(
                model, new PeriodReturn.Clamp(new Bounds(-0.02, 0.03)), periods, 0.02, Execution.SERIAL);
        double[] variances = PathRows.create();
        variances[0] = variance;
        double[] means = PathRows.create();
        legs.of(0).orElseThrow().at(variances, means, PathRows.create(2));

        String restarted = BATES.replace("v0:0.03", "v0:" + variance).replace("startYears:0.4", "startYears:0.15");
        double spread = price(vanilla("CALL", 0.98, 0, 0.25), flat, restarted, AUTO)
                        .presentValue()
                        .value()
                - price(vanilla("CALL", 1.03, 0, 0.25), flat, restarted, AUTO)
                        .presentValue()
                        .value();
        assertThat(means[0]).isCloseTo(spread - 0.02, within(legs.error()));
    }
}
