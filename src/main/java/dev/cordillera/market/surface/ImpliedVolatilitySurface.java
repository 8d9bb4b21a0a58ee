package dev.cordillera.market.surface;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.smile.ExpiryInterpolation;
import dev.cordillera.market.smile.ExpiryInterpolation.ExpiryWeight;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * The implied volatilities of an asset's martingale at every moneyness and time, under whatever moves it has had. Times are
 * calendar years from now.
 *
 * <p>The surface is fitted to the quotes as they were observed, and is then moved. At a quoted expiry each strike keeps its volatility per
 * unit of trading time, plus any shift. Between expiries, total variance keeps its ratio to the straight line between theirs. So a move
 * never changes a fit, and prices are smooth in it.
 */
public final class ImpliedVolatilitySurface {
    /** Local volatility follows a shift of the quoted volatilities up to this size by its linearised fit. A new fit could not resolve it. */
    public static final double LINEAR_SHIFT = 1e-6;

    private final Underlying asset;
    private final AssetSurface quoted;
    private final ExpiryInterpolation expiries;
    private final UnshiftedFigures unshifted;
    private final SurfaceVariant variant;
    private final boolean sampled;
    private final Execution execution;
    private final VariantSmiles fitted;

    private final Map<Integer, Smile> movedSmiles = new ConcurrentHashMap<>();

    /** How many quoted expiries a time roll has passed. */
    private final int expired;

    private ImpliedVolatilitySurface(
            Underlying asset,
            ExpiryInterpolation expiries,
            UnshiftedFigures unshifted,
            SurfaceVariant variant,
            boolean sampled,
            Execution execution) {
        this.asset = asset;
        this.quoted = AssetSurface.of(asset, execution);
        this.expiries = expiries;
        this.unshifted = unshifted;
        this.variant = variant;
        this.sampled = sampled;
        this.execution = execution;
        fitted = new VariantSmiles(quoted.fitted(), variant, sampled, execution);
        expired = quoted.sheet().slices().size() - expiries.count();
    }

    /** Refuses an asset with no usable quote. */
    public static ImpliedVolatilitySurface of(Underlying asset, Execution execution) {
        double[] quotedYears = AssetSurface.of(asset, execution).sheet().slices().stream()
                .mapToDouble(QuoteSlice::years)
                .toArray();
        return new ImpliedVolatilitySurface(
                asset,
                new ExpiryInterpolation(quotedYears, asset),
                new UnshiftedFigures(asset, AssetSurface.of(asset, execution).sheet()),
                SurfaceVariant.FITTED,
                false,
                execution);
    }

    public static ImpliedVolatilitySurface of(Underlying asset) {
        return of(asset, Execution.SERIAL);
    }

    /** The same quotes with their gaps filled another way. */
    public ImpliedVolatilitySurface as(SurfaceVariant other) {
        return new ImpliedVolatilitySurface(asset, expiries, unshifted, other, sampled, execution);
    }

    /** Nearly the same surface, for a sum over many times: it solves the forward equation at only a few between expiries. */
    public ImpliedVolatilitySurface sampledInTime() {
        return new ImpliedVolatilitySurface(asset, expiries, unshifted, variant, true, execution);
    }

    public Underlying asset() {
        return asset;
    }

    public ExpiryInterpolation expiries() {
        return expiries;
    }

    /** The usable strikes of a quoted expiry as they are listed, rising. */
    public double[] strikes(int expiry) {
        return slice(expiry).quotes().stream()
                .mapToDouble(quote -> quote.listedStrike(asset))
                .toArray();
    }

    private QuoteSlice slice(int expiry) {
        return quoted.sheet().slices().get(expired + expiry);
    }

    /**
     * The value of the log contract, {@code -2 E ln(S / forward)}: the expected variance from now to a time, not annualised, if the price
     * does not jump.
     */
    public double logContractVariance(double years) {
        return stripValue(OptionStrip.LOG_CONTRACT, years);
    }

    /** Smiles that are linear in time say how the money may move, and are no view of what whole strips are worth. */
    private double stripValue(OptionStrip strip, double years) {
        return (variant == SurfaceVariant.LINEAR_IN_TIME ? as(SurfaceVariant.FITTED) : this).value(strip, years);
    }

    /** A strip's value on the smile at a time. */
    public double value(OptionStrip strip, double years) {
        return shared(strip, Double.class, () -> strip.value(smile(years)), years);
    }

