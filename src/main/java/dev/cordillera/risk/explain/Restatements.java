package dev.cordillera.risk.explain;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.variance.VarianceContract;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Warns where the later market tells an asset's past otherwise than the earlier one, since the step SPOT then holds more than a move. */
public final class Restatements {
    /** Prices that differ by less than this share are the same price, adjusted for a split and back. */
    private static final double ROUNDING = 1e-9;

    private Restatements() {}

    public static List<Warning> of(MarketSteps markets) {
        List<Warning> warnings = new ArrayList<>();
        if (markets.start().trade().claim().isEmpty()) {
            return warnings;
        }
        PayoffContract contract = markets.start().trade().contract();
        double[] observations = contract.observations(markets.from().axis());
        MarketState restated = markets.from().withFixingsOf(markets.to(), markets.years());
        for (String name : markets.assets()) {
            Underlying before = markets.from().underlying(name, "/contract");
            Underlying after = restated.underlying(name, "/contract");
            fixings(before, after, observations).ifPresent(warnings::add);
            if (contract instanceof VarianceContract variance && Boolean.TRUE.equals(variance.adjustForDividends())) {
                dividends(
                                before,
                                after,
                                observations[0],
                                Math.min(observations[observations.length - 1], markets.years()))
                        .ifPresent(warnings::add);
            }
            markets.to()
                    .listed(name)
                    .flatMap(later -> split(later, markets.years()))
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Warning> fixings(Underlying before, Underlying after, double[] observations) {
        double[] times = Arrays.stream(observations)
                .filter(time ->
                        time <= 0 && !before.lacksFixing(time) && differ(before.observed(time), after.observed(time)))
                .toArray();
        return times.length == 0
                ? Optional.empty()
                : Optional.of(new Warning(
                        "RESTATED",
                        "to restates " + times.length + " of the observations of " + before.name() + ", first that of "
                                + before.axis().describe(times[0]) + ", from " + Require.text(before.observed(times[0]))
                                + " to "
                                + Require.text(after.observed(times[0])) + "; the step SPOT holds the effect"));
    }

    private static Optional<Warning> dividends(Underlying before, Underlying after, double from, double upTo) {
        double spot = before.spot();
        return from < upTo
                        && differ(
                                before.dividends(from, upTo).before(spot),
                                after.dividends(from, upTo).before(spot))
                ? Optional.of(new Warning(
                        "RESTATED",
                        "to lists other dividends of " + before.name() + " than from does up to "
                                + before.axis().describe(upTo)
                                + ", and the contract adjusts for them; the step SPOT holds the effect"))
                : Optional.empty();
    }

    private static Optional<Warning> split(Underlying later, double years) {
        double ratio = later.splitRatioSince(-years);
        return ratio == 1
                ? Optional.empty()
                : Optional.of(new Warning(
                        "SPLIT",
                        "each share of " + later.name() + " became " + Require.text(ratio)
                                + " between the markets. A European's strike and notional are adjusted for it; a price in a script,"
                                + " a level of a contract that had not started and a model's parameters are not"));
    }

    private static boolean differ(double first, double second) {
        return Math.abs(first - second) > ROUNDING * first;
    }
}
