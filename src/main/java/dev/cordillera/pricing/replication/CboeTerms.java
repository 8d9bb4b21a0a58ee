package dev.cordillera.pricing.replication;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.Quote;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Times;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.Expiries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The term structure of total variance as the VIX defines it: Cboe's sum at each expiry, linear in time between them.
 */
final class CboeTerms {
    private final Underlying asset;
    private final NavigableMap<Double, List<Quote>> quotes = new TreeMap<>();
    private final Expiries expiries;
    private final Map<Integer, CboeSum> sums = new HashMap<>();

    CboeTerms(Underlying asset) {
        this.asset = asset;
        TimeAxis axis = asset.asQuoted().axis();
        List<Quote> all = Objects.requireNonNullElse(asset.asset().quotes(), List.of());
        for (int i = 0; i < all.size(); i++) {
            Quote quote = all.get(i);
            double years =
                    axis.years(quote.expiryDate(), quote.expiryYears(), asset.pointer() + "/quotes/" + i + "/expiry");
            Double near = quotes.floorKey(years + Times.TOLERANCE);
            if (Times.future(years)) {
                quotes.computeIfAbsent(
                                near != null && Times.same(near, years) ? near : years, unused -> new ArrayList<>())
                        .add(quote);
            }
        }
        if (quotes.isEmpty()) {
            throw new MissingMarketData(
                    asset.pointer() + "/quotes",
                    asset.name() + " has no live option quotes, which Cboe's rule needs; add them");
        }
        expiries = new Expiries(
                quotes.keySet().stream().mapToDouble(Double::doubleValue).toArray(), asset.axis());
    }

    Expiries expiries() {
        return expiries;
    }

    double totalVariance(double years) {
        return Expiries.read(expiries.linear(years), expiry -> sum(expiry).totalVariance());
    }

    double[] strikes(int expiry) {
        return sum(expiry).strikes();
    }

    /** Whether any expiry used so far took the market's forward, because its quotes implied none. */
    boolean borrowedForward() {
        return sums.values().stream().anyMatch(CboeSum::borrowedForward);
    }

    private CboeSum sum(int expiry) {
        double quoted = expiries.quotedYears(expiry);
        return sums.computeIfAbsent(
                expiry,
                unused -> new CboeChain(asset, quoted, Objects.requireNonNull(quotes.get(quoted)))
                        .sum(expiries.years(expiry)));
    }
}
