package dev.cordillera.model.heston;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The adjoint of Heston's price in a basket, with the corrections of {@link HestonBasketShocks}. After the scheme's own coefficients come the
 * logarithm of each step's {@link HestonBasketShocks#perVariance}, and a table for each run of steps that has one theta.
 */
final class ReversibleHestonBasketStepper implements ReversibleStepper {
    /** Where the shared fractions start in a table. */
    private static final int FRACTIONS = BasketLoadingTable.CELLS + 2;

    private final TimeGrid grid;
    private final BasketCorrections corrections;
    private final QuadraticExponentialStepper forward;
    private final QuadraticExponentialAdjoint adjoint;
    private final VariationAdjoint variation;
    private final Tape tape;
    private final CoefficientGradient scaleSums;

    /** By table, and then by entry and replicate. */
    private final double[][] tableSums;

    private final SingleAssetShocks ownShocks = new SingleAssetShocks(1);
    private final PendingNoiseAdjoint pending = new PendingNoiseAdjoint();
    private final double[] onIntegrated = PathRows.create();
    private final double[] onLogRoot = PathRows.create();
    private final double[] onFraction = PathRows.create();
    private final double[] onLogScale = PathRows.create();
    private final double[] positions = PathRows.create();
    private final double[] sines = PathRows.create();
    private final double[] varianceNormals = PathRows.create();
    private final double[] spotNormals = PathRows.create();

    @SuppressWarnings("ArrayRecordComponent")
    private record BasketCorrections(
            QuadraticExponentialStep[] steps, double[] perVariances, List<double[]> tables, int[] tableOfStep) {
        static BasketCorrections of(HestonProcess process, TimeGrid grid) {
            QuadraticExponentialStep[] steps = QuadraticExponentialAdjoint.steps(process, grid);
            HestonBasketShocks shocks = new HestonBasketShocks(process);
            List<double[]> tables = new ArrayList<>();
            int[] tableOfStep = new int[steps.length];
            for (int i = 0; i < steps.length; i++) {
                if (i == 0
                        || process.theta()
                                        .pieces(grid.time(i - 1), grid.time(i + 1))
                                        .size()
                                > 1) {
                    shocks.prepare(steps[i]);
                    tables.add(shocks.table());
                }
                tableOfStep[i] = tables.size() - 1;
            }
            return new BasketCorrections(
                    steps,
                    Arrays.stream(steps)
                            .mapToDouble(step -> HestonBasketShocks.perVariance(process, step))
                            .toArray(),
                    tables,
                    tableOfStep);
        }
    }

    private ReversibleHestonBasketStepper(
            HestonProcess process, TimeGrid grid, BasketCorrections corrections, Tape tape) {
        this.grid = grid;
        this.corrections = corrections;
        this.tape = tape;
        forward = new QuadraticExponentialStepper(process, grid, QuadraticExponentialStepper.SpotNoise.IN_BASKET);
        adjoint = new QuadraticExponentialAdjoint(process, corrections.steps);
        variation = new VariationAdjoint(grid, adjoint);
        scaleSums = new CoefficientGradient(grid.steps());
        tableSums = new double[corrections.tables.size()][2 * FRACTIONS * CoefficientGradient.LANES];
    }

    static ReversibleModel model(HestonProcess process, TimeGrid grid) {
        BasketCorrections corrections = BasketCorrections.of(process, grid);
        return new ReversibleModel(
                1,
                1,
                1,
                () -> ReversibleModel.joined(
                        List.of(
                                QuadraticExponentialAdjoint.coefficients(
                                        process, corrections.steps, QuadraticExponentialStep::independentShare),
                                Arrays.stream(corrections.perVariances)
                                        .map(FastMath::log)
                                        .toArray()),
                        corrections.tables),
                tape -> new ReversibleHestonBasketStepper(process, grid, corrections, tape));
    }

    @Override
    public void reset(AssetPaths[] assets) {
        forward.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        tape.push(assets[0].variance());
        forward.advance(step, shocks, assets);
        tape.push(forward.innovation());
        tape.push(shocks.factor(0));
        tape.push(shocks.spot(0));
        if (grid.endsPeriod(step)) {
            PendingNoiseAdjoint.record(forward, tape);
        }
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        SingleAssetShocks onNormals = Objects.requireNonNullElse(shocks, ownShocks);
        double[] onReturn = adjoints[0].logReturn();
        if (grid.endsPeriod(step)) {
            pending.reverse(tape, onReturn);
        }
        double[] plainSpot = tape.pop();
        double[] plainFactor = tape.pop();
        double[] innovation = tape.pop();
        double[] variance = tape.pop();
        adjoint.recall(step, variance, innovation);
        variation.atEnd(step, variance, adjoints[0], onIntegrated);
        reverseSharedNoise(step, variance, plainFactor, plainSpot, onReturn, onNormals.spot(0));
        adjoint.reverseLogRoot(step, onLogRoot, onIntegrated);
        adjoint.reverse(step, variance, varianceNormals, innovation, onIntegrated, onReturn, onNormals.factor(0));
        reverseRotation(step, variance, onNormals.factor(0), onNormals.spot(0));
        variation.atStart(step);
        pending.finishIfFirst(step);
    }

