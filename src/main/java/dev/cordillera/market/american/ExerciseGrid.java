package dev.cordillera.market.american;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.ExerciseSchedule.Exercise;
import dev.cordillera.market.american.ExerciseSchedule.ExerciseStep;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/**
 * Early-exercise premiums of one expiry by finite differences. In money of the expiry an option's value obeys
 *
 * <pre>dV/dt + variance(t, X) X^2 V'' / 2 = 0,   V at least what exercise pays</pre>
 *
 * <p>Steps are TR-BDF2, and each stage meets the constraint by Brennan and Schwartz's elimination towards the money and substitution away
 * from it. The premium is the American value less the European one on the same grid, so most of the grid's error cancels. All strikes
 * share the matrix, and are solved together in rows.
 */
public final class ExerciseGrid {
    /** Nodes on each side of X = 1. */
    private static final int HALF_NODES = 50;

    private static final int LAST = 2 * HALF_NODES;

    /** The grid reaches this many deviations, beyond which a path ends once in ten million times. */
    private static final double REACH = 5.5;

    /** Nodes are nearly even within this many deviations at the money, and spread out beyond. */
    private static final double EVEN_DEVIATIONS = 1.5;

    /** The farthest node in log-moneyness, which keeps squares of prices finite. */
    private static final double MAX_REACH = 100;

    /** Strikes solved together, whose rows then stay in the processor's cache. */
    private static final int BLOCK = 64;

    /** A premium below this share of the strike is rounding error. */
    private static final double MIN_PREMIUM = 1e-10;

    private static final double STAGE = ExerciseSchedule.FIRST_STAGE;

    private final ExerciseSchedule schedule;
    private final double[] logNodes;

    /** By step and node, the variance that accrues. */
    private final List<double[]> variances;

    private ExerciseGrid(ExerciseSchedule schedule, double[] logNodes, Function<ExerciseStep, double[]> variance) {
        this.schedule = schedule;
        this.logNodes = logNodes;
        this.variances = schedule.steps().stream().map(variance).toList();
    }

    /** Under a volatility that is constant on the trading clock. {@code deviation} is that of ln X at the expiry. */
    public static ExerciseGrid flat(Underlying asset, double years, double deviation) {
        return flat(new ExerciseSchedule(asset, years), deviation);
    }

    static ExerciseGrid flat(ExerciseSchedule schedule, double deviation) {
        double rate = deviation * deviation / schedule.time();
        return new ExerciseGrid(schedule, logNodes(deviation, deviation), step -> {
            double[] variance = new double[LAST + 1];
            Arrays.fill(variance, rate * Math.max(step.to() - step.from(), 0));
            return variance;
        });
    }

    /** Under local volatility. {@code wingDeviation} is the largest implied deviation that matters. */
    static ExerciseGrid local(ExerciseSchedule schedule, LocalVolatilitySurface surface, double wingDeviation) {
        double deviation = surface.deviation(schedule.time());
        double[] nodes = logNodes(deviation, Math.max(wingDeviation, deviation));
        return new ExerciseGrid(schedule, nodes, step -> surface.accruedVariances(step.from(), step.to(), nodes));
    }

    private static double[] logNodes(double deviation, double wingDeviation) {
        double scale = EVEN_DEVIATIONS * deviation;
        double reach = Math.min((REACH + wingDeviation / 2) * wingDeviation, MAX_REACH);
        double spacing = FastMath.asinh(reach / scale) / HALF_NODES;
        double[] nodes = new double[LAST + 1];
        Arrays.setAll(nodes, i -> scale * FastMath.sinh((i - HALF_NODES) * spacing));
        return nodes;
    }

    /** The premium at each strike, undiscounted. */
    public double[] premiums(OptionType type, double[] strikes, Execution execution) {
        double[] premiums = new double[strikes.length];
        for (int from = 0; from < strikes.length; from += BLOCK) {
            execution.checkpoint();
            double[] block = Arrays.copyOfRange(strikes, from, Math.min(from + BLOCK, strikes.length));
            double[] values = new StrikeRows(type, block).valuesNow();
            for (int j = 0; j < block.length; j++) {
                double premium = values[j] - values[block.length + j];
                premiums[from + j] = premium > MIN_PREMIUM * block[j] ? premium : 0;
            }
        }
        return premiums;
    }

    /** A row for each node, from the deepest in the money. It holds the American option at each strike, and then the European one. */
    private final class StrikeRows {
        private final OptionType type;
        private final double[] strikes;
        private final double[] nodes = new double[LAST + 1];
        private final double[][] values;
        private final double[][] stage;

        /** What exercise costs in each column; infinite for a European option. */
        private final double[] costs;

        /** The factors of the step's matrix: a row is {@code scale rhs + outer next + inner previous}. */
        private final double[] scale = new double[LAST + 1];

        private final double[] outer = new double[LAST + 1];
        private final double[] inner = new double[LAST + 1];

