package dev.cordillera.pricing.replication;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.ExpiryInterpolation;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.pricing.HedgeOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The static portfolio of options that replicates a swap, on the quoted expiries and strikes. */
final class ReplicatingPortfolio {
    /** The most strikes listed for one expiry. */
    private static final int MAX_STRIKES = 100;

    /** EXTRAPOLATED is raised when more than this fraction of the value lies beyond the quoted strikes. */
    private static final double MAX_WING_FRACTION = 0.05;

    private final Underlying asset;
    private final ExpiryInterpolation expiries;
    private final IntFunction<double[]> strikes;
    private final DoubleFunction<OptionStrip> stripAtForward;
    private final NavigableMap<Integer, Double> amounts = new TreeMap<>();

    /**
     * Starts an empty portfolio.
     *
     * @param strikes those of each expiry, in ascending order
     * @param stripAtForward the strip to hold at an expiry with this forward
     */
    ReplicatingPortfolio(
            Underlying asset,
            ExpiryInterpolation expiries,
            IntFunction<double[]> strikes,
            DoubleFunction<OptionStrip> stripAtForward) {
        this.asset = asset;
        this.expiries = expiries;
        this.strikes = strikes;
        this.stripAtForward = stripAtForward;
    }

    /** Adds the strip that expires at a time, shared between the expiries around it. */
    ReplicatingPortfolio addStrip(double amount, double years) {
        expiries.linear(years).forEach(share -> amounts.merge(share.expiry(), amount * share.weight(), Double::sum));
        return this;
    }

    /** The warning of {@link #extrapolationWarning} for one log contract. */
    static Optional<Warning> logContractExtrapolationWarning(ImpliedVolatilitySurface surface, double years) {
        return new ReplicatingPortfolio(
                        surface.asset(), surface.expiries(), surface::strikes, forward -> OptionStrip.LOG_CONTRACT)
                .addStrip(1, years)
                .extrapolationWarning(surface);
    }

    /** Warns if much of the strips' value lies beyond the quoted strikes. */
    Optional<Warning> extrapolationWarning(ImpliedVolatilitySurface surface) {
        double wingValue = 0;
        double totalValue = 0;
        for (Map.Entry<Integer, Double> entry : amounts.entrySet()) {
            double forward = asset.forward(expiries.years(entry.getKey()));
            double[] quoted = strikes.apply(entry.getKey());
            OptionStrip strip = stripAtForward.apply(forward);
            Smile smile = surface.quotedSmile(entry.getKey());
            double whole = strip.value(smile);
            double inside = strip.within(
                            FastMath.log(quoted[0] / forward), FastMath.log(quoted[quoted.length - 1] / forward))
                    .value(smile);
            wingValue += Math.abs(entry.getValue() * (whole - inside));
            totalValue += Math.abs(entry.getValue() * whole);
        }
        return wingValue > MAX_WING_FRACTION * totalValue
                ? Optional.of(Warning.extrapolated(Math.round(100 * wingValue / totalValue)
                        + "% of the strip's value lies beyond the quoted strikes, on the wings; quote more strikes"))
                : Optional.empty();
    }

    /**
     * The options whose payoff interpolates the strip's linearly between the strikes.
     *
     * @param unitValue the present value of one unit of payoff
     */
    List<HedgeOption> options(double unitValue) {
        List<HedgeOption> options = new ArrayList<>();
        amounts.forEach((expiry, amount) -> {
            double years = expiries.years(expiry);
            double forward = asset.forward(years);
            double[] listedStrikes = thinned(strikes.apply(expiry));
            double[] quantities = quantities(stripAtForward.apply(forward), forward, listedStrikes);
            for (int i = 0; i < listedStrikes.length; i++) {
                double quantity = unitValue / asset.discountFactor(years) * amount * quantities[i];
                if (quantity != 0) {
                    options.add(new HedgeOption(
                            years,
                            listedStrikes[i],
                            listedStrikes[i] < forward ? OptionType.PUT : OptionType.CALL,
                            quantity));
                }
            }
        });
        return options;
    }

    /** The strip's options between two adjacent strikes are assigned to those two by linear interpolation weights. */
    private static double[] quantities(OptionStrip strip, double forward, double[] listedStrikes) {
        double[] quantities = new double[listedStrikes.length];
        for (int i = 1; i < listedStrikes.length; i++) {
            double low = listedStrikes[i - 1];
            double high = listedStrikes[i];
            OptionStrip cell = strip.within(FastMath.log(low / forward), FastMath.log(high / forward));
            quantities[i - 1] +=
                    cell.integral(k -> high * FastMath.exp(-k) / forward - 1, DoubleStream.of(0)) / (high - low);
            quantities[i] +=
                    cell.integral(k -> 1 - low * FastMath.exp(-k) / forward, DoubleStream.of(0)) / (high - low);
        }
        return quantities;
    }

    private static double[] thinned(double[] strikes) {
        return strikes.length <= MAX_STRIKES
                ? strikes
                : IntStream.range(0, MAX_STRIKES)
                        .mapToDouble(i -> strikes[i * (strikes.length - 1) / (MAX_STRIKES - 1)])
                        .toArray();
    }
}
