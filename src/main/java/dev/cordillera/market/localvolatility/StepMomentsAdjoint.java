package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.CoefficientGradient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes the derivatives of a payoff to the {@link StepMoments} of a simulation's steps back to the surface. Its coefficients are the steps' boundaries
 * and the expiries, in the time of the equation, and then each interval's local variances. Those are on the grid of the surface as it was quoted, so that
 * every moved surface has as many. One thread owns it.
 */
public final class StepMomentsAdjoint {
    private static final int LANES = CoefficientGradient.LANES;

    /** The relative bump by which a curve's width is differenced in time. */
    private static final double BUMP = 1e-7;

    private final LocalVolatilitySurface surface;
    private final MoneynessGrid grid;
    private final double[] boundaries;
    private final double[] timeValues;
    private final CoefficientGradient times;
    private final List<CoefficientGradient> intervals;

    /**
     * Creates the adjoint.
     *
     * @param quoted the surface before any move
     * @param boundaries of the steps, on the trading clock
     */
    public StepMomentsAdjoint(LocalVolatilitySurface surface, LocalVolatilitySurface quoted, double[] boundaries) {
        this.surface = surface;
        this.boundaries = boundaries;
        grid = quoted.quoted(0).grid();
        int read = surface.interval(surface.equationTime(boundaries[boundaries.length - 1])) + 1;
        timeValues = DoubleStream.concat(
                        Arrays.stream(boundaries).map(surface::equationTime),
                        IntStream.range(0, Math.min(read, surface.expiries())).mapToDouble(surface::time))
                .toArray();
        times = new CoefficientGradient(timeValues.length);
        intervals = Stream.generate(() -> new CoefficientGradient(grid.size()))
                .limit(read)
                .toList();
    }

    public List<double[]> coefficients() {
        return Stream.concat(
                        Stream.of(timeValues),
                        IntStream.range(0, intervals.size()).mapToObj(interval -> surface.variancesOn(grid, interval)))
                .toList();
    }

    /** One for each array of coefficients. */
    public List<CoefficientGradient> gradient() {
        return Stream.concat(Stream.of(times), intervals.stream()).toList();
    }

