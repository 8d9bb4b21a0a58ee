package dev.cordillera.calibration.leastsquares;

import dev.cordillera.model.AssetModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The map between the optimiser's coordinates and the values of a {@link Parametrisation}. */
final class SearchCoordinates {

    /** The bump of a one-sided finite difference, in coordinates, where 1 is a large move. */
    private static final double BUMP = 1e-6;

    private final Parametrisation parametrisation;
    private final List<ParameterSearchRange> ranges;
    private final double[] start;

    private SearchCoordinates(Parametrisation parametrisation, AssetModel start, int heldInputs) {
        List<ParameterSearchRange> all = parametrisation.ranges();
        this.parametrisation = parametrisation;
        this.ranges = all.subList(0, all.size() - heldInputs);
        this.start = parametrisation.values(start);
    }

    /** A coordinate for each unknown. */
    static SearchCoordinates of(Parametrisation parametrisation, AssetModel start) {
        return new SearchCoordinates(parametrisation, start, parametrisation.inputCount());
    }

    /** A coordinate for each unknown, and then for each input. */
    static SearchCoordinates withInputs(Parametrisation parametrisation, AssetModel start) {
        return new SearchCoordinates(parametrisation, start, 0);
    }

    Parametrisation parametrisation() {
        return parametrisation;
    }

    int size() {
        return ranges.size();
    }

    ParameterSearchRange range(int coordinate) {
        return ranges.get(coordinate);
    }

    double[] lowerBounds() {
        return ranges.stream()
                .mapToDouble(range -> range.coordinate(range.lower()))
                .toArray();
    }

    double[] upperBounds() {
        return ranges.stream()
                .mapToDouble(range -> range.coordinate(range.upper()))
                .toArray();
    }

    /** A model's coordinates, clamped to the bounds. */
    double[] point(AssetModel model) {
        double[] values = parametrisation.values(model);
        return IntStream.range(0, size())
                .mapToDouble(j -> range(j).coordinate(values[j]))
                .toArray();
    }

    double[] values(double[] point) {
        double[] values = start.clone();
        for (int j = 0; j < size(); j++) {
            values[j] = range(j).value(point[j]);
        }
        return values;
    }

    AssetModel model(double[] point) {
        return parametrisation.model(values(point));
    }

    /** A point slightly moved along one coordinate. */
    @SuppressWarnings("ArrayRecordComponent")
    record BumpedPoint(double step, double[] values, AssetModel model) {

        /** The derivative of a vector, from its values here and at the unmoved point. */
        double[] slopes(double[] bumped, double[] base) {
            return IntStream.range(0, base.length)
                    .mapToDouble(i -> (bumped[i] - base[i]) / step)
                    .toArray();
        }
    }

    /** The first bump, of the two directions, that stays in the range and gives a valid model; failing both, no move. */
    BumpedPoint bumped(double[] point, int coordinate) {
        ParameterSearchRange range = range(coordinate);
        for (double step : new double[] {BUMP, -BUMP}) {
            double[] values = values(point);
            values[coordinate] = range.value(point[coordinate] + step);
            Optional<AssetModel> model = range.isOnBound(values[coordinate])
                    ? Optional.empty()
                    : ParameterFeasibility.attempt(() -> parametrisation.model(values));
            if (model.isPresent()) {
                return new BumpedPoint(step, values, model.get());
            }
        }
        return new BumpedPoint(BUMP, values(point), model(point));
    }

    /** The derivatives of the model's parameters, with a row for each coordinate. */
    double[][] parameterSlopes(double[] point) {
        double[] base = model(point).values();
        int[] indices = parametrisation.parameterIndices().orElse(null);
        double[][] rows = new double[size()][base.length];
        for (int j = 0; j < rows.length; j++) {
            if (indices == null) {
                BumpedPoint bumped = bumped(point, j);
                rows[j] = bumped.slopes(bumped.model().values(), base);
            } else {
                rows[j][indices[j]] = range(j).slope(range(j).value(point[j]));
            }
        }
        return rows;
    }

    /** The coordinates that are on a bound. */
    int[] onBounds(double[] point) {
        return IntStream.range(0, size())
                .filter(j -> range(j).isOnBound(range(j).value(point[j])))
                .toArray();
    }
}
