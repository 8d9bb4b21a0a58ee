package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PreparedPayoff;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Running sums over paths. The series are indexed as the control variates, then the payoff, then the reported rows.
 * Each is summed by replicate. The controls and the payoff also have their cross products summed, for the regression.
 */
public final class PathStatistics {
    public static final int REPLICATES = Kernels.LANES;

    private static final Kernels KERNELS = Simd.KERNELS;

    /** A variance below this fraction of the payoff's mean square is lost in rounding. */
    private static final double ROUNDING = 1e-12;

    private final int controls;
    private final double[][] byReplicate;
    private final double[][] products;
    private final double[] fourthPowers;
    private final double[] sums;
    private final boolean tracksExtremes;
    /** Each replicate's total weight. Means divide by it, so a constant has no error. */
    private final double[] totalWeights = new double[REPLICATES];

    private long paths;
    private double payingPaths;
    private double inTheMoney;
    private double moneyness;
    private double moneynessSquares;
    private double inTheMoneySquares;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** About each block's own mean, so that a large mean loses no digits. */
    private double payoffFourthPowers;

    PathStatistics(PreparedPayoff prepared) {
        this.controls = prepared.controls().size();
        this.sums = new double[prepared.sums()];
        this.tracksExtremes = prepared.kink().unlocated() != null;
        this.byReplicate = new double[controls + 1 + prepared.reportedMeans().size()][REPLICATES];
        this.fourthPowers = new double[controls];
        this.products = new double[controls + 1][controls + 1];
    }

    /**
     * Adds the first paths of a block. The outcome's moneyness is overwritten.
     *
     * @param weights absent when paths count equally. They enter the means, and not the counts of paths
     */
    void add(BlockOutcome outcome, int length, double[] ones, double @Nullable [] weights, double[] scratch) {
        paths += length;
        KERNELS.addByLane(weights == null ? ones : weights, totalWeights, length);
        for (int i = 0; i < byReplicate.length; i++) {
            double[] weighted = weights == null ? series(outcome, i) : times(series(outcome, i), weights, scratch);
            KERNELS.addByLane(weighted, byReplicate[i], length);
            for (int j = 0; i <= controls && j <= i; j++) {
                products[i][j] += KERNELS.dot(weighted, series(outcome, j), length);
            }
        }
        for (int i = 0; i < controls; i++) {
            double[] control = outcome.controls()[i];
            double[] squares = times(weights == null ? control : times(control, weights, scratch), control, scratch);
            fourthPowers[i] += KERNELS.dot(squares, squares, length);
        }
        double[] row = outcome.moneyness();
        double[] payoff = outcome.payoff();
        for (int i = 0; i < sums.length; i++) {
            sums[i] += outcome.sums()[i];
        }
        if (tracksExtremes) {
            addExtremes(payoff, length, ones, scratch);
        }
        moneyness += KERNELS.dot(row, ones, length);
        moneynessSquares += KERNELS.dot(row, row, length);
        PathRows.clamp(row, row, 0, Double.POSITIVE_INFINITY);
        inTheMoneySquares += KERNELS.dot(row, row, length);
        for (int p = 0; p < PathRows.SIZE; p++) {
            row[p] = PathRows.positive(row[p]);
        }
        inTheMoney += KERNELS.dot(row, ones, length);
        for (int p = 0; p < PathRows.SIZE; p++) {
            row[p] = PathRows.positive(Math.abs(payoff[p]));
        }
        payingPaths += KERNELS.dot(row, ones, length);
    }

    private void addExtremes(double[] payoff, int length, double[] ones, double[] scratch) {
        for (int p = 0; p < length; p++) {
            // NaN fails both tests, and is left out.
            lowest = payoff[p] < lowest ? payoff[p] : lowest;
            highest = payoff[p] > highest ? payoff[p] : highest;
        }
        PathRows.affine(scratch, 1, payoff, -KERNELS.dot(payoff, ones, length) / length);
        double[] squares = times(scratch, scratch, scratch);
        payoffFourthPowers += KERNELS.dot(squares, squares, length);
    }

    private static double[] times(double[] row, double[] weights, double[] out) {
        PathRows.multiply(out, row, weights);
        return out;
    }

    private double[] series(BlockOutcome outcome, int index) {
        if (index == controls) {
            return outcome.payoff();
        }
        return index < controls ? outcome.controls()[index] : outcome.reported()[index - controls - 1];
    }

    void add(PathStatistics other) {
        addAll(byReplicate, other.byReplicate);
        addAll(products, other.products);
        Arrays.setAll(totalWeights, r -> totalWeights[r] + other.totalWeights[r]);
        Arrays.setAll(fourthPowers, i -> fourthPowers[i] + other.fourthPowers[i]);
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        lowest = Math.min(lowest, other.lowest);
        highest = Math.max(highest, other.highest);
        payoffFourthPowers += other.payoffFourthPowers;
        paths += other.paths;
        payingPaths += other.payingPaths;
        inTheMoney += other.inTheMoney;
        moneyness += other.moneyness;
        moneynessSquares += other.moneynessSquares;
        inTheMoneySquares += other.inTheMoneySquares;
    }

