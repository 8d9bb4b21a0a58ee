package dev.cordillera.math;

import java.util.function.UnaryOperator;

/** Complex numbers held as two arrays of one length, which is the layout that the kernels work on. */
public record ComplexArray(double[] re, double[] im) {
    public static ComplexArray zeros(int length) {
        return new ComplexArray(new double[length], new double[length]);
    }

    public int length() {
        return re.length;
    }

    public Complex get(int index) {
        return new Complex(re[index], im[index]);
    }

    public void set(int index, Complex value) {
        re[index] = value.re();
        im[index] = value.im();
    }

    /** The sums of matching entries. */
    public ComplexArray plus(ComplexArray other) {
        ComplexArray out = zeros(length());
        for (int i = 0; i < re.length; i++) {
            out.set(i, get(i).plus(other.get(i)));
        }
        return out;
    }

    /** The products of matching entries. */
    public ComplexArray times(ComplexArray other) {
        ComplexArray out = zeros(length());
        for (int i = 0; i < re.length; i++) {
            out.set(i, get(i).times(other.get(i)));
        }
        return out;
    }

    /** Applies a function to each entry, for code off the hot path. */
    public ComplexArray map(UnaryOperator<Complex> function) {
        ComplexArray out = zeros(length());
        for (int i = 0; i < re.length; i++) {
            out.set(i, function.apply(get(i)));
        }
        return out;
    }
}
