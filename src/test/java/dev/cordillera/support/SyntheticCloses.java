package dev.cordillera.support;

import dev.cordillera.portfolio.PortfolioAsset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up daily closes, whose volatilities wander and share a market factor. */
public final class SyntheticCloses {
    private SyntheticCloses() {}

    /** Asset i has a volatility near {@link #volatility}. Prices are rounded to cents, so some closes repeat. */
    public static List<List<Double>> of(int assets, int days, long seed) {
        Random random = new Random(seed);
        List<List<Double>> closes =
                Stream.<List<Double>>generate(ArrayList::new).limit(assets).toList();
        double[] logPrices = new double[assets];
        double[] moods = new double[assets];
        double marketMood = 0;
        for (int day = 0; day < days; day++) {
            double marketShock = random.nextGaussian();
            marketMood = 0.95 * marketMood + 0.06 * random.nextGaussian();
            for (int i = 0; i < assets; i++) {
                moods[i] = 0.9 * moods[i] + 0.08 * random.nextGaussian();
                double daily = volatility(i, assets) * StrictMath.exp(marketMood + moods[i]) / Math.sqrt(252);
                logPrices[i] += daily * (0.6 * marketShock + 0.8 * random.nextGaussian());
                closes.get(i).add(Math.round(10_000 * StrictMath.exp(logPrices[i])) / 100.0);
            }
        }
        return closes;
    }

    public static double volatility(int asset, int assets) {
        return 0.15 + 0.3 * asset / assets;
    }

    /** Swaps on those assets, struck by turns too high and too low, so that a portfolio is acceptable. */
    public static List<PortfolioAsset> swaps(int assets, int days, long seed) {
        List<List<Double>> closes = of(assets, days, seed);
        return IntStream.range(0, assets)
                .mapToObj(i -> new PortfolioAsset(
                        "A" + i, volatility(i, assets) * (i % 2 == 0 ? 1.3 : 0.8), null, closes.get(i)))
                .toList();
    }
}
