package dev.cordillera.pricing.fourier;

import dev.cordillera.market.Underlying;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Options of one expiry at many strikes, from one pass over the characteristic function. The underlying is
 * {@code M(expiry) / M(start)}, where M is the asset over its forward. Strikes, prices and tolerances are fractions of
 * the forward, and prices are undiscounted. Immutable.
 *
 * <p>For one set of prices, call {@link #priceOnce}. For a calibration, {@link #prepare} each expiry, {@link #evaluate}
 * it at each trial point, and continue with the {@link SliceEvaluation#slice} of each trial that is accepted.
 */
public final class FourierSlice {
    /** Panels are chosen for an error this many times below the tolerance, so that they suit nearby models too. */
    private static final double TOLERANCE_MARGIN = 10;

    /** The nodes are reused while the error is within the tolerance, or within this multiple of what it first was. */
    private static final double REUSE_ERROR_RATIO = 2;

    private final SliceInputs inputs;
    private final List<FrequencyPanel> panels;
    private final double[] nodes;
    private final FilonStrikeWeights strikeWeights;
    private final double acceptedError;

    private record SliceInputs(double start, double expiry, double[] strikes, double tolerance, Execution execution) {
        /** The error of the integral that keeps every strike within the tolerance. */
        double integralTolerance() {
            double highest = 1;
            for (double strike : strikes) {
                highest = Math.max(highest, strike);
            }
            return tolerance / Math.sqrt(highest);
        }

        List<PanelExpansion> subdivide(LewisIntegrand integrand) {
            return AdaptivePanelSubdivision.of(integrand, integralTolerance() / TOLERANCE_MARGIN, execution);
        }
    }

    private FourierSlice(SliceInputs inputs, List<PanelExpansion> expansions) {
        this.inputs = inputs;
        this.panels = panels(expansions);
        this.nodes = LewisIntegrand.nodes(panels);
        this.strikeWeights = new FilonStrikeWeights(panels, inputs.strikes);
        this.acceptedError =
                Math.max(inputs.integralTolerance(), REUSE_ERROR_RATIO * PanelExpansion.totalError(expansions));
    }

    /**
     * Chooses quadrature nodes that suit a model and those near it, and precomputes the weights of the strikes.
     *
     * @param start 0, or the time of a forward start
     * @param strikes in any order
     * @param tolerance the absolute error wanted; each price reports the error that it has
     */
    public static FourierSlice prepare(
            CharacteristicFunction characteristic,
            double start,
            double expiry,
            double[] strikes,
            double tolerance,
            Execution execution) {
        SliceInputs inputs = new SliceInputs(start, expiry, strikes.clone(), tolerance, execution);
        return new FourierSlice(inputs, inputs.subdivide(new LewisIntegrand(characteristic, start, expiry)));
    }

    /**
     * Prices one model, by FFT where that is faster, and caches nothing. The arguments are those of {@link #prepare}.
     */
    public static SlicePrices priceOnce(
            CharacteristicFunction characteristic,
            double start,
            double expiry,
            double[] strikes,
            double tolerance,
            Execution execution) {
        SliceInputs inputs = new SliceInputs(start, expiry, strikes.clone(), tolerance, execution);
        return new LewisQuadrature(characteristic, start, expiry, inputs.integralTolerance(), execution)
                .prices(inputs.strikes);
    }

    /** Prices a model on this slice's nodes, or on new ones if these would miss the tolerance. */
    public SliceEvaluation evaluate(CharacteristicFunction characteristic) {
        LewisIntegrand integrand = new LewisIntegrand(characteristic, inputs.start, inputs.expiry);
        ComplexArray log = integrand.logAt(nodes);
        List<PanelExpansion> expansions = integrand.expand(panels, nodes, log);
        if (PanelExpansion.totalError(expansions) <= acceptedError) {
            return new SliceEvaluation(this, log, prices(inputs, integrand, expansions, strikeWeights));
        }
        List<PanelExpansion> fresh = inputs.subdivide(integrand);
        FourierSlice slice = new FourierSlice(inputs, fresh);
        return new SliceEvaluation(
                slice, integrand.logAt(slice.nodes), prices(inputs, integrand, fresh, slice.strikeWeights));
    }

    static List<FrequencyPanel> panels(List<PanelExpansion> expansions) {
        List<FrequencyPanel> panels = new ArrayList<>(expansions.size());
        expansions.forEach(expansion -> panels.add(expansion.panel()));
        return panels;
    }

    private static SlicePrices prices(
            SliceInputs inputs,
            LewisIntegrand integrand,
            List<PanelExpansion> expansions,
            FilonStrikeWeights strikeWeights) {
        double[] corrections =
                strikeWeights.integrate(FilonStrikeWeights.concatenateSeries(expansions), inputs.execution);
        return new SlicePrices(
                inputs.strikes, integrand.controlDeviation(), corrections, PanelExpansion.totalError(expansions));
    }

    /** The prices of a slice under one model, and their gradient in its parameters. */
    public static final class SliceEvaluation {
        private final FourierSlice slice;
        private final ComplexArray log;
        private final SlicePrices prices;

        private SliceEvaluation(FourierSlice slice, ComplexArray log, SlicePrices prices) {
            this.slice = slice;
            this.log = log;
            this.prices = prices;
        }

        public SlicePrices prices() {
            return prices;
        }

        /** The slice whose nodes were used, which is the one to evaluate nearby models on. */
        public FourierSlice slice() {
            return slice;
        }

        /**
         * The derivatives of the prices, alike for calls and puts, by parameter and then by strike. They are meant for
         * an optimiser, and carry no error estimate.
         *
         * @param model the model that was evaluated
         * @param parameters the indices, in {@link AssetModel#parameters}, of those wanted
         */
        public double[][] gradient(AssetModel model, Underlying asset, int[] parameters) {
            SliceInputs inputs = slice.inputs;
            List<ComplexArray> slopes = new LogCharacteristicDerivatives(model, asset, inputs.start, inputs.expiry)
                    .at(slice.nodes, log, parameters);
            ComplexArray weights = LewisIntegrand.modelPart(slice.panels, slice.nodes, log);
            ComplexArray values = ComplexArray.zeros(weights.length());
            double[][] series = new double[parameters.length][slice.panels.size() * FilonRule.SERIES_LENGTH];
            for (int s = 0; s < series.length; s++) {
                ComplexArray slope = slopes.get(s);
                for (int i = 0; i < values.length(); i++) {
                    values.set(i, weights.get(i).times(slope.get(i)));
                }
                for (int p = 0; p < slice.panels.size(); p++) {
                    FilonRule.expand(values, p * FilonRule.NODES, series[s], p * FilonRule.SERIES_LENGTH);
                }
            }
            return Arrays.stream(series)
                    .map(each -> slice.strikeWeights.integrate(each, inputs.execution))
                    .toArray(double[][]::new);
        }
    }
}
