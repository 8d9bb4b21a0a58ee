package dev.cordillera.pricing.engine;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Chooses a pricer for a problem from an ordered list. */
final class Router {
    /** An error within this multiple of the fine tolerance ends the search for a better method. */
    private static final double BEST_ACCURACY_MULTIPLE = 100;

    private static final String DIVIDENDS =
            "the formulas and transforms for this contract take no future cash dividend, and no proportional one that it adds back";

    private final List<Pricer<?>> pricers;

    Router(List<Pricer<?>> pricers) {
        this.pricers = pricers;
    }

    /**
     * Prices by the first pricer that offers. Under AUTO, one that fails to converge or misses the tolerance hands over
     * to the next, and the answer names the one whose result stands.
     */
    Optional<Valuation> price(PricingProblem problem, MethodSpec method) {
        Valuation best = null;
        Failure failure = null;
        for (Pricer<?> pricer : pricers) {
            Supplier<Valuation> work = offer(pricer, problem, method).work();
            if (work == null) {
                continue;
            }
            try {
                Valuation valuation = finite(work.get());
                if (best == null
                        || valuation.estimate().error() < best.estimate().error()) {
                    best = valuation;
                }
            } catch (NoConvergence | WorkLimitExceeded e) {
                failure = e;
            }
            if (!(method instanceof Auto) || (best != null && goodEnough(best, problem, method))) {
                break;
            }
        }
        if (best == null && failure != null) {
            throw failure;
        }
        return Optional.ofNullable(best);
    }

    /**
     * Whether the error meets the tolerance, or is so near the deterministic methods' own target that no other method
     * would improve on it. What the quotes leave open is left out, since every method has that.
     */
    private static boolean goodEnough(Valuation valuation, PricingProblem problem, MethodSpec method) {
        return valuation.estimate().numericalError()
                <= Math.max(problem.tolerance(method), BEST_ACCURACY_MULTIPLE * problem.fineTolerance(Auto.DEFAULT));
    }

    private static Valuation finite(Valuation valuation) {
        if (!Double.isFinite(valuation.estimate().value() + valuation.estimate().error())) {
            throw new NoConvergence(
                    "/model",
                    valuation.method().type()
                            + " overflowed on these inputs; check the model's parameters, the forwards"
                            + " and the maturity");
        }
        return valuation;
    }

    /** The mean of the payoff to the fine tolerance, if a pricer here reaches that. */
    Optional<Estimate> preciseMean(PricingProblem problem) {
        try {
            return price(problem, Auto.DEFAULT)
                    .map(Valuation::estimate)
                    .filter(estimate -> estimate.error() <= problem.fineTolerance(Auto.DEFAULT));
        } catch (NoConvergence e) {
            return Optional.empty();
        }
    }

    /** The first pricer that offers. */
    Optional<Pricer<?>> first(PricingProblem problem, MethodSpec method) {
        return pricers.stream()
                .filter(pricer -> offer(pricer, problem, method).work() != null)
                .findFirst();
    }

    /** The types of the methods that would price the problem with their default options, in AUTO's order. */
    List<String> methodsFor(PricingProblem problem) {
        return pricers.stream()
                .filter(pricer -> offer(pricer, problem, pricer.defaults(null)).work() != null)
                .map(pricer -> TaggedUnionMember.typeOf(pricer.method()))
                .distinct()
                .toList();
    }

    /** Says why nothing offered, and what would work. */
    UnsupportedCombination refusal(PricingProblem problem, MethodSpec method, String subject) {
        String reasons = pricers.stream()
                .map(pricer -> offer(pricer, problem, method).reason())
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
        List<String> others = methodsFor(problem);
        String remedy = others.isEmpty()
                ? "Use another model; /v1/capabilities lists what goes together"
                : "With default options, these methods would work: " + String.join(", ", others);
        return new UnsupportedCombination(
                others.isEmpty() ? "/model" : "/method",
                method.type() + " cannot price " + subject + (reasons.isEmpty() ? "" : ": " + reasons) + ". " + remedy);
    }

    private static <M extends MethodSpec> PricerOffer offer(
            Pricer<M> pricer, PricingProblem problem, MethodSpec method) {
        Optional<String> unrecognised = problem.payoff()
                .needsSimulation()
                .filter(term -> pricer.method() != MonteCarlo.class)
                .or(() -> Optional.of(DIVIDENDS)
                        .filter(reason -> problem.payoff().approximatesDividends() && !pricer.takesAnyDividends()));
        if (unrecognised.isPresent()) {
            return method instanceof Auto || pricer.method().isInstance(method)
                    ? PricerOffer.declined(unrecognised.get())
                    : PricerOffer.NOT_APPLICABLE;
        }
        if (method instanceof Auto) {
            return pricer.automatic()
                    ? pricer.offer(problem, pricer.defaults(method.tolerance()))
                    : PricerOffer.NOT_APPLICABLE;
        }
        return pricer.method().isInstance(method)
                ? pricer.offer(problem, pricer.method().cast(method))
                : PricerOffer.NOT_APPLICABLE;
    }
}
