package dev.cordillera.calibration.mixing;

import dev.cordillera.market.QuoteSlice;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.logvariance.FactorStep;
import dev.cordillera.model.logvariance.LogVariancePaths;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.MixedLaw;
import dev.cordillera.model.logvariance.MixingPath;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Expiries of about one length, priced on one grid and one set of paths. A first pass finds the factor that makes each
 * expiry's mean forward exactly 1, so that parity holds on the sample; a second prices.
 */
final class ExpiryGroup {
    private static final int LEAST_STEPS = 16;
    private static final int MOST_STEPS = 128;

    private final List<StrikeNodes> nodes;
    private final TimeGrid grid;
    private final WideShocks shocks;
    private final int blocks;
    private final Execution execution;
    private final BlackRows black = new BlackRows();
    private final MixedLaw law = MixedLaw.create();

    ExpiryGroup(List<QuoteSlice> slices, LogVarianceProcess typical, MixingPlan.Effort effort, Execution execution) {
        double[] years = slices.stream().mapToDouble(QuoteSlice::years).toArray();
        double horizon = years[years.length - 1];
        double wanted = new LogVariancePaths(typical).stepsPerYear(horizon) * horizon;
        double perYear = effort.fineness() * onLadder(Math.min(Math.max(wanted, LEAST_STEPS), MOST_STEPS)) / horizon;
        int[] steps = new int[years.length];
        Arrays.setAll(steps, i -> (int) Math.ceil(perYear * (years[i] - (i == 0 ? 0 : years[i - 1]))));
        this.nodes = slices.stream().map(StrikeNodes::new).toList();
        this.grid = new TimeGrid(new Timeline(years, Timeline.Focus.LEVELS), steps, 0);
        this.shocks = new WideShocks(grid, effort.seed(), typical.beta() < 1);
        this.blocks = effort.paths() / Rows.SIZE;
        this.execution = execution;
    }

    /**
     * The nearest power of the square root of two. One step more gives every path other shocks, which moves a fit as much
     * as a basis point in its quotes does. So nearby models, and with them refits to bumped quotes, must share a grid.
     */
    private static double onLadder(double steps) {
        return StrictMath.pow(2, Math.rint(2 * StrictMath.log(steps) / StrictMath.log(2)) / 2);
    }

    /**
     * The quotes' prices under a process, and then a row of changes for each of its neighbours. Those are linearised
     * path by path, so a neighbour costs its paths and three dot products a strike, and no Black prices.
     */
    double[][] prices(LogVarianceProcess process, List<LogVarianceProcess> neighbours) {
        FactorStep[] steps = FactorStep.along(process, grid, Scheme.ACCURATE);
        MixingPath base = MixingPath.of(process, steps);
        List<Neighbour> moved = new ArrayList<>();
        for (int j = 0; j < neighbours.size(); j++) {
            FactorStep[] other = FactorStep.along(neighbours.get(j), grid, Scheme.ACCURATE);
            if (!Arrays.equals(other, steps)) {
                moved.add(new Neighbour(j + 1, MixingPath.of(neighbours.get(j), other)));
            }
        }
        double[] mass = new double[nodes.size()];
        double[] forwards = new double[nodes.size()];
        simulate(base, List.of(), expiry -> {
            black.load(law, 0, shocks.weights(), 1);
            forwards[expiry] += black.forward();
            mass[expiry] += black.mass();
        });
        double[][] sums = perNode();
        double[][] toShift = perNode();
        simulate(base, moved, expiry -> {
            double shift = StrictMath.log(mass[expiry] / forwards[expiry]);
            black.load(law, shift, shocks.weights(), 1 / mass[expiry]);
            addPrices(expiry, moved, sums[expiry], toShift[expiry]);
        });
        return atQuotes(sums, toShift, moved, neighbours.size() + 1);
    }

    private void simulate(MixingPath base, List<Neighbour> moved, IntConsumer atExpiry) {
        for (int block = 0; block < blocks; block++) {
            execution.checkpoint();
            shocks.start(block);
            base.reset();
            moved.forEach(neighbour -> neighbour.path.reset());
            for (int step = 0; step < grid.steps(); step++) {
                shocks.moveTo(step);
                base.advance(step, shocks.own(), shocks.factor());
                for (Neighbour neighbour : moved) {
                    neighbour.path.advance(step, shocks.own(), shocks.factor());
                }
                if (grid.endsPeriod(step)) {
                    base.law(law);
                    atExpiry.accept(grid.period(step));
                }
            }
        }
    }

    private void addPrices(int expiry, List<Neighbour> moved, double[] sums, double[] toShift) {
        for (Neighbour neighbour : moved) {
            neighbour.compare();
            neighbour.forwards[expiry] += black.forwardChange(neighbour.change);
        }
        StrikeNodes strikes = nodes.get(expiry);
        for (int node = 0; node < sums.length; node++) {
            sums[node] += black.price(strikes.strikes()[node], strikes.sign(node));
            if (!moved.isEmpty()) {
                toShift[node] += black.differentiate(strikes.strikes()[node], strikes.sign(node));
            }
            for (Neighbour neighbour : moved) {
                neighbour.changes[expiry][node] += black.change(neighbour.change);
            }
        }
    }

    private double[][] atQuotes(double[][] sums, double[][] toShift, List<Neighbour> moved, int rows) {
        double[][] prices = new double[nodes.size()][];
        Arrays.setAll(prices, expiry -> nodes.get(expiry).prices(sums[expiry]));
        double[] flat = Arrays.stream(prices).flatMapToDouble(Arrays::stream).toArray();
        double[][] result = new double[rows][flat.length];
        result[0] = flat;
        for (Neighbour neighbour : moved) {
            int offset = 0;
            for (int expiry = 0; expiry < prices.length; expiry++) {
                double[] changes = neighbour.changes[expiry];
                for (int node = 0; node < changes.length; node++) {
                    changes[node] -= toShift[expiry][node] * neighbour.forwards[expiry];
                }
                double[] atQuotes = nodes.get(expiry).changes(sums[expiry], prices[expiry], changes);
                System.arraycopy(atQuotes, 0, result[neighbour.row], offset, atQuotes.length);
                offset += atQuotes.length;
            }
        }
        return result;
    }

    private double[][] perNode() {
        return nodes.stream().map(each -> new double[each.strikes().length]).toArray(double[][]::new);
    }

    /** A slightly different process, and what it has changed so far. */
    private final class Neighbour {
        final int row;
        final MixingPath path;
        final MixedLaw change = MixedLaw.create();
        final double[] forwards = new double[nodes.size()];
        final double[][] changes = perNode();

        Neighbour(int row, MixingPath path) {
            this.row = row;
            this.path = path;
        }

        void compare() {
            path.law(change);
            Rows.addScaled(change.logForward(), -1, law.logForward());
            Rows.addScaled(change.variance(), -1, law.variance());
            Rows.addScaled(change.survival(), -1, law.survival());
        }
    }
}
