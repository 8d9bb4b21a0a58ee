package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.CouponPayoff;
import dev.cordillera.contract.mountain.BasketPayoff;
import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.TailGrowth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What Monte Carlo makes of a payoff's recognised form: its control variates, and its treatment of heavy tails. */
public interface PayoffControls {
    static PayoffControls of(PathPayoff payoff) {
        if (payoff instanceof VanillaPayoff option) {
            return new VanillaControls(option);
        }
        if (payoff instanceof VariancePayoff variance) {
            return new VarianceControls(variance);
        }
        if (payoff instanceof CliquetPayoff cliquet) {
            return new CliquetControls(cliquet);
        }
        if (payoff instanceof CouponPayoff coupons) {
            return new CouponControls(coupons);
        }
        return payoff instanceof BasketPayoff basket ? new BasketControls(basket) : new NoControls(payoff);
    }

    /** A payoff's graph with the controls of its form, and those that a surface gives. */
    static ControlledGraph graphOf(PathPayoff payoff, ModelExpectations expectations) {
        ControlledGraph graph = new ControlledGraph(expectations, payoff);
        of(payoff).addTo(graph, expectations);
        SurfaceControls.addTo(graph, expectations, payoff);
        if (expectations.quanto()) {
            UndriftedControls.addTo(graph, expectations, payoff);
        }
        return graph;
    }

    /** Why paths with these tails cannot measure the payoff's mean, as a clause that ends with a cure. */
    Optional<String> obstacle(TailDiagnostics tails);

    /** Whether its mean, however it is found, rests on paths too rare to sample. */
    default boolean restsOnRarePaths(TailDiagnostics tails) {
        return false;
    }

    void addTo(ControlledGraph graph, ModelExpectations expectations);

    /** For a payoff known by its graph alone, which is refused if it may grow into a heavy tail. */
    record NoControls(PathPayoff payoff) implements PayoffControls {
        @Override
        public Optional<String> obstacle(TailDiagnostics tails) {
            List<Payment> payments = payoff.payments(0);
            List<TailGrowth> growths = payoff.graph().growths();
            Set<TailGrowth> seen = new HashSet<>();
            for (int i = 0; i < payments.size(); i++) {
                if (growths.get(i).unknown()) {
                    throw new UnsupportedCombination(
                            payments.get(i).pointer(),
                            "may have no mean that paths can measure, since it divides by a number that can come near 0, or grows"
                                    + " faster than a low power of the prices; a payment with a cap and a floor can be priced, and so can a division"
                                    + " under a guard such as n >= 1");
                }
                Optional<String> reason = seen.add(growths.get(i))
                        ? growths.get(i).obstacle(tails, payoff.timeline().horizon())
                        : Optional.empty();
                if (reason.isPresent()) {
                    return Optional.of("at " + payments.get(i).pointer() + ", " + reason.get()
                            + "; a payment with a cap and a floor can be priced");
                }
            }
            return Optional.empty();
        }

        @Override
        public void addTo(ControlledGraph graph, ModelExpectations expectations) {}
    }
}
