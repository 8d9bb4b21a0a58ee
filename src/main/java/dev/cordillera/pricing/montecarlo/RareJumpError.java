package dev.cordillera.pricing.montecarlo;

import dev.cordillera.model.dynamics.ExpectedJumps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The error from jumps of which a sample expects only a few, as in a trade's last days. The replicates may hold none, so
 * a pilot with one more jump on every path measures how far one moves the payoff.
 */
final class RareJumpError {
    /** From this many jumps in a sample, the spread of its replicates shows their error. */
    private static final double ENOUGH_JUMPS = 32;

    /**
     * What the rare jumps can do to a sample's mean.
     *
     * @param error their Poisson error, or the bias of leaving them out where the sample expects less than one
     * @param ofOne the change in the mean that one such jump makes
     */
    record Effect(double error, double ofOne) {
        static final Effect NONE = new Effect(0, 0);
    }

    private final World world;
    private final Function<World, Sums> pilot;
    private final Map<World, Sums> pilots = new HashMap<>();

    /**
     * Runs no pilot until one is needed.
     *
     * @param pilot gives the payoff's statistics over one block of another path set
     */
    RareJumpError(World world, Function<World, Sums> pilot) {
        this.world = world;
        this.pilot = pilot;
    }

    /**
     * The larger effect of all jumps and of those after the first observation. A forward-starting trade depends only on
     * the latter, which can be rare even when jumps as a whole are not.
     */
    Effect on(Sums sample, double[] coefficients) {
        double[] years = world.grid().timeline().years();
        Effect all = from(0, sample, coefficients);
        Effect later = years.length > 1 ? from(years[0], sample, coefficients) : Effect.NONE;
        return new Effect(Math.max(all.error, later.error), Math.max(all.ofOne, later.ofOne));
    }

    private Effect from(double start, Sums sample, double[] coefficients) {
        double paths = (double) sample.paths();
        List<ExpectedJumps> rare = world
                .dynamics()
                .expectedJumps(start, world.grid().timeline().horizon())
                .stream()
                .filter(jumps -> jumps.count() * paths < ENOUGH_JUMPS)
                .toList();
        double count = paths * rare.stream().mapToDouble(ExpectedJumps::count).sum();
        if (rare.isEmpty() || count >= ENOUGH_JUMPS) {
            return Effect.NONE;
        }
        Sums jumped = pilots.computeIfAbsent(
                new World(new PathsWithAddedJump(world.dynamics(), rare, start), world.grid(), world.assets()), pilot);
        double mean = sample.mean(coefficients);
        double added = jumped.meanSquareAbout(mean, coefficients) - sample.meanSquareAbout(mean, coefficients);
        double ofOne = Math.sqrt(Math.max(added, 0)) / paths * (1 - count / ENOUGH_JUMPS);
        return new Effect(ofOne * Math.min(count, Math.sqrt(count)), ofOne);
    }
}
