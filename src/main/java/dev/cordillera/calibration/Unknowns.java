package dev.cordillera.calibration;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The parameters that a search may move, and the map between its coordinates and models. */
final class Unknowns {
    private final AssetModel shape;
    private final List<String> allNames;
    private final double[] allValues;
    private final List<Range> ranges = new ArrayList<>();
    private final int[] places;

    /** Checks the fixed parameters against a model of the family, which also supplies those that have no range. */
    Unknowns(Family family, AssetModel shape, Map<String, Double> fixed) {
        this.shape = shape;
        List<Parameter> parameters = shape.parameters();
        allNames = parameters.stream().map(Parameter::name).toList();
        allValues = shape.values();
        check(family, shape, fixed);
        fixed.forEach((name, value) -> allValues[allNames.indexOf(name)] = value);
        List<Range> box = family.box();
        IntStream.Builder free = IntStream.builder();
        for (int place = 0; place < allNames.size(); place++) {
            String name = allNames.get(place);
            Range range =
                    box.stream().filter(each -> each.covers(name)).findFirst().orElse(null);
            if (range != null && !fixed.containsKey(name)) {
                ranges.add(range);
                free.add(place);
            }
        }
        places = free.build().toArray();
    }

    /** Refuses a fixed parameter that a model of the family lacks, or whose value it does not accept. */
    static void check(Family family, AssetModel shape, Map<String, Double> fixed) {
        List<Parameter> parameters = shape.parameters();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        fixed.forEach((name, value) -> {
            int place = names.indexOf(name);
            if (place < 0) {
                throw new InvalidInput(
                        FitTask.pointerTo(name),
                        "is not a parameter of " + family.name() + ", which has " + String.join(", ", names));
            }
            parameters.get(place).domain().check(value, FitTask.pointerTo(name));
        });
    }

    int size() {
        return places.length;
    }

    /** Where each unknown stands in the model's parameters. */
    int[] places() {
        return places.clone();
    }

    List<String> names() {
        return IntStream.of(places).mapToObj(allNames::get).toList();
    }

    Range range(int unknown) {
        return ranges.get(unknown);
    }

    double[] least() {
        return ranges.stream()
                .mapToDouble(range -> range.coordinate(range.least()))
                .toArray();
    }

    double[] most() {
        return ranges.stream()
                .mapToDouble(range -> range.coordinate(range.most()))
                .toArray();
    }

    /** The point of the box nearest to a model. */
    double[] point(AssetModel model) {
        double[] values = model.values();
        return IntStream.range(0, size())
                .mapToDouble(j -> range(j).coordinate(values[places[j]]))
                .toArray();
    }

    AssetModel model(double[] point) {
        double[] values = allValues.clone();
        for (int j = 0; j < size(); j++) {
            values[places[j]] = range(j).value(point[j]);
        }
        return shape.with(values);
    }

    /** The unknowns that lie on a bound. */
    int[] onBounds(double[] point) {
        return IntStream.range(0, size())
                .filter(j -> range(j).endsAt(range(j).value(point[j])))
                .toArray();
    }
}
