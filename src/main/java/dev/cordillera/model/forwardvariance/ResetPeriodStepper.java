package dev.cordillera.model.forwardvariance;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.jump.PoissonQuantile;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import java.util.List;

/** Steps a block of paths through the reset periods, one exact step each. Not thread-safe. */
public final class ResetPeriodStepper {

    private final List<ResetPeriod> periods;
    private final double intensity;
    /** Of the stock's Brownian motion, which passes it to the factors that are correlated with it. */
    private final double drift;

    private final boolean stockJumps;
    private final ForwardVarianceFactorState factors;
    private final ForwardSkewBlock smiles;
    private final PoissonQuantile poisson;
    private final PeriodRandomNumbers draws = new PeriodRandomNumbers();
    private final double[] variance = PathRows.create();
    private final double[] spotNormals = PathRows.create();
    private final double[] jumpNormals = PathRows.create();
    private final double[] counts = PathRows.create();
    private final double[] uniforms = PathRows.create();
    private final int[] jumping = new int[PathRows.SIZE];
    private int next;

    ResetPeriodStepper(ForwardVariancePaths paths, double drift) {
        this.drift = drift;
        this.periods = paths.periods();
        this.stockJumps = paths.rule().intensity() > 0;
        this.intensity = paths.intensity();
        this.factors = new ForwardVarianceFactorState(paths.factors());
        this.smiles = new ForwardSkewBlock(paths.rule());
        this.poisson = new PoissonQuantile(intensity * paths.horizon());
    }

    void reset() {
        next = 0;
        factors.reset();
    }

    /** Whether the next period to simulate ends by this time. */
    boolean nextEndsBy(double years) {
        return next < periods.size()
                && !YearFractions.before(years, periods.get(next).to());
    }

    /**
     * Simulates the next period and adds its change of ln M. Before a forward-starting first period, it advances the
     * variance factors to the start.
     */
    void advance(PeriodRandomNumbers.UniformSupplier supply, double[] logReturn) {
        ResetPeriod period = periods.get(next);
        boolean forwardStarting = periods.get(0).from() > 0;
        if (forwardStarting && next == 0) {
            draw(supply, 0, period.from());
            factors.advance(period.from(), spotNormals, counts, draws);
        }
        factors.ratios(0, variance);
        PathRows.affine(variance, period.variance(), variance, 0);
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
        return smiles.diffusionVariance[path] < 0;
    }

    private void draw(PeriodRandomNumbers.UniformSupplier supply, int rank, double length) {
        draws.select(supply, rank);
        draws.normals(PeriodRandomNumbers.DrawPurpose.SPOT, spotNormals);
        PathRows.affine(spotNormals, 1, spotNormals, drift * Math.sqrt(length));
        if (intensity == 0) {
            return;
        }
        poisson.tabulate(intensity * length);
        draws.uniforms(PeriodRandomNumbers.DrawPurpose.JUMP_COUNT, uniforms);
        Arrays.fill(counts, 0);
        int jumpingCount = Simd.KERNELS.indicesAbove(uniforms, poisson.probabilityOfZero(), jumping, PathRows.SIZE);
        for (int i = 0; i < jumpingCount; i++) {
            counts[jumping[i]] = poisson.at(uniforms[jumping[i]]);
        }
    }

    /** The stock needs only the sum of its jumps, which is one normal. */
    private void addReturns(double length, double[] logReturn) {
        double root = Math.sqrt(length);
        double[] volatility = smiles.volatility;
        PathRows.addScaled(logReturn, length, smiles.drift);
        for (int p = 0; p < PathRows.SIZE; p++) {
            logReturn[p] += root * volatility[p] * spotNormals[p];
        }
        if (stockJumps) {
            draws.normals(PeriodRandomNumbers.DrawPurpose.STOCK_JUMPS, jumpNormals);
            double[] mean = smiles.jumpMean;
            double[] deviation = smiles.jumpDeviation;
            for (int p = 0; p < PathRows.SIZE; p++) {
                logReturn[p] += counts[p] * mean[p] + Math.sqrt(counts[p]) * deviation[p] * jumpNormals[p];
            }
        }
    }
}
