package dev.cordillera.risk;

import java.util.List;
import java.util.stream.Stream;

/** A point of a stencil: the bump of each risk factor. Zero bumps are left out, so that record equality works. */
record Point(List<Axis> axes, List<Double> sizes) {
    static final Point BASE = new Point(List.of(), List.of());

    Point and(Axis axis, double size) {
        return size == 0
                ? this
                : new Point(
                        Stream.concat(axes.stream(), Stream.of(axis)).toList(),
                        Stream.concat(sizes.stream(), Stream.of(size)).toList());
    }

    State moved(State from) {
        State state = from;
        for (int i = 0; i < axes.size(); i++) {
            state = axes.get(i).moved(state, sizes.get(i));
        }
        return state;
    }
}
