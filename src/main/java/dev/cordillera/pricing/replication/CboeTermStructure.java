package dev.cordillera.pricing.replication;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.Quote;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.market.smile.ExpiryInterpolation;
import dev.cordillera.math.Execution;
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
final class CboeTermStructure {
    private final Underlying asset;
    private final NavigableMap<Double, List<Quote>> quotes = new TreeMap<>();
    private final ExpiryInterpolation expiries;
    private final Map<Integer, CboeExpiryVariance> sums = new HashMap<>();

    CboeTermStructure(Underlying asset, Execution execution) {
        this.asset = asset;
        TimeAxis axis = asset.asQuoted().axis();
        List<Quote> all = EuropeanEquivalents.of(asset, execution).quotes();
        for (int i = 0; i < all.size(); i++) {
            Quote quote = all.get(i);
            double years = axis.expiryYears(quote, asset.pointer() + "/quotes/" + i);
            Double near = quotes.floorKey(years + YearFractions.TOLERANCE);
            if (YearFractions.future(years) && YearFractions.future(axis.clock().at(years))) {
                quotes.computeIfAbsent(
                                near != null && YearFractions.same(near, years) ? near : years,
                                unused -> new ArrayList<>())
                        .add(quote);
            }
        }
        if (quotes.isEmpty()) {
            throw new MissingMarketData(
                    asset.pointer() + "/quotes",
                    asset.name() + " has no live option quotes, which Cboe's rule needs; add them");
        }
        expiries = new ExpiryInterpolation(
                quotes.keySet().stream().mapToDouble(Double::doubleValue).toArray(), asset);
    }

    ExpiryInterpolation expiries() {
        return expiries;
    }

    double totalVariance(double years) {
        return ExpiryInterpolation.read(
                expiries.linear(years), expiry -> sum(expiry).totalVariance());
    }

    double[] strikes(int expiry) {
        return sum(expiry).strikes();
    }

    /** Whether any expiry used so far took the market's forward, because its quotes implied none. */
    boolean usedMarketForward() {
        return sums.values().stream().anyMatch(CboeExpiryVariance::usedMarketForward);
    }

    private CboeExpiryVariance sum(int expiry) {
        double quoted = expiries.quotedYears(expiry);
        return sums.computeIfAbsent(
                expiry,
                unused -> new CboeExpiryChain(asset, quoted, Objects.requireNonNull(quotes.get(quoted)))
                        .sum(expiries.years(expiry)));
    }
}
