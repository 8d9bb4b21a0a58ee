package dev.cordillera.calibration.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.QuoteComparison;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.VolatilityOfVolatility;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ForwardVarianceFitTest {

    private static final String TRUTH = "{type:'FORWARD_VARIANCE',periodYears:0.25,omega:1.5,k1:4,k2:0.25,kJump:3,"
            + "theta:0.3,rho12:0,varianceJumpMean:0.25,rhoSpot1:-0.5,rhoSpot2:-0.4,referenceSmile:"
            + "{volatility:0.1035,jumpIntensity:2.6,jumpMean:-0.1227,jumpVolatility:0.06052},"
            + "forwardVariances:[{endYears:0.25,variance:0.05937895},{endYears:1,variance:0.07}]}";

    private static final double[] EXPIRIES = {0.25, 0.5, 0.75, 1};
    private static final int STRIKES = 17;

    /** Quotes from 4.5 deviations below the spot to 1.9 above it. */
    private static Underlying asset(double[] expiries, IntToDoubleFunction volatility) {
        String quotes = IntStream.range(0, expiries.length * STRIKES)
                .mapToObj(i -> "{expiryYears:%s,strike:%s,impliedVolatility:%s}"
                        .formatted(
                                expiries[i / STRIKES],
                                100 * Math.exp((0.4 * (i % STRIKES) - 4.5) * 0.24 * Math.sqrt(expiries[i / STRIKES])),
                                volatility.applyAsDouble(i)))
                .collect(Collectors.joining(","));
        return Pricing.market("{rate:0,assets:[{name:'A',spot:100,quotes:[" + quotes + "]}]}")
                .underlying(null, "");
    }

    private static Underlying quoted(String model, double... expiries) {
        CalibrationTask blank =
                CalibrationTask.of(asset(expiries, i -> 0.2), request(Map.of(), null), Execution.SERIAL);
        QuoteSheetPricer pricer = new ForwardVarianceQuoteSheetPricer(blank);
        double[] prices = pricer.values(Pricing.read(model, AssetModel.class));
        QuoteComparison[] quotes = QuoteComparison.all(blank, pricer);
        return asset(expiries, i -> quotes[i].unflooredVolatility(prices[i]));
    }

    private static FitToQuotes request(Map<String, Double> fixed, @Nullable List<VolatilityOfVolatility> curve) {
        return new FitToQuotes("FORWARD_VARIANCE", null, fixed, curve);
    }

    @Test
    void theThreeStepsRecoverTheModelThatMadeTheQuotes() {
        Underlying asset = quoted(TRUTH, EXPIRIES);
        List<VolatilityOfVolatility> tenors =
                Stream.of(0.25, 1.0).map(t -> new VolatilityOfVolatility(t, 1)).toList();
        double[] curve = VarianceDynamicsStep.volatilities(
                Pricing.read(TRUTH, ForwardVarianceModel.class).process(asset), tenors, Execution.SERIAL);
        Calibration found = Calibrator.fit(
                asset,
                request(
                        Map.of("rhoSpot2", -0.4),
                        List.of(new VolatilityOfVolatility(0.25, curve[0]), new VolatilityOfVolatility(1, curve[1]))),
                Execution.SERIAL);
        ForwardVarianceModel model = (ForwardVarianceModel) found.model();

        assertThat(model.referenceSmile().jumpMean()).isCloseTo(-0.1227, within(1e-4));
        assertThat(model.omega()).isCloseTo(1.5, within(0.01));
        assertThat(model.k1()).isCloseTo(4, within(0.1));
        // The skews are sampled, to about 3e-4, and move by about 0.005 over a unit of correlation.
        assertThat(model.rhoSpot1()).isCloseTo(-0.5, within(0.1));
        // The log contract would give 0.0567 for the first.
        assertThat(model.forwardVariances().get(0).variance()).isCloseTo(0.05937895, within(1e-4));
        assertThat(model.forwardVariances().subList(1, 4))
                .allSatisfy(segment -> assertThat(segment.variance()).isCloseTo(0.07, within(0.001)));
        assertThat(found.fit().volatilityRmse()).isLessThan(0.002);
        assertThat(found.fit().converged()).isTrue();
        assertThat(found.fit().heldParameters()).containsExactly("rhoSpot2");
        assertThat(found.fit().defaultedParameters())
                .containsExactly("periodYears", "k2", "kJump", "theta", "rho12", "varianceJumpMean", "smileBlend");
    }

    /** One period's variance is then lognormal, with the variance of omega (X + theta Y). */
    @Test
    void withoutJumpsTheShortestVolatilityOfVolatilityIsKnown() {
        ForwardVarianceModel model =
                Pricing.read(TRUTH.replace("varianceJumpMean:0.25", "varianceJumpMean:0"), ForwardVarianceModel.class);
        double variance = 1.5 * 1.5 * (-Math.expm1(-2) / 8 + 0.09 * -Math.expm1(-0.125) / 0.5);

        assertThat(
                        VarianceDynamicsStep.volatilities(
                                model.process(asset(EXPIRIES, i -> 0.2)),
                                List.of(new VolatilityOfVolatility(0.25, 1)),
                                Execution.SERIAL)[0])
                .isCloseTo(Math.sqrt(variance / 0.25) / 2, within(5e-4));
    }

    @Test
    void oneDistantExpiryLeavesTheDynamicsAtTheirDefaultsAndSaysSo() {
        Calibration found = Calibrator.fit(
                quoted(TRUTH.replace("omega:1.5", "omega:0"), 0.15),
                request(Map.of("rho12", -0.9), null),
                Execution.SERIAL);

        assertThat(found.fit().defaultedParameters()).contains("omega", "rhoSpot1", "rhoSpot2");
        assertThat(found.warnings()).extracting(Warning::code).contains("DEFAULT_DYNAMICS", "NO_REFERENCE_EXPIRY");
    }

    @Test
    void invalidInputIsRefusedWithAPointerToItsField() {
        Underlying asset = asset(EXPIRIES, i -> 0.2);
        Map<String, FitToQuotes> requests = Map.of(
                "/fixedParameters/sigma", request(Map.of("sigma", 1.0), null),
                "/fixedParameters", request(Map.of("rhoSpot1", -0.9, "rhoSpot2", -0.9), null),
                "/volatilityOfVolatility",
                        new FitToQuotes("HESTON", null, null, List.of(new VolatilityOfVolatility(1, 1))));

        requests.forEach((pointer, request) -> assertThatThrownBy(
                        () -> Calibrator.fit(asset, request, Execution.SERIAL))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        refusal -> assertThat(refusal.pointer()).isEqualTo(pointer)));
    }
}
