package dev.cordillera.pricing.forward;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.ForwardSwapOptionPayoff;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ForwardSwapPaths;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.ClosedForm;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.PathEstimator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Options on forward variance swaps under a model with {@link ForwardSwapPaths}. The swap's rate is a martingale until the
 * exercise date, so the option is handed to the simulation as a European on that rate.
 */
public record SimulatedForwardSwapPricer(Pricer<MonteCarlo> simulation) implements Pricer<MonteCarlo> {
    @Override
    public Class<MonteCarlo> method() {
        return MonteCarlo.class;
    }

    @Override
    public MonteCarlo defaults(@Nullable Double tolerance) {
        return simulation.defaults(tolerance);
    }

    @Override
    public PricerOffer offer(PricingProblem problem, MonteCarlo method) {
        if (problem.payoff() instanceof VolatilityIndexPayoff) {
            return PricerOffer.declined(VolatilityIndexPricer.SUPPORTED_MODELS);
        }
        if (!(problem.payoff() instanceof ForwardSwapOptionPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (problem.dynamics().find(ForwardSwapPaths.class).isEmpty()) {
            return PricerOffer.declined(ForwardSwapOptionPricer.SUPPORTED_MODELS);
        }
        if (!payoff.option().realized().continuous()) {
            return PricerOffer.declined("only a swap on a CONTINUOUS schedule is simulated");
        }
        PricingProblem european = asEuropean(problem);
        OptionalDouble known = european.knownMean();
        if (known.isPresent()) {
            return PricerOffer.of(() -> Valuation.of(
                    Estimate.exact(known.getAsDouble(), payoff.option().strike()), new ClosedForm()));
        }
        PricerOffer offer = simulation.offer(european, method);
        Supplier<Valuation> work = offer.work();
        return work == null
                ? offer
                : PricerOffer.of(() -> {
                    Valuation valuation = work.get();
                    return valuation
                            .withPlan(new SwapRatePlan((MonteCarloPlan) Objects.requireNonNull(valuation.plan())))
                            .withFigures(() -> valuation
                                    .figures()
                                    .get()
                                    .withMeans(Map.of(ReportedMean.FAIR_VARIANCE, fairVariance(problem, payoff))));
                });
    }

    private static PricingProblem asEuropean(PricingProblem problem) {
        ForwardSwapOptionPayoff payoff = (ForwardSwapOptionPayoff) problem.payoff();
        double fair = fairVariance(problem, payoff);
        if (payoff.expiry() == 0 || fair == 0) {
            return problem.withPayoff(
                    new KnownPayoff(Expression.constant(payoff.option().pay(fair, 1))));
        }
        OpenPeriods window = payoff.option().realized().periods();
        Simulable paths = problem.dynamics()
                .find(ForwardSwapPaths.class)
                .orElseThrow()
                .relativeVariation(payoff.expiry(), window.start(), window.end());
        return problem.withPayoff(new VanillaPayoff(
                        payoff.type(), 0, payoff.expiry(), fair, payoff.option().strike()))
                .withDynamics(Dynamics.offering(paths));
    }

    private static double fairVariance(PricingProblem problem, ForwardSwapOptionPayoff payoff) {
        RealizedVariance realized = payoff.option().realized();
        return realized.factor()
                * problem.dynamics()
                        .find(ExpectedQuadraticVariation.class)
                        .orElseThrow()
                        .expectedVariation(
                                realized.periods().start(), realized.periods().end());
    }

    /** The European's plan, for moves of the option on the swap. */
    private record SwapRatePlan(MonteCarloPlan european) implements MonteCarloPlan {
        @Override
        public Optional<Estimate> reprice(PricingProblem moved) {
            return repriceAll(List.of(moved)).get(0);
        }

        @Override
        public List<Optional<Estimate>> repriceAll(List<PricingProblem> moved) {
            List<Optional<PricingProblem>> problems = moved.stream()
                    .map(problem -> Optional.of(problem)
                            .filter(each -> each.payoff() instanceof ForwardSwapOptionPayoff)
                            .map(SimulatedForwardSwapPricer::asEuropean)
                            .filter(each -> each.knownMean().isEmpty()))
                    .toList();
            Iterator<Optional<Estimate>> means = european.repriceAll(
                            problems.stream().flatMap(Optional::stream).toList())
                    .iterator();
            List<Optional<Estimate>> all = new ArrayList<>();
            problems.forEach(problem -> all.add(problem.isPresent() ? means.next() : Optional.empty()));
            return all;
        }

        @Override
        public Optional<List<LadderPoint>> ladder(PricingProblem base, List<Payoff> restruck) {
            return european.ladder(base, restruck);
        }

        @Override
        public double work() {
            return european.work();
        }

        @Override
        public int paths() {
            return european.paths();
        }

        @Override
        public MonteCarloPlan enlarged(int factor) {
            return new SwapRatePlan(european.enlarged(factor));
        }

        @Override
        public OnePathEffect onePathEffect() {
            return european.onePathEffect();
        }

        @Override
        public List<Estimate> observe(PathEstimator observer, List<PricingProblem> problems) {
            throw new UnsupportedCombination(
                    "/greekEstimator",
                    "needs the asset's paths, which an option with an exercise date has none of; use AUTO");
        }
    }
}
