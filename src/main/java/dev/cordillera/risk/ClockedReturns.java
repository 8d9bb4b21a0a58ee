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

/** A problem as the likelihood ratio sees it: a payoff on Variance Gamma returns, each with a known part. */
record ClockedReturns(Problem problem, LevelPayoff payoff, ClockPaths paths, double[] years) {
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

    /** What the asset's own clock adds in the period that ends at an observation. */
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

    /** The weights of a move of the given size that leads from here to there, by observation and asset. */
    ScoreWeight[][] weights(ClockedReturns there, double size, boolean twice) {
        ScoreWeight[][] weights = new ScoreWeight[years.length][assets()];
        for (int i = 0; i < years.length; i++) {
            boolean lengthMoves = Math.abs(there.length(i) - length(i)) > 4 * Math.ulp(years[i]);
            for (int j = 0; j < assets(); j++) {
                double shift = there.payoff.logForward(i, j) - payoff.logForward(i, j);
                boolean lawMoves = lengthMoves
                        || !there.paths.laws().get(j).equals(paths.laws().get(j))
                        || !Objects.equals(there.paths.common(), paths.common());
                double per = payoff.reads(i, j) ? 1 / size : 0;
                double lawPer = lawMoves ? per : 0;
                Increment from = increment(i, j);
                Increment to = there.increment(i, j);
                weights[i][j] = new ScoreWeight(
                        Math.abs(shift) > 1e-14 ? per * shift : 0,
                        lawPer * (to.shape() - from.shape()),
                        lawPer * (to.drift() - from.drift()),
                        lawPer * (to.variance() - from.variance()),
                        lawPer,
                        twice);
            }
        }
        return weights;
    }
}
