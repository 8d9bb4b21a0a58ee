package dev.cordillera.pricing.replication;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.ReturnWeight;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.ForwardCurve;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.model.dynamics.ForwardSmileDistribution;
import dev.cordillera.model.dynamics.QuotedSurface;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** What an asset's quotes determine without a model: Europeans, and swaps on variance and volatility. */
public final class ImpliedSurfacePricer implements ReplicationPricer {
    private static final String FIT_TO_QUOTES_HINT =
            ", which quotes do not fix (LOCAL_STOCHASTIC and FIT_TO_QUOTES give a model that does)";

    @Override
    public boolean takesAnyDividends() {
        return true;
    }

    @Override
    public PricerOffer offer(PricingProblem problem, Replication method) {
        QuotedSurface quotes = problem.dynamics().find(QuotedSurface.class).orElse(null);
        if (quotes == null) {
            return problem.dynamics().find(ForwardSmileDistribution.class).isPresent() || method.equals(INTEGRAL)
                    ? PricerOffer.NOT_APPLICABLE
                    : PricerOffer.declined("replication reads the quotes, through the model IMPLIED_SURFACE");
        }
        boolean cboe = method.rule() == ReplicationRule.CBOE;
        if (problem.dynamics().find(Simulable.class).isPresent() && (cboe || !modelFree(problem.payoff()))) {
            return PricerOffer.declined(
                    "under a model with paths, replication is exact only for Europeans and uncapped, continuously sampled"
                            + " variance swaps, by the rule INTEGRAL; IMPLIED_SURFACE replicates more");
        }
        if (problem.payoff() instanceof VariancePayoff payoff) {
            return onVariance(problem, payoff, quotes, cboe);
        }
        if (!(problem.payoff() instanceof VanillaPayoff option) || option.start() > 0) {
            return PricerOffer.declined("its value depends on future smiles" + FIT_TO_QUOTES_HINT);
        }
        return cboe ? onlyPlainSwaps() : PricerOffer.of(() -> european(option, quotes.surface(problem.execution())));
    }

    /** Whether every model without jumps that has this surface gives the payoff the same value. */
    private static boolean modelFree(Payoff payoff) {
        return payoff instanceof VariancePayoff variance
                ? variance.realized().continuous()
                        && variance.measure() == VariancePayoff.VarianceMeasure.VARIANCE
                        && variance.parts().puts() == 0
                : payoff instanceof VanillaPayoff option && option.start() == 0;
    }

    private static PricerOffer onVariance(
            PricingProblem problem, VariancePayoff payoff, QuotedSurface quotes, boolean cboe) {
        RealizedVariance realized = payoff.realized();
        boolean volatility = payoff.measure() == VariancePayoff.VarianceMeasure.VOLATILITY;
        if (realized.weight().conditional() ? payoff.capped() : payoff.parts().puts() != 0) {
            return PricerOffer.declined(
                    "a cap or an option depends on the distribution of variance" + FIT_TO_QUOTES_HINT);
        }
        if (!replicatesDividends(realized, volatility, cboe)) {
            return PricerOffer.declined(
                    "with these dividends only a plain variance swap is replicated, by the rule INTEGRAL"
                            + " (LOCAL_VOLATILITY and LOCAL_STOCHASTIC simulate the rest)");
        }
        if (cboe) {
            return volatility || realized.weighted()
                    ? onlyPlainSwaps()
                    : PricerOffer.of(() -> VarianceSwapReplication.byCboe(problem, payoff, quotes.asset()));
        }
        if (volatility) {
            return realized.periods().start() > 0
                    ? PricerOffer.declined(
                            "a volatility swap that starts later depends on future smiles" + FIT_TO_QUOTES_HINT)
                    : PricerOffer.of(() ->
                            VolatilitySwapReplication.value(problem, payoff, quotes.surface(problem.execution())));
        }
        if (realized.weight() instanceof ReturnWeight.Gamma gamma && gamma.initialLevel() == null) {
            return PricerOffer.declined(
                    "a gamma swap whose initial level is yet to be set depends on future smiles" + FIT_TO_QUOTES_HINT);
        }
        return PricerOffer.of(
                () -> VarianceSwapReplication.value(problem, payoff, quotes.surface(problem.execution())));
    }

    /** Cash dividends change every strip. Proportional ones only move the forward, but a weight on the price must not jump with it. */
    private static boolean replicatesDividends(RealizedVariance realized, boolean volatility, boolean cboe) {
        ForwardCurve forwards = realized.asset().forwards();
        if (!(cboe || volatility || realized.weighted())) {
            return true;
        }
        boolean weightJumps = (realized.weight() instanceof ReturnWeight.InRange
                        || (realized.weighted() && realized.continuous()))
                && !forwards.dividendsIn(
                                realized.periods().start(), realized.periods().end())
                        .isEmpty();
        return !weightJumps
                && !realized.periods().approximate()
                && !(cboe && realized.asset().asQuoted().forwards().paysCash());
    }

    private static PricerOffer onlyPlainSwaps() {
        return PricerOffer.declined("the rule CBOE is for variance swaps with no corridor or gamma weight");
    }

    private static Valuation european(VanillaPayoff option, ImpliedVolatilitySurface surface) {
        ToDoubleFunction<ImpliedVolatilitySurface> price =
                variant -> variant.smile(option.expiry()).price(option.type(), option.forward(), option.strike());
        double value = price.applyAsDouble(surface);
        List<Warning> warnings = new ArrayList<>(surface.warnings(0, option.expiry()));
        if (option.strike() > 0 && !surface.covers(option.expiry(), FastMath.log(option.strike() / option.forward()))) {
            warnings.add(ReplicationPricer.strikeExtrapolationWarning());
        }
        return ReplicationPricer.valuation(
                ReplicationPricer.estimate(value, surface, price, value, 0), INTEGRAL, warnings);
    }
}
