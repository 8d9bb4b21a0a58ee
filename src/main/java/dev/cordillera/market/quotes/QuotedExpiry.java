package dev.cordillera.market.quotes;

import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The quotes that share an expiry.
 *
 * @param indices their places in the asset's quotes
 */
public record QuotedExpiry(double years, List<Integer> indices) {

    /** Earliest first. */
    static List<QuotedExpiry> all(Underlying asset, List<Quote> quotes) {
        double[] years = IntStream.range(0, quotes.size())
                .mapToDouble(i -> asset.axis().expiryYears(quotes.get(i), asset.pointer() + "/quotes/" + i))
                .toArray();
        List<Integer> byExpiry = IntStream.range(0, quotes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> years[i]))
                .toList();
        List<QuotedExpiry> expiries = new ArrayList<>();
        for (int from = 0, to = 0; from < byExpiry.size(); from = to) {
            double expiry = years[byExpiry.get(from)];
            while (to < byExpiry.size()
                    && YearFractions.same(years[byExpiry.get(to)], expiry)
                    && YearFractions.future(years[byExpiry.get(to)]) == YearFractions.future(expiry)) {
                to++;
            }
            expiries.add(new QuotedExpiry(expiry, byExpiry.subList(from, to)));
        }
        return expiries;
    }

    /** Those with trading time left, earliest first. */
    public static List<QuotedExpiry> live(Underlying asset, List<Quote> quotes) {
        return all(asset, quotes).stream()
                .filter(expiry -> YearFractions.future(expiry.years)
                        && asset.axis().clock().at(expiry.years) > 0)
                .toList();
    }
}
