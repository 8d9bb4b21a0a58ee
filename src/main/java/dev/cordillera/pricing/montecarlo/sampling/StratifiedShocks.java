package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.math.Execution;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.BrownianBridgeShocks;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.method.Sampling;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shocks whose two most important features come from the first two Sobol dimensions, which put one point of each
 * replicate in every cell of every dyadic grid (Buenos Aires thesis, section 5.3).
 *
 * <p>The bridged shocks, F for the variance and O independent of it, are transformed twice, and each time remain
 * independent standard normals. First the component of F along a unit direction v is replaced by the stratified normal
 * Y: {@code F += (Y - v.F) v}. Then the spot's shocks {@code Z = rho F + sqrt(1 - rho^2) O} are totalled by period, and
 * the vector P of the n standardised totals is scaled until its squared norm is the stratified chi-square R. The rest
 * of Z, and all that is independent of Z, stay as they were.
 *
 * <p>Both changes need sums over the whole path. A look-ahead generator draws the same numbers beforehand, so no path
 * is stored.
 */
final class StratifiedShocks implements ShockGenerator {
    private static final int SPOT_DRIVER = 0;
    private static final int VARIANCE_DRIVER = 1;
    private static final int NORM_DIMENSION = 0;
    private static final int DIRECTION_DIMENSION = 1;
    private static final int DIMENSIONS = 2;
    private static final int STEPS_BETWEEN_CHECKS = 256;

    /** Guards the division by the squared norm of P. */
    private static final double LEAST_SQUARED_NORM = 1e-15;

    /**
     * The precomputed inputs, which threads share.
     *
     * @param firstPeriod the first whose return counts in the norm
     * @param halfNorm the quantile function of R / 2; absent when no return counts
     * @param subdivided whether any period that counts has several steps
     */
    private record StratifiedGrid(
            TimeGrid grid,
            double correlation,
            double[] direction,
            int firstPeriod,
            @Nullable GammaQuantile halfNorm,
            boolean subdivided,
            boolean quadrature) {}

    private final StratifiedGrid layout;
    private final TimeGrid grid;
    private final Uniforms uniforms;
    private final ShockGenerator plain;
    private final ShockGenerator lookAhead;
    private final Execution execution;
    private final double rho;
    private final double independent;

    private final double[][] shocks = PathRows.create(2);
    private final double[] weights = PathRows.create();
    /** Y - v.F */
    private final double[] shift = PathRows.create();
    /** The factor on P, less one. */
    private final double[] stretch = PathRows.create();
    /** The current period's entry of P. */
    private final double[] total = PathRows.create();

    private final double[] cross = PathRows.create();
    private final double[] squares = PathRows.create();
    private final double[] scratch = PathRows.create();

    private StratifiedShocks(
            StratifiedGrid layout, Uniforms uniforms, Supplier<ShockGenerator> bridged, Execution execution) {
        this.layout = layout;
        this.grid = layout.grid();
        this.uniforms = uniforms;
        this.plain = bridged.get();
        this.lookAhead = bridged.get();
        this.execution = execution;
        this.rho = layout.correlation();
        this.independent = Math.sqrt(1 - rho * rho);
    }

    /** Makes each thread's shocks for a model with one spot driver. Factor drivers after the first are left as drawn. */
    static Supplier<ShockGenerator> supplier(
            Stratification strata,
            SimulationSettings settings,
            TimeGrid grid,
            DiscretisedModel model,
            Execution execution) {
        int periods = grid.timeline().years().length;
        int first = strata.discrete() ? strata.firstPeriod(grid) : periods;
        StratifiedGrid layout = new StratifiedGrid(
                grid,
                strata.correlation(),
                strata.direction(grid, settings.scheme()),
                first,
                first < periods ? new GammaQuantile((periods - first) / 2.0) : null,
                IntStream.range(0, grid.steps()).anyMatch(step -> grid.period(step) >= first && !grid.endsPeriod(step)),
                settings.sampling() == Sampling.QUADRATURE);
        Uniforms sobol = new ScrambledSobol(settings.seed());
        Uniforms rest = (dimension, block, out) -> sobol.fill(dimension + DIMENSIONS, block, out);
        BridgeSchedule[] bridges = BrownianBridgeShocks.bridges(grid, model.spotDrivers(), model.factorDrivers());
        return () -> new StratifiedShocks(
                layout,
                sobol,
                () -> new BrownianBridgeShocks(rest, bridges, model.spotDrivers(), model.uniformSources()),
                execution);
    }

