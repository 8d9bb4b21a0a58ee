package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The free parameters of a fit, and the map between the optimiser's coordinates and models. */
public final class FreeParameters {
    private final AssetModel template;
    private final List<String> allNames;
    private final double[] allValues;
    private final List<ParameterSearchRange> ranges = new ArrayList<>();
    private final int[] indices;

    /** Checks the fixed parameters against a model of the family, which also supplies those that have no range. */
    FreeParameters(ModelFamily family, AssetModel template, Map<String, Double> fixed) {
        this.template = template;
        List<ModelParameter> parameters = template.parameters();
        allNames = parameters.stream().map(ModelParameter::name).toList();
        allValues = template.values();
        checkFixed(family, template, fixed);
        fixed.forEach((name, value) -> allValues[allNames.indexOf(name)] = value);
        List<ParameterSearchRange> familyRanges = family.parameterRanges();
        IntStream.Builder free = IntStream.builder();
        for (int index = 0; index < allNames.size(); index++) {
            String name = allNames.get(index);
            ParameterSearchRange range = familyRanges.stream()
                    .filter(each -> each.covers(name))
                    .findFirst()
                    .orElse(null);
            if (range != null && !fixed.containsKey(name)) {
                ranges.add(range);
                free.add(index);
            }
        }
        indices = free.build().toArray();
    }

    /** Refuses a fixed parameter that a model of the family lacks, or whose value it does not accept. */
    public static void checkFixed(ModelFamily family, AssetModel template, Map<String, Double> fixed) {
        List<ModelParameter> parameters = template.parameters();
        List<String> names = parameters.stream().map(ModelParameter::name).toList();
        fixed.forEach((name, value) -> {
            int index = names.indexOf(name);
            if (index < 0) {
                throw new InvalidInput(
                        CalibrationTask.pointerTo(name),
                        "is not a parameter of " + family.name() + ", which has " + String.join(", ", names));
            }
            parameters.get(index).domain().check(value, CalibrationTask.pointerTo(name));
        });
    }

    int size() {
        return indices.length;
    }

    /** The index of each free parameter among the model's parameters. */
    int[] indices() {
        return indices.clone();
    }

    List<String> names() {
        return IntStream.of(indices).mapToObj(allNames::get).toList();
    }

    ParameterSearchRange range(int unknown) {
        return ranges.get(unknown);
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
        double[] values = model.values();
        return IntStream.range(0, size())
                .mapToDouble(j -> range(j).coordinate(values[indices[j]]))
                .toArray();
    }

    AssetModel model(double[] point) {
        double[] values = allValues.clone();
        for (int j = 0; j < size(); j++) {
            values[indices[j]] = range(j).value(point[j]);
        }
        return template.with(values);
    }

    /** The indices, among the free parameters, of those on a bound. */
    int[] onBounds(double[] point) {
        return IntStream.range(0, size())
                .filter(j -> range(j).isOnBound(range(j).value(point[j])))
                .toArray();
    }
}
