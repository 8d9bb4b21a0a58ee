package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Some subjects on one stepping and the same random numbers: the paths that price them, and those that probe their bias. */
final class Simulation {
    private final Stepping stepping;
    private final Sample sample;
    private final @Nullable Sample probe;
    private final List<Readout> readouts = new ArrayList<>();

    /**
     * Prepares the paths.
     *
     * @param timeline lays out the shocks; each subject's own has as many observations
     */
    Simulation(
            Timeline timeline,
            List<Subject> subjects,
            Stepping stepping,
            Settings settings,
            Function<Problem, Optional<Estimate>> quickPricer) {
        this.stepping = stepping;
        boolean probed = stepping.probe() != Stepping.Probe.NONE;
        List<Reading> priced = new ArrayList<>();
        List<Reading> probing = new ArrayList<>();
        double[] meanErrors = new double[subjects.size()];
        for (Subject subject : subjects) {
            ModelExpectations expectations =
                    new ModelExpectations(subject.problems().get(0), quickPricer, settings.controlVariates());
            List<World> worlds = subject.worlds(stepping::priceGrid);
            double[] observed = worlds.get(0).grid().observedYears();
            Scoring scoring = subject.payoff().scoring(observed, expectations);
            meanErrors[priced.size()] = expectations.error();
            priced.add(new Reading(scoring, worlds));
            if (probed) {
                List<World> others = subject.worlds(stepping::probeGrid);
                double[] also = others.get(0).grid().observedYears();
                probing.add(new Reading(
                        Arrays.equals(also, observed)
                                ? scoring
                                : subject.payoff().scoring(also, expectations),
                        others));
            }
        }
        Execution execution = subjects.get(0).problems().get(0).execution();
        this.sample = new Sample(stepping.priceGrid(timeline), priced, settings, execution);
        this.probe = probed ? new Sample(stepping.probeGrid(timeline), probing, settings, execution) : null;
        for (int i = 0; i < subjects.size(); i++) {
            readouts.add(new Readout(
                    priced.get(i).scoring(),
                    sums(sample, i),
                    probe == null ? null : sums(probe, i),
                    stepping.probe().biasPerGap(stepOrder(subjects.get(i))),
                    settings.sampling() == Sampling.PSEUDO_RANDOM,
                    meanErrors[i]));
        }
    }

    private static double stepOrder(Subject subject) {
        return subject.problems()
                .get(0)
                .dynamics()
                .find(Simulable.class)
                .orElseThrow()
                .stepOrder();
    }

    private static IntFunction<Sums> sums(Sample sample, int reading) {
        return paths -> sample.upTo(paths)[reading];
    }

    Stepping stepping() {
        return stepping;
    }

    /** One for each subject. */
    List<Readout> readouts() {
        return readouts;
    }

    long pathsRun() {
        return (long) sample.pathsRun() + (probe == null ? 0 : probe.pathsRun());
    }
}
