package dev.cordillera.market.chain;

import dev.cordillera.failure.Require;
import dev.cordillera.market.ForwardPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The forwards that a file states or its put-call parity implies, and the spot that goes with them. */
final class ImpliedForwards {
    private record Knot(Expiry expiry, double forward, double discount) {}

    private final List<Knot> knots = new ArrayList<>();
    private final Findings findings;

    ImpliedForwards(List<Slice> slices, DoubleUnaryOperator discountFactor, Findings findings) {
        this.findings = findings;
        for (Slice slice : slices) {
            double discount = discountFactor.applyAsDouble(slice.expiry().years());
            double forward = slice.parity()
                    .map(parity -> parity.forward(discount))
                    .orElseGet(() -> slice.statedForward().orElse(Double.NaN));
            if (Listing.isLevel(forward)) {
                knots.add(new Knot(slice.expiry(), forward, discount));
            }
        }
        warnOfGaps(slices.size() - knots.size());
        warnOfOutliers(slices);
        warnOfJumps();
    }

    /** The forwards, or null if there are none. */
    @Nullable
    List<ForwardPoint> points() {
        return knots.isEmpty()
                ? null
                : knots.stream()
                        .map(knot -> new ForwardPoint(knot.expiry.date(), knot.expiry.yearsUnlessDated(), knot.forward))
                        .toList();
    }

    /** The stated spot, checked against the first forward; without one, an estimate from the first forwards. */
    double spot(OptionalDouble stated) {
        if (knots.isEmpty()) {
            return stated.orElseThrow(() ->
                    findings.required("/spot", "the file has no spot, and no call and put at one strike to imply it"));
        }
        Knot first = knots.get(0);
        if (stated.isEmpty()) {
            double estimate = extrapolatedSpot(first);
            Require.that(
                    Listing.isLevel(estimate),
                    "/spot",
                    "is required: the file has no spot, and its forwards imply none");
            findings.warn(
                    "SPOT_ESTIMATED",
                    "The file has no spot, so it was estimated from the first forwards. Set spot if you know it.");
            return estimate;
        }
        double spot = stated.getAsDouble();
        double gap = Math.abs(StrictMath.log(first.forward * first.discount / spot));
        String comparison = Require.text(spot) + " is far from the forward " + Require.text(first.forward)
                + " that the options give for " + first.expiry;
        Require.that(
                gap < 0.5 + 0.2 * first.expiry.years(),
                "/spot",
                "the spot " + comparison + "; set spot to the underlying's price, in the unit of the strikes");
        if (gap > 0.01 + 0.08 * first.expiry.years()) {
            findings.warn("STALE_SPOT", "The spot " + comparison + ". Set spot to its level when they were quoted.");
        }
        return spot;
    }

    /** Follows the carry between two forwards back to now. With none far enough apart, assumes no dividend. */
    private double extrapolatedSpot(Knot first) {
        double years = first.expiry.years();
        for (Knot later : knots) {
            if (later.expiry.years() >= 1.25 * years) {
                return first.forward
                        * StrictMath.pow(first.forward / later.forward, years / (later.expiry.years() - years));
            }
        }
        return first.forward * first.discount;
    }

    private void warnOfGaps(int expiries) {
        if (knots.isEmpty()) {
            findings.warn(
                    "FORWARD_ASSUMED",
                    "No strike has both a priced call and put, so forwards are the spot grown at the rate, with no"
                            + " dividend. Add a forward column to the file, or a dividendYield to the asset.");
        } else if (expiries > 0) {
            findings.warn(
                    "FORWARD_ASSUMED",
                    "At " + expiries
                            + " of the expiries put-call parity gives no forward, so it comes from the others.");
        }
    }

    private void warnOfOutliers(List<Slice> slices) {
        List<Integer> lines = slices.stream()
                .flatMap(slice -> slice.parity().stream())
                .flatMap(parity -> parity.outlyingLines().stream())
                .sorted()
                .toList();
        if (!lines.isEmpty()) {
            findings.warn(
                    "PARITY_BROKEN",
                    "At " + lines.size() + " of the strikes, first on line " + lines.get(0) + ", the call and the put"
                            + " miss put-call parity by more than their spreads, and did not count towards forwards or"
                            + " rates. One of the two may be stale, or the options American.");
        }
    }

    private void warnOfJumps() {
        for (int i = 1; i < knots.size(); i++) {
            Knot from = knots.get(i - 1);
            Knot to = knots.get(i);
            double jump = Math.abs(StrictMath.log(to.forward * to.discount / (from.forward * from.discount)));
            if (jump > 0.1 + 0.2 * (to.expiry.years() - from.expiry.years())) {
                findings.warn(
                        "FORWARD_JUMP",
                        "The forward goes from " + Require.text(from.forward) + " at " + from.expiry + " to "
                                + Require.text(to.forward) + " at " + to.expiry
                                + ". If the file mixes underlyings, set root.");
                return;
            }
        }
    }
}
