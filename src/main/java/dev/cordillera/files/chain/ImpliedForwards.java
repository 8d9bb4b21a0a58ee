package dev.cordillera.files.chain;

import dev.cordillera.failure.Require;
import dev.cordillera.files.table.FileText;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.american.ImpliedBorrow;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Forwards from put-call parity, or from the forward column where there is no parity fit, and a spot consistent with
 * them.
 */
final class ImpliedForwards {

    /**
     * A stated spot is refused once {@code |ln(discounted first forward / spot)|} reaches this plus the yearly
     * allowance.
     */
    private static final double MAX_SPOT_GAP = 0.5;

    /** The largest plausible change in the log of the discounted forward, per year. */
    private static final double MAX_YIELD_PER_YEAR = 0.2;

    /** A larger log change between consecutive discounted forwards, beyond the yearly allowance, warns FORWARD_JUMP. */
    private static final double MAX_FORWARD_JUMP = 0.1;

    /**
     * The spot is extrapolated from the first forward and the next whose expiry is at least this many times as long.
     */
    private static final double MIN_EXPIRY_RATIO = 1.25;

    /** A column of no known name is the spot within this fraction of the estimate, which may miss a dividend. */
    private static final double MAX_CANDIDATE_GAP = 0.02;

    private record ExpiryForward(ChainExpiry expiry, double forward, double discount) {}

    private final List<ExpiryForward> knots = new ArrayList<>();
    private final int expiries;

    private ImpliedForwards(
            List<ChainSlice> slices,
            Function<ChainSlice, Optional<Double>> implied,
            DoubleUnaryOperator discountFactor) {
        expiries = slices.size();
        for (ChainSlice slice : slices) {
            double forward =
                    implied.apply(slice).orElseGet(() -> slice.statedForward().orElse(Double.NaN));
            if (ListedOption.isValidLevel(forward)) {
                knots.add(new ExpiryForward(
                        slice.expiry(),
                        forward,
                        discountFactor.applyAsDouble(slice.expiry().years())));
            }
        }
    }

    static ImpliedForwards byParity(List<ChainSlice> slices, DoubleUnaryOperator discountFactor) {
        return new ImpliedForwards(
                slices,
                slice -> slice.parity()
                        .map(parity -> parity.forward(
                                discountFactor.applyAsDouble(slice.expiry().years()))),
                discountFactor);
    }

    /** The forwards at which American calls and puts on an asset's spot and rates have the same volatility. */
    static ImpliedForwards american(
            List<ChainSlice> slices, Underlying asset, List<Quote> quotes, Execution execution) {
        NavigableMap<Double, Double> solved = new TreeMap<>();
        ImpliedBorrow.forwards(asset, quotes, execution)
                .forEach(point -> solved.put(asset.axis().expiryYears(point, ""), point.forward()));
        return new ImpliedForwards(
                slices,
                slice -> Optional.ofNullable(solved.floorEntry(slice.expiry().years() + YearFractions.TOLERANCE))
                        .filter(point -> YearFractions.same(
                                point.getKey(), slice.expiry().years()))
                        .map(Map.Entry::getValue),
                asset::discountFactor);
    }

    void warnOfGapsAndJumps(ChainDiagnostics diagnostics) {
        warnOfGaps(expiries - knots.size(), diagnostics);
        warnOfJumps(diagnostics);
    }

    /** The forwards, or null if there are none. */
    @Nullable
    List<ForwardPoint> points() {
        return knots.isEmpty()
                ? null
                : knots.stream()
                        .map(knot -> new ForwardPoint(
                                knot.expiry.date(),
                                knot.expiry.yearsUnlessDated(),
                                knot.forward,
                                knot.expiry.settlement()))
                        .toList();
    }

