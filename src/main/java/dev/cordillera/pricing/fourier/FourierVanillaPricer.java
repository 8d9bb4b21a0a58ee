package dev.cordillera.pricing.fourier;

import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.contract.payoff.VanillaPayoff;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Plan;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Fft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Europeans and forward starts, under any model with a characteristic function. */
public final class FourierVanillaPricer implements Pricer<Fft> {
    @Override
    public Class<Fft> method() {
        return Fft.class;
    }

    @Override
    public Fft defaults(@Nullable Double tolerance) {
        return new Fft(tolerance, null);
    }

    @Override
    public Offer offer(Problem problem, Fft method) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return Offer.NOT_ITS_KIND;
        }
        if (method.approximatesSampling()) {
            return Offer.declined("discreteSampling applies only to variance products");
        }
        return Offer.needing(problem, CharacteristicFunction.class, "characteristic function", law -> {
            SlicePlan plan = new SlicePlan(problem.fineTolerance(method));
            Estimate estimate =
                    plan.price(law, List.of(option), problem.execution()).get(0);
            return Valuation.of(estimate, new Fft(problem.currencyTolerance(method), method.discreteSampling()))
                    .planned(plan);
        });
    }

    /**
     * Holds the tolerance, not the nodes. Prices land so far inside it that a change of nodes is lost in any difference,
     * and their whole error is declared rough.
     */
    private record SlicePlan(double tolerance) implements Plan {
        @Override
        public Optional<Estimate> reprice(Problem moved) {
            return ladder(moved, List.of(moved.payoff()))
                    .map(rungs -> rungs.get(0).estimate());
        }

        @Override
        public Optional<List<Rung>> ladder(Problem base, List<Payoff> restruck) {
            List<VanillaPayoff> options = restruck.stream()
                    .filter(VanillaPayoff.class::isInstance)
                    .map(VanillaPayoff.class::cast)
                    .toList();
            if (options.isEmpty() || options.size() < restruck.size()) {
                return Optional.empty();
            }
            return base.dynamics()
                    .find(CharacteristicFunction.class)
                    .map(law -> price(law, options, base.execution()).stream()
                            .map(Rung::of)
                            .toList());
        }

        /** Prices options that differ only in their strikes. */
        List<Estimate> price(CharacteristicFunction law, List<VanillaPayoff> options, Execution execution) {
            VanillaPayoff first = options.get(0);
            double forward = first.forward();
            double[] strikes = new double[options.size()];
            Arrays.setAll(strikes, i -> forward > 0 ? options.get(i).strike() / forward : 0);
            SlicePrices prices = FourierSlice.priceOnce(
                    law, first.start(), first.expiry(), strikes, tolerance / Math.max(forward, tolerance), execution);
            List<Estimate> estimates = new ArrayList<>(strikes.length);
            for (int i = 0; i < strikes.length; i++) {
                VanillaPayoff option = options.get(i);
                double value = option.type().payoff(forward, option.strike()) + forward * prices.timeValue(i);
                estimates.add(Estimate.deterministic(value, 0, forward * prices.error(i) + Math.ulp(value)));
            }
            return estimates;
        }
    }
}
