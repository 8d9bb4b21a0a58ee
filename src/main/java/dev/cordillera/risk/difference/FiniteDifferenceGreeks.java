package dev.cordillera.risk.difference;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.RepricingBudget;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finite-difference derivatives, by repricing on the frozen plan. Each error combines that of the paired differences
 * with the truncation bias of the bump.
 */
public final class FiniteDifferenceGreeks {

    /** Near an expected kink, each retry divides the bump by this. */
    private static final double NARROWING_FACTOR = 8;

    private static final int MOST_NARROWINGS = 6;

    /** A bump is checked against one this many times narrower. A larger factor would drown the check in noise. */
    private static final double CHECK_FACTOR = 4;

    /** After so many failed checks a bump is 256 times narrower, and near the noise of most methods. */
    private static final int MOST_CHECKS = 4;

    /** Two bumps disagree when they differ by this many times the noise of their difference. */
    private static final double SIGNIFICANT_ERRORS = 3;

    /** Evidence of a kink that is below this fraction of the error does not narrow the bump. */
    private static final double NEGLIGIBLE = 0.1;

    /** A narrower bump overrules a wider one when they differ by this multiple of their summed errors. */
    private static final double CONTRADICTION_ERRORS = 2;

    /** This many sampling errors are subtracted from any evidence of bias. */
    private static final double NOISE_ERRORS = 2;

    /** A wider bump is accepted only within this many errors of the narrower one's result. */
    private static final double AGREEMENT_ERRORS = 3;

    /**
     * A Richardson correction c on a derivative d allows for a kink with an error of
     * {@code c min(MOST_KINK_MULTIPLE, KINK_GAIN c / |d|)}.
     */
    private static final double KINK_GAIN = 10;

    /** The most that a kink adds to the error, as a multiple of the correction. */
    private static final double MOST_KINK_MULTIPLE = 3;

    /** The bias left after extrapolation is taken as the correction over this. */
    private static final double RESIDUAL_DIVISOR = 3;

    private final PricedTrade price;
    private final BumpedTrades bumpedTrades;
    private final Estimate base;
    private final @Nullable MonteCarloPlan paths;
    private final BumpedValues values;

    private FiniteDifferenceGreeks(PricedTrade price, BumpedTrades bumpedTrades) {
        this.price = price;
        this.bumpedTrades = bumpedTrades;
        this.base = price.presentValue();
        this.paths = price.valuation().plan() instanceof MonteCarloPlan plan ? plan : null;
        this.values = new BumpedValues(price, bumpedTrades);
    }

    public static Map<PartialDerivative, Estimate> of(
            PricedTrade price, BumpedTrades bumpedTrades, Map<PartialDerivative, BumpScheme> bumps) {
        FiniteDifferenceGreeks differences = new FiniteDifferenceGreeks(price, bumpedTrades);
        List<BumpPoint> points = bumps.values().stream()
                .flatMap(BumpScheme::points)
                .filter(point -> !point.equals(BumpPoint.BASE))
                .distinct()
                .toList();
        RepricingBudget.require(price, points.size(), "/greeks");
        differences.values.reprice(points);
        differences.values.reprice(bumps.entrySet().stream()
                .filter(each -> !each.getValue().stencil().mayKink())
                .flatMap(each -> differences.check(each.getKey(), each.getValue()).stream())
                .flatMap(narrower -> narrower.stencil().weights(1).keySet().stream())
                .distinct()
                .filter(point -> !differences.values.has(point))
                .toList());
        Map<PartialDerivative, Estimate> derivatives = new HashMap<>();
        bumps.forEach((derivative, bump) -> derivatives.put(derivative, differences.clearOfKinks(derivative, bump)));
        return derivatives;
    }

    /**
     * The narrower bump to check one against. A single central difference needs none if its forward and backward halves
     * agree within its error, since a kink in its reach biases it by less than their gap.
     */
    private Optional<BumpScheme> check(PartialDerivative derivative, BumpScheme bump) {
        boolean symmetric = bump.richardsonLevels() == 0
                && bump.stencil().central()
                && Math.abs(bump.stencil().asymmetry(values::at))
                        <= differentiate(derivative, bump).error();
        return symmetric ? Optional.empty() : bump.shrunk(CHECK_FACTOR);
    }

    /**
     * Takes a derivative to risk factors along which no kink is expected. One can still be there, as where an atom of
     * the distribution crosses a cap. The bump is narrowed while it shows one, and the result is the most accurate
     * estimate that no narrower one contradicts.
     */
    private Estimate checkedForKinks(PartialDerivative derivative, BumpScheme widest) {
        Estimate best = null;
        BumpScheme bump = widest;
        for (int checks = 0; ; checks++) {
            Estimate slope = differentiate(derivative, bump);
            BumpScheme narrower = check(derivative, bump).orElse(null);
            double kinkEvidence =
                    narrower == null ? 0 : Math.max(gap(derivative, bump, narrower), kinkError(derivative, bump));
            double kink = Math.max(kinkEvidence, faintKinkError(derivative, bump));
            Estimate found = withAddedError(
                    slope, kink + (checks == 0 || bump.discontinuous() ? 0 : onePathError(derivative, bump)));
            if (best == null
                    || found.error() < best.error()
                    || Math.abs(found.value() - best.value()) > CONTRADICTION_ERRORS * (found.error() + best.error())) {
                best = found;
            }
            if (narrower == null || kinkEvidence <= NEGLIGIBLE * slope.error() || checks == MOST_CHECKS) {
                return best;
            }
            bump = narrower;
        }
    }

