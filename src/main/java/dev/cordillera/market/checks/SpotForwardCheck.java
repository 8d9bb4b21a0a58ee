package dev.cordillera.market.checks;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.Underlying;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Warns of a spot that is inconsistent with the first forward: {@code ln(F / S)} is explained neither by the interest
 * rates nor by the carry between the first two forwards.
 */
public record SpotForwardCheck(Optional<Warning> warning) {
    /** Tolerance in log price, for one large dividend or for a spot and quotes taken minutes apart in a crash. */
    private static final double BASE_TOLERANCE = 0.04;

    /** Further tolerance per year to the forward, for dividends and borrowing cost. */
    private static final double TOLERANCE_PER_YEAR = 0.12;

    private record StatedForward(double years, double price, String pointer) {}

    /** Checks the asset before any bump or scenario. The result is cached, and shared by the trades of a batch. */
    public static SpotForwardCheck of(Underlying asset) {
        return asset.cached(SpotForwardCheck.class, quoted -> new SpotForwardCheck(disagreement(quoted)));
    }

    private static Optional<Warning> disagreement(Underlying asset) {
        List<StatedForward> forwards = inTimeOrder(asset);
        if (forwards.isEmpty()) {
            return Optional.empty();
        }
        StatedForward first = forwards.get(0);
        double years = first.years();
        double growthAtRates = asset.rates().at(years);
        double growthAtLaterCarry = forwards.size() > 1
                ? asset.carry().between(years, forwards.get(1).years())
                        * years
                        / (forwards.get(1).years() - years)
                : growthAtRates;
        double growth = asset.carry().at(years);
        double unexplained = Math.min(Math.abs(growth - growthAtRates), Math.abs(growth - growthAtLaterCarry));
        if (unexplained <= BASE_TOLERANCE + TOLERANCE_PER_YEAR * years) {
            return Optional.empty();
        }
        return Optional.of(Warning.suspectData(asset.pointer() + "/spot is " + Require.text(asset.spot()) + ", but "
                + first.pointer() + "/forward is " + Require.text(first.price()) + " at "
                + asset.axis().describe(years) + ", which implies a dividend yield of "
                + Math.round(100 * (growthAtRates - growth) / years)
                + "% a year; give a spot and forwards from the same moment, in the same unit"));
    }

    private static List<StatedForward> inTimeOrder(Underlying asset) {
        List<ForwardPoint> points = Objects.requireNonNullElse(asset.asset().forwards(), List.of());
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    ForwardPoint point = points.get(i);
                    String pointer = asset.pointer() + "/forwards/" + i;
                    double years = asset.axis().expiryYears(point, pointer);
                    return new StatedForward(years, point.forward(), pointer);
                })
                .sorted(Comparator.comparingDouble(StatedForward::years))
                .toList();
    }
}
