package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.pricing.montecarlo.sampling.PathSet;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The error from jumps of which a sample expects only a few, as in a trade's last days. The replicates may hold none, so
 * a pilot with one more jump on every path measures how far one moves the payoff.
 */
public final class RareJumpError {
    /** From this many jumps in a sample, the spread of its replicates shows their error. */
    private static final double ENOUGH_JUMPS = 32;

    /**
     * What the rare jumps can do to a sample's mean.
     *
     * @param error their Poisson error, or the bias of leaving them out where the sample expects less than one
     * @param ofOne the change in the mean that one such jump makes
     */
    record RareJumpEffect(double error, double ofOne) {
        static final RareJumpEffect NONE = new RareJumpEffect(0, 0);
    }

    private final PathSet pathSet;
    private final Function<PathSet, PathStatistics> pilot;
    private final Map<PathSet, PathStatistics> pilots = new HashMap<>();

    /**
     * Runs no pilot until one is needed.
     *
     * @param pilot gives the payoff's statistics over one block of another path set
     */
    public RareJumpError(PathSet pathSet, Function<PathSet, PathStatistics> pilot) {
        this.pathSet = pathSet;
        this.pilot = pilot;
    }

    /**
     * The larger effect of all jumps and of those after the first observation. A forward-starting trade depends only on
     * the latter, which can be rare even when jumps as a whole are not.
     */
    RareJumpEffect on(PathStatistics sample, double[] coefficients) {
        double[] years = pathSet.grid().timeline().years();
        RareJumpEffect all = from(0, sample, coefficients);
        RareJumpEffect later = years.length > 1 ? from(years[0], sample, coefficients) : RareJumpEffect.NONE;
        return new RareJumpEffect(Math.max(all.error, later.error), Math.max(all.ofOne, later.ofOne));
    }

    private RareJumpEffect from(double start, PathStatistics sample, double[] coefficients) {
        double paths = (double) sample.paths();
        List<ExpectedJumps> rare = pathSet
                .dynamics()
                .expectedJumps(start, pathSet.grid().timeline().horizon())
                .stream()
                .filter(jumps -> jumps.count() * paths < ENOUGH_JUMPS)
                .toList();
        double count = paths * rare.stream().mapToDouble(ExpectedJumps::count).sum();
        if (rare.isEmpty() || count >= ENOUGH_JUMPS) {
            return RareJumpEffect.NONE;
        }
        PathStatistics jumped = pilots.computeIfAbsent(
                new PathSet(new PathsWithAddedJump(pathSet.dynamics(), rare, start), pathSet.grid(), pathSet.assets()),
                pilot);
        double mean = sample.mean(coefficients);
        double added = jumped.meanSquareAbout(mean, coefficients) - sample.meanSquareAbout(mean, coefficients);
        double ofOne = Math.sqrt(Math.max(added, 0)) / paths * (1 - count / ENOUGH_JUMPS);
        return new RareJumpEffect(ofOne * Math.min(count, Math.sqrt(count)), ofOne);
    }
}
