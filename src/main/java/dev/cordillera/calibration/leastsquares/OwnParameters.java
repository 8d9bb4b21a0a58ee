package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The unknowns are the model's parameters that have a search range and are not fixed. */
public final class OwnParameters implements Parametrisation {
    private final ModelFamily family;
    private final AssetModel template;
    private final double[] allValues;
    private final List<ParameterSearchRange> ranges = new ArrayList<>();
    private final int[] indices;

    /** Checks the fixed parameters against a model of the family, which also supplies those that have no range. */
    public OwnParameters(ModelFamily family, AssetModel template, Map<String, Double> fixed) {
        checkFixed(family, template, fixed);
        this.family = family;
        this.template = template;
        this.allValues = template.values();
        List<ModelParameter> parameters = template.parameters();
        List<ParameterSearchRange> familyRanges = family.parameterRanges();
        IntStream.Builder free = IntStream.builder();
        for (int index = 0; index < allValues.length; index++) {
            String name = parameters.get(index).name();
            allValues[index] = fixed.getOrDefault(name, allValues[index]);
            ParameterSearchRange range = familyRanges.stream()
                    .filter(each -> each.covers(name))
                    .findFirst()
                    .orElse(null);
            if (range != null && !fixed.containsKey(name)) {
                ranges.add(range.named(name));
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

    @Override
    public List<ParameterSearchRange> ranges() {
        return ranges;
    }

    @Override
    public List<String> fittedParameters() {
        return ranges.stream().map(ParameterSearchRange::name).toList();
    }

    @Override
    public AssetModel model(double[] values) {
        return template.with(allValues(values));
    }

    /** Every parameter of the model, in a new array, whether or not the model would accept them. */
    public double[] allValues(double[] values) {
        double[] all = allValues.clone();
        for (int j = 0; j < indices.length; j++) {
            all[indices[j]] = values[j];
        }
        return all;
    }

    @Override
    public double[] values(AssetModel model) {
        double[] all = model.values();
        return IntStream.of(indices).mapToDouble(index -> all[index]).toArray();
    }

    @Override
    public double[] penalties(AssetModel model, double[] values) {
        return family.penalties(model);
    }

    @Override
    public Optional<int[]> parameterIndices() {
        return Optional.of(indices.clone());
    }
}
