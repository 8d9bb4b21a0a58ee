package dev.cordillera.model.jump;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.NormalSquaredReturnTransform;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import dev.cordillera.model.dynamics.VarianceGridTransform;
import java.util.List;
import java.util.function.UnaryOperator;

/** Squared returns under a constant volatility and normal jumps. Given the number of jumps, a return is normal. */
record MertonSquaredReturnTransform(ExpectedQuadraticVariation diffusion, NormalJumps jumps)
        implements SquaredReturnTransform {
    /** Below this mean size of the components' logarithms, the mixture is summed as a difference from 1. */
    private static final double NEAR_ONE_LOG_SIZE = 0.5;

    @Override
    public UnaryOperator<ComplexArray> logLaplace(double from, double to, double drift) {
        double variance = diffusion.expectedVariation(from, to);
        List<VarianceGridTransform.NormalMixtureComponent> normals = jumps.mixture(to - from).stream()
                .map(jump -> new VarianceGridTransform.NormalMixtureComponent(
                        jump.probability(), drift - variance / 2 + jump.mean(), variance + jump.variance()))
                .toList();
        double total = normals.stream()
                .mapToDouble(VarianceGridTransform.NormalMixtureComponent::probability)
                .reduce(0, Double::sum);
        return points -> points.map(s -> logMean(normals, total, s));
    }

    @Override
    public boolean stationary() {
        return true;
    }

    private static Complex logMean(
            List<VarianceGridTransform.NormalMixtureComponent> normals, double total, Complex s) {
        Complex[] logs = new Complex[normals.size()];
        double size = 0;
        for (int n = 0; n < logs.length; n++) {
            VarianceGridTransform.NormalMixtureComponent normal = normals.get(n);
            logs[n] = NormalSquaredReturnTransform.logLaplace(normal.mean(), normal.variance(), s);
            size += normal.probability() * logs[n].abs();
        }
        return Complex.logMean(logs, n -> normals.get(n).probability() / total, size < NEAR_ONE_LOG_SIZE);
    }
}
