package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.engine.Holding;
import dev.cordillera.pricing.engine.Price;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes derivatives by repricing on the frozen plan. Errors come from the paired differences, plus the bumps' bias. */
final class Differences {

    private static final double NARROWING = 8;
    private static final int MOST_NARROWINGS = 6;

    /** A bump is checked against one this many times narrower. A larger factor would drown the check in noise. */
    private static final double CHECK_FACTOR = 4;

    /** After so many failed checks a bump is 256 times narrower, and near the noise of most methods. */
    private static final int MOST_CHECKS = 4;

    /** Two bumps disagree when they differ by this many times the noise of their difference. */
    private static final double SIGNIFICANT = 3;

    /** Evidence of a kink that is below this part of the error is not pursued. */
    private static final double NEGLIGIBLE = 0.1;

    /** Half the gap between the forward and the backward difference. */
    private static final double[] ASYMMETRY = {0, 0.5, -1, 0.5, 0};

    private final Price price;
    private final Holdings holdings;
    private final Estimate base;
    private final @Nullable SimulatedPlan paths;
    private final Map<Point, Estimate> values = new HashMap<>();

    private Differences(Price price, Holdings holdings) {
        this.price = price;
        this.holdings = holdings;
        this.base = price.presentValue();
        this.paths = price.valuation().plan() instanceof SimulatedPlan plan ? plan : null;
        values.put(Point.BASE, paired(base));
    }

    static Map<Derivative, Estimate> of(Price price, Holdings holdings, Map<Derivative, Bump> bumps) {
        Differences differences = new Differences(price, holdings);
        List<Point> points = bumps.values().stream()
                .flatMap(Bump::points)
                .filter(point -> !point.equals(Point.BASE))
                .distinct()
                .toList();
        RiskWork.require(price, points.size(), "/greeks");
        differences.reprice(points);
        differences.reprice(bumps.entrySet().stream()
                .filter(each -> !each.getValue().stencil().mayKink())
                .flatMap(each -> differences.check(each.getKey(), each.getValue()).stream())
                .flatMap(narrower -> narrower.stencil().weights(1).keySet().stream())
                .distinct()
                .filter(point -> !differences.values.containsKey(point))
                .toList());
        Map<Derivative, Estimate> derivatives = new HashMap<>();
        bumps.forEach((derivative, bump) -> derivatives.put(derivative, differences.clearOfKinks(derivative, bump)));
        return derivatives;
    }

    private void reprice(List<Point> points) {
        int together = RiskWork.heldAtOnce(price.holding());
        for (int from = 0; from < points.size(); from += together) {
            List<Point> batch = points.subList(from, Math.min(from + together, points.size()));
            List<Holding> moved = batch.stream().map(holdings::at).toList();
            List<Estimate> means =
                    price.means(moved.stream().map(Holding::problem).toList());
            for (int i = 0; i < batch.size(); i++) {
                values.put(batch.get(i), paired(moved.get(i).inCurrency(means.get(i))));
            }
        }
    }

    /** A simulation's allowance for what its paths missed moves by whole paths, so it is not differenced. Even a known value is rounded. */
    private Estimate paired(Estimate value) {
        double rounding = 2 * Math.ulp(value.value());
        return value.withErrors(paths == null ? value.smoothError() : 0, Math.max(value.roughError(), rounding));
    }

    /** Only the search for a kink asks for points that were not planned. */
    private Estimate value(Point point) {
        if (!values.containsKey(point)) {
            reprice(List.of(point));
        }
        return Objects.requireNonNull(values.get(point));
    }

    /**
     * The narrower bump to check one against. A single central difference needs none if its forward and backward halves
     * agree within its error, since a kink in its reach biases it by less than their gap.
     */
    private Optional<Bump> check(Derivative derivative, Bump bump) {
        boolean symmetric = bump.rungs() == 0
                && bump.stencil().central()
                && Math.abs(bump.stencil()
                                .across(ASYMMETRY)
                                .difference(1, this::value)
                                .value())
                        <= take(derivative, bump).error();
        return symmetric ? Optional.empty() : bump.shrunk(CHECK_FACTOR);
    }

