package dev.cordillera.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A piecewise constant function of time, continuous from the right, with its first and last values continued. */
public final class StepFunction {
    private final double[] breaks;
    private final double[] values;

    /**
     * Creates a function that takes {@code values[i + 1]} from {@code breaks[i]} on.
     *
     * @param breaks increasing, and one fewer than the values
     */
    public StepFunction(double[] breaks, double[] values) {
        this.breaks = breaks.clone();
        this.values = values.clone();
    }

    public static StepFunction constant(double value) {
        return new StepFunction(new double[0], new double[] {value});
    }

    /** An interval over which the function is constant. */
    public record ConstantInterval(double from, double to, double value) {
        public double length() {
            return to - from;
        }
    }

    public double at(double time) {
        return values[indexAt(time)];
    }

    /** The constant pieces that make up an interval, earliest first; none when it is empty. */
    public List<ConstantInterval> pieces(double from, double to) {
        List<ConstantInterval> pieces = new ArrayList<>(2);
        double start = from;
        for (int i = indexAt(from); start < to; i++) {
            double end = i < breaks.length ? Math.min(breaks[i], to) : to;
            pieces.add(new ConstantInterval(start, end, values[i]));
            start = end;
        }
        return pieces;
    }

    public double average(double from, double to) {
        int first = indexAt(from);
        if (first == breaks.length || to <= breaks[first]) {
            return values[first];
        }
        double integral = 0;
        for (ConstantInterval piece : pieces(from, to)) {
            integral += piece.value() * piece.length();
        }
        return integral / (to - from);
    }

    /** The function shifted in time: {@code t -> f(t + elapsed)}. */
    public StepFunction seenAfter(double elapsed) {
        return new StepFunction(
                Arrays.stream(breaks).map(time -> time - elapsed).toArray(), values);
    }

    /**
     * The function of another time, which never falls as this one's passes. Pieces that it leaves no length are dropped, and
     * so are those that it puts at infinity.
     */
    public StepFunction retimed(DoubleUnaryOperator otherTime) {
        double[] newBreaks = new double[breaks.length];
        double[] newValues = values.clone();
        int count = 0;
        for (int i = 0; i < breaks.length; i++) {
            double time = otherTime.applyAsDouble(breaks[i]);
            if (time == Double.POSITIVE_INFINITY) {
                break;
            }
            if (count == 0 || time > newBreaks[count - 1]) {
                newBreaks[count++] = time;
            }
            newValues[count] = values[i + 1];
        }
        return new StepFunction(Arrays.copyOf(newBreaks, count), Arrays.copyOf(newValues, count + 1));
    }

    private int indexAt(double time) {
        return SortedArrays.floor(breaks, time) + 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StepFunction function
                && Arrays.equals(breaks, function.breaks)
                && Arrays.equals(values, function.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
