package dev.cordillera.market.checks;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.Underlying;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Warns of a spot that is inconsistent with the first forward: once the listed dividends are allowed for, {@code ln(F / S)} is explained
 * neither by the interest rates nor by the carry after that forward. The whole gap would pass as carry before it, and so into theta.
 */
public record SpotForwardCheck(Optional<Warning> warning) {

    /** Tolerance in log price, for a spot and quotes taken moments apart. */
    private static final double BASE_TOLERANCE = 0.003;

    /** Further tolerance per year to a forward that is too low, for dividends that are not listed and the borrow. */
    private static final double SHORTFALL_PER_YEAR = 0.08;

    /** The same for one that is too high, which only a spread over the rates explains. */
    private static final double EXCESS_PER_YEAR = 0.03;

    /** On a price, the further shortfall per year of a lone forward, which may show a high yield or borrow. A chain gets none. */
    private static final double LONE_SHORTFALL_PER_YEAR = 0.2;

    /** The most that this adds. */
    private static final double MAX_LONE_SHORTFALL = 0.035;

    /** Checks the asset before any bump or scenario. The result is cached, and shared by the trades of a batch. */
    public static SpotForwardCheck of(Underlying asset) {
        return asset.cached(
                SpotForwardCheck.class,
                quoted -> new SpotForwardCheck(disagreement(quoted, LONE_SHORTFALL_PER_YEAR)
                        .map(why -> Warning.suspectData(quoted.pointer() + "/spot " + why))));
    }

    /** What is wrong and how to mend it, in words that follow "the spot". */
    public static Optional<String> disagreement(Underlying asset) {
        return disagreement(asset, 0);
    }

    private static Optional<String> disagreement(Underlying asset, double lonePerYear) {
        List<ForwardPoint> points = Objects.requireNonNullElse(asset.asset().forwards(), List.of());
        double[] stated = IntStream.range(0, points.size())
                .mapToDouble(i -> asset.axis().expiryYears(points.get(i), asset.pointer() + "/forwards/" + i))
                .toArray();
        double[] expiries = Arrays.stream(stated).sorted().toArray();
        if (expiries.length == 0) {
            return Optional.empty();
        }
        double years = expiries[0];
        double growthAtRates = asset.rates().at(years);
        double growthAtLaterCarry = expiries.length > 1
                ? asset.carry().between(years, expiries[1]) * years / (expiries[1] - years)
                : growthAtRates;
        double growth = asset.carry().at(years);
        double shortfall = SHORTFALL_PER_YEAR * years
                + (expiries.length > 1 ? 0 : Math.min(lonePerYear * years, MAX_LONE_SHORTFALL));
        if (explains(growthAtRates, growth, shortfall, years)
                || explains(growthAtLaterCarry, growth, shortfall, years)) {
            return Optional.empty();
        }
        String first = asset.hasSolvedForwards()
                ? "the first forward that its calls and puts imply"
                : asset.pointer() + "/forwards/"
                        + Arrays.stream(stated).boxed().toList().indexOf(years) + "/forward";
        return Optional.of("is " + Require.text(asset.spot()) + ", but " + first + " is "
                + Require.text(asset.forward(years)) + " at "
                + asset.axis().describe(years)
                + ", which implies a dividend yield of " + Math.round(100 * (growthAtRates - growth) / years)
                + "% a year; give a spot and " + (asset.hasSolvedForwards() ? "quotes" : "forwards")
                + " from the same moment and in the same unit, and list any dividend before then");
    }

    private static boolean explains(double expected, double growth, double shortfall, double years) {
        return Math.abs(growth - expected)
                <= BASE_TOLERANCE + (growth < expected ? shortfall : EXCESS_PER_YEAR * years);
    }
}
