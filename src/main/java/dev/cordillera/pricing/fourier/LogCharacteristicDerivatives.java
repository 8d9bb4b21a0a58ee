package dev.cordillera.pricing.fourier;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.CharacteristicFunctionGradient;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The derivatives of a log characteristic function in a model's parameters: analytic if the model has a formula, and
 * otherwise by one-sided differences.
 */
record LogCharacteristicDerivatives(AssetModel model, Underlying asset, double start, double expiry) {
    private static final double RELATIVE_STEP = 1e-6;
    /** One array for each parameter wanted, given {@link LewisIntegrand#logAt} at the same nodes. */
    List<ComplexArray> at(double[] nodes, ComplexArray log, int[] wanted) {
        // A curve loses the pieces that take no trading time, and the formula then has no row for their parameters.
        Optional<List<ComplexArray>> formula = model.dynamicsOnClock(asset)
                .find(CharacteristicFunctionGradient.class)
                .filter(gradient -> start == 0)
                .map(gradient -> gradient.logGradientAt(expiry, LewisIntegrand.contour(nodes)))
                .filter(rows -> rows.size() == model.parameters().size());
        IntFunction<ComplexArray> slope =
                formula.isPresent() ? formula.get()::get : index -> difference(index, nodes, log);
        return Arrays.stream(wanted).mapToObj(slope).toList();
    }

    /** Differences the logarithm, which is nearly linear in a parameter even where the function itself oscillates. */
    private ComplexArray difference(int index, double[] nodes, ComplexArray log) {
        double step = model.parameters().get(index).bump(RELATIVE_STEP);
        AssetModel bumped;
        try {
            bumped = model.shifted(index, step);
        } catch (InvalidInput acrossJointConstraint) {
            step = -step;
            bumped = model.shifted(index, step);
        }
        CharacteristicFunction characteristic =
                bumped.dynamicsOnClock(asset).find(CharacteristicFunction.class).orElseThrow();
        ComplexArray slope = LewisIntegrand.logAt(characteristic, start, expiry, nodes);
        for (int i = 0; i < nodes.length; i++) {
            slope.re()[i] = (slope.re()[i] - log.re()[i]) / step;
            slope.im()[i] = FilonRule.reduceAngle(slope.im()[i] - log.im()[i]) / step;
        }
        return slope;
    }
}
