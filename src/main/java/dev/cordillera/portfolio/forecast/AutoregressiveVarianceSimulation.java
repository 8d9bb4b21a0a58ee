package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.Execution;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.List;

/** Simulates annualised realised variance, Cao's (5.12). Random numbers depend on the block's index, not the thread. */
final class AutoregressiveVarianceSimulation {
    private static final int BLOCK = Uniforms.BLOCK;
    private static final int LAGS = Autoregression.LAGS;

    private final List<Autoregression> regressions;
    private final JointResidualDistribution joint;

    AutoregressiveVarianceSimulation(List<Autoregression> regressions, JointResidualDistribution joint) {
        this.regressions = regressions;
        this.joint = joint;
    }

    /** A row of paths for each asset. */
    double[][] simulate(int days, int paths, long seed, Execution execution) {
        Uniforms uniforms = new ScrambledSobol(seed);
        double[][] variances = new double[regressions.size()][paths];
        execution.forEach((paths + BLOCK - 1) / BLOCK, block -> {
            double[][] sums = sumsOfSquares(days, uniforms, block, execution);
            int first = block * BLOCK;
            for (int i = 0; i < sums.length; i++) {
                for (int p = 0; p < Math.min(BLOCK, paths - first); p++) {
                    variances[i][first + p] = sums[i][p] * SquaredReturnHistory.TRADING_DAYS_PER_YEAR / days;
                }
            }
        });
        return variances;
    }

    private double[][] sumsOfSquares(int days, Uniforms uniforms, int block, Execution execution) {
        int assets = regressions.size();
        double[][] normals = new double[assets * joint.normalsPerAsset()][BLOCK];
        double[][] today = new double[assets][BLOCK];
        double[][] sums = new double[assets][BLOCK];
        double[][] work = new double[2][BLOCK];
        double[][][] past = new double[assets][LAGS][BLOCK];
        for (int i = 0; i < assets; i++) {
            for (int lag = 0; lag < LAGS; lag++) {
                Arrays.fill(past[i][lag], regressions.get(i).latest()[lag]);
            }
        }
        for (int day = 0; day < days; day++) {
            execution.checkpoint();
            for (int k = 0; k < normals.length; k++) {
                uniforms.fill(day * normals.length + k, block, work[0]);
                Simd.KERNELS.inverseNormal(work[0], normals[k], BLOCK);
            }
            joint.draw(normals, today);
            for (int i = 0; i < assets; i++) {
                addForecast(regressions.get(i), past[i], today[i]);
                HardyLittlewoodTransform.addTo(sums[i], today[i], work[0], work[1]);
                double[] oldest = past[i][LAGS - 1];
                System.arraycopy(past[i], 0, past[i], 1, LAGS - 1);
                past[i][0] = today[i];
                today[i] = oldest;
            }
        }
        return sums;
    }

    private static void addForecast(Autoregression regression, double[][] past, double[] residuals) {
        for (int lag = 0; lag < LAGS; lag++) {
            double constant = lag == 0 ? regression.constant() : 0;
            double weight = regression.lags()[lag];
            double[] row = past[lag];
            for (int p = 0; p < BLOCK; p++) {
                residuals[p] += constant + weight * row[p];
            }
        }
    }
}
