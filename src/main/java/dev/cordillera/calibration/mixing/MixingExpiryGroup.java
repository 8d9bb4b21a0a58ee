package dev.cordillera.calibration.mixing;

import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.logvariance.ConditionalLawChange;
import dev.cordillera.model.logvariance.ConditionalLognormalLaw;
import dev.cordillera.model.logvariance.ConditionalLognormalPaths;
import dev.cordillera.model.logvariance.LogVariancePaths;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LogVarianceStep;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Expiries of similar length, priced on one time grid and one set of paths. A first pass finds the martingale
 * correction that makes each expiry's mean forward exactly 1, so that put-call parity holds on the sample; a second
 * pass prices.
 */
final class MixingExpiryGroup {
    private static final int MIN_STEPS = 16;
    private static final int MAX_STEPS = 128;

    private final List<StrikeInterpolationGrid> nodes;
    private final TimeGrid grid;
    private final ImportanceSampledShocks shocks;
    private final int blocks;
    private final Execution execution;
    private final ConditionalBlackPrices black;
    private final ConditionalLognormalLaw law = ConditionalLognormalLaw.create();

    // The first pass's sums, and the steps that gave them. A Jacobian follows the prices of the same process.
    private final double[] totalWeights;
    private final double[] forwards;
    private LogVarianceStep[] correctedSteps = {};

    MixingExpiryGroup(
            List<QuoteSlice> slices,
            LogVarianceProcess typical,
            MixingSimulation.MixingSettings settings,
            Execution execution) {
        double[] years = slices.stream().mapToDouble(QuoteSlice::years).toArray();
        double horizon = years[years.length - 1];
        double wanted = new LogVariancePaths(typical).stepsPerYear(horizon) * horizon;
        double perYear = settings.stepMultiplier()
                * roundToPowerOfRootTwo(Math.min(Math.max(wanted, MIN_STEPS), MAX_STEPS))
                / horizon;
        int[] steps = new int[years.length];
        Arrays.setAll(steps, i -> (int) Math.ceil(perYear * (years[i] - (i == 0 ? 0 : years[i - 1]))));
        this.nodes = slices.stream().map(StrikeInterpolationGrid::new).toList();
        this.grid = new TimeGrid(new Timeline(years, Timeline.PathFeature.LEVELS), steps, 0);
        this.shocks = new ImportanceSampledShocks(grid, settings.seed(), typical.beta() < 1, typical.factorCount());
        this.blocks = settings.paths() / PathRows.SIZE;
        this.execution = execution;
        this.black = new ConditionalBlackPrices(typical.beta() < 1);
        this.totalWeights = new double[years.length];
        this.forwards = new double[years.length];
    }

    /**
     * Rounds a step count to the nearest power of sqrt(2). One extra step gives every path different random numbers,
     * which moves a fit as much as a basis point in its quotes does. So nearby models, and hence refits to bumped
     * quotes, must share a grid.
     */
    private static double roundToPowerOfRootTwo(double steps) {
        return StrictMath.pow(2, Math.rint(2 * StrictMath.log(steps) / StrictMath.log(2)) / 2);
    }

    /**
     * Row 0 holds the quotes' prices, and each later row their changes under one bumped process. Changes are linearised
     * path by path, so a bump costs its paths and three dot products a strike, and no Black prices.
     */
    double[][] prices(LogVarianceProcess process, List<LogVarianceProcess> bumpedProcesses) {
        LogVarianceStep[] steps = LogVarianceStep.along(process, grid, Scheme.ACCURATE);
        ConditionalLognormalPaths base = ConditionalLognormalPaths.of(process, steps);
        List<BumpedMixingPath> bumpedPaths = new ArrayList<>();
        for (int j = 0; j < bumpedProcesses.size(); j++) {
            LogVarianceStep[] other = LogVarianceStep.bumped(bumpedProcesses.get(j), process, steps, grid);
            if (!Arrays.equals(other, steps)) {
                bumpedPaths.add(new BumpedMixingPath(j + 1, base.changeUnder(bumpedProcesses.get(j), other)));
            }
        }
        if (!Arrays.equals(steps, correctedSteps)) {
            findCorrections(base);
            correctedSteps = steps;
        }
        double[][] sums = perNode();
        double[][] shiftSensitivities = perNode();
        simulate(base, bumpedPaths, expiry -> {
            double shift = StrictMath.log(totalWeights[expiry] / forwards[expiry]);
            black.load(law, shift, shocks.weights(), 1 / totalWeights[expiry]);
            addPrices(expiry, bumpedPaths, sums[expiry], shiftSensitivities[expiry]);
        });
        return atQuotes(sums, shiftSensitivities, bumpedPaths, bumpedProcesses.size() + 1);
    }

