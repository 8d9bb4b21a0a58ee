package dev.cordillera.validation;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.WorkLimitExceeded;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Random contracts of one kind, and the methods that price each of them.
 *
 * @param truth where their values come from
 * @param most how many there are, if they come from a table
 * @param leastPriced the share of the trials that a method may not refuse
 * @param heavyTailed whether answers may come from parity, or allow for a path as far out as the strike, so that their
 *     estimates cannot be judged for padding
 */
record CaseFamily(
        String name,
        String truth,
        Function<TrialInputs, ReferenceCase> cases,
        int most,
        List<StudiedMethod> methods,
        double leastPriced,
        boolean heavyTailed) {
    /** No method may pass by refusing what is hard. */
    static final double LEAST_PRICED = 0.9;

    CaseFamily(
            String name,
            String truth,
            Function<TrialInputs, ReferenceCase> cases,
            int most,
            List<StudiedMethod> methods) {
        this(name, truth, cases, most, methods, LEAST_PRICED, false);
    }

    CaseFamily(String name, String truth, Function<TrialInputs, ReferenceCase> cases, StudiedMethod... methods) {
        this(name, truth, cases, Integer.MAX_VALUE, List.of(methods));
    }

    /** The same contracts, of which a method may honestly refuse all but the given share. */
    CaseFamily withHeavyTails(double leastShare) {
        return new CaseFamily(name, truth, cases, most, methods, leastShare, true);
    }

    /** One row for each method. */
    List<ErrorStudyRow> run(int size) {
        List<List<Optional<TrialError>>> trials = IntStream.range(0, Math.min(size, most))
                .parallel()
                .mapToObj(this::trial)
                .toList();
        return IntStream.range(0, methods.size())
                .mapToObj(m -> new ErrorStudyRow(
                        this,
                        methods.get(m),
                        trials.size(),
                        trials.stream().flatMap(trial -> trial.get(m).stream()).toList()))
                .toList();
    }

    private List<Optional<TrialError>> trial(int index) {
        Optional<ReferenceCase> known = unlessRefused(() -> cases.apply(new TrialInputs(name, index)));
        return methods.stream()
                .map(method -> known.flatMap(each ->
                        unlessRefused(() -> method.test(each, new TrialInputs(name + method.name(), index)))))
                .toList();
    }

    /** A refusal is an honest answer, which a row counts. Invalid input is the study's own fault, and stops it. */
    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (UnsupportedCombination | NoConvergence | WorkLimitExceeded refusal) {
            return Optional.empty();
        }
    }
}