    /**
     * The gap to a narrower bump's result, beyond the truncation bias of a smooth value; 0 if noise could explain it.
     */
    private double gap(PartialDerivative derivative, BumpScheme bump, BumpScheme narrower) {
        Estimate gap = narrower.stencil()
                .difference(1, values::at)
                .plus(-1, bump.stencil().difference(1, values::at));
        if (bump.richardsonLevels() > 0) {
            gap = gap.plus(1 / (CHECK_FACTOR * CHECK_FACTOR) - 1, bump.stencil().correction(1, values::at));
        }
        double noise = (paths == null ? gap.error() : gap.samplingError() + gap.roughError())
                + onePathError(derivative, narrower)
                + narrower.stencil().errorGain(1) * RepricingBudget.rounding(price);
        return Math.abs(gap.value()) > SIGNIFICANT_ERRORS * noise ? Math.abs(gap.value()) : 0;
    }

    /**
     * The error from a kink much nearer than the narrower bump. It biases both bumps alike, but shows in the higher
     * differences of the wider one's five points.
     */
    private double kinkError(PartialDerivative derivative, BumpScheme bump) {
        return bump.richardsonLevels() > 0 && bump.stencil().central()
                ? KinkEvidence.within(bump, values::at, RepricingBudget.rounding(price))
                        .error(derivative)
                : 0;
    }

    /**
     * The error from a kink that is not significant against a simulation's noise, and can still bias a slope by several
     * times its error.
     */
    private double faintKinkError(PartialDerivative derivative, BumpScheme bump) {
        return paths != null
                        && derivative.order() == 1
                        && bump.richardsonLevels() > 0
                        && bump.stencil().central()
                ? new KinkEvidence(beyondNoise(KinkEvidence.fourthDifference(bump, values::at)), 0).error(derivative)
                : 0;
    }

    /** The error from one simulated path whose payoff jumps under the bump or, for a second derivative, has a kink. */
    private double onePathError(PartialDerivative derivative, BumpScheme bump) {
        double share = bump.discontinuous() ? 1 : derivative.order() > 1 ? bump.width() : 0;
        return share * oneJumpError(bump.stencil().errorGain(1));
    }

    private double oneJumpError(double gain) {
        return paths == null
                ? 0
                : inDifference(
                        gain,
                        Math.max(
                                paths.onePathEffect().typical(),
                                paths.onePathEffect().rareJump()));
    }

    private double inDifference(double gain, double onePathEffect) {
        return gain / 2 * onePathEffect * price.trade().problem().unitValue();
    }

    /** Narrows the bump until the stencil spans no kink. A kink that cannot be avoided is added to the error. */
    private Estimate clearOfKinks(PartialDerivative derivative, BumpScheme widest) {
        if (!widest.stencil().mayKink()) {
            return checkedForKinks(derivative, widest);
        }
        double rounding = widest.stencil().rounding(values::at);
        KinkEvidence first = KinkEvidence.within(widest, values::at, rounding);
        KinkEvidence kink = first;
        BumpScheme bump = widest;
        double onePath =
                paths == null ? 0 : first.size() / (double) price.valuation().paths();
        for (int narrowings = 0; kink.visibleAfterNarrowing(NARROWING_FACTOR); narrowings++) {
            if (narrowings == MOST_NARROWINGS) {
                return withAddedError(differentiateNearKink(derivative, widest, rounding), first.error(derivative));
            }
            bump = bump.narrowed(NARROWING_FACTOR);
            kink = KinkEvidence.within(bump, values::at, rounding);
            // A second derivative counts the paths with a kink of their own in reach, and there may now be none.
            onePath *= derivative.pureSecondOrder() ? NARROWING_FACTOR : 1;
        }
        return withAddedError(differentiateNearKink(derivative, bump, rounding), kink.error(derivative) + onePath);
    }

    private static Estimate withAddedError(Estimate estimate, double error) {
        return estimate.withErrors(estimate.smoothError(), estimate.roughError() + error);
    }

    /**
     * The derivative where the value may bend well within the risk factor's scale, so that even a single narrow
     * difference has a bias to measure.
     *
     * @param rounding the rounding in each value, besides its stated error; a slope that it could explain is reported
     *     as 0
     */
    private Estimate differentiateNearKink(PartialDerivative derivative, BumpScheme bump, double rounding) {
        Estimate slope = differentiate(derivative, bump);
        double noise = bump.stencil().errorGain(1) * rounding;
        double bias = bump.richardsonLevels() == 0 ? beyondNoise(bump.stencil().correction(1, values::at)) : 0;
        boolean flat = Math.abs(slope.value()) < noise;
        return withAddedError(flat ? Estimate.deterministic(0, 0, slope.error()) : slope, noise + bias);
    }

