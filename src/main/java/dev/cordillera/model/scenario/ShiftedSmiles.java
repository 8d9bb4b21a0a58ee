package dev.cordillera.model.scenario;

import dev.cordillera.failure.Require;
import dev.cordillera.market.GrowthCurve;
import dev.cordillera.market.Times;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.model.dynamics.FutureSmiles;
import dev.cordillera.model.dynamics.QuotedSurface;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Drimus, chapter 0: at the start of a period the smile is today's of the same tenor, by strike over spot, plus one of
 * the shifts. A period that has started has today's smile itself.
 */
public record ShiftedSmiles(QuotedSurface quotes, double[] shifts, double[] probabilities) implements FutureSmiles {
    /** Lets a shift take the lowest volatility exactly to zero. */
    private static final double ROUNDING_TOLERANCE = 1e-12;

    @Override
    public Surface today() {
        return quotes.surface();
    }

    @Override
    public List<FutureSmiles.Outcome> over(double from, double to, Surface surface) {
        double tenor = to - from;
        Smile today = surface.smile(tenor);
        if (!Times.future(from)) {
            return List.of(new FutureSmiles.Outcome(1, today));
        }
        GrowthCurve carry = quotes.asset().carry();
        double offset = carry.between(from, to) - carry.at(tenor);
        double[] knots = Arrays.stream(today.knots()).map(k -> k - offset).toArray();
        return IntStream.range(0, shifts.length)
                .mapToObj(i -> {
                    double shift = shifts[i] * Math.sqrt(tenor);
                    DoubleUnaryOperator variance = k -> {
                        double deviation = Math.max(today.deviation(k + offset) + shift, 0);
                        return deviation * deviation;
                    };
                    return new FutureSmiles.Outcome(probabilities[i], new Smile(variance, knots));
                })
                .toList();
    }

    @Override
    public void requirePositive(double from, double to) {
        Smile today = today().smile(to - from);
        double lowestVolatility = Arrays.stream(today.knots()).map(today::deviation).min().orElseThrow() / Math.sqrt(to - from);
        for (int i = 0; i < shifts.length && Times.future(from); i++) {
            Require.that(
                    lowestVolatility + shifts[i] >= -ROUNDING_TOLERANCE,
                    "/model/scenarios/" + i + "/shift",
                    "makes a volatility negative: the least of the smile is " + Require.text(lowestVolatility));
        }
    }
}
