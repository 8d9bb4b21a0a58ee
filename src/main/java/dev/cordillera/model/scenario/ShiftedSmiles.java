package dev.cordillera.model.scenario;

import dev.cordillera.failure.Require;
import dev.cordillera.market.ForwardCurve;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.ForwardSmileDistribution;
import dev.cordillera.model.dynamics.QuotedSurface;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Drimus, chapter 0: at the start of a period the smile is today's of the same tenor, by strike over spot, plus one of
 * the shifts. A period that has started has today's smile itself.
 */
public record ShiftedSmiles(QuotedSurface quotes, double[] shifts, double[] probabilities)
        implements ForwardSmileDistribution {
    /** Lets a shift take the lowest volatility exactly to zero. */
    private static final double ROUNDING_TOLERANCE = 1e-12;

    @Override
    public ImpliedVolatilitySurface today(Execution execution) {
        return quotes.surface(execution);
    }

    @Override
    public List<ForwardSmileDistribution.WeightedSmile> over(double from, double to, ImpliedVolatilitySurface surface) {
        double tenor = tenor(from, to);
        Smile today = surface.smile(tenor);
        if (!YearFractions.future(from)) {
            return List.of(new ForwardSmileDistribution.WeightedSmile(1, today));
        }
        ForwardCurve forwards = quotes.asset().forwards();
        double offset = forwards.logGrowth(to) - forwards.logGrowth(from) - forwards.logGrowth(tenor);
        double[] knots = Arrays.stream(today.knots()).map(k -> k - offset).toArray();
        return IntStream.range(0, shifts.length)
                .mapToObj(i -> {
                    double shift = shifts[i] * Math.sqrt(tenor);
                    DoubleUnaryOperator variance = k -> {
                        double deviation = Math.max(today.deviation(k + offset) + shift, 0);
                        return deviation * deviation;
                    };
                    return new ForwardSmileDistribution.WeightedSmile(probabilities[i], new Smile(variance, knots));
                })
                .toList();
    }

    @Override
    public double tenor(double from, double to) {
        TradingClock clock = quotes.asset().axis().clock();
        return clock.isCalendar() || from == 0 ? to - from : clock.calendarYears(clock.between(from, to), 0, to);
    }

    @Override
    public void requirePositive(double from, double to, ImpliedVolatilitySurface surface) {
        if (!YearFractions.future(tenor(from, to))) {
            // No trading time passes, so there is no volatility to shift.
            return;
        }
        Smile today = surface.smile(tenor(from, to));
        double lowestVolatility =
                Arrays.stream(today.knots()).map(today::deviation).min().orElseThrow() / Math.sqrt(tenor(from, to));
        for (int i = 0; i < shifts.length && YearFractions.future(from); i++) {
            Require.that(
                    lowestVolatility + shifts[i] >= -ROUNDING_TOLERANCE,
                    "/model/scenarios/" + i + "/shift",
                    "makes a volatility negative: the least of the smile is " + Require.text(lowestVolatility));
        }
    }
}