    private static void addAll(double[][] totals, double[][] more) {
        for (int i = 0; i < totals.length; i++) {
            for (int j = 0; j < totals[i].length; j++) {
                totals[i][j] += more[i][j];
            }
        }
    }

    public int controls() {
        return controls;
    }

    public long paths() {
        return paths;
    }

    /** How many paths paid anything. */
    public long payingPaths() {
        return Math.round(payingPaths);
    }

    /** How many paths ended on the less visited side of zero moneyness. */
    public long rarerSidePaths() {
        return Math.round(Math.min(inTheMoney, (double) paths - inTheMoney));
    }

    /** The sum of the squares of those paths' moneyness. */
    public double rarerSideSquares() {
        return 2 * inTheMoney < (double) paths ? inTheMoneySquares : Math.max(moneynessSquares - inTheMoneySquares, 0);
    }

    /** From the least payoff to the greatest. It and the next two are kept only where the kinks are not located. */
    public double range() {
        return Math.max(highest - lowest, 0);
    }

    /** Negative inside that range. */
    public double distanceBeyondRange(double value) {
        return Math.max(value - highest, lowest - value);
    }

    /** How many paths share in the payoff's variance: the paths over its kurtosis, which for a rare digital is its hits. */
    public double effectivePayoffPaths() {
        double squares = (double) paths * variance(new double[0]);
        return payoffFourthPowers > 0 ? squares / payoffFourthPowers * squares : 0;
    }

    /** The mean behind an entry of {@link BlockOutcome#sums}. */
    public double meanOfSum(int index) {
        return sums[index] / Arrays.stream(totalWeights).sum();
    }

    public double moneynessDeviation() {
        double mean = moneyness / (double) paths;
        return Math.sqrt(Math.max(moneynessSquares / (double) paths - mean * mean, 0));
    }

    public double[] reportedReplicates(int index) {
        return IntStream.range(0, REPLICATES)
                .mapToDouble(r -> byReplicate[controls + 1 + index][r] / totalWeights[r])
                .toArray();
    }

    /** The covariance of two series, with {@code j <= i <= controls}. */
    public double covariance(int i, int j) {
        return meanProduct(i, j) - mean(i) * mean(j);
    }

    /** The variance per path of the controlled payoff, at the least-squares coefficients; 0 if lost in rounding. */
    public double variance(double[] coefficients) {
        double variance = covariance(controls, controls);
        for (int i = 0; i < coefficients.length; i++) {
            variance -= coefficients[i] * covariance(controls, i);
        }
        return unlessRounding(variance);
    }

    /** The mean of the controlled payoff, {@code payoff - sum(coefficient * control)}. */
    public double mean(double[] coefficients) {
        double mean = mean(controls);
        for (int i = 0; i < coefficients.length; i++) {
            mean -= coefficients[i] * mean(i);
        }
        return mean;
    }

    /** The controlled payoff's mean square distance from a value, for any coefficients; 0 if lost in rounding. */
    public double meanSquareAbout(double value, double[] coefficients) {
        double square = covariance(controls, controls);
        double distance = mean(coefficients) - value;
        for (int i = 0; i < coefficients.length; i++) {
            square -= 2 * coefficients[i] * covariance(controls, i);
            for (int j = 0; j < coefficients.length; j++) {
                square += coefficients[i] * coefficients[j] * covariance(Math.max(i, j), Math.min(i, j));
            }
        }
        return unlessRounding(square + distance * distance);
    }

    private double unlessRounding(double square) {
        return square > ROUNDING * meanProduct(controls, controls) ? square : 0;
    }

    /** The effective number of paths in a control's sum of squares: {@code (sum x^2)^2 / sum x^4}. */
    public double effectivePaths(int control) {
        double squares = products[control][control];
        return squares > 0 ? squares * squares / fourthPowers[control] : 0;
    }

    public double meanProduct(int i, int j) {
        return products[i][j] / Arrays.stream(totalWeights).sum();
    }

    public double mean(int series) {
        return Arrays.stream(byReplicate[series]).sum()
                / Arrays.stream(totalWeights).sum();
    }

    /** Each replicate's mean of the controlled payoff. */
    public double[] replicates(double[] coefficients) {
        double[] means = byReplicate[controls].clone();
        for (int r = 0; r < REPLICATES; r++) {
            for (int i = 0; i < coefficients.length; i++) {
                means[r] -= coefficients[i] * byReplicate[i][r];
            }
            means[r] *= 1 / totalWeights[r];
        }
        return means;
    }
}
