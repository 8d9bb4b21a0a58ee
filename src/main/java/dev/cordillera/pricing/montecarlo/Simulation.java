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

/**
 * Several payoffs simulated on the same time steps and common random numbers: the paths that price them, and those that
 * measure their step bias.
 */
final class Simulation {
    private final Timeline timeline;
    private final List<Subject> payoffs;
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
     * @param timeline lays out the shocks; each payoff's own timeline has as many observations
     */
    Simulation(
            Timeline timeline,
            List<Subject> payoffs,
            Stepping stepping,
            Settings settings,
            Function<Problem, Optional<Estimate>> quickPricer) {
        this.timeline = timeline;
        this.payoffs = payoffs;
        this.stepping = stepping;
        this.settings = settings;
        this.expectations = payoffs.stream()
                .map(payoff ->
                        new ModelExpectations(payoff.problems().get(0), quickPricer, settings.controlVariates()))
                .toList();
        double[] meanErrors = new double[payoffs.size()];
        for (int i = 0; i < payoffs.size(); i++) {
            List<World> worlds = payoffs.get(i).worlds(stepping::priceGrid);
            priced.add(new Reading(scoring(i, worlds), worlds));
            meanErrors[i] = expectations.get(i).error();
        }
        Sample sample = sample(stepping.priceGrid(timeline), priced);
        Sample probe = stepping.probe() == Stepping.Probe.NONE ? null : sampleOn(stepping::probeGrid);
        for (int i = 0; i < payoffs.size(); i++) {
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

    private Scoring scoring(int payoff, List<World> worlds) {
        return payoffs.get(payoff).payoff().scoring(observedYears(worlds), expectations.get(payoff));
    }

    private static double[] observedYears(List<World> worlds) {
        return worlds.get(0).grid().observedYears();
    }

    /** The same payoffs on another grid. */
    private Sample sampleOn(Function<Timeline, TimeGrid> grids) {
        List<Reading> onPaths = new ArrayList<>();
        for (int i = 0; i < payoffs.size(); i++) {
            List<World> worlds = payoffs.get(i).worlds(grids);
            boolean same = Arrays.equals(
                    observedYears(worlds), observedYears(priced.get(i).worlds()));
            onPaths.add(new Reading(same ? priced.get(i).scoring() : scoring(i, worlds), worlds));
        }
        return sample(grids.apply(timeline), onPaths);
    }

    private Sample sample(TimeGrid grid, List<Reading> onPaths) {
        Sample sample = new Sample(
                grid, onPaths, settings, payoffs.get(0).problems().get(0).execution());
        samples.add(sample);
        return sample;
    }

    /**
     * Measures the order of the step bias by running the probe's paths on a third, finer grid. The first payoff decides
     * the order, and all estimators then use it.
     */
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

    /** One for each payoff, in order. */
    List<Readout> readouts() {
        return readouts;
    }

    long pathsRun() {
        return samples.stream().mapToLong(Sample::pathsRun).sum();
    }
}