    @Override
    public void startBlock(int block) {
        Arrays.fill(weights, 1);
        drawNormals(DIRECTION_DIMENSION, block, shift);
        double loadingSquares = scanPath(block);
        GammaQuantile halfNorm = layout.halfNorm();
        if (halfNorm != null) {
            drawNormals(NORM_DIMENSION, block, stretch);
            halfNorm.values(stretch, stretch, PathRows.SIZE);
            for (int p = 0; p < PathRows.SIZE; p++) {
                double norm = squares[p] + shift[p] * (2 * cross[p] + shift[p] * loadingSquares);
                stretch[p] = Math.sqrt(2 * stretch[p] / Math.max(norm, LEAST_SQUARED_NORM)) - 1;
            }
        }
        plain.startBlock(block);
        lookAhead.startBlock(block);
    }

    private void drawNormals(int dimension, int block, double[] out) {
        uniforms.fill(dimension, block, scratch);
        if (layout.quadrature()) {
            WidenedNormalQuadrature.place(scratch, out, weights);
        } else {
            Simd.KERNELS.inverseNormal(scratch, out, PathRows.SIZE);
        }
    }

    /**
     * Runs the look-ahead over the whole path, subtracting v.F from the shift. Each unit of shift will add a vector c
     * to P, so this also sums P.P and c.P, and returns c.c.
     */
    private double scanPath(int block) {
        lookAhead.startBlock(block);
        Arrays.fill(squares, 0);
        Arrays.fill(cross, 0);
        Arrays.fill(total, 0);
        double loadingSquares = 0;
        double loading = 0;
        for (int step = 0; step < grid.steps(); step++) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                execution.checkpoint();
            }
            lookAhead.advance(step);
            PathRows.addScaled(shift, -layout.direction()[step], lookAhead.brownian(VARIANCE_DRIVER));
            if (counts(step)) {
                loading += addToTotal(lookAhead, step);
                if (grid.endsPeriod(step)) {
                    closePeriod(loading);
                    loadingSquares += loading * loading;
                    loading = 0;
                }
            }
        }
        return loadingSquares;
    }

    private void closePeriod(double loading) {
        PathRows.addScaled(cross, loading, total);
        for (int p = 0; p < PathRows.SIZE; p++) {
            squares[p] += total[p] * total[p];
        }
        Arrays.fill(total, 0);
    }

    /** Adds a step's part of P, and returns its part of c. */
    private double addToTotal(Shocks source, int step) {
        double share = share(step);
        PathRows.addScaled(total, share * rho, source.factor(0));
        PathRows.addScaled(total, share * independent, source.spot(0));
        return share * rho * layout.direction()[step];
    }

    private boolean counts(int step) {
        return grid.period(step) >= layout.firstPeriod();
    }

    /** The weight of a step's standard normal in its period's. */
    private double share(int step) {
        double[] years = grid.timeline().years();
        int period = grid.period(step);
        return Math.sqrt(grid.length(step) / (years[period] - (period == 0 ? 0 : years[period - 1])));
    }

    @Override
    public void advance(int step) {
        plain.advance(step);
        if (!counts(step) && layout.subdivided()) {
            lookAhead.advance(step);
        } else if (counts(step) && (step == 0 || grid.endsPeriod(step - 1))) {
            openPeriod(step);
        }
        double share = counts(step) ? share(step) : 0;
        transform(SPOT_DRIVER, 0, share * independent);
        transform(VARIANCE_DRIVER, layout.direction()[step], share * rho);
    }

    /** Finds the period's entry of P after the shift. Where it has several steps, the look-ahead runs through them. */
    private void openPeriod(int first) {
        Arrays.fill(total, 0);
        double loading = 0;
        int step = first;
        do {
            if (layout.subdivided()) {
                lookAhead.advance(step);
            }
            loading += addToTotal(layout.subdivided() ? lookAhead : plain, step);
        } while (!grid.endsPeriod(step++));
        PathRows.addScaled(total, loading, shift);
    }

    private void transform(int driver, double onShift, double onStretch) {
        double[] from = plain.brownian(driver);
        double[] to = shocks[driver];
        for (int p = 0; p < PathRows.SIZE; p++) {
            to[p] = from[p] + onShift * shift[p] + onStretch * stretch[p] * total[p];
        }
    }

    @Override
    public int spotDrivers() {
        return plain.spotDrivers();
    }

    @Override
    public double[] brownian(int driver) {
        return driver < shocks.length ? shocks[driver] : plain.brownian(driver);
    }

    @Override
    public void uniforms(int source, int rank, double[] out) {
        plain.uniforms(source, rank, out);
    }

    @Override
    public double @Nullable [] weights() {
        return layout.quadrature() ? weights : null;
    }
}
