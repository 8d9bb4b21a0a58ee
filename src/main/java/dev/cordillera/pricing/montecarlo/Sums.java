package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import java.util.Arrays;

/**
 * Running totals over paths. The series are the controls, then the payoff, then the figures. Each is totalled by
 * replicate; the controls and the payoff also have their products totalled, for the regression.
 */
final class Sums {
    static final int REPLICATES = Kernels.LANES;

    private static final Kernels KERNELS = Simd.KERNELS;

    private final int controls;
    private final double[][] byReplicate;
    private final double[][] products;
    private long paths;
    private double paying;
    private double inTheMoney;
    private double moneyness;
    private double moneynessSquares;

    Sums(int controls, int figures) {
        this.controls = controls;
        this.byReplicate = new double[controls + 1 + figures][REPLICATES];
        this.products = new double[controls + 1][controls + 1];
    }

    /** Adds the first paths of a block. The outcome's moneyness is overwritten. */
    void add(Outcome outcome, int length, double[] ones) {
        paths += length;
        for (int i = 0; i < byReplicate.length; i++) {
            KERNELS.addByLane(series(outcome, i), byReplicate[i], length);
            for (int j = 0; i <= controls && j <= i; j++) {
                products[i][j] += KERNELS.dot(series(outcome, i), series(outcome, j), length);
            }
        }
        double[] row = outcome.moneyness();
        double[] payoff = outcome.payoff();
        moneyness += KERNELS.dot(row, ones, length);
        moneynessSquares += KERNELS.dot(row, row, length);
        for (int p = 0; p < Rows.SIZE; p++) {
            row[p] = Rows.positive(row[p]);
        }
        inTheMoney += KERNELS.dot(row, ones, length);
        for (int p = 0; p < Rows.SIZE; p++) {
            row[p] = Rows.positive(Math.abs(payoff[p]));
        }
        paying += KERNELS.dot(row, ones, length);
    }

    private double[] series(Outcome outcome, int index) {
        if (index == controls) {
            return outcome.payoff();
        }
        return index < controls ? outcome.controls()[index] : outcome.figures()[index - controls - 1];
    }

    void add(Sums other) {
        addAll(byReplicate, other.byReplicate);
        addAll(products, other.products);
        paths += other.paths;
        paying += other.paying;
        inTheMoney += other.inTheMoney;
        moneyness += other.moneyness;
        moneynessSquares += other.moneynessSquares;
    }

    private static void addAll(double[][] totals, double[][] more) {
        for (int i = 0; i < totals.length; i++) {
            for (int j = 0; j < totals[i].length; j++) {
                totals[i][j] += more[i][j];
            }
        }
    }

    int controls() {
        return controls;
    }

    long paths() {
        return paths;
    }

    /** How many paths paid anything. */
    long paying() {
        return Math.round(paying);
    }

    /** How many paths ended on the less visited side of zero moneyness. */
    long rarerSide() {
        return Math.round(Math.min(inTheMoney, (double) paths - inTheMoney));
    }

    double moneynessDeviation() {
        double mean = moneyness / (double) paths;
        return Math.sqrt(Math.max(moneynessSquares / (double) paths - mean * mean, 0));
    }

    double[] figureReplicates(int index) {
        return Arrays.stream(byReplicate[controls + 1 + index])
                .map(sum -> sum * REPLICATES / (double) paths)
                .toArray();
    }

    /** The covariance of two series, with {@code j <= i <= controls}. */
    double covariance(int i, int j) {
        return meanProduct(i, j) - mean(i) * mean(j);
    }

    double meanProduct(int i, int j) {
        return products[i][j] / (double) paths;
    }

    private double mean(int series) {
        return Arrays.stream(byReplicate[series]).sum() / (double) paths;
    }

    /** Each replicate's mean of the payoff less the controls in the given amounts. */
    double[] replicates(double[] amounts) {
        double[] means = byReplicate[controls].clone();
        for (int r = 0; r < REPLICATES; r++) {
            for (int i = 0; i < amounts.length; i++) {
                means[r] -= amounts[i] * byReplicate[i][r];
            }
            means[r] *= REPLICATES / (double) paths;
        }
        return means;
    }
}
