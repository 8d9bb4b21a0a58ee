package dev.cordillera.pricing.expansion;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Normal;
import dev.cordillera.model.dynamics.MixingMoments;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.ExpansionTerms;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Expansion;
import dev.cordillera.pricing.method.ExpansionKind;
import org.apache.commons.math3.util.FastMath;

/**
 * Drimus's expansion (1.4) of Europeans and forward starts about Black-Scholes. Given the path of variance, the option
 * is worth {@code Black(forward xi, U)}, for a factor xi on the forward and the total variance U that is independent of
 * the spot. Its mean is expanded about {@code xi = 1} and the mean of U. The series need not converge, so a sum outside
 * the no-arbitrage bounds is refused.
 */
public final class VanillaExpansionPricer implements ExpansionPricer {
    /** The terms divide by the total variance, so one up to this is refused. */
    private static final double MIN_VARIANCE = 1e-30;

    /** Rounding may break the no-arbitrage bounds by this fraction of the forward plus the strike. */
    private static final double BOUNDS_TOLERANCE = 1e-14;

    @Override
    public PricerOffer offer(PricingProblem problem, Expansion method) {
        if (method.resolvedKind() != ExpansionKind.CONVEXITY || !(problem.payoff() instanceof VanillaPayoff option)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(
                problem,
                MixingMoments.class,
                "expansion about Black-Scholes, which HESTON has",
                model -> value(option, model, method, problem.unitValue()));
    }

    private static Valuation value(VanillaPayoff option, MixingMoments model, Expansion method, double unitValue) {
        int order = method.resolvedOrder();
        MixingMoments.CentralMixingMoments moments = model.moments(option.start(), option.expiry(), order);
        double variance = moments.variance();
        if (!(variance > MIN_VARIANCE)) {
            throw refusal("has no variance to expand about, as when rho is -1 or 1");
        }
        double black = Black.price(option.type(), option.forward(), option.strike(), Math.sqrt(variance));
        double[][] terms = option.strike() > 0 ? terms(option, moments, order) : new double[4][4];
        double third = terms[3][0] + terms[2][1] + terms[1][2] + terms[0][3];
        double value = black + terms[2][0] + terms[0][2] + terms[1][1] + third;
        if (!Double.isFinite(value)) {
            throw refusal("needs a moment that is infinite at this maturity, rho and sigma");
        }
        double lowerBound = option.type().payoff(option.forward(), option.strike());
        double upperBound = Math.max(lowerBound, option.type() == OptionType.CALL ? option.forward() : option.strike());
        double rounding = BOUNDS_TOLERANCE * (option.forward() + Math.abs(option.strike()));
        if (value < lowerBound - rounding || value > upperBound + rounding) {
            throw refusal("gives " + Require.text(value) + " per unit, undiscounted, outside the no-arbitrage bounds "
                    + Require.text(lowerBound) + " to " + Require.text(upperBound));
        }
        ExpansionTerms parts = new ExpansionTerms(
                unitValue * black,
                unitValue * terms[2][0],
                unitValue * terms[0][2],
                unitValue * terms[1][1],
                order == 3 ? unitValue * third : null);
        return Valuation.of(
                        Estimate.exact(Math.max(value, lowerBound), option.forward() + value),
                        new Expansion(order, method.kind()))
                .withWarning(
                        Warning.approximation(
                                "an expansion of order " + order + " about Black-Scholes; errorEstimate"
                                        + " leaves out its truncation, which grows with sigma, rho and the distance from the money"))
                .withFigures(() -> PricerFigures.NONE.withExpansion(parts));
    }

    /** At [i][j], the term with i derivatives to the forward and j to total variance. */
    private static double[][] terms(VanillaPayoff option, MixingMoments.CentralMixingMoments moments, int order) {
        double v = moments.variance();
        double s = Math.sqrt(v);
        double d1 = FastMath.log(option.forward() / option.strike()) / s + s / 2;
        double d2 = d1 - s;
        double product = d1 * d2;
        double density = option.forward() * Normal.density(d1);
        double[][] m = moments.central();
        double[][] terms = new double[4][4];
        terms[2][0] = density / s * m[2][0] / 2;
        terms[0][2] = density * (product - 1) / (4 * v * s) * m[0][2] / 2;
        terms[1][1] = -density * d2 / (2 * v) * m[1][1];
        if (order == 3) {
            terms[3][0] = -density * (d1 + s) / v * m[3][0] / 6;
            terms[2][1] = density * (product - 1) / (2 * v * s) * m[2][1] / 2;
            terms[1][2] = density * (d1 + d2 - d2 * (product - 1)) / (4 * v * v) * m[1][2] / 2;
            terms[0][3] =
                    density * ((product - 2) * (product - 2) - d1 * d1 - d2 * d2 - 1) / (8 * v * v * s) * m[0][3] / 6;
        }
        return terms;
    }

    private static NoConvergence refusal(String what) {
        return new NoConvergence("/method", "the expansion " + what + "; use FFT or AUTO");
    }
}
