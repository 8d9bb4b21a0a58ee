package dev.cordillera.model.forward;

import dev.cordillera.market.Times;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.jump.PoissonQuantile;
import dev.cordillera.paths.Rows;
import java.util.Arrays;
import java.util.List;

/** Steps a block of paths through the reset periods, one exact step each. Not thread-safe. */
public final class PeriodRows {

    private final List<ResetPeriod> periods;
    private final double intensity;
    private final boolean stockJumps;
    private final FactorRows factors;
    private final SmileRows smiles;
    private final PoissonQuantile poisson;
    private final Draws draws = new Draws();
    private final double[] variance = Rows.create();
    private final double[] spotNormals = Rows.create();
    private final double[] jumpNormals = Rows.create();
    private final double[] counts = Rows.create();
    private final double[] uniforms = Rows.create();
    private final int[] jumping = new int[Rows.SIZE];
    private int next;

    PeriodRows(RestartedPaths paths) {
        this.periods = paths.periods();
        this.stockJumps = paths.rule().intensity() > 0;
        this.intensity = paths.intensity();
        this.factors = new FactorRows(paths.factors());
        this.smiles = new SmileRows(paths.rule());
        this.poisson = new PoissonQuantile(intensity * paths.horizon());
    }

    void reset() {
        next = 0;
        factors.reset();
    }

    /** Whether the next period to simulate ends by this time. */
    boolean dueBy(double years) {
        return next < periods.size() && !Times.before(years, periods.get(next).to());
    }

    /**
     * Simulates the next period and adds its change of ln M. Before a forward-starting first period, it advances the
     * variance factors to the start.
     */
    void advance(Draws.Supply supply, double[] logReturn) {
        ResetPeriod period = periods.get(next);
        boolean forwardStarting = periods.get(0).from() > 0;
        if (forwardStarting && next == 0) {
            draw(supply, 0, period.from());
            factors.advance(period.from(), spotNormals, counts, draws);
        }
        factors.ratios(0, variance);
        Rows.affine(variance, period.variance(), variance, 0);
        smiles.set(variance, period.resetYears());
        draw(supply, forwardStarting ? next + 1 : next, period.length());
        addReturns(period.length(), logReturn);
        factors.advance(period.to(), spotNormals, counts, draws);
        next++;
    }

    /** Writes the forward variance fixed {@code lead} years after the latest period, divided by its value today. */
    public void forwardRatios(double lead, double[] out) {
        factors.ratios(lead, out);
    }

    /** Whether a path's smile was repaired in the latest period. */
    boolean repaired(int path) {
        return smiles.spare[path] < 0;
    }

    private void draw(Draws.Supply supply, int rank, double length) {
        draws.select(supply, rank);
        draws.normals(Draws.Source.SPOT, spotNormals);
        if (intensity == 0) {
            return;
        }
        poisson.tabulate(intensity * length);
        draws.uniforms(Draws.Source.JUMP_COUNT, uniforms);
        Arrays.fill(counts, 0);
        int jumpingCount = Simd.KERNELS.indicesAbove(uniforms, poisson.chanceOfNone(), jumping, Rows.SIZE);
        for (int i = 0; i < jumpingCount; i++) {
            counts[jumping[i]] = poisson.at(uniforms[jumping[i]]);
        }
    }

    /** The stock needs only the sum of its jumps, which is one normal. */
    private void addReturns(double length, double[] logReturn) {
        double root = Math.sqrt(length);
        double[] volatility = smiles.volatility;
        Rows.addScaled(logReturn, length, smiles.drift);
        for (int p = 0; p < Rows.SIZE; p++) {
            logReturn[p] += root * volatility[p] * spotNormals[p];
        }
        if (stockJumps) {
            draws.normals(Draws.Source.STOCK_JUMPS, jumpNormals);
            double[] mean = smiles.jumpMean;
            double[] deviation = smiles.jumpDeviation;
            for (int p = 0; p < Rows.SIZE; p++) {
                logReturn[p] += counts[p] * mean[p] + Math.sqrt(counts[p]) * deviation[p] * jumpNormals[p];
            }
        }
    }
}
