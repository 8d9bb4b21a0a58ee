package dev.cordillera.risk.difference;

import dev.cordillera.model.dynamics.ForwardSwapPaths;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.ForwardVariancePayoff;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whether each path's payoff is continuous in a risk factor, as a pathwise derivative requires. */
public final class PathwiseSmoothness {
    private final BumpedTrades bumpedTrades;
    private final PricingProblem base;
    private final List<Object> draws;
    private final boolean unstableLeverage;
    private final boolean payoffJumps;
    private final Map<RiskFactor, Boolean> continuousByFactor = new HashMap<>();

    /**
     * Creates the test.
     *
     * @param unstableLeverage whether any bump scatters the paths through their leverage function, which a difference must treat as it does jumps
     */
    public PathwiseSmoothness(BumpedTrades bumpedTrades, boolean unstableLeverage) {
        this.unstableLeverage = unstableLeverage;
        this.bumpedTrades = bumpedTrades;
        this.base = bumpedTrades.base().problem();
        this.draws = discreteDraws(base);
        this.payoffJumps = unstableLeverage || base.payoff().graph().discontinuous();
    }

    public boolean payoffJumps() {
        return payoffJumps;
    }

    /** Whether a difference counts rare events: paths that cross a barrier, or gain or lose a jump. */
    boolean discontinuous(PartialDerivative derivative) {
        return payoffJumps()
                || (base.dynamics().find(Simulable.class).map(Simulable::jumps).orElse(true)
                        && !derivative.riskFactors().stream().allMatch(this::pathsContinuous));
    }

    /** Why the mean of the paths' own derivatives is not the derivative of the mean, if it is not. */
    public Optional<String> obstacle(PartialDerivative derivative) {
        if (unstableLeverage) {
            return Optional.of("at this mixing the leverage function's calibration has no stable slope");
        }
        if (payoffJumps()) {
            return Optional.of(
                    "the payoff jumps where a barrier, corridor or ranking is crossed, and no path's slope shows that");
        }
        if (derivative.order() > 1) {
            return Optional.of("a second derivative comes from the payoff's kinks, and no path's slope shows them");
        }
        RiskFactor riskFactor = derivative.first();
        return pathsContinuous(riskFactor)
                ? Optional.empty()
                : Optional.of("moving " + riskFactor.description()
                        + " makes single paths of this model jump, and no path's slope shows that");
    }

    /** Whether many paths have the very same realised variance, which may lie on a kink of the payoff. Only repricing can tell that. */
    public boolean atomMayMeetKink() {
        return base.payoff() instanceof PathPayoff payoff
                && payoff.timeline().focus() == Timeline.PathFeature.VARIATION
                && !payoff.graph().smooth()
                && base.dynamics().find(IndependentIncrements.class).isPresent();
    }

    /** Whether a few paths hold most of a first derivative by adjoints. No quote moves a variance's own inputs. */
    public boolean heavyTailed(RiskFactor riskFactor) {
        return base.dynamics()
                        .find(Simulable.class)
                        .filter(Simulable::hasHeavyTailedSlopes)
                        .isPresent()
                && riskFactor.quoteShift().isEmpty()
                && !pathsContinuous(riskFactor);
    }

    private boolean pathsContinuous(RiskFactor riskFactor) {
        return draws.isEmpty()
                || (riskFactor.kind() != RiskFactor.RiskFactorKind.TIME
                        && continuousByFactor.computeIfAbsent(riskFactor, this::keepsDraws));
    }

    private boolean keepsDraws(RiskFactor riskFactor) {
        return draws.equals(discreteDraws(bumpedTrades
                .at(DifferenceStencil.tinyBump(bumpedTrades, riskFactor))
                .problem()));
    }

    private static List<Object> discreteDraws(PricingProblem problem) {
        if (problem.payoff() instanceof ForwardVariancePayoff) {
            // Its pricer makes paths of its own, on whose discrete draws any parameter may act.
            return List.copyOf(
                    problem.dynamics().find(ForwardSwapPaths.class).stream().toList());
        }
        return problem.payoff() instanceof PathPayoff payoff
                ? problem.dynamics()
                        .find(Simulable.class)
                        .map(paths -> paths.discreteDrawInputs(payoff.timeline()))
                        .orElse(List.of())
                : List.of();
    }
}