    /** A figure that a key and the smiles at some times decide. See {@link UnshiftedFigures}. */
    public <T> T shared(Object key, Class<T> type, Supplier<T> figure, Double... years) {
        IntStream read =
                Arrays.stream(years).flatMap(time -> shares(time).stream()).mapToInt(ExpiryWeight::expiry);
        return unshifted.get(List.of(key, variant, sampled, List.of(years)), read, type, figure);
    }

    /** The weights of the expiries in this variant's smile at a time. */
    private List<ExpiryWeight> shares(double years) {
        return switch (variant) {
            case CURVED_BY_EARLIER -> expiries.curved(years, false);
            case CURVED_BY_LATER -> expiries.curved(years, true);
            default -> expiries.linear(years);
        };
    }

    /**
     * A strip's value against time, over an interval. It is exact at both ends and at the expiries between, and linear in trading time
     * elsewhere. For use on one thread.
     */
    public DoubleUnaryOperator termStructure(OptionStrip strip, double from, double to) {
        return expiries.throughExpiries(years -> stripValue(strip, years), from, to);
    }

    /** The same, given the strip's value on the {@link #smile} at the end. */
    public DoubleUnaryOperator termStructure(OptionStrip strip, double from, double to, double atEnd) {
        boolean known = variant != SurfaceVariant.LINEAR_IN_TIME;
        return expiries.throughExpiries(years -> known && years == to ? atEnd : stripValue(strip, years), from, to);
    }

    /** The smile of one quoted expiry. */
    public Smile quotedSmile(int expiry) {
        return asset.keepsQuotedSmiles()
                ? fitted.smile(expiries.quotedTime(expiry))
                : movedSmiles.computeIfAbsent(expiry, this::movedSmile);
    }

    private Smile movedSmile(int expiry) {
        MovedSmile moved = moved(expiry);
        Require.that(
                Arrays.stream(moved.shifts()).allMatch(shift -> shift >= 0)
                        || asset.floorsQuotes()
                        || quoted.fitted().quotes().expiries().get(expired + expiry).bands().stream()
                                .allMatch(band -> moved.shiftedDeviation(band.k()) > 0),
                asset.pointer() + "/quotes",
                "have a volatility that the shift takes to 0 or below; use a smaller shift");
        return moved.smile();
    }

    MovedSmile moved(int expiry) {
        QuoteSlice slice = slice(expiry);
        return new MovedSmile(
                fitted.smile(expiries.quotedTime(expiry)),
                DisplacedVolatility.of(asset.asQuoted(), slice.years()),
                DisplacedVolatility.inQuotedStrikes(asset, expiries.years(expiry)),
                MathArrays.scale(Math.sqrt(slice.years()), slice.shifts(asset, asset.quoteShift())),
                expiries.time(expiry) / expiries.quotedTime(expiry),
                slice.strikes());
    }

    /** The smile at any time. */
    public Smile smile(double years) {
        double time = asset.axis().clock().at(years);
        double quotedTime = expiries.timeWhenQuoted(time);
        requireResolved(years, quotedTime);
        List<ExpiryWeight> linear = expiries.linear(years);
        List<ExpiryWeight> shares = shares(years);
        Smile shape = fitted.smile(quotedTime);
        if (linear.isEmpty()
                || (asset.keepsQuotedSmiles() && shares.equals(linear) && variant != SurfaceVariant.LINEAR_IN_TIME)) {
            return shape;
        }
        Smile moved = sum(shares, this::quotedSmile);
        if (linear.size() == 1
                && YearFractions.same(time, expiries.time(linear.get(0).expiry()))) {
            return moved;
        }
        if (variant == SurfaceVariant.LINEAR_IN_TIME) {
            return expiries.endBefore(years) ? continued(time) : moved;
        }
        Smile straight = sum(linear, expiry -> fitted.smile(expiries.quotedTime(expiry)));
        // Before the first expiry and after the last, the shares are in proportion to time, which a roll changes.
        double scale = linear.size() == 1
                ? linear.get(0).weight() * expiries.quotedTime(linear.get(0).expiry()) / quotedTime
                : 1;
        Smile smile = new Smile(
                k -> scale
                        * moved.variance().applyAsDouble(k)
                        * shape.variance().applyAsDouble(k)
                        / straight.variance().applyAsDouble(k),
                DoubleStream.concat(Arrays.stream(moved.knots()), Arrays.stream(shape.knots()))
                        .toArray());
        // Near a mark the term structure is not in doubt.
        return shares.equals(linear)
                ? smile
                : as(SurfaceVariant.FITTED).smile(years).towards(smile, wingDoubt(time));
    }

