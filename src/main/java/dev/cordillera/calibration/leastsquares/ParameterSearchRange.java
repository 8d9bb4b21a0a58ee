package dev.cordillera.calibration.leastsquares;

import org.apache.commons.math3.util.FastMath;

/**
 * The bounds of one parameter, and its map to the optimiser's coordinate: the logarithm, or a linear scale on which the
 * range is 4 wide.
 *
 * @param name the parameter's name, with an asterisk in place of any index into a list
 * @param logarithmic whether the coordinate is the parameter's logarithm
 */
public record ParameterSearchRange(String name, double lower, double upper, boolean logarithmic) {
    /** A linear range spans this many units of its coordinate, so that 1 is a large move, as the optimiser expects. */
    private static final double LINEAR_COORDINATE_WIDTH = 4;

    /** For a positive parameter, whose order of magnitude is not known. */
    public static ParameterSearchRange positive(String name, double least, double most) {
        return new ParameterSearchRange(name, least, most, true);
    }

    public static ParameterSearchRange linear(String name, double least, double most) {
        return new ParameterSearchRange(name, least, most, false);
    }

    public ParameterSearchRange named(String other) {
        return new ParameterSearchRange(other, lower, upper, logarithmic);
    }

    boolean covers(String parameter) {
        return name.equals(parameter)
                || (name.contains("*") && name.equals(parameter.replaceAll("/[0-9]+(?=/|$)", "/*")));
    }

    /** The coordinate of the nearest value in the range. */
    public double coordinate(double value) {
        double inside = Math.min(Math.max(value, lower), upper);
        return logarithmic ? FastMath.log(inside) : inside / valuePerCoordinate();
    }

    /** The value at a coordinate; at an end, exactly that bound. */
    public double value(double coordinate) {
        if (coordinate <= coordinate(lower)) {
            return lower;
        }
        if (coordinate >= coordinate(upper)) {
            return upper;
        }
        return Math.min(
                Math.max(logarithmic ? FastMath.exp(coordinate) : coordinate * valuePerCoordinate(), lower), upper);
    }

    /** The derivative of the value with respect to the coordinate. */
    double slope(double value) {
        return logarithmic ? value : valuePerCoordinate();
    }

    public boolean isOnBound(double value) {
        return value <= lower || value >= upper;
    }

    private double valuePerCoordinate() {
        return (upper - lower) / LINEAR_COORDINATE_WIDTH;
    }
}
