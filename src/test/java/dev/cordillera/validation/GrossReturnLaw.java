package dev.cordillera.validation;

import java.util.stream.DoubleStream;

/** The law of a period's last price over its first: a density, and perhaps an atom at its peak. */
interface GrossReturnLaw {
    /** The undiscounted put. */
    double put(double strike);

    /** The chance of ending above a level. */
    double above(double level);

    double density(double level);

    /** The level that is reached when nothing jumps or diffuses. */
    double peak();

    double massAtPeak();

    /** The levels at which an integral against the density must be split. */
    DoubleStream breakpoints();
}