        StrikeRows(OptionType type, double[] strikes) {
            this.type = type;
            this.strikes = strikes;
            Arrays.setAll(nodes, i -> FastMath.exp(logNodes[onGrid(i)]));
            values = new double[LAST + 1][2 * strikes.length];
            stage = new double[LAST + 1][2 * strikes.length];
            costs = new double[2 * strikes.length];
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
        }

        private int onGrid(int row) {
            return type == OptionType.PUT ? row : LAST - row;
        }

        double[] valuesNow() {
            setPayoffs();
            for (int i = 0; i < variances.size(); i++) {
                ExerciseStep step = schedule.steps().get(i);
                if (step.cumDividend() != null) {
                    exercise(step.cumDividend());
                }
                factorise(variances.get(i));
                trapezoidStage(step.stage());
                backwardDifferenceStage(step.start());
            }
            return values[HALF_NODES];
        }

        /** The payoff is averaged over the cell that holds its kink, so that values are smooth in the strike. */
        private void setPayoffs() {
            Exercise expiry = schedule.atExpiry();
            for (int i = 0; i <= LAST; i++) {
                double halfCell =
                        expiry.slope() * Math.abs(nodes[Math.min(i + 1, LAST)] - nodes[Math.max(i - 1, 0)]) / 4;
                for (int j = 0; j < strikes.length; j++) {
                    double gain = type.sign() * (expiry.price(nodes[i]) - strikes[j]);
                    values[i][j] = Math.abs(gain) < halfCell
                            ? (gain + halfCell) * (gain + halfCell) / (4 * halfCell)
                            : Math.max(gain, 0);
                    values[i][strikes.length + j] = values[i][j];
                }
            }
        }

        private void exercise(Exercise now) {
            setCosts(now);
            for (int i = 0; i <= LAST; i++) {
                for (int j = 0; j < strikes.length; j++) {
                    values[i][j] = Math.max(values[i][j], proceeds(now, i) - costs[j]);
                }
            }
        }

        private void setCosts(Exercise now) {
            for (int j = 0; j < strikes.length; j++) {
                costs[j] = type.sign() * now.growth() * strikes[j];
            }
        }

        private double proceeds(Exercise now, int row) {
            return type.sign() * now.growth() * now.price(nodes[row]);
        }

        /** Differences are in X, so that a linear value stays as it is. It is taken to be linear at both ends. */
        private void factorise(double[] variance) {
            scale[0] = 1;
            scale[LAST] = 1;
            for (int i = LAST - 1; i > 0; i--) {
                double before = nodes[i] - nodes[i - 1];
                double after = nodes[i + 1] - nodes[i];
                double weight =
                        STAGE / 2 * variance[onGrid(i)] * nodes[i] * nodes[i] / (before * after * (before + after));
                scale[i] = 1 / (1 + weight * (after + before * (1 - inner[i + 1])));
                inner[i] = weight * after * scale[i];
                outer[i] = weight * before * scale[i];
            }
        }

        /** Leaves in {@link #stage} the mean of the values before the stage and after it. */
        private void trapezoidStage(Exercise end) {
            setCosts(end);
            for (int i = LAST; i >= 0; i--) {
                combine(stage[i], scale[i], values[i], outer[i], stage[Math.min(i + 1, LAST)]);
            }
            for (int i = 0; i <= LAST; i++) {
                substituteMean(stage[i], inner[i], stage[Math.max(i - 1, 0)], proceeds(end, i), costs, values[i]);
            }
        }

        private void backwardDifferenceStage(Exercise end) {
            setCosts(end);
            double ofMean = 2 / (STAGE * (2 - STAGE));
            for (int i = LAST; i >= 0; i--) {
                eliminate(
                        values[i],
                        scale[i] * (1 - ofMean),
                        stage[i],
                        scale[i] * ofMean,
                        values[Math.min(i + 1, LAST)],
                        outer[i]);
            }
            for (int i = 0; i <= LAST; i++) {
                substitute(values[i], inner[i], values[Math.max(i - 1, 0)], proceeds(end, i), costs);
            }
        }
    }

    private static void combine(
            double[] row, double firstWeight, double[] first, double secondWeight, double[] second) {
        for (int j = 0; j < row.length; j++) {
            row[j] = firstWeight * first[j] + secondWeight * second[j];
        }
    }

    private static void eliminate(
            double[] row, double ownWeight, double[] mean, double meanWeight, double[] next, double nextWeight) {
        for (int j = 0; j < row.length; j++) {
            row[j] = ownWeight * row[j] + meanWeight * mean[j] + nextWeight * next[j];
        }
    }

    private static void substituteMean(
            double[] row, double weight, double[] previous, double proceeds, double[] costs, double[] before) {
        for (int j = 0; j < row.length; j++) {
            double held = row[j] + weight * previous[j];
            double exercised = (proceeds - costs[j] + before[j]) * 0.5;
            row[j] = held > exercised ? held : exercised;
        }
    }

    private static void substitute(double[] row, double weight, double[] previous, double proceeds, double[] costs) {
        for (int j = 0; j < row.length; j++) {
            double held = row[j] + weight * previous[j];
            double exercised = proceeds - costs[j];
            row[j] = held > exercised ? held : exercised;
        }
    }
}
