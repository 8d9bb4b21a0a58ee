package dev.cordillera.pricing.fourier;

import java.util.List;

/**
 * A stretch of frequencies.
 *
 * @param carrier the slope of the characteristic function's phase there, which is taken out before it is expanded
 */
record Panel(double from, double to, double carrier) {
    /** A panel whose carrier is yet to be found. */
    static Panel between(double from, double to) {
        return new Panel(from, to, 0);
    }

    double middle() {
        return (from + to) / 2;
    }

    double radius() {
        return (to - from) / 2;
    }

    double node(int index) {
        return middle() + radius() * FilonRule.node(index);
    }

    /** Two parts, of equal ratio unless the panel starts at zero. */
    List<Panel> split() {
        double cut = from == 0 ? to / 3 : Math.sqrt(from * to);
        return List.of(between(from, cut), between(cut, to));
    }
}
