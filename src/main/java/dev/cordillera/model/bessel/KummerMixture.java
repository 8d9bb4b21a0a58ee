package dev.cordillera.model.bessel;

import dev.cordillera.math.Complex;
import dev.cordillera.math.KummerFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A weighted mean of the Kummer function {@code G(a, b, z)} over several z. Not thread-safe. */
public final class KummerMixture {
    /** The relative error of {@link #mean}. */
    public static final double MEAN_ERROR = 1e-12;

    /** Small enough that its square vanishes beside any term, and large enough that its own square does not underflow. */
    private static final double COMPLEX_STEP = 1e-20;

    private final List<KummerFunction> functions = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private double total;

    public void add(double weight, KummerFunction function) {
        total += weight;
        weights.add(weight);
        functions.add(function);
    }

    /** The logarithm of the mean. Like each term's, it keeps its relative accuracy as a vanishes. */
    public Complex log(Complex a, Complex b) {
        if (functions.size() == 1) {
            return functions.get(0).log(a, b);
        }
        Complex[] logs = new Complex[functions.size()];
        boolean nearOne = true;
        for (int i = 0; i < logs.length; i++) {
            logs[i] = functions.get(i).log(a, b);
            nearOne &= logs[i].norm() < 1;
        }
        return Complex.logMean(logs, i -> weights.get(i) / total, nearOne);
    }

    /**
     * The mean of a variable, as minus the slope at zero of its log Laplace transform. Complex-step differentiation
     * avoids cancellation.
     */
    public static double mean(UnaryOperator<Complex> logLaplace) {
        return -logLaplace.apply(new Complex(0, COMPLEX_STEP)).im() / COMPLEX_STEP;
    }
}
