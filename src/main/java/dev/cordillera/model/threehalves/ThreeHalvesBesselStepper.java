package dev.cordillera.model.threehalves;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.bessel.BesselTimeChange;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Steps the 3/2 model through R, the Bessel process of order nu whose square is 1 / v after a time change, scaled so
 * that the step lasts one unit.
 *
 * <p>Ninomiya and Victoir's step, {@code R1^2 = (sqrt(R0^2 + d) - z)^2 + d} with {@code d = nu + 1/2}, is positive and
 * smooth, and has the exact mean and variance. J, the integral of {@code 1 / R^2}, takes its mean given both ends,
 * {@code -(d / d nu) ln I(nu, x) / nu} at {@code x = R0 R1}, from Debye's expansion. That grows only like ln v in a
 * spike, as the true integral does, where the trapezoid rule would grow like v and give the paths too heavy a tail.
 *
 * <p>Integrated variance is {@code 4 J / sigma^2}, and the integral of {@code sqrt(v) dW} is {@code 2 (nu J - ln(R1 /
 * R0)) / sigma}. The variance of J given the ends joins the spot's independent normal.
 */
final class ThreeHalvesBesselStepper implements Stepper {
    /** The floor on sigma. At this value its effect on a price is about the rounding error from dividing by sigma. */
    private static final double MIN_SIGMA = 1e-7;

    private final ThreeHalvesProcess process;
    private final TimeGrid grid;
    private final double order;

    /** For each step, {@code R0^2 v} at its start and {@code R1^2 v} at its end. */
    private final double[] startScale;

    private final double[] endScale;

    private final double[] logSquareRatio = PathRows.create();
    private final double[] product = PathRows.create();
    private final double[] inverseRadius = PathRows.create();
    private final double[] arcSinh = PathRows.create();
    private final double[] integral = PathRows.create();

    ThreeHalvesBesselStepper(ThreeHalvesProcess given, TimeGrid grid) {
        this.process = given.floored(MIN_SIGMA);
        this.grid = grid;
        this.order = process.order();
        this.startScale = new double[grid.steps()];
        this.endScale = new double[grid.steps()];
        BesselTimeChange clock = process.timeChange();
        double scale = 4 / (process.sigma() * process.sigma());
        for (int step = 0; step < grid.steps(); step++) {
            double logSpan = clock.logChangedTime(grid.time(step), grid.time(step + 1));
            startScale[step] = scale * FastMath.exp(-logSpan);
            endScale[step] = scale * FastMath.exp(clock.growth(grid.time(step), grid.time(step + 1)) - logSpan);
        }
    }

    @Override
    public void reset(AssetPaths[] assets) {
        Arrays.fill(assets[0].variance(), process.v0());
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        moveVariance(startScale[step], endScale[step], assets[0].variance(), shocks.factor(0));
        prepareArcSinh();
        Simd.KERNELS.log(arcSinh, arcSinh, PathRows.SIZE);
        integrate();
        if (grid.timeline().focus().needsVariation()) {
            PathRows.addScaled(assets[0].variation(), 4 / (process.sigma() * process.sigma()), integral);
        }
        Simd.KERNELS.log(logSquareRatio, logSquareRatio, PathRows.SIZE);
        moveSpot(assets[0].logReturn(), shocks.spot(0));
    }

    private void moveVariance(double start, double end, double[] variance, double[] normals) {
        double[] before = logSquareRatio;
        double[] after = product;
        double drift = order + 0.5;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double square = start / variance[p];
            double middle = Math.sqrt(square + drift) - normals[p];
            before[p] = square;
            after[p] = middle * middle + drift;
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            double first = before[p];
            double last = after[p];
            variance[p] = end / last;
            before[p] = last / first;
            after[p] = first * last;
        }
    }

    /** {@code asinh(nu / x) = ln(1 + e)}. The rounding error of 1 + e is kept as a correction, since e may be tiny. */
    private void prepareArcSinh() {
        double[] product = this.product;
        double[] inverseRadius = this.inverseRadius;
        double[] arcSinh = this.arcSinh;
        double[] roundingError = integral;
        double nu = order;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double x = Math.sqrt(product[p]);
            double radius = Math.sqrt(product[p] + nu * nu);
            inverseRadius[p] = 1 / radius;
            roundingError[p] = nu * (radius + x + nu) / (x * (radius + x));
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            double whole = 1 + roundingError[p];
            arcSinh[p] = whole;
            roundingError[p] = (roundingError[p] - (whole - 1)) / whole;
        }
    }

    private void integrate() {
        double[] inverseRadius = this.inverseRadius;
        double[] arcSinh = this.arcSinh;
        double[] integral = this.integral;
        double inverseOrder = 1 / order;
        double debyeCoefficient = 0.625 * order * order;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double r = inverseRadius[p];
            double square = r * r;
            integral[p] = (arcSinh[p] + integral[p]) * inverseOrder
                    + square * (0.5 + r * (13.0 / 24 - debyeCoefficient * square));
        }
    }

    private void moveSpot(double[] logReturn, double[] normals) {
        double[] inverseRadius = this.inverseRadius;
        double[] logSquareRatio = this.logSquareRatio;
        double[] integral = this.integral;
        double sigma = process.sigma();
        double rho = process.rho();
        double ratioWeight = -rho / sigma;
        double exposure = 2 * (rho * order - 1 / sigma) / sigma;
        double independent = 4 * (1 - rho * rho) / (sigma * sigma);
        double residualVariance = exposure * exposure / 3;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double j = integral[p];
            logReturn[p] += (ratioWeight * logSquareRatio[p] + exposure * j)
                    + Math.sqrt(j * (independent + residualVariance * j * inverseRadius[p])) * normals[p];
        }
    }
}
