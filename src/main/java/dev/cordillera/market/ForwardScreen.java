package dev.cordillera.market;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a spot that disagrees with its first forward: neither the rates nor the carry between the first two forwards
 * lead from one to the other.
 */
public record ForwardScreen(Optional<Warning> warning) {
    /** Room, in the log price, for one large dividend or for a spot and quotes taken minutes apart in a crash. */
    private static final double ALLOWED_AT_ONCE = 0.04;

    /** Room for each year's dividends and cost of borrowing. */
    private static final double ALLOWED_PER_YEAR = 0.12;

    private record Forward(double years, double price, String pointer) {}

    /** The screen of the asset as the request gave it, which the trades of a batch share. */
    public static ForwardScreen of(Underlying asset) {
        return asset.fromQuotes(ForwardScreen.class, quoted -> new ForwardScreen(disagreement(quoted)));
    }

    private static Optional<Warning> disagreement(Underlying asset) {
        List<Forward> forwards = inTimeOrder(asset);
        if (forwards.isEmpty()) {
            return Optional.empty();
        }
        Forward first = forwards.get(0);
        double years = first.years();
        double atTheRates = asset.rates().at(years);
        double atLaterCarry = forwards.size() > 1
                ? asset.carry().between(years, forwards.get(1).years())
                        * years
                        / (forwards.get(1).years() - years)
                : atTheRates;
        double growth = asset.carry().at(years);
        double unexplained = Math.min(Math.abs(growth - atTheRates), Math.abs(growth - atLaterCarry));
        if (unexplained <= ALLOWED_AT_ONCE + ALLOWED_PER_YEAR * years) {
            return Optional.empty();
        }
        return Optional.of(Warning.suspectData(asset.pointer() + "/spot is " + Require.text(asset.spot()) + ", but "
                + first.pointer() + "/forward is " + Require.text(first.price()) + " at "
                + asset.axis().describe(years) + ", which implies a dividend yield of "
                + Math.round(100 * (atTheRates - growth) / years)
                + "% a year; give a spot and forwards from the same moment, in the same unit"));
    }

    private static List<Forward> inTimeOrder(Underlying asset) {
        List<ForwardPoint> points = Objects.requireNonNullElse(asset.asset().forwards(), List.of());
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    ForwardPoint point = points.get(i);
                    String pointer = asset.pointer() + "/forwards/" + i;
                    double years = asset.axis().years(point.expiryDate(), point.expiryYears(), pointer + "/expiry");
                    return new Forward(years, point.forward(), pointer);
                })
                .sorted(Comparator.comparingDouble(Forward::years))
                .toList();
    }
}
