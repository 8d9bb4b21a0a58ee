package dev.cordillera.pricing.montecarlo;

import java.util.function.Supplier;

/**
 * The error from jumps of which a sample expects only a few, as in a trade's last days. The replicates may hold none, so
 * a pilot on which jumps are common measures how far one moves the payoff.
 *
 * @param expected jumps on one path
 * @param pilot the payoff's sums under {@link #pilotOf}, simulated when first asked for
 */
record RareJumps(double expected, Supplier<Sums> pilot) {
    /** Jumps on a path of the pilot: many in one block, but seldom two on a path. */
    private static final double EXPECTED_IN_PILOT = 0.125;

    /** From this many jumps in a sample, the spread of its replicates shows their error. */
    private static final double ENOUGH_JUMPS = 32;

    static Reading pilotOf(Reading reading) {
        return new Reading(
                reading.scoring(),
                reading.worlds().stream().map(RareJumps::withCommonJumps).toList());
    }

    private static World withCommonJumps(World world) {
        double expected = world.expectedJumps();
        return areRare(expected)
                ? new World(
                        world.dynamics().withJumpIntensityTimes(EXPECTED_IN_PILOT / expected),
                        world.grid(),
                        world.assets())
                : world;
    }

    private static boolean areRare(double expected) {
        return expected >= Double.MIN_NORMAL && expected < EXPECTED_IN_PILOT;
    }

    /** The Poisson error of the jumps in a sample, or the bias of leaving them out where it expects less than one. */
    double error(Sums sample, double[] amounts, double value) {
        double paths = (double) sample.paths();
        double count = expected * paths;
        if (!areRare(expected) || count >= ENOUGH_JUMPS) {
            return 0;
        }
        double added = pilot.get().meanSquareAbout(value, amounts) - sample.meanSquareAbout(value, amounts);
        double move = Math.sqrt(Math.max(added, 0) / EXPECTED_IN_PILOT);
        return move * Math.min(count, Math.sqrt(count)) * (1 - count / ENOUGH_JUMPS) / paths;
    }
}
