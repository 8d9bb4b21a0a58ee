package dev.cordillera.model.jump;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.NormalSquares;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import dev.cordillera.model.dynamics.SquaresOnGrid;
import java.util.List;
import java.util.function.UnaryOperator;

/** Squared returns under a constant volatility and normal jumps. Given the number of jumps, a return is normal. */
record JumpSquares(ExpectedVariation diffusion, NormalJumps jumps) implements SquaredReturnTransform {

    @Override
    public UnaryOperator<ComplexArray> logLaplace(double from, double to, double drift) {
        double variance = diffusion.expectedVariation(from, to);
        List<SquaresOnGrid.Jump> normals = jumps.mixture(to - from).stream()
                .map(jump -> new SquaresOnGrid.Jump(
                        jump.probability(), drift - variance / 2 + jump.mean(), variance + jump.variance()))
                .toList();
        return points -> points.map(s -> logMean(normals, s));
    }

    @Override
    public boolean stationary() {
        return true;
    }

    /** Near s = 0 the terms are summed less one, which keeps the relative accuracy of the logarithm. */
    private static Complex logMean(List<SquaresOnGrid.Jump> normals, Complex s) {
        Complex[] logs = new Complex[normals.size()];
        double largest = Double.NEGATIVE_INFINITY;
        double size = 0;
        double total = 0;
        for (int n = 0; n < logs.length; n++) {
            SquaresOnGrid.Jump normal = normals.get(n);
            logs[n] = NormalSquares.logLaplace(normal.mean(), normal.variance(), s);
            largest = Math.max(largest, logs[n].re());
            size += normal.probability() * logs[n].abs();
            total += normal.probability();
        }
        boolean nearOne = size < 0.5;
        Complex sum = Complex.real(0);
        for (int n = 0; n < logs.length; n++) {
            Complex term = nearOne ? logs[n].expm1() : logs[n].plus(-largest).exp();
            sum = sum.plus(term.times(normals.get(n).probability() / total));
        }
        return nearOne ? sum.log1p() : sum.log().plus(largest);
    }
}
