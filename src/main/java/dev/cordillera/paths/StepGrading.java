package dev.cordillera.paths;

/**
 * Makes the first steps of a simulation shorter. Steps are even in the graded time {@code t + extra t / (t + scale)}.
 *
 * @param extra the years' worth of steps that are added
 * @param scale the time by which half of them have been taken
 */
public record StepGrading(double extra, double scale) {
    public static final StepGrading NONE = new StepGrading(0, 1);

    public double graded(double time) {
        return time + extra * time / (time + scale);
    }

    /** The time that lies {@code part / parts} of the way from one to another in graded time. */
    double between(double from, double to, int part, int parts) {
        double graded = graded(from) + (graded(to) - graded(from)) * part / parts;
        if (extra == 0) {
            return graded;
        }
        double linear = scale + extra - graded;
        double root = Math.sqrt(linear * linear + 4 * graded * scale);
        return linear > 0 ? 2 * graded * scale / (linear + root) : (root - linear) / 2;
    }
}
