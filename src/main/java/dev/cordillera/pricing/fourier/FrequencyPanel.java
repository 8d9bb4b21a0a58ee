package dev.cordillera.pricing.fourier;

import java.util.List;

/**
 * An interval of frequencies, integrated by one application of {@link FilonRule}.
 *
 * @param phaseSlope the slope of the characteristic function's phase on it. That linear phase is removed before the
 *     Legendre expansion, so that what is expanded does not oscillate
 */
record FrequencyPanel(double from, double to, double phaseSlope) {
    /** A panel whose phase slope is not yet measured. */
    static FrequencyPanel between(double from, double to) {
        return new FrequencyPanel(from, to, 0);
    }

    double middle() {
        return (from + to) / 2;
    }

    double halfWidth() {
        return (to - from) / 2;
    }

    double node(int index) {
        return middle() + halfWidth() * FilonRule.node(index);
    }

    /** Splits at the geometric mean of the ends, or a third of the way along if the panel starts at zero. */
    List<FrequencyPanel> split() {
        double cut = from == 0 ? to / 3 : Math.sqrt(from * to);
        return List.of(between(from, cut), between(cut, to));
    }
}