    /** After the last expiry every strike gains the same variance, since scaling would take the wings past Lee's bound. */
    private Smile continued(double time) {
        int last = expiries.count() - 1;
        Smile smile = quotedSmile(last);
        double gain = smile.variance().applyAsDouble(0) * (time / expiries.time(last) - 1);
        return new Smile(k -> smile.variance().applyAsDouble(k) + gain, smile.knots());
    }

    private void requireResolved(double years, double quotedTime) {
        if (expiries.endBefore(years)
                && quoted.fitted().smiles().surface().deviation(quotedTime) > AssetSurface.MAX_DEVIATION) {
            throw new UnsupportedCombination(
                    "/model",
                    "at " + asset.axis().describe(years)
                            + " the quoted volatility times the square root of time is above "
                            + Require.text(AssetSurface.MAX_DEVIATION)
                            + ", which the surface cannot resolve; use a model with parameters");
        }
    }

    private static Smile sum(List<ExpiryWeight> shares, IntFunction<Smile> smile) {
        Smile[] smiles =
                shares.stream().map(share -> smile.apply(share.expiry())).toArray(Smile[]::new);
        return new Smile(
                k -> {
                    double sum = 0;
                    for (int i = 0; i < smiles.length; i++) {
                        sum += shares.get(i).weight() * smiles[i].variance().applyAsDouble(k);
                    }
                    return sum;
                },
                Arrays.stream(smiles)
                        .flatMapToDouble(each -> Arrays.stream(each.knots()))
                        .toArray());
    }

    /**
     * The local volatility of this surface, with its own smiles. Under a move it is fitted again to the moved smiles.
     *
     * @param horizon the last time on the trading clock at which it will be read
     */
    public SurfaceSmiles localVolatility(double horizon) {
        SurfaceSmiles base = quoted.fitted().smiles(variant, execution);
        return asset.keepsQuotedSmiles()
                ? base
                : new MovedLocalVolatility(this, fitted, expired).of(base.surface(), variant, horizon, execution);
    }

    /** The local volatility of {@link #localVolatility}, with variance moved within each interval as the parabolas in time move it. */
    public SurfaceSmiles curvedInTime(double horizon) {
        LocalVolatilitySurface surface = localVolatility(horizon).surface();
        return surface.derived(TermStructureCurvature.class, SurfaceSmiles.class, () -> {
            TermStructureCurvature curvature = TermStructureCurvature.of(surface);
            return new SurfaceSmiles(surface.retimed(curvature.times(), curvature.others()), List.of());
        });
    }

    /** The share of the doubt in the wings that marks of swaps leave, at a time on the trading clock. */
    public double wingDoubt(double time) {
        return quoted.fitted().wingDoubt(expiries.timeWhenQuoted(time));
    }

    /** What a value that reads the surface at these two times should warn of. */
    public List<Warning> warnings(double from, double to) {
        return warnings(IntStream.concat(read(from), read(to)), to);
    }

    /** The same for a value that depends on every smile between them. */
    public List<Warning> warningsThroughout(double from, double to) {
        return warnings(
                IntStream.rangeClosed(read(from).min().orElse(0), read(to).max().orElse(-1)), to);
    }

    private List<Warning> warnings(IntStream used, double to) {
        List<Warning> warnings =
                new ArrayList<>(quoted.diagnostics().warnings(used.distinct().map(expiry -> expired + expiry)));
        expiries.extrapolation(to, asset.axis()).ifPresent(warnings::add);
        return warnings;
    }

    private IntStream read(double years) {
        return expiries.linear(years).stream().mapToInt(ExpiryWeight::expiry);
    }

    /** Whether a log-moneyness lies within the quoted strikes of every expiry that a time reads. */
    public boolean covers(double years, double k) {
        return expiries.linear(years).stream().allMatch(share -> {
            double[] strikes = strikes(share.expiry());
            DisplacedVolatility now = DisplacedVolatility.inQuotedStrikes(asset, expiries.years(share.expiry()));
            double strike = now.pureForward() * FastMath.exp(k) + now.floor();
            return strike >= strikes[0] * (1 - 1e-12) && strike <= strikes[strikes.length - 1] * (1 + 1e-12);
        });
    }
}
