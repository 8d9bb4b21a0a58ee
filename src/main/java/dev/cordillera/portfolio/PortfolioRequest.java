package dev.cordillera.portfolio;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.portfolio.forecast.Dependence;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Variance swaps to combine. The weights w maximise the distorted expectation of the cash flow, subject to sum w^2 = 1,
 * sum w K = 0 and sum w K^2 = 0.
 *
 * @param assets the swaps, at least three
 * @param market rates, spots and quotes for strikes that come from a model; by default the rate is zero and each spot is
 *     the last close
 * @param marketId a stored market, in place of market
 * @param horizonDays life of the swaps, in trading days of 1/252 year; default 21
 * @param dependence how the assets' daily shocks are joined; default GAUSSIAN_COPULA
 * @param paths paths to simulate, at least 1,000; default 10,000
 * @param seed chooses the random numbers; from 0 to 2^53 - 1, default 1
 * @param cashFlows your own equally likely scenarios, in place of prices and the forecast: a row for each scenario, with
 *     V - K^2 for each asset, in variance per year (0.04 is a volatility of 20%)
 * @param distortion how weight moves from gains to losses; default MINMAXVAR
 * @param stress level of the distortion, from 0 (the plain mean) to 100; default 0.6
 */
public record PortfolioRequest(
        List<PortfolioAsset> assets,
        @Nullable Market market,
        @Nullable String marketId,
        @Nullable Integer horizonDays,
        @Nullable Dependence dependence,
        @Nullable Integer paths,
        @Nullable Long seed,
        @Nullable List<List<Double>> cashFlows,
        @Nullable Distortion distortion,
        @Nullable Double stress) {
    static final int MIN_PRICES = 60;

    private static final double LARGEST_CASH_FLOW = 1e4;

    /** One month of trading days. */
    private static final int DEFAULT_HORIZON_DAYS = 21;

    public PortfolioRequest {
        Require.that(
                assets.size() >= 3,
                "assets",
                "must hold at least 3 entries, had " + assets.size() + "; the two constraints leave fewer no freedom");
        Require.size(assets, 3, Limits.PORTFOLIO_ASSETS, "assets");
        Require.distinct(assets, PortfolioAsset::name, "assets", "/name");
        Require.between(horizonDays, 1, Limits.PORTFOLIO_DAYS, "horizonDays");
        Require.between(paths, 1_000, Limits.PORTFOLIO_SCENARIOS, "paths");
        Require.seed(seed, "seed");
        Require.between(stress, 0, 100, "stress");
        boolean modelled = assets.stream().anyMatch(asset -> asset.model() != null);
        Require.name(marketId, "marketId");
        Require.notBoth(market, "market", marketId, "marketId");
        Require.that(
                modelled || (market == null && marketId == null),
                market == null ? "marketId" : "market",
                "is read only for an asset with a model; remove it");
        if (cashFlows == null) {
            checkHistories(assets);
        } else {
            checkCashFlows(cashFlows, assets);
            requireUnused(dependence, "dependence");
            requireUnused(paths, "paths");
            requireUnused(seed, "seed");
            requireUnused(modelled ? null : horizonDays, "horizonDays");
        }
    }

    /** The same request with the market itself, in place of its id. */
    public PortfolioRequest on(Market stored) {
        return new PortfolioRequest(
                assets, stored, null, horizonDays, dependence, paths, seed, cashFlows, distortion, stress);
    }

    /** The horizon, in trading days. */
    public int days() {
        return Objects.requireNonNullElse(horizonDays, DEFAULT_HORIZON_DAYS);
    }

    private static void checkHistories(List<PortfolioAsset> assets) {
        int closes = 0;
        for (int i = 0; i < assets.size(); i++) {
            List<Double> prices = assets.get(i).prices();
            if (prices == null) {
                throw new InvalidInput("assets/" + i + "/prices", "is required unless the request gives cashFlows");
            }
            closes = i == 0 ? prices.size() : closes;
            Require.that(
                    prices.size() == closes,
                    "assets/" + i + "/prices",
                    "has " + prices.size() + " closes but the first asset has " + closes
                            + "; give the same days for all");
        }
        Require.that(
                closes >= 2 * assets.size(),
                "assets/0/prices",
                "must hold at least " + 2 * assets.size()
                        + " closes, two for each asset, to show how they move together; had " + closes);
    }

    private static void checkCashFlows(List<List<Double>> cashFlows, List<PortfolioAsset> assets) {
        for (int i = 0; i < assets.size(); i++) {
            requireUnused(assets.get(i).prices(), "assets/" + i + "/prices");
        }
        Require.size(cashFlows, 2, Limits.PORTFOLIO_SCENARIOS, "cashFlows");
        for (int s = 0; s < cashFlows.size(); s++) {
            List<Double> row = cashFlows.get(s);
            if (row.size() != assets.size()) {
                throw new InvalidInput(
                        "cashFlows/" + s,
                        "must hold " + assets.size() + " entries, one for each asset, had " + row.size());
            }
            for (int i = 0; i < row.size(); i++) {
                if (!(Math.abs(row.get(i)) <= LARGEST_CASH_FLOW)) {
                    Require.between(row.get(i), -LARGEST_CASH_FLOW, LARGEST_CASH_FLOW, "cashFlows/" + s + "/" + i);
                }
            }
        }
    }

    private static void requireUnused(@Nullable Object value, String field) {
        Require.that(value == null, field, "belongs to the forecast, which cashFlows replaces; remove one of the two");
    }
}
