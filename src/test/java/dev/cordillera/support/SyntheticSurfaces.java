package dev.cordillera.support;

import dev.cordillera.market.Asset;
import dev.cordillera.market.Black;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.pricing.fourier.FourierSlice;
import dev.cordillera.pricing.fourier.SlicePrices;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Made-up quotes on one asset at 100, with a rate of 3% and a yield of 1%. */
public final class SyntheticSurfaces {
    private static final Underlying BARE = asset(List.of());

    private SyntheticSurfaces() {}

    public static Underlying asset(List<Quote> quotes) {
        Asset asset = Asset.quoted("A", 100, 0.01, null, quotes);
        return MarketState.of(new Market(null, null, 0.03, null, List.of(asset), null))
                .underlying(null, "");
    }

    public static Quote quote(double years, double strike, double volatility) {
        return new Quote(null, years, strike, volatility, null, null, null, null, null, null, null);
    }

    /** A model's volatilities at strikes from two deviations below the forward to one and a half above. */
    public static List<Quote> of(AssetModel model, int strikes, double... expiries) {
        CharacteristicFunction law =
                model.dynamics(BARE).find(CharacteristicFunction.class).orElseThrow();
        List<Quote> quotes = new ArrayList<>();
        for (double years : expiries) {
            double deviation = deviations(law, years, new double[] {1})[0];
            double[] moneyness = IntStream.range(0, strikes)
                    .mapToDouble(i -> StrictMath.exp(deviation * (3.5 * i / (strikes - 1) - 2)))
                    .toArray();
            double[] deviations = deviations(law, years, moneyness);
            for (int i = 0; i < strikes; i++) {
                quotes.add(quote(years, moneyness[i] * BARE.forward(years), deviations[i] / Math.sqrt(years)));
            }
        }
        return quotes;
    }

    public static List<Quote> shifted(List<Quote> quotes, ToDoubleFunction<Quote> shift) {
        return quotes.stream()
                .map(each ->
                        quote(each.expiryYears(), each.strike(), each.impliedVolatility() + shift.applyAsDouble(each)))
                .toList();
    }

    private static double[] deviations(CharacteristicFunction law, double years, double[] strikes) {
        SlicePrices prices = FourierSlice.priceOnce(law, 0, years, strikes, 1e-14, Execution.SERIAL);
        return IntStream.range(0, strikes.length)
                .mapToDouble(i -> Black.impliedDeviation(
                                strikes[i] < 1 ? OptionType.PUT : OptionType.CALL, 1, strikes[i], prices.timeValue(i))
                        .orElseThrow())
                .toArray();
    }
}
