package dev.cordillera.risk;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whether each path's payoff is continuous in a risk factor, as a pathwise derivative requires. */
final class Smoothness {
    private final Holdings holdings;
    private final Problem base;
    private final List<Object> draws;
    private final Map<Axis, Boolean> continuousByFactor = new HashMap<>();

    Smoothness(Holdings holdings) {
        this.holdings = holdings;
        this.base = holdings.base().problem();
        this.draws = discreteDraws(base);
    }

    boolean payoffJumps() {
        return base.payoff() instanceof PathPayoff payoff && payoff.jumps();
    }

    /** Whether a difference counts rare events: paths that cross a barrier, or gain or lose a jump. */
    boolean grainy(Derivative derivative) {
        return payoffJumps()
                || (base.dynamics().find(Simulable.class).map(Simulable::jumps).orElse(true)
                        && !derivative.axes().stream().allMatch(this::pathsContinuous));
    }

    /** Why the mean of the paths' own derivatives is not the derivative of the mean, if it is not. */
    Optional<String> obstacle(Derivative derivative) {
        if (payoffJumps()) {
            return Optional.of(
                    "the payoff jumps where a barrier, corridor or ranking is crossed, and no path's slope shows that");
        }
        if (derivative.order() > 1) {
            return Optional.of("a second derivative comes from the payoff's kinks, and no path's slope shows them");
        }
        Axis axis = derivative.first();
        return pathsContinuous(axis)
                ? Optional.empty()
                : Optional.of("moving " + axis.description()
                        + " makes single paths of this model jump, and no path's slope shows that");
    }

    private boolean pathsContinuous(Axis axis) {
        return draws.isEmpty() || (axis.kind() != Axis.Kind.TIME && continuousByFactor.computeIfAbsent(axis, this::keepsDraws));
    }

    private boolean keepsDraws(Axis axis) {
        return draws.equals(
                discreteDraws(holdings.at(Stencil.nudge(holdings, axis)).problem()));
    }

    private static List<Object> discreteDraws(Problem problem) {
        return problem.payoff() instanceof PathPayoff payoff
                ? problem.dynamics()
                        .find(Simulable.class)
                        .map(paths -> paths.discreteDraws(payoff.timeline()))
                        .orElse(List.of())
                : List.of();
    }
}
