package dev.cordillera.pricing.fourier;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Europeans and forward starts, under any model with a characteristic function. */
public final class FourierVanillaPricer implements FftPricer {
    @Override
    public PricerOffer offer(PricingProblem problem, Fft method) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (method.approximatesSampling()) {
            return PricerOffer.declined("discreteSampling applies only to variance products");
        }
        return PricerOffer.needing(problem, CharacteristicFunction.class, "characteristic function", characteristic -> {
            SlicePlan plan = new SlicePlan(problem.fineTolerance(method));
            Fft resolved = FftPricer.resolved(problem, method);
            return Valuation.of(plan.price(characteristic, option, problem.execution()), resolved)
                    .withPlan(plan);
        });
    }

    /** Options that differ only in their strikes, to a tolerance in units of the payoff. */
    private static List<Estimate> price(
            CharacteristicFunction characteristic, List<VanillaPayoff> options, double tolerance, Execution execution) {
        VanillaPayoff first = options.get(0);
        double forward = first.forward();
        double[] strikes = new double[options.size()];
        Arrays.setAll(strikes, i -> forward > 0 ? options.get(i).strike() / forward : 0);
        SlicePrices prices = FourierSlice.priceOnce(
                characteristic,
                first.start(),
                first.expiry(),
                strikes,
                tolerance / Math.max(forward, tolerance),
                execution);
        List<Estimate> estimates = new ArrayList<>(strikes.length);
        for (int i = 0; i < strikes.length; i++) {
            VanillaPayoff option = options.get(i);
            double value = option.type().payoff(forward, option.strike()) + forward * prices.timeValue(i);
            estimates.add(Estimate.deterministic(value, 0, forward * prices.error(i) + Math.ulp(value)));
        }
        return estimates;
    }

    /**
     * Freezes the tolerance but not the nodes, since a slowly decaying transform needs new ones after the smallest
     * bump. The error therefore does not cancel in differences, and a single price is computed to a tighter tolerance
     * so that second differences stay accurate.
     */
    private record SlicePlan(double tolerance) implements RepricingPlan {
        private static final double MARGIN_FOR_DIFFERENCES = 100;

        Estimate price(CharacteristicFunction characteristic, VanillaPayoff option, Execution execution) {
            return FourierVanillaPricer.price(
                            characteristic, List.of(option), tolerance / MARGIN_FOR_DIFFERENCES, execution)
                    .get(0);
        }

        @Override
        public Optional<Estimate> reprice(PricingProblem moved) {
            return moved.payoff() instanceof VanillaPayoff option
                    ? moved.dynamics()
                            .find(CharacteristicFunction.class)
                            .map(characteristic -> price(characteristic, option, moved.execution()))
                    : Optional.empty();
        }

        @Override
        public Optional<List<LadderPoint>> ladder(PricingProblem base, List<Payoff> restruck) {
            if (restruck.isEmpty() || !restruck.stream().allMatch(VanillaPayoff.class::isInstance)) {
                return Optional.empty();
            }
            List<VanillaPayoff> options =
                    restruck.stream().map(VanillaPayoff.class::cast).toList();
            return base.dynamics()
                    .find(CharacteristicFunction.class)
                    .map(characteristic ->
                            FourierVanillaPricer.price(characteristic, options, tolerance, base.execution()))
                    .map(estimates -> estimates.stream().map(LadderPoint::of).toList());
        }
    }
}
