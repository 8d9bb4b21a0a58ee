package dev.cordillera.paths.adjoint;

import dev.cordillera.paths.DiscretisedModel;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A model discretised on a time grid, whose steps can be run backwards. Threads share it.
 *
 * @param coefficients all the numbers that its steps read and a bump can move. A bumped model gives arrays of the same lengths and meanings
 * @param steppers makes a stepper for one thread
 */
public record ReversibleModel(
        int spotDrivers,
        int factorDrivers,
        int uniformSources,
        Supplier<List<double[]>> coefficients,
        Function<Tape, ReversibleStepper> steppers) {

    /** The same random numbers, with one more array of coefficients after this model's, for steppers that wrap its own. */
    public ReversibleModel decorated(double[] more, BiFunction<ReversibleStepper, Tape, ReversibleStepper> wrapper) {
        return new ReversibleModel(
                spotDrivers,
                factorDrivers,
                uniformSources,
                () -> joined(coefficients.get(), List.of(more)),
                tape -> wrapper.apply(steppers.apply(tape), tape));
    }

    public static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Its steps, for a caller that needs only to know their random numbers or to run them forwards. */
    public DiscretisedModel forwards() {
        return new DiscretisedModel(spotDrivers, factorDrivers, uniformSources, () -> steppers.apply(new Tape()));
    }
}
