package dev.cordillera.risk;

import dev.cordillera.contract.payoff.LevelPayoff;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.gamma.ClockPaths;
import dev.cordillera.model.gamma.GammaLaw;
import dev.cordillera.pricing.Problem;
import dev.cordillera.risk.score.Increment;
import dev.cordillera.risk.score.ScoreWeight;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A problem in the form that the likelihood ratio needs: a payoff on Variance Gamma returns, each with a deterministic
 * part.
 */
record ClockedReturns(Problem problem, LevelPayoff payoff, ClockPaths paths, double[] years) {
    /** A change in a period's length within this many ulps of its end time is rounding. */
    private static final double LENGTH_ROUNDING_ULPS = 4;

    /** A change in a log forward below this is rounding. */
    private static final double SHIFT_ROUNDING = 1e-14;

    static Optional<ClockedReturns> of(Problem problem) {
        return problem.payoff() instanceof LevelPayoff payoff
                ? problem.dynamics()
                        .find(ClockPaths.class)
                        .or(() ->
                                problem.dynamics().find(GammaLaw.class).map(law -> new ClockPaths(List.of(law), null)))
                        .map(paths -> new ClockedReturns(
                                problem, payoff, paths, payoff.timeline().years()))
                : Optional.empty();
    }

    int assets() {
        return paths.laws().size();
    }

    /** The increment from the asset's own gamma clock, in the period that ends at an observation. */
    Increment increment(int observation, int asset) {
        GammaLaw law = paths.laws().get(asset);
        return new Increment(
                length(observation) * paths.ownRate(asset),
                law.theta() * law.nu(),
                law.sigma() * law.sigma() * law.nu());
    }

    private double length(int observation) {
        return years[observation] - (observation == 0 ? 0 : years[observation - 1]);
    }

    /** The same problem on paths that leave out the assets' own clocks. */
    Problem shared() {
        return problem.withDynamics(Dynamics.offering(paths.withoutOwnClocks()));
    }

    /** The score weights of a bump of the given size from this problem to another, by observation and asset. */
    ScoreWeight[][] weights(ClockedReturns bumped, double size, boolean twice) {
        ScoreWeight[][] weights = new ScoreWeight[years.length][assets()];
        for (int i = 0; i < years.length; i++) {
            boolean lengthMoves = Math.abs(bumped.length(i) - length(i)) > LENGTH_ROUNDING_ULPS * Math.ulp(years[i]);
            for (int j = 0; j < assets(); j++) {
                double shift = bumped.payoff.logForward(i, j) - payoff.logForward(i, j);
                boolean lawMoves = lengthMoves
                        || !bumped.paths.laws().get(j).equals(paths.laws().get(j))
                        || !Objects.equals(bumped.paths.common(), paths.common());
                double perUnit = payoff.reads(i, j) ? 1 / size : 0;
                double lawPerUnit = lawMoves ? perUnit : 0;
                Increment from = increment(i, j);
                Increment to = bumped.increment(i, j);
                weights[i][j] = new ScoreWeight(
                        Math.abs(shift) > SHIFT_ROUNDING ? perUnit * shift : 0,
                        lawPerUnit * (to.shape() - from.shape()),
                        lawPerUnit * (to.drift() - from.drift()),
                        lawPerUnit * (to.variance() - from.variance()),
                        lawPerUnit,
                        twice);
            }
        }
        return weights;
    }
}
