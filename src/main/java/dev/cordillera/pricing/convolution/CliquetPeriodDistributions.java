package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The return distributions of a cliquet's open periods.
 *
 * @param first the only period that can be running, and so depend on the spot
 * @param later the other periods, with each distinct distribution listed once
 */
record CliquetPeriodDistributions(PeriodReturnDistribution first, List<PeriodReturnDistribution> later) {
    private static final int MAX_DISTRIBUTIONS = 1000;

    /**
     * Two periods share a distribution if their drifts, and their log characteristic functions at these frequencies,
     * differ only by rounding.
     */
    private static final double[] PROBE_FREQUENCIES = {1, 10, 100, 1000};

    private static final double TRANSFORM_TOLERANCE = 1e-11;
    private static final double DRIFT_TOLERANCE = 1e-14;

    static CliquetPeriodDistributions of(OpenPeriods open, CharacteristicFunction characteristic, Execution execution) {
        double[] years = open.years();
        double[] drifts = open.drifts();
        IntFunction<PeriodReturnDistribution> period = i -> new PeriodReturnDistribution(
                characteristic, years[i], years[i + 1], StrictMath.exp(drifts[i]), 1, execution);
        ComplexArray points = new ComplexArray(PROBE_FREQUENCIES, new double[PROBE_FREQUENCIES.length]);
        List<PeriodFingerprint> fingerprints = new ArrayList<>();
        List<PeriodReturnDistribution> later = new ArrayList<>();
        for (int i = 1; i < open.count(); i++) {
            execution.checkpoint();
            PeriodFingerprint fingerprint =
                    new PeriodFingerprint(drifts[i], characteristic.logAt(years[i], years[i + 1], points));
            int match = fingerprints.size() - 1;
            while (match >= 0 && !fingerprints.get(match).matches(fingerprint)) {
                match--;
            }
            if (match >= 0) {
                later.set(match, later.get(match).withCount(later.get(match).count() + 1));
            } else if (fingerprints.size() < MAX_DISTRIBUTIONS) {
                fingerprints.add(fingerprint);
                later.add(period.apply(i));
            } else {
                throw new WorkLimitExceeded(
                        "/contract/schedule",
                        "convolution takes at most " + MAX_DISTRIBUTIONS
                                + " periods of different laws; use MONTE_CARLO");
            }
        }
        return new CliquetPeriodDistributions(period.apply(0), later);
    }

    List<PeriodReturnDistribution> all() {
        return Stream.concat(Stream.of(first), later.stream()).toList();
    }

    int count() {
        return 1 + later.stream().mapToInt(PeriodReturnDistribution::count).sum();
    }

    private record PeriodFingerprint(double drift, ComplexArray logs) {
        boolean matches(PeriodFingerprint other) {
            boolean alike = Math.abs(drift - other.drift) <= DRIFT_TOLERANCE;
            for (int i = 0; alike && i < logs.length(); i++) {
                alike = logs.get(i).minus(other.logs.get(i)).abs()
                        <= TRANSFORM_TOLERANCE * logs.get(i).abs();
            }
            return alike;
        }
    }
}
