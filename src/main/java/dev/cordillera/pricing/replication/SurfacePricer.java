package dev.cordillera.pricing.replication;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.ReturnWeight;
import dev.cordillera.contract.payoff.VanillaPayoff;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.model.dynamics.FutureSmiles;
import dev.cordillera.model.dynamics.QuotedSurface;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** What an asset's quotes determine without a model: Europeans, and swaps on variance and volatility. */
public final class SurfacePricer implements ReplicationPricer {
    private static final String FIT_TO_QUOTES_HINT = ", which quotes do not fix (FIT_TO_QUOTES fits a model that does)";

    @Override
    public Offer offer(Problem problem, Replication method) {
        QuotedSurface quotes = problem.dynamics().find(QuotedSurface.class).orElse(null);
        if (quotes == null) {
            return problem.dynamics().find(FutureSmiles.class).isPresent() || method.equals(INTEGRAL)
                    ? Offer.NOT_ITS_KIND
                    : Offer.declined("replication reads the quotes, through the model IMPLIED_SURFACE");
        }
        boolean cboe = method.rule() == ReplicationRule.CBOE;
        if (problem.payoff() instanceof VariancePayoff payoff) {
            return onVariance(problem, payoff, quotes, cboe);
        }
        if (!(problem.payoff() instanceof VanillaPayoff option) || option.start() > 0) {
            return Offer.declined("its value depends on future smiles" + FIT_TO_QUOTES_HINT);
        }
        return cboe ? onlyPlainSwaps() : Offer.of(() -> european(option, quotes.surface()));
    }

    private static Offer onVariance(Problem problem, VariancePayoff payoff, QuotedSurface quotes, boolean cboe) {
        RealizedVariance realized = payoff.realized();
        boolean volatility = payoff.measure() == VariancePayoff.Measure.VOLATILITY;
        if (realized.weight().conditional() ? payoff.capped() : payoff.parts().puts() != 0) {
            return Offer.declined("a cap or an option depends on the distribution of variance" + FIT_TO_QUOTES_HINT);
        }
        if (cboe) {
            return volatility || realized.weighted()
                    ? onlyPlainSwaps()
                    : Offer.of(() -> VarianceReplication.byCboe(problem, payoff, quotes.asset()));
        }
        if (volatility) {
            return realized.periods().start() > 0
                    ? Offer.declined("a volatility swap that starts later depends on future smiles" + FIT_TO_QUOTES_HINT)
                    : Offer.of(() -> VolatilityReplication.value(problem, payoff, quotes.surface()));
        }
        if (realized.weight() instanceof ReturnWeight.Gamma gamma && gamma.initialLevel() == null) {
            return Offer.declined("a gamma swap whose initial level is yet to be set depends on future smiles" + FIT_TO_QUOTES_HINT);
        }
        return Offer.of(() -> VarianceReplication.value(problem, payoff, quotes.surface()));
    }

    private static Offer onlyPlainSwaps() {
        return Offer.declined("the rule CBOE is for variance swaps with no corridor or gamma weight");
    }

    private static Valuation european(VanillaPayoff option, Surface surface) {
        ToDoubleFunction<Surface> price =
                variant -> variant.smile(option.expiry()).price(option.type(), option.forward(), option.strike());
        double value = price.applyAsDouble(surface);
        List<Warning> warnings = new ArrayList<>(surface.warnings(0, option.expiry()));
        if (option.strike() > 0 && !surface.covers(option.expiry(), FastMath.log(option.strike() / option.forward()))) {
            warnings.add(ReplicationPricer.beyondTheStrikes());
        }
        return ReplicationPricer.valuation(
                ReplicationPricer.estimate(value, surface, price, value, 0), INTEGRAL, warnings);
    }
}
