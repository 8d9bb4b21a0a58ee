package dev.cordillera.pricing.fourier;

import dev.cordillera.market.Underlying;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.ArrayList;
import java.util.List;

/**
 * Options on {@code M(expiry) / M(start)} at many strikes, from one pass over the characteristic function. Strikes,
 * prices and tolerances are fractions of the forward, and prices are undiscounted. Immutable.
 *
 * <p>For one set of prices, call {@link #priceOnce}. For a fit, {@link #prepare} each expiry, {@link #evaluate} it at
 * each trial, and carry on with {@link Evaluation#slice} of the trials that are accepted.
 */
public final class FourierSlice {
    /** Panels are chosen for an error this many times below the tolerance, so that they suit nearby models too. */
    private static final double HEADROOM = 10;

    private final Terms terms;
    private final List<Panel> panels;
    private final double[] nodes;
    private final StrikeFactors factors;
    private final double acceptedError;

    private record Terms(double start, double expiry, double[] strikes, double tolerance, Execution execution) {
        /** The error of the integral that keeps every strike within the tolerance. */
        double integralTolerance() {
            double highest = 1;
            for (double strike : strikes) {
                highest = Math.max(highest, strike);
            }
            return tolerance / Math.sqrt(highest);
        }

        List<Expansion> subdivide(LewisIntegrand integrand) {
            return Subdivision.of(integrand, integralTolerance() / HEADROOM, execution);
        }
    }

    private FourierSlice(Terms terms, List<Expansion> expansions) {
        this.terms = terms;
        this.panels = panels(expansions);
        this.nodes = LewisIntegrand.nodes(panels);
        this.factors = new StrikeFactors(panels, terms.strikes);
        this.acceptedError = Math.max(terms.integralTolerance(), 2 * Expansion.totalError(expansions));
    }

    /**
     * Chooses nodes that suit a model and its neighbours, and works out all that depends on the strikes.
     *
     * @param start 0, or the time of a forward start
     * @param strikes in any order
     * @param tolerance the absolute error wanted; each price reports the error that it has
     */
    public static FourierSlice prepare(
            CharacteristicFunction law,
            double start,
            double expiry,
            double[] strikes,
            double tolerance,
            Execution execution) {
        Terms terms = new Terms(start, expiry, strikes.clone(), tolerance, execution);
        return new FourierSlice(terms, terms.subdivide(new LewisIntegrand(law, start, expiry)));
    }

    /** Prices one model, by FFT where that pays, and keeps nothing. The arguments are those of {@link #prepare}. */
    public static SlicePrices priceOnce(
            CharacteristicFunction law,
            double start,
            double expiry,
            double[] strikes,
            double tolerance,
            Execution execution) {
        Terms terms = new Terms(start, expiry, strikes.clone(), tolerance, execution);
        return new ResolvedTransform(law, start, expiry, terms.integralTolerance(), execution).prices(terms.strikes);
    }

    /** Prices a model on this slice's nodes, or on new ones if these would miss the tolerance. */
    public Evaluation evaluate(CharacteristicFunction law) {
        LewisIntegrand integrand = new LewisIntegrand(law, terms.start, terms.expiry);
        ComplexArray log = integrand.logAt(nodes);
        List<Expansion> expansions = integrand.expand(panels, nodes, log);
        if (Expansion.totalError(expansions) <= acceptedError) {
            return new Evaluation(this, log, prices(terms, integrand, expansions, factors));
        }
        List<Expansion> fresh = terms.subdivide(integrand);
        FourierSlice slice = new FourierSlice(terms, fresh);
        return new Evaluation(slice, integrand.logAt(slice.nodes), prices(terms, integrand, fresh, slice.factors));
    }

    static List<Panel> panels(List<Expansion> expansions) {
        List<Panel> panels = new ArrayList<>(expansions.size());
        expansions.forEach(expansion -> panels.add(expansion.panel()));
        return panels;
    }

    private static SlicePrices prices(
            Terms terms, LewisIntegrand integrand, List<Expansion> expansions, StrikeFactors factors) {
        double[] corrections = factors.integrate(new double[][] {StrikeFactors.joined(expansions)}, terms.execution)[0];
        return new SlicePrices(terms.strikes, integrand.deviation(), corrections, Expansion.totalError(expansions));
    }

    /** A slice under one model. */
    public static final class Evaluation {
        private final FourierSlice slice;
        private final ComplexArray log;
        private final SlicePrices prices;

        private Evaluation(FourierSlice slice, ComplexArray log, SlicePrices prices) {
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
            Terms terms = slice.terms;
            List<ComplexArray> slopes =
                    new LogSlopes(model, asset, terms.start, terms.expiry).at(slice.nodes, log, parameters);
            ComplexArray weights = LewisIntegrand.modelPart(slice.panels, slice.nodes, log);
            ComplexArray values = ComplexArray.zeros(weights.length());
            double[][] series = new double[parameters.length][slice.panels.size() * FilonRule.TERMS];
            for (int s = 0; s < series.length; s++) {
                ComplexArray slope = slopes.get(s);
                for (int i = 0; i < values.length(); i++) {
                    values.set(i, weights.get(i).times(slope.get(i)));
                }
                for (int p = 0; p < slice.panels.size(); p++) {
                    FilonRule.expand(values, p * FilonRule.NODES, series[s], p * FilonRule.TERMS);
                }
            }
            return slice.factors.integrate(series, terms.execution);
        }
    }
}