    /** The candidate nearest to the spot that the forwards imply, if it is near. */
    OptionalDouble spotAmong(List<SpotCandidate> candidates, ChainDiagnostics diagnostics) {
        double estimate = knots.isEmpty() ? Double.NaN : extrapolatedSpot(knots.get(0));
        ToDoubleFunction<SpotCandidate> gap = candidate -> Math.abs(candidate.level() / estimate - 1);
        Optional<SpotCandidate> nearest = candidates.stream()
                .filter(candidate -> gap.applyAsDouble(candidate) < MAX_CANDIDATE_GAP)
                .min(Comparator.comparingDouble(gap));
        nearest.ifPresent(candidate -> diagnostics.warn(
                "SPOT_ASSUMED",
                "The column " + FileText.quoted(candidate.heading())
                        + " was read as the spot, since it agrees with the forwards. Otherwise set spot."));
        return nearest.stream().mapToDouble(SpotCandidate::level).findFirst();
    }

    /** The stated spot, unless it cannot belong to the first forward; without one, an estimate from the first forwards. */
    double spot(OptionalDouble stated, ChainDiagnostics diagnostics) {
        if (knots.isEmpty()) {
            return stated.orElseThrow(() -> diagnostics.missingParameter(
                    "/spot",
                    "no column or title was recognised as the spot, and no strike has a call and a put to imply it"));
        }
        ExpiryForward first = knots.get(0);
        if (stated.isEmpty()) {
            double estimate = extrapolatedSpot(first);
            Require.that(
                    ListedOption.isValidLevel(estimate),
                    "/spot",
                    "is required: no column or title was recognised as the spot, and the forwards imply none");
            diagnostics.warn(
                    "SPOT_ESTIMATED",
                    "No column or title was recognised as the spot, so it was estimated from the first forwards. Set spot, or name its column spot.");
            return estimate;
        }
        double spot = stated.getAsDouble();
        double gap = Math.abs(StrictMath.log(first.forward * first.discount / spot));
        String comparison = Require.text(spot) + " is far from the forward " + Require.text(first.forward)
                + " that the options give for " + first.expiry;
        Require.that(
                gap < MAX_SPOT_GAP + MAX_YIELD_PER_YEAR * first.expiry.years(),
                "/spot",
                "the spot " + comparison + "; set spot to the underlying's price, in the unit of the strikes");
        return spot;
    }

    /**
     * Extrapolates log-linearly to time 0: {@code S = F1 (F1 / F2)^(T1 / (T2 - T1))}. If no second forward is late
     * enough, discounts the first, which assumes no dividend.
     */
    private double extrapolatedSpot(ExpiryForward first) {
        double years = first.expiry.years();
        for (ExpiryForward later : knots) {
            if (later.expiry.years() >= MIN_EXPIRY_RATIO * years) {
                return first.forward
                        * StrictMath.pow(first.forward / later.forward, years / (later.expiry.years() - years));
            }
        }
        return first.forward * first.discount;
    }

    private void warnOfGaps(int gaps, ChainDiagnostics diagnostics) {
        if (knots.isEmpty()) {
            diagnostics.warn(
                    "FORWARD_ASSUMED",
                    "No strike has both a priced call and put, so forwards are the spot grown at the rate, with no"
                            + " dividend. Volatilities in the money depend on that most. Add a forward column to the file, or a dividendYield to the asset.");
        } else if (gaps > 0) {
            diagnostics.warn(
                    "FORWARD_ASSUMED",
                    "At " + gaps + " of the expiries put-call parity gives no forward, so it comes from the others.");
        }
    }

    private void warnOfJumps(ChainDiagnostics diagnostics) {
        for (int i = 1; i < knots.size(); i++) {
            ExpiryForward from = knots.get(i - 1);
            ExpiryForward to = knots.get(i);
            double jump = Math.abs(StrictMath.log(to.forward * to.discount / (from.forward * from.discount)));
            if (jump > MAX_FORWARD_JUMP + MAX_YIELD_PER_YEAR * (to.expiry.years() - from.expiry.years())) {
                diagnostics.warn(
                        "FORWARD_JUMP",
                        "The forward goes from " + Require.text(from.forward) + " at " + from.expiry + " to "
                                + Require.text(to.forward) + " at " + to.expiry
                                + ". If the file mixes underlyings, set root.");
                return;
            }
        }
    }
}
