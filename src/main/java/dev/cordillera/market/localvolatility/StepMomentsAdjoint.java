package dev.cordillera.market.localvolatility;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.ArrayList;
import org.apache.commons.math3.util.FastMath;
import java.util.List;
import dev.cordillera.math.CoefficientGradient;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.function.UnaryOperator;
/**
 * Takes the derivatives of a payoff to the {@link StepMoments} of a simulation's steps back to the surface. Its coefficients are the logarithms of
 * each sub-step's length and of the curve's width in it, and then each interval's local variances. Those are on the grid of the surface as it was
 * quoted, so that every moved surface has as many. One thread owns it.
 */
public final class StepMomentsAdjoint {
    private static final int LANES = CoefficientGradient.LANES;

    private final LocalVolatilitySurface surface;
    private final MoneynessGrid grid;
    private final List<List<StepMoments.SubStep>> steps;
    private final int[] firstParts;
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
        grid = quoted.quoted(0).grid();
        steps = IntStream.range(1, boundaries.length).mapToObj(i -> StepMoments.subSteps(surface, boundaries[i - 1], boundaries[i])).toList();
        firstParts = new int[boundaries.length];
        Arrays.setAll(firstParts, i -> i == 0 ? 0 : firstParts[i - 1] + steps.get(i - 1).size());
        times = new CoefficientGradient(2 * firstParts[steps.size()]);
        int read = surface.interval(surface.equationTime(boundaries[steps.size()])) + 1;
        intervals = Stream.generate(() -> new CoefficientGradient(grid.size())).limit(read).toList();
    }

    public List<double[]> coefficients() {
        double[] ofTimes = steps.stream().flatMap(List::stream)
                .flatMapToDouble(part -> DoubleStream.of(part.length(), surface.width(part.interval(), part.middle()))).map(FastMath::log).toArray();
        return Stream.concat(Stream.of(ofTimes), IntStream.range(0, intervals.size()).mapToObj(interval -> surface.variancesOn(grid, interval))).toList();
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
        List<StepMoments.SubStep> parts = steps.get(step);
        StrikeDifferences differences = StrikeDifferences.on(nodes);
        StepMoments moments = StepMoments.zero(nodes.length);
        List<SolvedPart> solved = new ArrayList<>();
        for (StepMoments.SubStep part : parts) {
            SolvedPart own = new SolvedPart(surface.variances(part.interval(), part.middle(), nodes), new DiffusionStep(differences), new DiffusionStep(differences));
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
            reverseInterpolation(firstParts[step] + part, parts.get(part), nodes, own.variances, onLogVariances);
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

    /** A sub-step reads its variances only times its length. */
    private void reverseInterpolation(int index, StepMoments.SubStep part, double[] nodes, double[] variances, double[] onLogVariances) {
        double[] known = surface.variancesOn(grid, part.interval());
        CoefficientGradient onKnown = intervals.get(part.interval());
        double width = surface.width(part.interval(), part.middle());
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
            times.addLanes(2 * index, 1, onLogVariances, LANES * i);
            times.addLanes(2 * index + 1, -k * (known[cell + 1] - known[cell]) / (gap * variances[i]), onLogVariances, LANES * i);
        }
    }
}
