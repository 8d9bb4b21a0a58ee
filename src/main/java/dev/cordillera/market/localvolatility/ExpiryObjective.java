package dev.cordillera.market.localvolatility;

import dev.cordillera.market.Black;
import dev.cordillera.market.localvolatility.LocalVolatilityCurve.KnotWeights;
import dev.cordillera.math.Execution;
import dev.cordillera.math.leastsquares.BoundedLeastSquares;
import dev.cordillera.math.leastsquares.LeastSquaresMinimum;
import dev.cordillera.math.leastsquares.ResidualFunction;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * What the local volatility up to one expiry minimises: each quote's miss over its width, the curve's bends, and its departure from a
 * prior. The last two settle what the quotes leave open.
 *
 * @param moneyness that of each quote
 * @param targets the implied deviation wanted at each
 * @param doubts how far the logarithm of each target moves with the power of the wings; 0 but for {@link StandInQuotes}
 * @param widths the miss that counts 1 at each
 * @param prior the logarithms of volatility that the knots are pulled towards
 * @param bendsOfChange whether the bends that count are those of the departure from the prior, and not of the curve
 */
@SuppressWarnings("ArrayRecordComponent")
record ExpiryObjective(
        ForwardInterval interval,
        double[] moneyness,
        double[] targets,
        double[] doubts,
        double[] widths,
        double[] prior,
        double priorWeight,
        boolean bendsOfChange) {
    /** A fit ends once a step would gain less than this share of the sum of squares. */
    private static final double MIN_GAIN = 1e-3;

    /** The same for a refit under a bump, whose differences are Greeks. */
    private static final double MIN_GAIN_OF_CHANGE = 1e-8;

    private static final double NOISE = 1e-3;
    private static final double NOISE_OF_CHANGE = 1e-6;
    private static final double INITIAL_DAMPING = 1e-9;
    private static final int MAX_EVALUATIONS = 40;

    ExpiryObjective withWidths(double[] newWidths, double newPriorWeight) {
        return new ExpiryObjective(
                interval, moneyness, targets, doubts, newWidths, prior, newPriorWeight, bendsOfChange);
    }

    ExpiryObjective steepened(double slope) {
        double[] moved = new double[targets.length];
        Arrays.setAll(moved, q -> targets[q] * FastMath.exp(slope * doubts[q]));
        return new ExpiryObjective(interval, moneyness, moved, doubts, widths, prior, priorWeight, bendsOfChange);
    }

    ExpiryObjective over(ForwardInterval other) {
        return new ExpiryObjective(other, moneyness, targets, doubts, widths, prior, priorWeight, bendsOfChange);
    }

    /** The best curve with the knots and wings of a guess, from the time values at the interval's start. */
    ExpiryFit minimise(LocalVolatilityCurve guess, TimeValues start, Execution execution) {
        ExpiryResiduals residuals = new ExpiryResiduals(guess, start);
        double[] logs = guess.logs();
        if (interval.steps() > 0) {
            double[] lower = new double[logs.length];
            double[] upper = new double[logs.length];
            Arrays.fill(lower, guess.lowestLog());
            Arrays.fill(upper, guess.highestLog());
            logs = new BoundedLeastSquares(
                            lower,
                            upper,
                            bendsOfChange ? NOISE_OF_CHANGE : NOISE,
                            bendsOfChange ? MIN_GAIN_OF_CHANGE : MIN_GAIN)
                    .withInitialDamping(INITIAL_DAMPING)
                    .minimise(residuals, logs, MAX_EVALUATIONS, execution)
                    .map(LeastSquaresMinimum::point)
                    .orElse(logs);
        }
        TimeValues end = residuals.solve(residuals.variances(logs));
        return new ExpiryFit(this, guess.withLogs(logs), end, residuals.deviations(residuals.nodeDeviations(end)));
    }

    final class ExpiryResiduals implements ResidualFunction {
        private final TimeValues start;
        private final MoneynessGrid grid;
        final KnotWeights[][] knotWeights;
        final int[] firstNodes = new int[moneyness.length];
        private final double[][] nodeWeights = new double[moneyness.length][];
        private final boolean[] read;

        /** The penalties' derivatives, by penalty and then knot. */
        private final double[][] penalties;

        ExpiryResiduals(LocalVolatilityCurve shape, TimeValues start) {
            this.start = start;
            grid = start.grid();
            knotWeights = new KnotWeights[interval.steps()][grid.size()];
            for (int step = 0; step < knotWeights.length; step++) {
                double width = LocalVolatilityCurve.width(interval.middle(step), interval.to());
                Arrays.setAll(knotWeights[step], i -> shape.weightsAt(grid.node(i) / width));
            }
            read = new boolean[grid.size()];
            for (int q = 0; q < moneyness.length; q++) {
                double position = Math.min(
                        Math.max(grid.position(moneyness[q]), TimeValues.STENCIL), grid.size() - TimeValues.STENCIL);
                firstNodes[q] = (int) position - TimeValues.STENCIL_BELOW;
                nodeWeights[q] = TimeValues.weights(position - (int) position);
                Arrays.fill(read, firstNodes[q], firstNodes[q] + TimeValues.STENCIL, true);
            }
            penalties = penalties(
                    Arrays.stream(shape.knots()).map(shape::standardised).toArray());
        }

        /** First the departure at each knot, and then the bend at each inner one. Their squares sum to integrals. */
        private double[][] penalties(double[] u) {
            int knots = u.length;
            double[][] rows = new double[knots + Math.max(knots - 2, 0)][knots];
            for (int j = 0; j < knots; j++) {
                double span = knots == 1 ? 1 : (u[Math.min(j + 1, knots - 1)] - u[Math.max(j - 1, 0)]) / 2;
                rows[j][j] = priorWeight * Math.sqrt(span);
                if (j > 0 && j < knots - 1) {
                    double[] bend = rows[knots + j - 1];
                    bend[j - 1] = 1 / ((u[j] - u[j - 1]) * Math.sqrt(span));
                    bend[j + 1] = 1 / ((u[j + 1] - u[j]) * Math.sqrt(span));
                    bend[j] = -bend[j - 1] - bend[j + 1];
                }
            }
            return rows;
        }

        @Override
        public Optional<ResidualsAndJacobian> at(double[] logs) {
            double[][] variances = variances(logs);
            double[] atNodes = nodeDeviations(solve(variances));
            double[] deviations = deviations(atNodes);
            double[] values = new double[targets.length + penalties.length];
            for (int q = 0; q < targets.length; q++) {
                values[q] = (deviations[q] - targets[q]) / widths[q];
            }
            for (int row = 0; row < penalties.length; row++) {
                boolean ofChange = bendsOfChange || row < logs.length;
                for (int j = 0; j < logs.length; j++) {
                    values[targets.length + row] += penalties[row][j] * (ofChange ? logs[j] - prior[j] : logs[j]);
                }
            }
            return Optional.of(new ResidualsAndJacobian(values, () -> jacobian(variances, atNodes, deviations)));
        }

        /** By step and then node. */
        double[][] variances(double[] logs) {
            double[][] variances = new double[knotWeights.length][grid.size()];
            for (int step = 0; step < variances.length; step++) {
                for (int i = 0; i < grid.size(); i++) {
                    variances[step][i] = 2 * knotWeights[step][i].logVolatility(logs);
                }
                Simd.KERNELS.exp(variances[step], variances[step], grid.size());
            }
            return variances;
        }

        TimeValues solve(double[][] variances) {
            return new TimeValues(grid, interval.solve(grid, step -> variances[step], start.values()));
        }

        double[] nodeDeviations(TimeValues end) {
            double[] deviations = new double[read.length];
            Arrays.setAll(deviations, i -> read[i] ? end.deviation(i) : 0);
            return deviations;
        }

        double[] deviations(double[] atNodes) {
            double[] deviations = new double[targets.length];
            for (int q = 0; q < deviations.length; q++) {
                double variance = 0;
                for (int i = 0; i < TimeValues.STENCIL; i++) {
                    variance += nodeWeights[q][i] * atNodes[firstNodes[q] + i] * atNodes[firstNodes[q] + i];
                }
                deviations[q] = Math.sqrt(Math.max(variance, Double.MIN_NORMAL));
            }
            return deviations;
        }

        /** The derivatives of each quote's residual to the options at its nodes, which start at {@link #firstNodes}. */
        double[][] slopes(double[] atNodes, double[] deviations) {
            double[] perPrice = new double[read.length];
            for (int i = 0; i < read.length; i++) {
                double vega = atNodes[i] > 0 ? Black.vega(1, FastMath.exp(grid.node(i)), atNodes[i]) : 0;
                perPrice[i] = vega > 0 ? atNodes[i] / vega : 0;
            }
            double[][] slopes = new double[targets.length][TimeValues.STENCIL];
            for (int q = 0; q < targets.length; q++) {
                for (int i = 0; i < TimeValues.STENCIL; i++) {
                    slopes[q][i] = nodeWeights[q][i] * perPrice[firstNodes[q] + i] / (deviations[q] * widths[q]);
                }
            }
            return slopes;
        }

        double[][] jacobian(double[][] variances, double[] atNodes, double[] deviations) {
            int knots = prior.length;
            double[][] derivatives = interval.derivatives(grid, variances, start.values(), knotWeights, knots);
            double[][] slopes = slopes(atNodes, deviations);
            double[][] jacobian = new double[knots][targets.length + penalties.length];
            for (int q = 0; q < targets.length; q++) {
                for (int i = 0; i < TimeValues.STENCIL; i++) {
                    int node = firstNodes[q] + i;
                    double weight = slopes[q][i];
                    for (int j = 0; j < knots; j++) {
                        jacobian[j][q] += weight * derivatives[node][j];
                    }
                }
            }
            for (int row = 0; row < penalties.length; row++) {
                for (int j = 0; j < knots; j++) {
                    jacobian[j][targets.length + row] = penalties[row][j];
                }
            }
            return jacobian;
        }
    }
}
