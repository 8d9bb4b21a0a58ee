package dev.cordillera.pricing.expansion;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.dynamics.VarianceDiffusion;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Expansion;
import dev.cordillera.pricing.method.ExpansionKind;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Medvedev and Scaillet's expansion of a European's implied volatility, as in section 2.2 of Drimus's thesis. With
 * {@code s = sqrt(v)}, the drift mu and volatility nu of {@code dv / v}, the elasticity g and {@code z = nu ln(K / F) /
 * s}:
 *
 * <pre>{@code
 * I / s = 1 + rho z / 4 + (1 + (2 g - 7/2) rho^2) z^2 / 24
 *           + (mu / 4 + rho nu s / 8 + ((5 - 8 g) rho^2 - 4) nu^2 / 96) T
 * }</pre>
 *
 * <p>The error in I is of order {@code T^1.5} at a fixed {@code ln(K / F) / sqrt(T)}, and {@code T^2} at the forward.
 */
public final class ShortDatedExpansionPricer implements ExpansionPricer {
    private static final Expansion METHOD = new Expansion(null, ExpansionKind.SHORT_DATED);

    /** The formula divides by the variance, so one up to this is refused. */
    private static final double MIN_VARIANCE = 1e-30;

    /** The most that |z| may be. Beyond it the parabola leaves the smile, whose wings grow far more slowly. */
    private static final double MAX_SCALED_MONEYNESS = 2;

    /** The most that {@code nu^2 T} may be. Drimus's Heston fit to an index reaches it after eight weeks. */
    private static final double MAX_VARIANCE_OF_LOG_VARIANCE = 2;

    /** The most that {@code speed T} and {@code |mu| T} may be: the formula follows the drift along its tangent. */
    private static final double MAX_MEAN_REVERSION = 1;

    /** The most that {@code v T} may be, which bounds the term in {@code rho nu s T} and its successors. */
    private static final double MAX_TOTAL_VARIANCE = 1;

    /** A volatility below this fraction of s is refused: the corrections have then cancelled most of the leading term. */
    private static final double MIN_VOLATILITY_RATIO = 0.5;

    @Override
    public PricerOffer offer(PricingProblem problem, Expansion method) {
        return method.kind() == ExpansionKind.SHORT_DATED ? offer(problem) : PricerOffer.NOT_APPLICABLE;
    }

    private static PricerOffer offer(PricingProblem problem) {
        if (!(problem.payoff() instanceof VanillaPayoff option)) {
            return PricerOffer.declined("the short-dated expansion prices European options only");
        }
        if (option.start() > 0) {
            return PricerOffer.declined(
                    "the short-dated expansion starts from today's variance, so it cannot price a forward start");
        }
        VarianceDiffusion model =
                problem.dynamics().find(VarianceDiffusion.class).orElse(null);
        if (model == null) {
            return PricerOffer.declined(problem.dynamics()
                    .reasonForLacking(VarianceDiffusion.class)
                    .orElse("the short-dated expansion needs HESTON or THREE_HALVES, and has no term for jumps"));
        }
        double years = problem.clock().at(option.expiry());
        if (model.theta().pieces(0, years).stream()
                .anyMatch(piece -> piece.from() > 0 && YearFractions.before(piece.from(), years))) {
            return PricerOffer.declined("the short-dated expansion has no term for a step of theta before expiry");
        }
        return PricerOffer.of(() -> value(option, model, years));
    }

    /** The expiry is {@code years} of the model's own time away. */
    private static Valuation value(VanillaPayoff option, VarianceDiffusion model, double years) {
        // An option struck at zero has the same value at any volatility.
        double deviation = option.strike() > 0 ? impliedVolatility(option, model, years) * Math.sqrt(years) : 0;
        double value = Black.price(option.type(), option.forward(), option.strike(), deviation);
        return Valuation.of(Estimate.exact(value, option.forward() + value), METHOD)
                .withPlan(new ShortDatedExpansionPlan())
                .withWarning(Warning.approximation("Medvedev and Scaillet's short-dated expansion of implied"
                        + " volatility; errorEstimate leaves out its truncation, which grows with the expiry, sigma"
                        + " and the distance from the money"));
    }

    private static double impliedVolatility(VanillaPayoff option, VarianceDiffusion model, double years) {
        if (!(model.variance() > MIN_VARIANCE)) {
            throw refusal("has no variance to expand about, as v0 is zero");
        }
        double s = Math.sqrt(model.variance());
        double mu = model.relativeDrift();
        double nu = model.relativeVolatility();
        double rho = model.rho();
        double g = model.elasticity();
        double z = nu * StrictMath.log(option.strike() / option.forward()) / s;

        double longestYears = Math.min(
                Math.min(MAX_VARIANCE_OF_LOG_VARIANCE / (nu * nu), MAX_TOTAL_VARIANCE / model.variance()),
                MAX_MEAN_REVERSION / Math.max(model.speed(), Math.abs(mu)));
        if (!(years <= longestYears)) {
            throw refusal("is far outside its range: these parameters allow an expiry of up to "
                    + Require.text(longestYears) + " years, and this is " + Require.text(years));
        }
        if (!(Math.abs(z) <= MAX_SCALED_MONEYNESS)) {
            double widest = StrictMath.exp(MAX_SCALED_MONEYNESS * s / nu);
            throw refusal("is far outside its range: these parameters allow strikes from "
                    + Require.text(option.floor() + option.forward() / widest) + " to "
                    + Require.text(option.floor() + option.forward() * widest)
                    + ", and this is " + Require.text(option.floor() + option.strike()));
        }

        double skew = rho * z / 4;
        double curvature = (1 + (2 * g - 3.5) * rho * rho) * z * z / 24;
        double termSlope = mu / 4 + rho * nu * s / 8 + ((5 - 8 * g) * rho * rho - 4) * nu * nu / 96;
        double ratio = 1 + skew + curvature + termSlope * years;
        if (!(ratio >= MIN_VOLATILITY_RATIO)) {
            throw refusal("gives no usable volatility: " + Require.text(s * ratio) + " is below "
                    + Require.text(s * MIN_VOLATILITY_RATIO) + ", so the corrections cancel most of sqrt(v0)");
        }
        return s * ratio;
    }

    private static NoConvergence refusal(String what) {
        return new NoConvergence("/method", "the short-dated expansion " + what + "; use FFT or AUTO");
    }

    /** Reprices by this expansion or refuses. An empty answer would hand the moved trade to AUTO. */
    private record ShortDatedExpansionPlan() implements RepricingPlan {
        @Override
        public Optional<Estimate> reprice(PricingProblem moved) {
            PricerOffer offer = offer(moved);
            Supplier<Valuation> work = offer.work();
            if (work == null) {
                throw new UnsupportedCombination(
                        "/method",
                        "EXPANSION cannot price the moved contract: " + offer.reason() + "; use FFT or AUTO");
            }
            return Optional.of(work.get().estimate());
        }
    }
}