    private void findCorrections(ConditionalLognormalPaths base) {
        correctedSteps = new LogVarianceStep[0];
        Arrays.fill(totalWeights, 0);
        Arrays.fill(forwards, 0);
        simulate(base, List.of(), expiry -> {
            black.load(law, 0, shocks.weights(), 1);
            forwards[expiry] += black.forward();
            totalWeights[expiry] += black.totalWeight();
        });
    }

    private void simulate(ConditionalLognormalPaths base, List<BumpedMixingPath> bumpedPaths, IntConsumer atExpiry) {
        for (int block = 0; block < blocks; block++) {
            execution.checkpoint();
            shocks.start(block);
            base.reset();
            bumpedPaths.forEach(bumped -> bumped.path.reset());
            for (int step = 0; step < grid.steps(); step++) {
                shocks.moveTo(step);
                for (BumpedMixingPath bumped : bumpedPaths) {
                    bumped.path.advance(step, shocks);
                }
                base.advance(step, shocks);
                if (grid.endsPeriod(step)) {
                    base.law(law);
                    atExpiry.accept(grid.period(step));
                }
            }
        }
    }

    private void addPrices(int expiry, List<BumpedMixingPath> bumpedPaths, double[] sums, double[] shiftSensitivities) {
        for (BumpedMixingPath bumped : bumpedPaths) {
            bumped.change = bumped.path.from(law);
            if (bumped.change != null) {
                bumped.forwards[expiry] += black.forwardChange(bumped.change);
            }
        }
        StrikeInterpolationGrid strikes = nodes.get(expiry);
        for (int node = 0; node < sums.length; node++) {
            sums[node] += black.price(strikes.strikes()[node], strikes.sign(node));
            if (!bumpedPaths.isEmpty()) {
                shiftSensitivities[node] += black.differentiate(strikes.strikes()[node], strikes.sign(node));
            }
            for (BumpedMixingPath bumped : bumpedPaths) {
                if (bumped.change != null) {
                    bumped.changes[expiry][node] += black.change(bumped.change);
                }
            }
        }
    }

    private double[][] atQuotes(
            double[][] sums, double[][] shiftSensitivities, List<BumpedMixingPath> bumpedPaths, int rows) {
        double[][] prices = new double[nodes.size()][];
        Arrays.setAll(prices, expiry -> nodes.get(expiry).prices(sums[expiry]));
        double[] flat = Arrays.stream(prices).flatMapToDouble(Arrays::stream).toArray();
        double[][] result = new double[rows][flat.length];
        result[0] = flat;
        for (BumpedMixingPath bumped : bumpedPaths) {
            int offset = 0;
            for (int expiry = 0; expiry < prices.length; expiry++) {
                double[] changes = bumped.changes[expiry];
                for (int node = 0; node < changes.length; node++) {
                    changes[node] -= shiftSensitivities[expiry][node] * bumped.forwards[expiry];
                }
                double[] atQuotes = nodes.get(expiry).changes(sums[expiry], prices[expiry], changes);
                System.arraycopy(atQuotes, 0, result[bumped.row], offset, atQuotes.length);
                offset += atQuotes.length;
            }
        }
        return result;
    }

    private double[][] perNode() {
        return nodes.stream().map(each -> new double[each.strikes().length]).toArray(double[][]::new);
    }

    /** The paths of a bumped process, and the changes in forwards and prices accumulated so far. */
    private final class BumpedMixingPath {
        final int row;
        final ConditionalLawChange path;
        final double[] forwards = new double[nodes.size()];
        final double[][] changes = perNode();

        @Nullable
        ConditionalLognormalLaw change;

        BumpedMixingPath(int row, ConditionalLawChange path) {
            this.row = row;
            this.path = path;
        }
    }
}
