package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.CouponPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.SinglePaymentPayoff;
import java.util.Optional;

/** Each coupon has the controls of a cliquet of its own. The coupons share the coefficients. */
record CouponControls(CouponPayoff payoff) implements PayoffControls {
    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        if (payoff.reinvested()) {
            return new NoControls(payoff).obstacle(tails);
        }
        return payoff.coupons().stream()
                .flatMap(coupon -> open(coupon).flatMap(controls -> controls.obstacle(tails)).stream())
                .findFirst();
    }

    @Override
    public void addTo(ControlledGraph graph, ModelExpectations expectations) {
        boolean priced = payoff.timeline().years().length <= CliquetControls.MOST_PRICED_PERIODS;
        for (int i = 0; i < payoff.coupons().size(); i++) {
            int payment = payoff.reinvested() ? 0 : i;
            open(payoff.coupons().get(i))
                    .ifPresent(controls -> controls.addTo(graph, expectations, payment, priced, !payoff.reinvested()));
        }
        // The controls can explain every path on which no coupon meets a global bound, so those that do are counted.
        payoff.coupons().stream()
                .flatMap(coupon -> open(coupon).stream())
                .map(CliquetControls::depth)
                .filter(depth -> !depth.isConstant())
                .reduce(Expression::min)
                .ifPresent(depth -> graph.kinkAmongOthers(1, depth));
    }

    private static Optional<CliquetControls> open(SinglePaymentPayoff coupon) {
        return coupon instanceof CliquetPayoff cliquet && !cliquet.amount().isConstant()
                ? Optional.of(new CliquetControls(cliquet))
                : Optional.empty();
    }
}
