package dev.cordillera.pricing.replication;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.ExpiryInterpolation;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Thinning;
import dev.cordillera.pricing.HedgeOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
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

    /** By expiry, the amount held of each strip. A strip is a function of the expiry's forward. */
    private final NavigableMap<Integer, Map<DoubleFunction<OptionStrip>, Double>> amounts = new TreeMap<>();

    /**
     * Starts an empty portfolio.
     *
     * @param strikes those listed for each expiry, in ascending order
     */
    ReplicatingPortfolio(Underlying asset, ExpiryInterpolation expiries, IntFunction<double[]> strikes) {
        this.asset = asset;
        this.expiries = expiries;
        this.strikes = strikes;
    }

    /** Adds a strip that expires at a time, shared between the expiries around it. */
    ReplicatingPortfolio addStrip(DoubleFunction<OptionStrip> stripAtForward, double amount, double years) {
        expiries.linear(years)
                .forEach(share -> amounts.computeIfAbsent(share.expiry(), expiry -> new LinkedHashMap<>())
                        .merge(stripAtForward, amount * share.weight(), Double::sum));
        return this;
    }

    /** The warning of {@link #extrapolationWarning} for one log contract. */
    static Optional<Warning> logContractExtrapolationWarning(ImpliedVolatilitySurface surface, double years) {
        return new ReplicatingPortfolio(surface.asset(), surface.expiries(), surface::strikes)
                .addStrip(forward -> OptionStrip.LOG_CONTRACT, 1, years)
                .extrapolationWarning(surface);
    }

    /** Warns if much of the strips' value lies beyond the quoted strikes. */
    Optional<Warning> extrapolationWarning(ImpliedVolatilitySurface surface) {
        double wingValue = 0;
        double totalValue = 0;
        for (int expiry : amounts.keySet()) {
            double forward = asset.forwards().pureForward(expiries.years(expiry));
            double[] quoted = pure(expiry, strikes.apply(expiry));
            OptionStrip strip = held(expiry);
            Smile smile = surface.quotedSmile(expiry);
            double whole = strip.value(smile);
            double inside = strip.within(
                            FastMath.log(quoted[0] / forward), FastMath.log(quoted[quoted.length - 1] / forward))
                    .value(smile);
            wingValue += Math.abs(whole - inside);
            totalValue += Math.abs(whole);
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
        amounts.keySet().forEach(expiry -> {
            double years = expiries.years(expiry);
            double forward = asset.forward(years);
            double[] listedStrikes = Thinning.evenly(strikes.apply(expiry), MAX_STRIKES);
            double[] quantities =
                    quantities(held(expiry), asset.forwards().pureForward(years), pure(expiry, listedStrikes));
            for (int i = 0; i < listedStrikes.length; i++) {
                double quantity = unitValue / asset.discountFactor(years) * quantities[i];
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

    /** The sum of an expiry's strips, which have one range of strikes. */
    private OptionStrip held(int expiry) {
        double forward = asset.forward(expiries.years(expiry));
        return Objects.requireNonNull(amounts.get(expiry)).entrySet().stream()
                .map(held -> held.getKey().apply(forward).times(held.getValue()))
                .reduce(OptionStrip::plus)
                .orElseThrow();
    }

    /** Listed strikes less the value that later cash dividends had when they were quoted. */
    private double[] pure(int expiry, double[] listedStrikes) {
        double floor = asset.asQuoted().forwards().floor(expiries.quotedYears(expiry));
        return Arrays.stream(listedStrikes).map(strike -> strike - floor).toArray();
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
}
