package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.PSEUDO_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.List;

/**
 * Uncapped payoffs under models whose right tail runs from mild to so heavy that no sample finds the mean. Each truth is
 * a put and the martingale identity, or a mean under the share measure.
 */
final class HeavyTailCases {
    /** About half the share of the trials whose tails are mild. Refusing the others is honest. */
    private static final double LEAST_PRICED = 0.1;

    private HeavyTailCases() {}

    /**
     * A model and a horizon.
     *
     * @param weightedVariation the mean of the quadratic variation weighted by the price
     */
    private record HeavyTailedAsset(ReferenceModel.ReferencePutModel model, double years, double weightedVariation) {
        static HeavyTailedAsset any(TrialInputs inputs) {
            return switch (inputs.integer(0, 2)) {
                case 0 -> blackScholes(inputs);
                case 1 -> heston(inputs);
                default -> varianceGamma(inputs);
            };
        }

        private static HeavyTailedAsset blackScholes(TrialInputs inputs) {
            ReferenceMerton model = new ReferenceMerton(inputs.spread(0.3, 3), 0, 0, 0);
            double years = inputs.spread(0.25, 10);
            return new HeavyTailedAsset(
                    model, years, model.variation(0, 1) * ReferenceFormulas.decayed(-inputs.carry(), years));
        }

        /** From a fifth of the time at which the second moment explodes, where Riccati's solution does, to four times it. */
        private static HeavyTailedAsset heston(TrialInputs inputs) {
            double sigma = inputs.spread(1, 2.5);
            double rho = inputs.uniform(0.3, 0.8);
            double kappa = rho * sigma * inputs.uniform(0.55, 1.5);
            double theta = inputs.spread(0.04, 0.3);
            ReferenceHeston model = new ReferenceHeston(
                    theta * inputs.spread(0.5, 2), kappa, theta, sigma, rho, ReferenceHeston.NO_JUMPS);
            double explosion = ReferenceFormulas.integral(
                    x -> 1 / ((1 - x) * (1 - x + (2 * rho * sigma - kappa) * x) + sigma * sigma * x * x / 2), 0, 1);
            double years = explosion * inputs.spread(0.2, 4);
            return new HeavyTailedAsset(model, years, model.weightedVariation(years, inputs.carry()));
        }

        /** Moments end at an order from 1.2 to 8, so that a quarter of these prices have an infinite variance. */
        private static HeavyTailedAsset varianceGamma(TrialInputs inputs) {
            double sigma = inputs.spread(0.2, 0.6);
            double nu = inputs.spread(0.5, 2);
            double order = inputs.spread(1.2, 8);
            double theta = 1 / (nu * order) - sigma * sigma * order / 2;
            ReferenceVarianceGamma model = new ReferenceVarianceGamma(sigma, nu, theta, 0);
            double years = inputs.spread(0.25, 3);
            // The second derivative, at 1, of a year's cumulant function.
            double rest = 1 - nu * (theta + sigma * sigma / 2);
            double rate = sigma * sigma / rest + nu * StrictMath.pow((theta + sigma * sigma) / rest, 2);
            return new HeavyTailedAsset(model, years, rate * ReferenceFormulas.decayed(-inputs.carry(), years));
        }

        /** The present value of a call on the gross return. */
        ReferenceCase call(TrialInputs inputs, double moneyness, String contract, String modelJson) {
            double value =
                    inputs.discount(years) * inputs.growth(years) * (1 - moneyness + model.put(years, moneyness));
            return new ReferenceCase(contract, inputs.market(), modelJson, value, 10 * ReferenceCase.QUADRATURE);
        }
    }

