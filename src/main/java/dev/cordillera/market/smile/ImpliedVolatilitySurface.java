package dev.cordillera.market.smile;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.ExpiryInterpolation.ExpiryWeight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** An asset's implied volatilities at every strike and time, from its quotes, under whatever moves it has had. */
public final class ImpliedVolatilitySurface {
    private final Underlying asset;
    private final QuotedSmiles quoted;
    private final SmileInterpolation interpolation;
    private final AtomicReferenceArray<Smile> smiles;

    private ImpliedVolatilitySurface(Underlying asset, QuotedSmiles quoted, SmileInterpolation interpolation) {
        this.asset = asset;
        this.quoted = quoted;
        this.interpolation = interpolation;
        this.smiles = new AtomicReferenceArray<>(quoted.expiries().count());
    }

    /** Refuses an asset with no usable quote. Each expiry is fitted when it is first needed. */
    public static ImpliedVolatilitySurface of(Underlying asset) {
        return new ImpliedVolatilitySurface(asset, new QuotedSmiles(asset), SmileInterpolation.CHOSEN);
    }

    /** The same quotes with their gaps filled another way. */
    public ImpliedVolatilitySurface as(SmileInterpolation other) {
        return other == interpolation ? this : new ImpliedVolatilitySurface(asset, quoted, other);
    }

    public Underlying asset() {
        return asset;
    }

    public ExpiryInterpolation expiries() {
        return quoted.expiries();
    }

    /** The usable strikes of a quoted expiry, rising. */
    public double[] strikes(int expiry) {
        return quoted.strikes(expiry);
    }

    /**
     * The value of the log contract, {@code -2 E ln(S / forward)}: the expected variance from now to a time, not
     * annualised, if the price does not jump. It is linear in time between expiries.
     */
    public double logContractVariance(double years) {
        return termStructure(OptionStrip.LOG_CONTRACT).applyAsDouble(years);
    }

    /** A strip's value against time, read between its values at the quoted expiries. For use on one thread. */
    public DoubleUnaryOperator termStructure(OptionStrip strip) {
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction value = expiry -> known.computeIfAbsent(expiry, unused -> strip.value(quotedSmile(expiry)));
        return years -> ExpiryInterpolation.read(shares(years), value);
    }

    /** The smile of one quoted expiry. */
    public Smile quotedSmile(int expiry) {
        return smiles.updateAndGet(expiry, known -> {
            if (known != null) {
                return known;
            }
            SmileInterpolation own = interpolation != SmileInterpolation.BOWED_ALTERNATELY
                    ? interpolation
                    : expiry % 2 == 0 ? SmileInterpolation.BOWED : SmileInterpolation.CHOSEN;
            return quoted.curve(expiry, own).smile(expiries().years(expiry), own);
        });
    }

    /**
     * The smile at any time. Total variance is linear in time at each log-moneyness. After the last expiry every strike
     * gains the same variance, at the last at-the-money rate, since scaling would take the wings past Lee's bound.
     */
    public Smile smile(double years) {
        List<ExpiryWeight> shares = shares(years);
        if (expiries().endBefore(years)) {
            Smile last = quotedSmile(expiries().count() - 1);
            double atTheMoney = ExpiryInterpolation.read(shares, expiry -> variance(expiry, 0));
            double gain = Math.max(atTheMoney - last.variance().applyAsDouble(0), 0);
            double ratio = expiries().years(expiries().count() - 1) / years;
            double stretch = interpolation == SmileInterpolation.WIDENING ? stretch(ratio) : 1;
            return new Smile(
                    k -> last.variance().applyAsDouble(k * stretch) + gain,
                    Arrays.stream(last.knots()).map(k -> k / stretch).toArray());
        }
        IntToDoubleFunction stretch = expiry -> interpolation == SmileInterpolation.WIDENING
                ? stretch(expiries().years(expiry) / years)
                : 1;
        double[] knots = shares.stream()
                .flatMapToDouble(
                        share -> Arrays.stream(quotedSmile(share.expiry()).knots())
                                .map(k -> k / stretch.applyAsDouble(share.expiry())))
                .toArray();
        return new Smile(
                k -> ExpiryInterpolation.read(shares, expiry -> variance(expiry, k * stretch.applyAsDouble(expiry))),
                knots);
    }

    /** Halfway between a skew that stays and one that decays as the root of time. */
    private static double stretch(double expiryOverTime) {
        return Math.sqrt(Math.sqrt(expiryOverTime));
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
        List<Warning> warnings = new ArrayList<>(quoted.warnings(used.distinct().toArray()));
        expiries().extrapolation(to, asset.axis()).ifPresent(warnings::add);
        return warnings;
    }

    private IntStream read(double years) {
        return expiries().linear(years).stream().mapToInt(ExpiryWeight::expiry);
    }

    /** Whether a log-moneyness lies within the quoted strikes of every expiry that a time reads. */
    public boolean covers(double years, double k) {
        return expiries().linear(years).stream().allMatch(share -> {
            double[] strikes = strikes(share.expiry());
            double strike = asset.forward(expiries().years(share.expiry())) * FastMath.exp(k);
            return strike >= strikes[0] * (1 - 1e-12) && strike <= strikes[strikes.length - 1] * (1 + 1e-12);
        });
    }

    private double variance(int expiry, double k) {
        return quotedSmile(expiry).variance().applyAsDouble(k);
    }

    private List<ExpiryWeight> shares(double years) {
        return switch (interpolation) {
            case CURVED_BY_EARLIER -> expiries().curved(years, false);
            case CURVED_BY_LATER -> expiries().curved(years, true);
            default -> expiries().linear(years);
        };
    }
}
