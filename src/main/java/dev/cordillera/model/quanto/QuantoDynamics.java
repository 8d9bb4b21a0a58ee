package dev.cordillera.model.quanto;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.market.Currencies;
import dev.cordillera.market.ForeignCurrency;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.basket.CorrelationMatrix;
import dev.cordillera.model.dynamics.Capability;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ConstantVolatility;
import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.MixingMoments;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.model.dynamics.UndriftedDynamics;
import dev.cordillera.model.dynamics.VanillaFormula;
import dev.cordillera.model.dynamics.VarianceDiffusion;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A model under the measure of a currency that is not its assets'. By Girsanov's theorem, the Brownian motion of a foreign asset
 * gains the drift {@code -fxCorrelation fxVolatility}. That voids the model's formulas and transforms, so only its paths are
 * kept, and under Black-Scholes the formulas that stay exact.
 */
public final class QuantoDynamics {
    private static final String NO_FORMULA = "the quanto drift voids what this needs of the model";

    private QuantoDynamics() {}

    /**
     * The dynamics of a quanto.
     *
     * @param undrifted those of the assets in their own currencies
     */
    public static Dynamics of(Dynamics undrifted, ModelSpec model, List<Underlying> assets, Currencies currencies) {
        List<Double> drifts = assets.stream()
                .map(asset -> currencies.isForeign(asset.asset().currency())
                        ? -currencies.fxVolatility(asset) * currencies.fxCorrelation(asset)
                        : 0.0)
                .toList();
        requirePossibleCorrelations(model, assets, currencies);
        Dynamics dynamics = Dynamics.offering(new UndriftedDynamics(undrifted))
                .onClock(assets.get(0).axis().clock())
                .lacking(
                        Simulable.class,
                        undrifted
                                .reasonForLacking(Simulable.class)
                                .filter(reason ->
                                        !model.readsQuotesOf(assets.get(0).name()))
                                .orElse(
                                        "the model has no paths, which a quanto needs (LOCAL_VOLATILITY simulates the quotes)"));
        for (Class<? extends Capability> kind : List.of(
                ConstantVolatility.class,
                VanillaFormula.class,
                CharacteristicFunction.class,
                ExpectedQuadraticVariation.class,
                ExpectedSquaredReturns.class,
                MixingMoments.class,
                VarianceDiffusion.class,
                StochasticVolatilityPaths.class,
                QuadraticVariationTransform.class)) {
            dynamics = dynamics.lacking(kind, NO_FORMULA);
        }
        if (undrifted.find(IndependentIncrements.class).isPresent()) {
            dynamics = dynamics.preferring(new IndependentIncrements());
        }
        Optional<ConstantVolatility> lognormal = undrifted.find(ConstantVolatility.class);
        if (lognormal.isPresent()) {
            dynamics = dynamics.preferring(new DriftedLognormal(lognormal.get().volatility(), drifts.get(0)));
        }
        Optional<DriftablePaths> paths = undrifted
                .find(Simulable.class)
                .filter(DriftablePaths.class::isInstance)
                .map(DriftablePaths.class::cast);
        return paths.isPresent() ? dynamics.preferring(new QuantoPaths(paths.get(), drifts)) : dynamics;
    }

    /**
     * Each exchange rate and the assets in its currency must have a correlation matrix. That is enough: the correlations that no
     * price reads, of a rate with the other rates and assets, can then always be completed.
     */
    private static void requirePossibleCorrelations(ModelSpec model, List<Underlying> assets, Currencies currencies) {
        Map<ForeignCurrency, List<Underlying>> byCurrency = assets.stream()
                .filter(asset -> currencies.isForeign(asset.asset().currency()))
                .collect(Collectors.groupingBy(currencies::entryOf, LinkedHashMap::new, Collectors.toList()));
        byCurrency.forEach((currency, members) -> {
            int rate = members.size();
            double[][] matrix = new double[rate + 1][rate + 1];
            matrix[rate][rate] = 1;
            for (int i = 0; i < rate; i++) {
                for (int j = 0; j < rate; j++) {
                    matrix[i][j] = model.correlationOf(
                            members.get(i).name(), members.get(j).name());
                }
                matrix[i][rate] = currencies.fxCorrelation(members.get(i));
                matrix[rate][i] = matrix[i][rate];
            }
            if (rate > 1 && !CorrelationMatrix.isPositiveSemiDefinite(matrix)) {
                throw new InvalidInput(
                        members.get(rate - 1).pointer() + "/fxCorrelation",
                        "is impossible together with those of the contract's other assets in " + currency.currency()
                                + " and the model's correlation of those assets; bring them closer to each other, or to 0");
            }
        });
    }
}
