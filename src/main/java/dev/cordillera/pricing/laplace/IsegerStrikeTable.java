package dev.cordillera.pricing.laplace;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.IsegerInversion;
import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts, densities and hedge ratios on an even grid of variance strikes, by den Iseger's rule (Drimus, section 2.3), and
 * between them by polynomials. The rule is run again at twice the spacing to measure its error.
 */
final class IsegerStrikeTable {
    /** A table costs about as much as this many separate inversions. */
    static final int BREAK_EVEN_STRIKES = 64;

    private static final int POINTS = 128;

    /** The number of points in the interpolating polynomial. */
    private static final int STENCIL = 14;

    /** The gap to a polynomial through this many points estimates the interpolation error. */
    private static final int CHECK_STENCIL = 12;
    /** The rounding error in a column, as a fraction of its largest entry. */
    private static final double ROUNDING = 2e-11;

    /**
     * The origin is at least this many decay lengths of the lower tail below the highest strike, but never below the
     * minimum variance.
     */
    private static final double ORIGIN_DECAY_LENGTHS = 30;

    private final double origin;
    private final double spacing;
    private final TableColumns fine;
    private final TableColumns coarse;

    private record TableColumns(double[] puts, double[] densities, double @Nullable [] slopes) {}

    IsegerStrikeTable(
            RealizedVarianceDistribution distribution,
            ChernoffCutoffSearch.LowerTailCutoff cutoff,
            double highestStrike) {
        // The damping amplifies the mass below the origin, so the tail there must decay faster.
        origin = Math.max(
                Math.min(cutoff.level(), highestStrike - ORIGIN_DECAY_LENGTHS * cutoff.decayLength()),
                distribution.minimum());
        spacing = (highestStrike - origin) / (POINTS - STENCIL);
        fine = columns(distribution, spacing, POINTS);
        coarse = columns(distribution, 2 * spacing, POINTS / 2);
    }

    private TableColumns columns(RealizedVarianceDistribution distribution, double step, int count) {
        ComplexArray s = IsegerInversion.nodes(step, count);
        ComplexArray density = distribution.laplace(s, origin);
        ComplexArray put = density.times(s.map(BromwichContour::putKernel));
        UnaryOperator<ComplexArray> logLaplaceSlope = distribution.logLaplaceSlope();
        return new TableColumns(
                IsegerInversion.invert(put, step),
                IsegerInversion.invert(density, step),
                logLaplaceSlope == null ? null : IsegerInversion.invert(put.times(logLaplaceSlope.apply(s)), step));
    }

    /** Empty near the origin, where the distribution need not be smooth. */
    Optional<VariancePutAnalytics> at(double strike) {
        double position = (strike - origin) / spacing;
        if (!(position >= STENCIL && spacing > 0)) {
            return Optional.empty();
        }
        double[] slopes = fine.slopes();
        double[] coarseSlopes = coarse.slopes();
        return Optional.of(new VariancePutAnalytics(
                interpolateWithError(fine.puts(), coarse.puts(), position),
                interpolateWithError(fine.densities(), coarse.densities(), position),
                slopes == null || coarseSlopes == null ? null : interpolateWithError(slopes, coarseSlopes, position)));
    }

    private static Estimate interpolateWithError(double[] column, double[] coarseColumn, double position) {
        double value = interpolate(column, position, STENCIL);
        double gap = 0;
        for (int k = (int) position / 2 - 1; k <= (int) position / 2 + 2; k++) {
            gap = Math.max(gap, Math.abs(column[2 * k] - coarseColumn[k]));
        }
        double size = Arrays.stream(column).map(Math::abs).max().orElseThrow();
        double interpolation = Math.abs(value - interpolate(column, position, CHECK_STENCIL));
        return Estimate.deterministic(value, 0, gap + interpolation + ROUNDING * size);
    }

    /** Lagrange's polynomial through the entries around a position. */
    private static double interpolate(double[] column, double position, int points) {
        int first = (int) position + 1 - points / 2;
        double sum = 0;
        for (int i = first; i < first + points; i++) {
            double term = column[i];
            for (int j = first; j < first + points; j++) {
                term *= i == j ? 1 : (position - j) / (i - j);
            }
            sum += term;
        }
        return sum;
    }
}
