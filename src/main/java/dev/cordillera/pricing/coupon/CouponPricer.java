package dev.cordillera.pricing.coupon;

import dev.cordillera.contract.cliquet.CouponPayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.SinglePaymentPayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Prices each coupon by a deterministic pricer of cliquets. Reinvested coupons multiply, so their means do too only where
 * the periods are independent.
 */
public record CouponPricer<M extends MethodSpec>(Pricer<M> each) implements Pricer<M> {
    @Override
    public Class<M> method() {
        return each.method();
    }

    @Override
    public M defaults(@Nullable Double tolerance) {
        return each.defaults(tolerance);
    }

    @Override
    public PricerOffer offer(PricingProblem problem, M method) {
        if (!(problem.payoff() instanceof CouponPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        for (SinglePaymentPayoff coupon : payoff.coupons()) {
            PricerOffer offer = coupon.amount().isConstant() ? null : each.offer(problem.withPayoff(coupon), method);
            if (offer != null && offer.work() == null) {
                return offer;
            }
        }
        if (payoff.reinvested()
                && problem.dynamics().find(IndependentIncrements.class).isEmpty()) {
            return PricerOffer.declined("reinvested coupons need a model whose periods' returns are independent");
        }
        return PricerOffer.of(() -> value(problem, payoff, method));
    }

    private Valuation value(PricingProblem problem, CouponPayoff payoff, M method) {
        List<Estimate> means = new ArrayList<>();
        List<Optional<RepricingPlan>> plans = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>();
        MethodSpec resolved = method;
        for (SinglePaymentPayoff coupon : payoff.coupons()) {
            Valuation priced =
                    price(couponProblem(problem, payoff, coupon), method).orElseThrow();
            means.add(priced.estimate());
            plans.add(Optional.ofNullable(priced.plan()));
            warnings.addAll(priced.warnings());
            resolved = coupon.amount().isConstant() ? resolved : priced.method();
        }
        PricerFigures figures = PricerFigures.NONE.withPayments(
                payoff.reinvested()
                        ? List.of()
                        : means.stream()
                                .map(mean -> new PricerFigures.ExpectedPayment(mean.value(), null))
                                .toList());
        return new Valuation(
                total(problem, payoff, means),
                method instanceof Fft fft ? FftPricer.resolved(problem, fft) : resolved,
                moved -> reprice(moved, method, plans),
                List.copyOf(warnings),
                () -> figures,
                0);
    }

    /** Each coupon gets its share of a tolerance that the caller states. */
    private static PricingProblem couponProblem(
            PricingProblem problem, CouponPayoff payoff, SinglePaymentPayoff coupon) {
        return problem.withPayoff(coupon).times(payoff.coupons().size());
    }

    private Optional<Valuation> price(PricingProblem coupon, M method) {
        coupon.execution().checkpoint();
        OptionalDouble known = coupon.knownMean();
        return known.isPresent()
                ? Optional.of(Valuation.of(Estimate.known(known.getAsDouble()), method))
                : Optional.ofNullable(each.offer(coupon, method).work()).map(Supplier::get);
    }

    /** Coupons are matched from the last one back, since a roll in time drops the first. */
    private Optional<Estimate> reprice(PricingProblem moved, M method, List<Optional<RepricingPlan>> plans) {
        if (!(moved.payoff() instanceof CouponPayoff payoff)
                || offer(moved, method).work() == null) {
            return Optional.empty();
        }
        List<Estimate> means = new ArrayList<>();
        for (SinglePaymentPayoff coupon : payoff.coupons()) {
            PricingProblem own = couponProblem(moved, payoff, coupon);
            means.add(plans.get(plans.size() - payoff.coupons().size() + means.size())
                    .filter(plan -> !coupon.amount().isConstant())
                    .flatMap(plan -> plan.reprice(own))
                    .orElseGet(() -> price(own, method).orElseThrow().estimate()));
        }
        return Optional.of(total(moved, payoff, means));
    }

    /** Like coupons err alike, so their errors are added, and not their squares. */
    private static Estimate total(PricingProblem problem, CouponPayoff payoff, List<Estimate> means) {
        double value = payoff.reinvested() ? 1 : 0;
        double smooth = 0;
        double rough = 0;
        List<Payment> payments = payoff.reinvested() ? List.of() : problem.payments();
        for (int i = 0; i < means.size(); i++) {
            Estimate mean = means.get(i);
            double growth = payoff.reinvested() ? 1 + mean.value() : 1;
            double weight = payoff.reinvested() ? value : problem.weight(payments.get(i));
            smooth = growth * smooth + weight * mean.smoothError();
            rough = Math.abs(growth) * rough + Math.abs(weight) * mean.roughError();
            value += weight * mean.value();
        }
        return Estimate.deterministic(
                payoff.reinvested() ? value - 1 : value, smooth, rough + means.size() * Math.ulp(value));
    }
}