    /**
     * Takes a derivative along axes on which no kink is expected. One can still be there, as where an atom of the law
     * crosses a cap. While a bump shows one it is narrowed, and the best estimate that no narrower one contradicts stands.
     */
    private Estimate checked(Derivative derivative, Bump widest) {
        Estimate best = null;
        Bump bump = widest;
        for (int checks = 0; ; checks++) {
            Estimate slope = take(derivative, bump);
            Bump narrower = check(derivative, bump).orElse(null);
            double doubt =
                    narrower == null ? 0 : Math.max(gap(derivative, bump, narrower), kinkError(derivative, bump));
            double kink = Math.max(doubt, faintKinkError(derivative, bump));
            Estimate found = widened(slope, kink + (checks == 0 || bump.grainy() ? 0 : onePath(derivative, bump)));
            if (best == null
                    || found.error() < best.error()
                    || Math.abs(found.value() - best.value()) > 2 * (found.error() + best.error())) {
                best = found;
            }
            if (narrower == null || doubt <= NEGLIGIBLE * slope.error() || checks == MOST_CHECKS) {
                return best;
            }
            bump = narrower;
        }
    }

    /** How far a narrower bump differs, beyond what the width explains on a smooth value; 0 if noise could explain it. */
    private double gap(Derivative derivative, Bump bump, Bump narrower) {
        Estimate gap = narrower.stencil()
                .difference(1, this::value)
                .plus(-1, bump.stencil().difference(1, this::value));
        if (bump.rungs() > 0) {
            gap = gap.plus(1 / (CHECK_FACTOR * CHECK_FACTOR) - 1, bump.stencil().correction(1, this::value));
        }
        double noise = (paths == null ? gap.error() : gap.samplingError() + gap.roughError())
                + onePath(derivative, narrower)
                + narrower.stencil().gain(1) * RiskWork.rounding(price);
        return Math.abs(gap.value()) > SIGNIFICANT * noise ? Math.abs(gap.value()) : 0;
    }

    /** A kink much nearer than the narrower bump fools both alike, but shows in the wider one's own five points. */
    private double kinkError(Derivative derivative, Bump bump) {
        return bump.rungs() > 0 && bump.stencil().central()
                ? Kink.within(bump, this::value, RiskWork.rounding(price)).error(derivative)
                : 0;
    }

    /** A kink too faint to stand clear of a simulation's noise can still bias a slope by several times its error. */
    private double faintKinkError(Derivative derivative, Bump bump) {
        return paths != null
                        && derivative.order() == 1
                        && bump.rungs() > 0
                        && bump.stencil().central()
                ? new Kink(beyondNoise(Kink.fourthDifference(bump, this::value)), 0).error(derivative)
                : 0;
    }

    /** What one simulated path adds to a difference if it jumps under the move, or for a second derivative bends. */
    private double onePath(Derivative derivative, Bump bump) {
        double share = bump.grainy() ? 1 : derivative.order() > 1 ? bump.width() : 0;
        return share * oneJump(bump.stencil().gain(1));
    }

    private double oneJump(double gain) {
        return paths == null
                ? 0
                : inDifference(
                        gain,
                        Math.max(
                                paths.onePathEffect().typical(),
                                paths.onePathEffect().rareJump()));
    }

    private double inDifference(double gain, double onePathEffect) {
        return gain / 2 * onePathEffect * price.holding().problem().unitValue();
    }

    /** Narrows the bump until no kink is within its reach. One that it cannot leave behind goes into the error. */
    private Estimate clearOfKinks(Derivative derivative, Bump widest) {
        if (!widest.stencil().mayKink()) {
            return checked(derivative, widest);
        }
        double rounding = widest.stencil().rounding(this::value);
        Kink first = Kink.within(widest, this::value, rounding);
        Kink kink = first;
        Bump bump = widest;
        double onePath =
                paths == null ? 0 : first.size() / (double) price.valuation().paths();
        for (int narrowings = 0; kink.outlasts(NARROWING); narrowings++) {
            if (narrowings == MOST_NARROWINGS) {
                return widened(takeNearKink(derivative, widest, rounding), first.error(derivative));
            }
            bump = bump.narrowed(NARROWING);
            kink = Kink.within(bump, this::value, rounding);
            // A second derivative counts the paths with a kink of their own in reach, and there may now be none.
            onePath *= derivative.twice() ? NARROWING : 1;
        }
        return widened(takeNearKink(derivative, bump, rounding), kink.error(derivative) + onePath);
    }

    private static Estimate widened(Estimate estimate, double error) {
        return estimate.withErrors(estimate.smoothError(), estimate.roughError() + error);
    }