    /** Rotates the normals again. With {@code r = sqrt(share I)}, the return gained {@code fraction r z}, and the pending variance {@code r^2 (1 - fraction^2)}. */
    private void reverseSharedNoise(
            int step,
            double[] variance,
            double[] plainFactor,
            double[] plainSpot,
            double[] onReturn,
            double[] onSpotNormal) {
        double[] table = corrections.tables.get(corrections.tableOfStep[step]);
        double[] onPending = pending.onVariance;
        double share = corrections.steps[step].independentShare();
        for (int p = 0; p < PathRows.SIZE; p++) {
            positions[p] = BasketLoadingTable.position(corrections.perVariances[step] * variance[p]);
            int cell = (int) positions[p];
            double within = positions[p] - cell;
            double sine = table[cell] + within * (table[cell + 1] - table[cell]);
            double fraction =
                    table[FRACTIONS + cell] + within * (table[FRACTIONS + cell + 1] - table[FRACTIONS + cell]);
            double cosine = Math.sqrt(1 - sine * sine);
            double root = Math.sqrt(share * adjoint.integrated[p]);
            sines[p] = sine;
            varianceNormals[p] = cosine * plainFactor[p] + sine * plainSpot[p];
            spotNormals[p] = cosine * plainSpot[p] - sine * plainFactor[p];
            onSpotNormal[p] = onReturn[p] * fraction * root;
            onFraction[p] = root * (onReturn[p] * spotNormals[p] - 2 * onPending[p] * root * fraction);
            onLogRoot[p] = onFraction[p] * fraction + 2 * onPending[p] * root * root;
        }
    }

    /** Turns the adjoints of the rotated normals into those of the plain ones, the table and the variance. */
    private void reverseRotation(int step, double[] variance, double[] onFactor, double[] onSpot) {
        double[] table = corrections.tables.get(corrections.tableOfStep[step]);
        double[] sums = tableSums[corrections.tableOfStep[step]];
        int lanes = CoefficientGradient.LANES;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double sine = sines[p];
            double cosine = Math.sqrt(1 - sine * sine);
            double onSine = (onFactor[p] * spotNormals[p] - onSpot[p] * varianceNormals[p]) / cosine;
            double onRotatedFactor = onFactor[p];
            onFactor[p] = cosine * onRotatedFactor - sine * onSpot[p];
            onSpot[p] = sine * onRotatedFactor + cosine * onSpot[p];

            int cell = (int) positions[p];
            double within = positions[p] - cell;
            int at = cell * lanes + p % lanes;
            sums[at] += (1 - within) * onSine;
            sums[at + lanes] += within * onSine;
            sums[at + FRACTIONS * lanes] += (1 - within) * onFraction[p];
            sums[at + (FRACTIONS + 1) * lanes] += within * onFraction[p];
            double onPosition = onSine * (table[cell + 1] - table[cell])
                    + onFraction[p] * (table[FRACTIONS + cell + 1] - table[FRACTIONS + cell]);
            onLogScale[p] = onPosition * positions[p] * (1 - positions[p] / BasketLoadingTable.CELLS) / 2;
            // A variance at its atom stays there under any small move.
            adjoint.onVariance[p] +=
                    variance[p] > QuadraticExponentialAdjoint.LEAST_VARIANCE ? onLogScale[p] / variance[p] : 0;
        }
        scaleSums.add(step, onLogScale);
    }

    @Override
    public List<CoefficientGradient> gradient() {
        List<CoefficientGradient> all = new ArrayList<>(List.of(adjoint.sums(), scaleSums));
        for (double[] sums : tableSums) {
            CoefficientGradient table = new CoefficientGradient(2 * FRACTIONS);
            for (int entry = 0; entry < 2 * FRACTIONS; entry++) {
                table.addLanes(entry, 1, sums, entry * CoefficientGradient.LANES);
            }
            all.add(table);
        }
        return all;
    }
}