    /**
     * Solves for a step's moments again, and adds to the gradient.
     *
     * @param adjoints gives the adjoints of those moments, by node and then replicate
     * @return the adjoints of the weights' logarithms, in that order too
     */
    public double[] reverse(int step, double[] nodes, double[] weights, UnaryOperator<StepMoments> adjoints) {
        List<StepMoments.SubStep> parts = StepMoments.subSteps(surface, boundaries[step], boundaries[step + 1]);
        StrikeDifferences differences = StrikeDifferences.on(nodes);
        StepMoments moments = StepMoments.zero(nodes.length);
        List<SolvedPart> solved = new ArrayList<>();
        for (StepMoments.SubStep part : parts) {
            SolvedPart own = new SolvedPart(
                    surface.variances(part.interval(), part.middle(), nodes),
                    new DiffusionStep(differences),
                    new DiffusionStep(differences));
            moments.rollBack(nodes, own.mean, own.covariance, own.variances, weights, part.length());
            solved.add(own);
        }
        StepMoments on = adjoints.apply(moments);
        double[] onLogWeights = new double[LANES * nodes.length];
        double[] onLogVariances = new double[onLogWeights.length];
        double[] onRises = new double[onLogWeights.length];
        double[] onRates = new double[onLogWeights.length];
        for (int part = parts.size() - 1; part >= 0; part--) {
            SolvedPart own = solved.get(part);
            Arrays.fill(onLogVariances, 0);
            own.covariance.reverse(on.covariance(), onLogVariances, onRises);
            reverseRises(nodes, own.variances, onRises, on.mean());
            own.mean.reverse(on.mean(), onLogVariances, onRates);
            reverseRises(nodes, own.variances, onRises, on.mean());
            double length = parts.get(part).length();
            for (int i = 1; i < nodes.length - 1; i++) {
                double rate = own.variances[i] * weights[i];
                for (int at = LANES * i; at < LANES * (i + 1); at++) {
                    double ofFrozen = on.frozen()[at] * length * rate;
                    onLogVariances[at] += ofFrozen;
                    onLogWeights[at] += ofFrozen + onRates[at] * rate;
                }
            }
            int interval = parts.get(part).interval();
            reverseTimes(
                    parts.get(part),
                    interval == parts.get(parts.size() - 1).interval() ? boundary(step) : expiry(interval - 1),
                    interval == parts.get(0).interval() ? boundary(step + 1) : expiry(interval),
                    reverseInterpolation(parts.get(part), nodes, own.variances, onLogVariances));
        }
        return onLogWeights;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record SolvedPart(double[] variances, DiffusionStep mean, DiffusionStep covariance) {}

    /** The covariance's source reads the slope of the mean, before a sub-step and after it. */
    private static void reverseRises(double[] nodes, double[] variances, double[] onSource, double[] onMean) {
        for (int i = 2; i < nodes.length - 2; i++) {
            double weight = variances[i] / (2 * (nodes[i + 1] - nodes[i - 1]));
            for (int at = LANES * i; at < LANES * (i + 1); at++) {
                onMean[at + LANES] += weight * onSource[at];
                onMean[at - LANES] -= weight * onSource[at];
            }
        }
    }

    private int expiry(int interval) {
        return boundaries.length + Math.min(interval, surface.expiries() - 1);
    }

    /** A boundary that falls on an expiry moves with it. */
    private int boundary(int index) {
        int expiry = expiry(surface.interval(timeValues[index]));
        return YearFractions.same(timeValues[index], timeValues[expiry]) ? expiry : index;
    }

    /** The sub-step lies in the stretch between two of the times. */
    private void reverseTimes(StepMoments.SubStep part, int from, int to, double[] onLogLengthAndWidth) {
        double stretch = StepMoments.STEPS_PER_INTERVAL * part.length();
        times.addLanes(from, -1 / stretch, onLogLengthAndWidth, 0);
        times.addLanes(to, 1 / stretch, onLogLengthAndWidth, 0);
        int expiry = expiry(part.interval());
        double width = LocalVolatilityCurve.width(part.middle(), timeValues[expiry]);
        double toMiddle = (LocalVolatilityCurve.width(part.middle() * (1 + BUMP), timeValues[expiry]) / width - 1)
                / (BUMP * part.middle());
        double toExpiry = (LocalVolatilityCurve.width(part.middle(), timeValues[expiry] * (1 + BUMP)) / width - 1)
                / (BUMP * timeValues[expiry]);
        times.addLanes(from, (1 - part.place()) * toMiddle, onLogLengthAndWidth, LANES);
        times.addLanes(to, part.place() * toMiddle, onLogLengthAndWidth, LANES);
        times.addLanes(expiry, toExpiry, onLogLengthAndWidth, LANES);
    }

    /** Returns the adjoints of the logarithms of the sub-step's length, which it reads only times its variances, and then of the curve's width. */
    private double[] reverseInterpolation(
            StepMoments.SubStep part, double[] nodes, double[] variances, double[] onLogVariances) {
        double[] known = surface.variancesOn(grid, part.interval());
        CoefficientGradient onKnown = intervals.get(part.interval());
        double width = surface.width(part.interval(), part.middle());
        double[] onLogLengthAndWidth = new double[2 * LANES];
        int cell = 0;
        for (int i = 1; i < nodes.length - 1; i++) {
            double k = nodes[i] / width;
            while (cell + 2 < grid.size() && grid.node(cell + 1) <= k) {
                cell++;
            }
            double gap = grid.node(cell + 1) - grid.node(cell);
            double share = Math.min(Math.max((k - grid.node(cell)) / gap, 0), 1);
            onKnown.addLanes(cell, (1 - share) / variances[i], onLogVariances, LANES * i);
            onKnown.addLanes(cell + 1, share / variances[i], onLogVariances, LANES * i);
            double toWidth = -k * (known[cell + 1] - known[cell]) / (gap * variances[i]);
            for (int lane = 0; lane < LANES; lane++) {
                onLogLengthAndWidth[lane] += onLogVariances[LANES * i + lane];
                onLogLengthAndWidth[LANES + lane] += toWidth * onLogVariances[LANES * i + lane];
            }
        }
        return onLogLengthAndWidth;
    }
}
