package dev.cordillera.pricing.montecarlo;

import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Some subjects on one stepping and the same random numbers: the paths that price them, and those that probe their bias. */
final class Simulation {
    private final Timeline timeline;
    private final List<Subject> subjects;
    private final Settings settings;
    private final List<ModelExpectations> expectations;
    private final List<Reading> priced = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();
    private final List<Readout> readouts = new ArrayList<>();
    private Stepping stepping;
    private @Nullable Sample finest;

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
        this.timeline = timeline;
        this.subjects = subjects;
        this.stepping = stepping;
        this.settings = settings;
        this.expectations = subjects.stream()
                .map(subject ->
                        new ModelExpectations(subject.problems().get(0), quickPricer, settings.controlVariates()))
                .toList();
        double[] meanErrors = new double[subjects.size()];
        for (int i = 0; i < subjects.size(); i++) {
            List<World> worlds = subjects.get(i).worlds(stepping::priceGrid);
            priced.add(new Reading(scoring(i, worlds), worlds));
            meanErrors[i] = expectations.get(i).error();
        }
        Sample sample = sample(stepping.priceGrid(timeline), priced);
        Sample probe = stepping.probe() == Stepping.Probe.NONE ? null : sampleOn(stepping::probeGrid);
        for (int i = 0; i < subjects.size(); i++) {
            readouts.add(new Readout(
                    priced.get(i).scoring(),
                    sums(sample, i),
                    probe == null ? null : sums(probe, i),
                    stepping.biasPerGap(),
                    settings.sampling() == Sampling.PSEUDO_RANDOM,
                    meanErrors[i],
                    rareJumps(priced.get(i))));
        }
    }

    private RareJumpError rareJumps(Reading reading) {
        return new RareJumpError(reading.worlds().get(0), world -> {
            Reading pilot = new Reading(reading.scoring(), List.of(world));
            return sample(stepping.priceGrid(timeline), List.of(pilot)).upTo(Sample.FIRST_STAGE)[0];
        });
    }

    private Scoring scoring(int subject, List<World> worlds) {
        return subjects.get(subject).payoff().scoring(observedYears(worlds), expectations.get(subject));
    }

    private static double[] observedYears(List<World> worlds) {
        return worlds.get(0).grid().observedYears();
    }

    /** The priced subjects on another grid. */
    private Sample sampleOn(Function<Timeline, TimeGrid> grids) {
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < subjects.size(); i++) {
            List<World> worlds = subjects.get(i).worlds(grids);
            boolean same = Arrays.equals(
                    observedYears(worlds), observedYears(priced.get(i).worlds()));
            readings.add(new Reading(same ? priced.get(i).scoring() : scoring(i, worlds), worlds));
        }
        return sample(grids.apply(timeline), readings);
    }

    private Sample sample(TimeGrid grid, List<Reading> readings) {
        Sample sample = new Sample(
                grid, readings, settings, subjects.get(0).problems().get(0).execution());
        samples.add(sample);
        return sample;
    }

    /** Runs the probe's paths of the first subject on a third grid too, and reads the bias at the order that shows. */
    void measureOrder(int paths, int probePaths, BitSet controls) {
        if (finest == null) {
            finest = sampleOn(stepping::finestGrid);
        }
        Readout readout = readouts.get(0);
        Estimate toProbe = readout.probedBy(readout.probe(), 1).estimate(paths, probePaths, controls);
        Estimate toFinest = readout.probedBy(sums(finest, 0), 1).estimate(paths, probePaths, controls);
        stepping = stepping.withOrder(
                stepping.probe() == Stepping.Probe.COARSER
                        ? StepOrder.measured(stepping.order(), toProbe, toFinest.times(-1))
                        : StepOrder.measured(stepping.order(), toProbe.times(-1), toProbe.plus(-1, toFinest)));
        readouts.replaceAll(each -> each.probedBy(each.probe(), stepping.biasPerGap()));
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
        return samples.stream().mapToLong(Sample::pathsRun).sum();
    }
}
