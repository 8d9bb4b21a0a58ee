package dev.cordillera.calibration;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The free parameters of a fit, and the map between the optimiser's coordinates and models. */
final class Unknowns {
    private final AssetModel template;
    private final List<String> allNames;
    private final double[] allValues;
    private final List<Range> ranges = new ArrayList<>();
    private final int[] places;

    /** Checks the fixed parameters against a model of the family, which also supplies those that have no range. */
    Unknowns(Family family, AssetModel template, Map<String, Double> fixed) {
        this.template = template;
        List<Parameter> parameters = template.parameters();
        allNames = parameters.stream().map(Parameter::name).toList();
        allValues = template.values();
        check(family, template, fixed);
        fixed.forEach((name, value) -> allValues[allNames.indexOf(name)] = value);
        List<Range> familyRanges = family.box();
        IntStream.Builder free = IntStream.builder();
        for (int index = 0; index < allNames.size(); index++) {
            String name = allNames.get(index);
            Range range =
                    familyRanges.stream().filter(each -> each.covers(name)).findFirst().orElse(null);
            if (range != null && !fixed.containsKey(name)) {
                ranges.add(range);
                free.add(index);
            }
        }
        places = free.build().toArray();
    }

    /** Refuses a fixed parameter that a model of the family lacks, or whose value it does not accept. */
    static void check(Family family, AssetModel template, Map<String, Double> fixed) {
        List<Parameter> parameters = template.parameters();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        fixed.forEach((name, value) -> {
            int index = names.indexOf(name);
            if (index < 0) {
                throw new InvalidInput(
                        FitTask.pointerTo(name),
                        "is not a parameter of " + family.name() + ", which has " + String.join(", ", names));
            }
            parameters.get(index).domain().check(value, FitTask.pointerTo(name));
        });
    }

    int size() {
        return places.length;
    }

    /** The index of each free parameter among the model's parameters. */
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

    /** A model's coordinates, clamped to the bounds. */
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
        return template.with(values);
    }

    /** The indices, among the free parameters, of those on a bound. */
    int[] onBounds(double[] point) {
        return IntStream.range(0, size())
                .filter(j -> range(j).endsAt(range(j).value(point[j])))
                .toArray();
    }
}