    private static double beyondNoise(Estimate evidence) {
        return Math.max(Math.abs(evidence.value()) - NOISE_ERRORS * evidence.samplingError(), 0);
    }

    private Estimate differentiate(PartialDerivative derivative, BumpScheme bump) {
        DifferenceStencil stencil = bump.stencil();
        if (bump.richardsonLevels() == 0) {
            Estimate slope = stencil.difference(1, values::at);
            return withFullError(derivative, bump, 1, slope, bump.width() * bump.width() * slope.value() / 2);
        }
        // Wider bumps have less noise. They are taken while they agree with the narrower ones and lower the error.
        Estimate best = extrapolated(derivative, bump, 1);
        for (int level = 1; level < bump.richardsonLevels(); level++) {
            Estimate wider = extrapolated(derivative, bump, 1 << level);
            if (wider.error() >= best.error()
                    || Math.abs(wider.value() - best.value()) > AGREEMENT_ERRORS * best.error()) {
                break;
            }
            best = wider;
        }
        return best;
    }

    /**
     * Richardson extrapolation, with its residual bias. On a smooth value that is far less than a third of the
     * correction. A correction that is a large part of the derivative shows a kink within the stencil, and the residual
     * can then exceed it.
     */
    private Estimate extrapolated(PartialDerivative derivative, BumpScheme bump, int stretch) {
        Estimate slope = bump.stencil().extrapolated(stretch, values::at);
        Estimate correction = bump.stencil().correction(stretch, values::at);
        if (derivative.first().kind() == RiskFactor.RiskFactorKind.TIME) {
            // A one-sided formula magnifies the probe's noise fivefold. The step bias is smooth, and about quadratic in
            // the wait, so its slope is at most twice that of its chord.
            slope = slope.withStepBiasesOf(bump.stencil()
                    .chord(1 << bump.richardsonLevels(), values::at)
                    .times(2));
        }
        double shown = beyondNoise(correction);
        double kink =
                shown == 0 ? 0 : shown * Math.min(MOST_KINK_MULTIPLE, KINK_GAIN * shown / Math.abs(slope.value()));
        double residual = Math.max(
                Math.abs(correction.value()) / RESIDUAL_DIVISOR, fourthOrderTerm(derivative, bump.width() * stretch));
        return withFullError(derivative, bump, stretch, slope, residual + kink);
    }

    /**
     * The residual bias of a simulated vanna: {@code width^4 vega / spot scale}. Neither the correction nor the vanna
     * itself can size it, since both pass through zero near the money, and vega does not.
     */
    private double fourthOrderTerm(PartialDerivative derivative, double width) {
        if (paths == null || derivative.order() == 1 || derivative.pureSecondOrder()) {
            return 0;
        }
        RiskFactor first = derivative.first();
        RiskFactor second = derivative.riskFactors().get(1);
        if (second.kind() != RiskFactor.RiskFactorKind.SPOT) {
            return StrictMath.pow(width, 4) * slopeSize(second, width) / first.scale();
        }
        return Math.max(crossGammaTerm(first, second, width), crossGammaTerm(second, first, width));
    }

    /** The same with the other spot's delta for vega, and on the long scale, to which these bumps may widen. */
    private double crossGammaTerm(RiskFactor spot, RiskFactor other, double width) {
        return StrictMath.pow(width * spot.scale() / spot.longScale(), 4) * slopeSize(other, width) / spot.longScale();
    }

    private double slopeSize(RiskFactor riskFactor, double width) {
        return Math.abs(DifferenceStencil.feasible(bumpedTrades, PartialDerivative.to(riskFactor), width, 1)
                .difference(1, values::at)
                .value());
    }

    /**
     * Adds the bump's bias and the rare-event allowances to the error. A slope within rounding is reported as 0, unless
     * it is simulated and the price's error is mostly those allowances.
     */
    private Estimate withFullError(
            PartialDerivative derivative, BumpScheme bump, int stretch, Estimate slope, double bias) {
        double gain = bump.stencil().errorGain(stretch);
        boolean flat = Math.abs(slope.value()) <= gain * RepricingBudget.rounding(price);
        if (flat && (paths == null || base.samplingError() > base.smoothError())) {
            // Bumping a rare jump's intensity or size changes no path of a sample without such jumps.
            double undrawn = paths != null
                            && bump.discontinuous()
                            && derivative.first().kind() == RiskFactor.RiskFactorKind.OTHER
                    ? inDifference(gain, paths.onePathEffect().rareJump())
                    : 0;
            return Estimate.deterministic(
                    0, slope.smoothError(), Math.abs(slope.value()) + slope.roughError() + undrawn);
        }
        double rareEvents = paths == null ? 0 : base.smoothError() / derivative.scale();
        double onePath = bump.discontinuous() ? oneJumpError(gain) : 0;
        return slope.withErrors(
                slope.smoothError(),
                Math.sqrt(slope.roughError() * slope.roughError()
                        + bias * bias
                        + rareEvents * rareEvents
                        + onePath * onePath));
    }
}
