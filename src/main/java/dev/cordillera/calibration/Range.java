package dev.cordillera.calibration;

import org.apache.commons.math3.util.FastMath;

/**
 * Where one parameter is sought, and the coordinate in which the search moves it.
 *
 * @param name the parameter's name, with an asterisk in place of any index into a list
 * @param logarithmic whether the search moves its logarithm
 */
record Range(String name, double least, double most, boolean logarithmic) {
    /** For a positive parameter, whose order of magnitude is not known. */
    static Range positive(String name, double least, double most) {
        return new Range(name, least, most, true);
    }

    static Range linear(String name, double least, double most) {
        return new Range(name, least, most, false);
    }

    boolean covers(String parameter) {
        return name.equals(parameter)
                || (name.contains("*") && name.equals(parameter.replaceAll("/[0-9]+(?=/|$)", "/*")));
    }

    /** The coordinate of the nearest value in the range. */
    double coordinate(double value) {
        double inside = Math.min(Math.max(value, least), most);
        return logarithmic ? FastMath.log(inside) : inside / unit();
    }

    /** The value at a coordinate; at an end, exactly that bound. */
    double value(double coordinate) {
        if (coordinate <= coordinate(least)) {
            return least;
        }
        if (coordinate >= coordinate(most)) {
            return most;
        }
        return Math.min(Math.max(logarithmic ? FastMath.exp(coordinate) : coordinate * unit(), least), most);
    }

    /** The derivative of the value to the coordinate. */
    double slope(double value) {
        return logarithmic ? value : unit();
    }

    boolean endsAt(double value) {
        return value <= least || value >= most;
    }

    private double unit() {
        return (most - least) / 4;
    }
}
