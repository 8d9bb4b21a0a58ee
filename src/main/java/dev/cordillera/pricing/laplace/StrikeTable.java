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
final class StrikeTable {
    /** A table costs about as much as this many separate inversions. */
    static final int WORTHWHILE_STRIKES = 64;

    private static final int POINTS = 128;
    private static final int STENCIL = 14;
    private static final int CHECK_STENCIL = 12;
    /** What rounding leaves in a column, as a share of its largest entry. */
    private static final double ROUNDING = 2e-11;

    private final double origin;
    private final double spacing;
    private final Columns fine;
    private final Columns coarse;

    private record Columns(double[] puts, double[] densities, double @Nullable [] slopes) {}

    StrikeTable(VarianceLaw law, LowerEdge.Edge edge, double highestStrike) {
        // The damping magnifies what lies below the origin, so the tail there must fall faster.
        origin = Math.max(Math.min(edge.level(), highestStrike - 30 * edge.decayLength()), law.least());
        spacing = (highestStrike - origin) / (POINTS - STENCIL);
        fine = columns(law, spacing, POINTS);
        coarse = columns(law, 2 * spacing, POINTS / 2);
    }

    private Columns columns(VarianceLaw law, double step, int count) {
        ComplexArray s = IsegerInversion.nodes(step, count);
        ComplexArray density = law.laplace(s, origin);
        ComplexArray put = density.times(s.map(Contour::twiceIntegrated));
        UnaryOperator<ComplexArray> hedge = law.hedge();
        return new Columns(
                IsegerInversion.invert(put, step),
                IsegerInversion.invert(density, step),
                hedge == null ? null : IsegerInversion.invert(put.times(hedge.apply(s)), step));
    }

    /** Empty near the origin, where the law need not be smooth. */
    Optional<PutFigures> at(double strike) {
        double position = (strike - origin) / spacing;
        if (!(position >= STENCIL && spacing > 0)) {
            return Optional.empty();
        }
        double[] slopes = fine.slopes();
        double[] coarseSlopes = coarse.slopes();
        return Optional.of(new PutFigures(
                read(fine.puts(), coarse.puts(), position),
                read(fine.densities(), coarse.densities(), position),
                slopes == null || coarseSlopes == null ? null : read(slopes, coarseSlopes, position)));
    }

    private static Estimate read(double[] column, double[] check, double position) {
        double value = interpolate(column, position, STENCIL);
        double gap = 0;
        for (int k = (int) position / 2 - 1; k <= (int) position / 2 + 2; k++) {
            gap = Math.max(gap, Math.abs(column[2 * k] - check[k]));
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
