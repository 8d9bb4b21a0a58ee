package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The laws of a cliquet's open periods.
 *
 * @param first the only one that can be running, and so move with the spot
 * @param later the others, each law once
 */
record Periods(PeriodLaw first, List<PeriodLaw> later) {
    private static final int MOST_LAWS = 1000;

    /** Two periods are alike if their drifts and their transforms at these points differ only by rounding. */
    private static final double[] FREQUENCIES = {1, 10, 100, 1000};

    private static final double SAME_TRANSFORM = 1e-11;
    private static final double SAME_DRIFT = 1e-14;

    static Periods of(OpenPeriods open, CharacteristicFunction law, Execution execution) {
        double[] years = open.years();
        double[] drifts = open.drifts();
        IntFunction<PeriodLaw> period =
                i -> new PeriodLaw(law, years[i], years[i + 1], StrictMath.exp(drifts[i]), 1, execution);
        ComplexArray points = new ComplexArray(FREQUENCIES, new double[FREQUENCIES.length]);
        List<Kind> kinds = new ArrayList<>();
        List<PeriodLaw> later = new ArrayList<>();
        for (int i = 1; i < open.count(); i++) {
            execution.checkpoint();
            Kind kind = new Kind(drifts[i], law.logAt(years[i], years[i + 1], points));
            int match = kinds.size() - 1;
            while (match >= 0 && !kinds.get(match).isLike(kind)) {
                match--;
            }
            if (match >= 0) {
                later.set(match, later.get(match).repeated(later.get(match).count() + 1));
            } else if (kinds.size() < MOST_LAWS) {
                kinds.add(kind);
                later.add(period.apply(i));
            } else {
                throw new WorkLimit(
                        "/contract/schedule",
                        "convolution takes at most " + MOST_LAWS + " periods of different laws; use MONTE_CARLO");
            }
        }
        return new Periods(period.apply(0), later);
    }

    List<PeriodLaw> all() {
        return Stream.concat(Stream.of(first), later.stream()).toList();
    }

    int count() {
        return 1 + later.stream().mapToInt(PeriodLaw::count).sum();
    }

    private record Kind(double drift, ComplexArray logs) {
        boolean isLike(Kind other) {
            boolean alike = Math.abs(drift - other.drift) <= SAME_DRIFT;
            for (int i = 0; alike && i < logs.length(); i++) {
                alike = logs.get(i).minus(other.logs.get(i)).abs()
                        <= SAME_TRANSFORM * logs.get(i).abs();
            }
            return alike;
        }
    }
}
