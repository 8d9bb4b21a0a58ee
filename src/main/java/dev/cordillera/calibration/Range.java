package dev.cordillera.calibration;

import org.apache.commons.math3.util.FastMath;

/**
 * The bounds of one parameter, and its map to the optimiser's coordinate: the logarithm, or a linear scale on which the
 * range is 4 wide.
 *
 * @param name the parameter's name, with an asterisk in place of any index into a list
 * @param logarithmic whether the coordinate is the parameter's logarithm
 */
record Range(String name, double least, double most, boolean logarithmic) {
    /** A linear range spans this many units of its coordinate, so that 1 is a large move, as the optimiser expects. */
    private static final double LINEAR_COORDINATE_WIDTH = 4;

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
        return logarithmic ? FastMath.log(inside) : inside / valuePerCoordinate();
    }

    /** The value at a coordinate; at an end, exactly that bound. */
    double value(double coordinate) {
        if (coordinate <= coordinate(least)) {
            return least;
        }
        if (coordinate >= coordinate(most)) {
            return most;
        }
        return Math.min(Math.max(logarithmic ? FastMath.exp(coordinate) : coordinate * valuePerCoordinate(), least), most);
    }

    /** The derivative of the value with respect to the coordinate. */
    double slope(double value) {
        return logarithmic ? value : valuePerCoordinate();
    }

    boolean endsAt(double value) {
        return value <= least || value >= most;
    }

    private double valuePerCoordinate() {
        return (most - least) / LINEAR_COORDINATE_WIDTH;
    }
}
