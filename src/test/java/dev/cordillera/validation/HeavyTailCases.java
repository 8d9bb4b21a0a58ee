package dev.cordillera.validation;

import static dev.cordillera.validation.Method.PSEUDO_BARE;
import static dev.cordillera.validation.Method.SOBOL;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.SquareRoot;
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
    private record HeavyTailedAsset(Model.Solved model, double years, double weightedVariation) {
        static HeavyTailedAsset any(Draw draw) {
            return switch (draw.integer(0, 2)) {
                case 0 -> blackScholes(draw);
                case 1 -> heston(draw);
                default -> varianceGamma(draw);
            };
        }

        private static HeavyTailedAsset blackScholes(Draw draw) {
            Jumps model = new Jumps(draw.spread(0.3, 3), 0, 0, 0);
            double years = draw.spread(0.25, 10);
            return new HeavyTailedAsset(model, years, model.variation(0, 1) * Formulas.decayed(-draw.carry(), years));
        }

        /** From a fifth of the time at which the second moment explodes, where Riccati's solution does, to four times it. */
        private static HeavyTailedAsset heston(Draw draw) {
            double sigma = draw.spread(1, 2.5);
            double rho = draw.uniform(0.3, 0.8);
            double kappa = rho * sigma * draw.uniform(0.55, 1.5);
            double theta = draw.spread(0.04, 0.3);
            SquareRoot model =
                    new SquareRoot(theta * draw.spread(0.5, 2), kappa, theta, sigma, rho, SquareRoot.NO_JUMPS);
            double explosion = Formulas.integral(
                    x -> 1 / ((1 - x) * (1 - x + (2 * rho * sigma - kappa) * x) + sigma * sigma * x * x / 2), 0, 1);
            double years = explosion * draw.spread(0.2, 4);
            return new HeavyTailedAsset(model, years, model.weightedVariation(years, draw.carry()));
        }

        /** Moments end at an order from 1.2 to 8, so that a quarter of these prices have an infinite variance. */
        private static HeavyTailedAsset varianceGamma(Draw draw) {
            double sigma = draw.spread(0.2, 0.6);
            double nu = draw.spread(0.5, 2);
            double order = draw.spread(1.2, 8);
            double theta = 1 / (nu * order) - sigma * sigma * order / 2;
            Clocked model = new Clocked(sigma, nu, theta, 0);
            double years = draw.spread(0.25, 3);
            // The second derivative, at 1, of a year's cumulant function.
            double rest = 1 - nu * (theta + sigma * sigma / 2);
            double rate = sigma * sigma / rest + nu * StrictMath.pow((theta + sigma * sigma) / rest, 2);
            return new HeavyTailedAsset(model, years, rate * Formulas.decayed(-draw.carry(), years));
        }

        /** The present value of a call on the gross return. */
        Known call(Draw draw, double moneyness, String contract, String modelJson) {
            double value = draw.discount(years) * draw.growth(years) * (1 - moneyness + model.put(years, moneyness));
            return new Known(contract, draw.market(), modelJson, value, 10 * Known.QUADRATURE);
        }
    }

    static List<Family> families() {
        return List.of(
                // Parity can price every one of these.
                new Family("Heavy tails: calls", "integral", HeavyTailCases::call, SOBOL, PSEUDO_BARE)
                        .withHeavyTails(Family.LEAST_PRICED),
                new Family("Heavy tails: uncapped compounded cliquets", "integral", HeavyTailCases::compounded, SOBOL)
                        .withHeavyTails(LEAST_PRICED),
                new Family("Heavy tails: mountain ranges on one", "integral", HeavyTailCases::onOneAsset, SOBOL)
                        .withHeavyTails(LEAST_PRICED),
                new Family(
                                "Heavy tails: Everest and Atlas on two",
                                "integral",
                                HeavyTailCases::onTwoAssets,
                                SOBOL,
                                PSEUDO_BARE)
                        .withHeavyTails(LEAST_PRICED),
                new Family("Heavy tails: gamma swaps", "integral", HeavyTailCases::gammaSwap, SOBOL)
                        .withHeavyTails(LEAST_PRICED));
    }

    private static Known call(Draw draw) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(draw);
        double moneyness = draw.spread(0.7, 2);
        String contract = Trades.vanilla("CALL", moneyness * draw.growth(asset.years), 0, asset.years);
        return asset.call(draw, moneyness, contract, asset.model.json());
    }

    private static Known compounded(Draw draw) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(draw);
        String contract = CliquetCases.contract(
                "CLIQUET", "accumulation:'COMPOUND',globalFloor:0", Trades.uniform(0, asset.years, draw.integer(2, 6)));
        return asset.call(draw, 1 / draw.growth(asset.years), contract, asset.model.json());
    }

    /** Each of these is a call struck at the spot. */
    private static Known onOneAsset(Draw draw) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(draw);
        String terms = draw.oneOf(
                "type:'ALTIPLANO',strike:1,upperBarrier:1,coupon:0",
                "type:'ATLAS',dropWorst:0,dropBest:0,strike:1",
                "type:'HIMALAYA',aggregation:'SUM',globalFloor:0");
        return asset.call(
                draw,
                1 / draw.growth(asset.years),
                BasketCases.range(terms, asset.years, 1),
                BasketCases.basket(List.of(asset.model), 0, ""));
    }

    /** The other asset is mild. */
    private static Known onTwoAssets(Draw draw) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(draw);
        double years = asset.years;
        Jumps lognormal = new Jumps(draw.spread(0.1, 0.4), 0, 0, 0);
        double correlation = draw.uniform(-0.5, 0.9);
        String basket;
        double lesser;
        if (asset.model instanceof Clocked model) {
            Clocked other = new Clocked(lognormal.volatility(), model.nu(), draw.uniform(-0.35, -0.1), 0);
            basket = BasketCases.basket(List.of(model, other), correlation, ",commonNu:" + model.nu());
            lesser = BasketCases.meanOfLesserOnOneClock(model, other, correlation, years);
        } else if (asset.model instanceof SquareRoot model) {
            // With an independent asset as the numeraire, the lesser is 1 less a put on the ratio of the two.
            basket = BasketCases.basket(List.of(model, lognormal), 0, "");
            lesser = 1 - model.put(years, 1, lognormal.variation(0, years));
        } else {
            basket = BasketCases.basket(List.of(asset.model, lognormal), correlation, "");
            lesser = BasketCases.meanOfLesser((Jumps) asset.model, lognormal, 1, correlation, years);
        }
        boolean better = !draw.oneIn(3);
        return new Known(
                BasketCases.range(better ? BasketCases.BETTER_OF_TWO : "type:'EVEREST'", years, 1),
                draw.market(2),
                basket,
                draw.discount(years) * draw.growth(years) * (better ? 2 - lesser : lesser),
                10 * Known.QUADRATURE);
    }

    private static Known gammaSwap(Draw draw) {
        HeavyTailedAsset asset = HeavyTailedAsset.any(draw);
        return VarianceCases.gammaSwap(draw, asset.model, asset.years, asset.weightedVariation);
    }
}
