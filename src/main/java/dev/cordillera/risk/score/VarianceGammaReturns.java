package dev.cordillera.risk.score;

import dev.cordillera.contract.LevelPayoff;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.variancegamma.GammaClockPaths;
import dev.cordillera.model.variancegamma.VarianceGammaLaw;
import dev.cordillera.pricing.PricingProblem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A problem in the form that the likelihood ratio needs: a payoff on Variance Gamma returns, each with a deterministic
 * part.
 *
 * @param years the observation times, in model years
 */
record VarianceGammaReturns(PricingProblem problem, LevelPayoff payoff, GammaClockPaths paths, double[] years) {
    /** A change in a period's length within this many ulps of its end time is rounding. */
    private static final double LENGTH_ROUNDING_ULPS = 4;

    /** A change in a log forward below this is rounding. */
    private static final double SHIFT_ROUNDING = 1e-14;

    static Optional<VarianceGammaReturns> of(PricingProblem problem) {
        return problem.payoff() instanceof LevelPayoff payoff
                ? problem.dynamics()
                        .find(GammaClockPaths.class)
                        .or(() -> problem.dynamics()
                                .find(VarianceGammaLaw.class)
                                .map(law -> new GammaClockPaths(List.of(law), null)))
                        .map(paths -> new VarianceGammaReturns(
                                problem,
                                payoff,
                                paths,
                                problem.clock().at(payoff.timeline().years())))
                : Optional.empty();
    }

    int assets() {
        return paths.laws().size();
    }

    /** The increment from the asset's own gamma clock, in the period that ends at an observation. */
    VarianceGammaIncrement increment(int observation, int asset) {
        VarianceGammaLaw law = paths.laws().get(asset);
        return new VarianceGammaIncrement(
                length(observation) * paths.ownRate(asset),
                law.theta() * law.nu(),
                law.sigma() * law.sigma() * law.nu());
    }

    private double length(int observation) {
        return years[observation] - (observation == 0 ? 0 : years[observation - 1]);
    }

    /** The same problem on paths that leave out the assets' own clocks. */
    PricingProblem shared() {
        return problem.withDynamics(Dynamics.offering(paths.withoutOwnClocks()));
    }

    /** The score weights of a bump of the given size from this problem to another, by observation and asset. */
    ScoreWeight[][] weights(VarianceGammaReturns bumped, double size, boolean twice) {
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
                VarianceGammaIncrement from = increment(i, j);
                VarianceGammaIncrement to = bumped.increment(i, j);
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
