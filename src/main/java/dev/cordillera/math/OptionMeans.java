package dev.cordillera.math;

import java.util.Arrays;

/** The means of a variable X, and of {@code max(X - K, 0)} and {@code max(K - X, 0)} at some strikes K. */
public record OptionMeans(double mean, double[] calls, double[] puts) {
    public static OptionMeans zero(int strikes) {
        return new OptionMeans(0, new double[strikes], new double[strikes]);
    }

    public static OptionMeans ofConstant(double value, double[] strikes) {
        return ofCalls(value, strikes, new double[strikes.length]);
    }

    /** Raises each call to its intrinsic value, if it is below that, and finds the puts by parity. */
    public static OptionMeans ofCalls(double mean, double[] strikes, double[] calls) {
        OptionMeans means = new OptionMeans(mean, new double[strikes.length], new double[strikes.length]);
        Arrays.setAll(means.calls, i -> Math.max(calls[i], Math.max(mean - strikes[i], 0)));
        Arrays.setAll(means.puts, i -> means.calls[i] - (mean - strikes[i]));
        return means;
    }

    /** These plus a multiple of others at the same strikes, as for a mixture. */
    public OptionMeans plus(double weight, OptionMeans other) {
        OptionMeans sum =
                new OptionMeans(mean + weight * other.mean, new double[calls.length], new double[calls.length]);
        Arrays.setAll(sum.calls, i -> calls[i] + weight * other.calls[i]);
        Arrays.setAll(sum.puts, i -> puts[i] + weight * other.puts[i]);
        return sum;
    }

    /** Over the mean and the calls, from which the puts follow. */
    public double largestGap(OptionMeans other) {
        double gap = Math.abs(mean - other.mean);
        for (int i = 0; i < calls.length; i++) {
            gap = Math.max(gap, Math.abs(calls[i] - other.calls[i]));
        }
        return gap;
    }
}
