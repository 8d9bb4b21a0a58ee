package dev.cordillera.pricing.replication;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.ReturnWeight;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.Strip;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/** Values a payoff that is linear in realised variance from the strips that replicate it. */
final class VarianceReplication {
    private VarianceReplication() {}

    static Valuation value(Problem problem, VariancePayoff payoff, Surface surface) {
        RealizedVariance realized = payoff.realized();
        Underlying asset = surface.asset();
        Execution execution = problem.execution();
        Function<Surface, OpenVariance> open = variant -> WholeRangeVariance.even(realized, variant, execution);
        DoubleFunction<Strip> strip = forward -> Strip.LOG_CONTRACT;
        if (realized.weight() instanceof ReturnWeight.InRange range) {
            open = variant -> new CorridorVariance(realized, range, variant, execution).open();
            strip = forward -> CorridorVariance.strip(range, forward);
        } else if (realized.weight() instanceof ReturnWeight.Gamma gamma) {
            double initial = Objects.requireNonNull(gamma.initialLevel());
            open = variant -> WholeRangeVariance.gamma(realized, initial, variant, execution);
            strip = forward -> Strip.of(k -> 2 * FastMath.exp(k) * forward / initial);
        }
        OpenVariance chosen = open.apply(surface);
        Estimate estimate = ReplicationPricer.estimate(
                pay(payoff, chosen),
                surface,
                open.andThen(other -> pay(payoff, other))::apply,
                variance(realized, chosen),
                realized.factor() * chosen.doubt());
        Hedge hedge = new Hedge(asset, surface.expiries(), surface::strikes, strip);
        hold(hedge, realized);
        double from = realized.periods().start();
        double to = realized.periods().end();
        List<Warning> warnings = new ArrayList<>(
                realized.weighted() ? surface.warningsThroughout(from, to) : surface.warnings(from, to));
        hedge.extrapolation(surface).ifPresent(warnings::add);
        return explained(
                ReplicationPricer.valuation(estimate, ReplicationPricer.INTEGRAL, warnings),
                problem,
                realized,
                chosen,
                hedge);
    }

    static Valuation byCboe(Problem problem, VariancePayoff payoff, Underlying asset) {
        RealizedVariance realized = payoff.realized();
        CboeTerms terms = new CboeTerms(asset);
        OpenVariance open = WholeRangeVariance.even(realized, terms::totalVariance, problem.execution());
        Hedge hedge = new Hedge(asset, terms.expiries(), terms::strikes, forward -> Strip.LOG_CONTRACT);
        hold(hedge, realized);
        List<Warning> warnings = new ArrayList<>();
        warnings.add(Warning.approximation("Cboe's rule sums the quoted strikes only, and errorEstimate leaves out its"
                + " truncation and spacing"
                + (terms.borrowedForward()
                        ? "; no strike had both a call and a put, so it took the market's forward"
                        : "")));
        terms.expiries().extrapolation(realized.periods().end(), asset.axis()).ifPresent(warnings::add);
        Estimate estimate = Estimate.exact(pay(payoff, open), 16 * variance(realized, open) + payoff.strike());
        Valuation valuation = ReplicationPricer.valuation(estimate, new Replication(ReplicationRule.CBOE), warnings);
        return explained(valuation, problem, realized, open, hedge);
    }

    private static void hold(Hedge hedge, RealizedVariance realized) {
        hedge.holding(realized.factor(), realized.periods().end())
                .holding(-realized.factor(), realized.periods().start());
    }

    private static Valuation explained(
            Valuation valuation, Problem problem, RealizedVariance realized, OpenVariance open, Hedge hedge) {
        Valuation explained = valuation.explained(analytics -> {
            analytics.fairVariance = variance(realized, open);
            analytics.replicatingStrip = hedge.options(problem.unitValue());
        });
        return open.squares() * realized.factor() < -1e-10
                ? explained.warning(new Warning(
                        "CALENDAR_ARBITRAGE", "the quotes imply a negative forward variance, which was taken as 0"))
                : explained;
    }

    private static double variance(RealizedVariance realized, OpenVariance open) {
        return realized.accrued() + realized.factor() * Math.max(open.squares(), 0);
    }

    private static double pay(VariancePayoff payoff, OpenVariance open) {
        RealizedVariance realized = payoff.realized();
        double share = realized.weight().conditional()
                ? realized.shareFixed() + realized.sharePerPeriod() * open.counted()
                : 1;
        return payoff.pay(variance(realized, open), share);
    }
}
