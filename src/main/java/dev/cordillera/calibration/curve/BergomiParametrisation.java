package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.calibration.leastsquares.OwnParameters;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.Parametrisation;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The unknowns of a Bergomi model: its dynamics, and then the blocks of its curve. If the curve's shape is the log
 * contract's, that shape follows as the inputs. Of three correlations, the last that is free is searched as a partial
 * correlation, so that every point within the ranges is possible.
 */
final class BergomiParametrisation implements Parametrisation {

    /** The shape of a curve that is wholly searched. Its level does not matter. */
    private static final double FLAT_VARIANCE = 0.04;

    private static final List<String> CORRELATIONS = List.of("rho12", "rhoSpot1", "rhoSpot2");

    private final AssetModel template;
    private final List<String> names;
    private final OwnParameters dynamics;
    private final CurveSegments segments;
    private final CurveBlocks blocks;
    private final boolean followsLogContract;
    private final double[] shape;

    /** The unknown that is a partial correlation; -1 if there is none. */
    private final int partial;

    /**
     * Creates the unknowns.
     *
     * @param dynamics the unknowns among the parameters that come before the curve's
     */
    BergomiParametrisation(
            AssetModel template,
            OwnParameters dynamics,
            CurveSegments segments,
            CurveBlocks blocks,
            boolean followsLogContract) {
        this.template = template;
        this.names = template.parameters().stream().map(ModelParameter::name).toList();
        this.dynamics = dynamics;
        this.segments = segments;
        this.blocks = blocks;
        this.followsLogContract = followsLogContract;
        this.shape = followsLogContract
                ? segments.logContractRates()
                : DoubleStream.generate(() -> FLAT_VARIANCE)
                        .limit(segments.size())
                        .toArray();
        this.partial = CORRELATIONS.stream()
                .mapToInt(dynamics.fittedParameters()::indexOf)
                .max()
                .orElseThrow();
    }

    @Override
    public List<ParameterSearchRange> ranges() {
        List<ParameterSearchRange> ranges = new ArrayList<>(dynamics.ranges());
        if (partial >= 0) {
            ranges.set(
                    partial,
                    ranges.get(partial)
                            .named("the partial correlation behind "
                                    + ranges.get(partial).name()));
        }
        ranges.addAll(blocks.ranges());
        IntStream.range(0, inputCount()).mapToObj(CurveBlocks::range).forEach(ranges::add);
        return ranges;
    }

    @Override
    public List<String> fittedParameters() {
        return Stream.concat(
                        dynamics.fittedParameters().stream(),
                        IntStream.range(0, segments.size())
                                .filter(i -> !segments.isFixed(i))
                                .mapToObj(CurveSegments::name))
                .toList();
    }

    @Override
    public AssetModel model(double[] values) {
        double[] all = dynamics.allValues(values);
        if (partial >= 0) {
            double[] others = otherCorrelations(all);
            all[names.indexOf(partialName())] = PartialCorrelation.third(others[0], others[1], values[partial]);
        }
        double[] variances =
                blocks.variances(Arrays.copyOfRange(values, dynamics.ranges().size(), values.length), shape(values));
        System.arraycopy(variances, 0, all, all.length - variances.length, variances.length);
        return template.with(all);
    }

    @Override
    public double[] values(AssetModel model) {
        double[] own = dynamics.values(model);
        if (partial >= 0) {
            double[] others = otherCorrelations(model.values());
            own[partial] = PartialCorrelation.of(others[0], others[1], own[partial]);
        }
        return MathArrays.concatenate(
                own, blocks.unknowns(variances(model), shape), Arrays.copyOf(shape, inputCount()));
    }

    @Override
    public double[] penalties(AssetModel model, double[] values) {
        return blocks.penalties(variances(model), shape(values));
    }

    @Override
    public int inputCount() {
        return followsLogContract ? shape.length : 0;
    }

    @Override
    public ParameterDerivatives inputSlopes(QuoteBucket bucket) {
        if (!followsLogContract) {
            return ParameterDerivatives.zero(0);
        }
        return segments.logContractSlopes(bucket).map(totals -> {
            double[] slopes = segments.rates(totals);
            Arrays.setAll(slopes, i -> CurveBlocks.range(i).isOnBound(shape[i]) ? 0 : slopes[i]);
            return slopes;
        });
    }

    @Override
    public List<Warning> warnings(AssetModel fitted) {
        return Stream.concat(
                        segments.missedMarks(variances(fitted)).stream(),
                        followsLogContract ? segments.surfaceWarnings().stream() : Stream.empty())
                .toList();
    }

    private String partialName() {
        return dynamics.ranges().get(partial).name();
    }

    private double[] otherCorrelations(double[] all) {
        return CORRELATIONS.stream()
                .filter(name -> !name.equals(partialName()))
                .mapToDouble(name -> all[names.indexOf(name)])
                .toArray();
    }

    private double[] shape(double[] values) {
        return followsLogContract ? Arrays.copyOfRange(values, values.length - shape.length, values.length) : shape;
    }

    private double[] variances(AssetModel model) {
        return Arrays.copyOfRange(model.values(), names.size() - shape.length, names.size());
    }
}