    static List<CaseFamily> families() {
        return List.of(
                // Parity can price every one of these.
                new CaseFamily("Heavy tails: calls", "integral", HeavyTailCases::call, SOBOL, PSEUDO_BARE)
                        .withHeavyTails(CaseFamily.LEAST_PRICED),
                new CaseFamily(
                                "Heavy tails: uncapped compounded cliquets",
                                "integral",
                                HeavyTailCases::compounded,
                                SOBOL)
                        .withHeavyTails(LEAST_PRICED),
                new CaseFamily("Heavy tails: mountain ranges on one", "integral", HeavyTailCases::onOneAsset, SOBOL)
                        .withHeavyTails(LEAST_PRICED),
                new CaseFamily(
                                "Heavy tails: Everest and Atlas on two",
                                "integral",
                                HeavyTailCases::onTwoAssets,
                                SOBOL,
                                PSEUDO_BARE)
                        .withHeavyTails(LEAST_PRICED),
                new CaseFamily("Heavy tails: gamma swaps", "integral", HeavyTailCases::gammaSwap, SOBOL)
                        .withHeavyTails(LEAST_PRICED));
    }

    private static ReferenceCase call(TrialInputs inputs) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(inputs);
        double moneyness = inputs.spread(0.7, 2);
        String contract = Trades.vanilla("CALL", moneyness * inputs.growth(asset.years), 0, asset.years);
        return asset.call(inputs, moneyness, contract, asset.model.json());
    }

    private static ReferenceCase compounded(TrialInputs inputs) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(inputs);
        String contract = CliquetCases.contract(
                "CLIQUET",
                "accumulation:'COMPOUND',globalFloor:0",
                Trades.uniform(0, asset.years, inputs.integer(2, 6)));
        return asset.call(inputs, 1 / inputs.growth(asset.years), contract, asset.model.json());
    }

    /** Each of these is a call struck at the spot. */
    private static ReferenceCase onOneAsset(TrialInputs inputs) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(inputs);
        String terms = inputs.oneOf(
                "type:'ALTIPLANO',strike:1,upperBarrier:1,coupon:0",
                "type:'ATLAS',dropWorst:0,dropBest:0,strike:1",
                "type:'HIMALAYA',aggregation:'SUM',globalFloor:0");
        return asset.call(
                inputs,
                1 / inputs.growth(asset.years),
                BasketCases.range(terms, asset.years, 1),
                BasketCases.basket(List.of(asset.model), 0, ""));
    }

    /** The other asset is mild. */
    private static ReferenceCase onTwoAssets(TrialInputs inputs) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(inputs);
        double years = asset.years;
        ReferenceMerton lognormal = new ReferenceMerton(inputs.spread(0.1, 0.4), 0, 0, 0);
        double correlation = inputs.uniform(-0.5, 0.9);
        String basket;
        double lesser;
        if (asset.model instanceof ReferenceVarianceGamma model) {
            ReferenceVarianceGamma other =
                    new ReferenceVarianceGamma(lognormal.volatility(), model.nu(), inputs.uniform(-0.35, -0.1), 0);
            basket = BasketCases.basket(List.of(model, other), correlation, ",commonNu:" + model.nu());
            lesser = BasketCases.meanOfLesserOnOneClock(model, other, correlation, years);
        } else if (asset.model instanceof ReferenceHeston model) {
            // With an independent asset as the numeraire, the lesser is 1 less a put on the ratio of the two.
            basket = BasketCases.basket(List.of(model, lognormal), 0, "");
            lesser = 1 - model.put(years, 1, lognormal.variation(0, years));
        } else {
            basket = BasketCases.basket(List.of(asset.model, lognormal), correlation, "");
            lesser = BasketCases.meanOfLesser((ReferenceMerton) asset.model, lognormal, 1, correlation, years);
        }
        boolean better = !inputs.oneIn(3);
        return new ReferenceCase(
                BasketCases.range(better ? BasketCases.BETTER_OF_TWO : "type:'EVEREST'", years, 1),
                inputs.market(2),
                basket,
                inputs.discount(years) * inputs.growth(years) * (better ? 2 - lesser : lesser),
                10 * ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase gammaSwap(TrialInputs inputs) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(inputs);
        return VarianceCases.gammaSwap(inputs, asset.model, asset.years, asset.weightedVariation);
    }
}