    /**
     * Where the value may bend well within the axis's scale, so that even a single narrow difference has a bias to
     * measure. Takes the rounding in each value besides its stated error; a slope within that is none.
     */
    private Estimate takeNearKink(Derivative derivative, Bump bump, double rounding) {
        Estimate slope = take(derivative, bump);
        double noise = bump.stencil().gain(1) * rounding;
        double bias = bump.rungs() == 0 ? beyondNoise(bump.stencil().correction(1, this::value)) : 0;
        boolean flat = Math.abs(slope.value()) < noise;
        return widened(flat ? Estimate.deterministic(0, 0, slope.error()) : slope, noise + bias);
    }

    private static double beyondNoise(Estimate evidence) {
        return Math.max(Math.abs(evidence.value()) - 2 * evidence.samplingError(), 0);
    }

    private Estimate take(Derivative derivative, Bump bump) {
        Stencil stencil = bump.stencil();
        if (bump.rungs() == 0) {
            Estimate slope = stencil.difference(1, this::value);
            return finished(derivative, bump, 1, slope, bump.width() * bump.width() * slope.value() / 2);
        }
        // Wider bumps have less noise. They are taken while they agree with the narrower ones and lower the error.
        Estimate best = extrapolated(derivative, bump, 1);
        for (int rung = 1; rung < bump.rungs(); rung++) {
            Estimate wider = extrapolated(derivative, bump, 1 << rung);
            if (wider.error() >= best.error() || Math.abs(wider.value() - best.value()) > 3 * best.error()) {
                break;
            }
            best = wider;
        }
        return best;
    }

    /**
     * On a smooth value, what extrapolation leaves is far less than a third of its correction. A correction that is a
     * large part of the derivative shows a kink within reach, and then what is left can exceed it.
     */
    private Estimate extrapolated(Derivative derivative, Bump bump, int stretch) {
        Estimate slope = bump.stencil().extrapolated(stretch, this::value);
        Estimate correction = bump.stencil().correction(stretch, this::value);
        if (derivative.first().kind() == Axis.Kind.TIME) {
            // A one-sided formula magnifies the probe's noise fivefold. The step bias is smooth, and about quadratic in
            // the wait, so its slope is at most twice that of its chord.
            slope = slope.withStepBiasesOf(
                    bump.stencil().chord(1 << bump.rungs(), this::value).times(2));
        }
        double shown = beyondNoise(correction);
        double kink = shown == 0 ? 0 : shown * Math.min(3, 10 * shown / Math.abs(slope.value()));
        double left = Math.max(Math.abs(correction.value()) / 3, fourthOrderTerm(derivative, bump.width() * stretch));
        return finished(derivative, bump, stretch, slope, left + kink);
    }

    /**
     * What extrapolation leaves of a vanna's bias, which shows neither in its correction nor in its own size, since both
     * pass through zero near the money. It is measured against vega over the spot's scale, which does not.
     */
    private double fourthOrderTerm(Derivative derivative, double width) {
        if (paths == null || derivative.order() == 1 || derivative.twice()) {
            return 0;
        }
        Stencil vega =
                Stencil.feasible(holdings, Derivative.to(derivative.axes().get(1)), width, 1);
        return StrictMath.pow(width, 4)
                * Math.abs(vega.difference(1, this::value).value())
                / derivative.first().scale();
    }

    private Estimate finished(Derivative derivative, Bump bump, int stretch, Estimate slope, double bias) {
        double gain = bump.stencil().gain(stretch);
        boolean flat = Math.abs(slope.value()) <= gain * RiskWork.rounding(price);
        if (flat && (paths == null || base.samplingError() > base.smoothError())) {
            // A move of a rare jump's chance or size changes no path of a sample that holds none.
            double undrawn =
                    paths != null && bump.grainy() && derivative.first().kind() == Axis.Kind.OTHER
                            ? inDifference(gain, paths.onePathEffect().rareJump())
                            : 0;
            return Estimate.deterministic(
                    0, slope.smoothError(), Math.abs(slope.value()) + slope.roughError() + undrawn);
        }
        double unseen = paths == null ? 0 : base.smoothError() / derivative.scale();
        double onePath = bump.grainy() ? oneJump(gain) : 0;
        return slope.withErrors(
                slope.smoothError(),
                Math.sqrt(slope.roughError() * slope.roughError() + bias * bias + unseen * unseen + onePath * onePath));
    }
}
