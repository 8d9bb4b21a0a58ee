package dev.cordillera.pricing.fourier;

import static dev.cordillera.math.simd.Simd.KERNELS;
import static dev.cordillera.pricing.fourier.FilonRule.SERIES_LENGTH;

import dev.cordillera.math.Execution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights of Filon's rule at each strike. They depend on the strikes and the panels but not on the model, so a
 * calibration computes them once.
 */
final class FilonStrikeWeights {
    /** The most weights that a slice caches, 16 MB. Beyond that, {@link VectorisedFilonSums} recomputes them at each use. */
    private static final long MAX_CACHED_WEIGHTS = 2_000_000;

    private final List<FrequencyPanel> panels;
    private final double[] strikes;
    private final double @Nullable [][] cachedRows;

    /** Prepares for strikes given as fractions of the forward. */
    FilonStrikeWeights(List<FrequencyPanel> panels, double[] strikes) {
        this.panels = panels;
        this.strikes = strikes;
        this.cachedRows = (long) strikes.length * panels.size() * SERIES_LENGTH <= MAX_CACHED_WEIGHTS ? rows() : null;
    }

    /** A row for each strike; of zeros where that is not positive. */
    private double[][] rows() {
        double[] logStrikes = new double[strikes.length];
        KERNELS.log(strikes, logStrikes, strikes.length);
        PanelAngles angles = new PanelAngles(panels.size());
        double[][] rows = new double[strikes.length][panels.size() * SERIES_LENGTH];
        for (int i = 0; i < strikes.length; i++) {
            if (strikes[i] > 0) {
                fill(logStrikes[i], angles, rows[i]);
            }
        }
        return rows;
    }

    /** The panels' series, concatenated. */
    static double[] concatenateSeries(List<PanelExpansion> expansions) {
        double[] series = new double[expansions.size() * SERIES_LENGTH];
        for (int p = 0; p < expansions.size(); p++) {
            System.arraycopy(expansions.get(p).series(), 0, series, p * SERIES_LENGTH, SERIES_LENGTH);
        }
        return series;
    }

    /** For a joined series and each strike, {@code sqrt(K)} times the integral; 0 at a strike that is not positive. */
    double[] integrate(double[] series, Execution execution) {
        return cachedRows == null
                ? VectorisedFilonSums.of(panels, series, strikes, execution)
                : dotProducts(cachedRows, series);
    }

    private double[] dotProducts(double[][] rows, double[] series) {
        double[] integrals = new double[strikes.length];
        for (int i = 0; i < strikes.length; i++) {
            integrals[i] = Math.sqrt(Math.max(strikes[i], 0)) * KERNELS.dot(rows[i], series, series.length);
        }
        return integrals;
    }

    private void fill(double logStrike, PanelAngles angles, double[] row) {
        double[] sin = angles.sin;
        double[] cos = angles.cos;
        for (int p = 0; p < panels.size(); p++) {
            FrequencyPanel panel = panels.get(p);
            angles.radians[2 * p] = FilonRule.reduceAngle((panel.phaseSlope() - logStrike) * panel.halfWidth());
            angles.radians[2 * p + 1] = FilonRule.reduceAngle(logStrike * panel.middle());
        }
        KERNELS.sinCos(angles.radians, sin, cos, sin.length);
        for (int p = 0; p < panels.size(); p++) {
            FrequencyPanel panel = panels.get(p);
            double lambda = (panel.phaseSlope() - logStrike) * panel.halfWidth();
            FilonRule.factors(lambda, sin[2 * p], cos[2 * p], sin[2 * p + 1], cos[2 * p + 1], row, p * SERIES_LENGTH);
        }
    }

    /** Two angles for each panel, padded to whole vectors. */
    private static final class PanelAngles {
        final double[] radians;
        final double[] sin;
        final double[] cos;

        PanelAngles(int panels) {
            int length = (2 * panels + 7) / 8 * 8;
            radians = new double[length];
            sin = new double[length];
            cos = new double[length];
        }
    }
}
