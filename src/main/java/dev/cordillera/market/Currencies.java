package dev.cordillera.market;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A market's own currency, its foreign ones, and how their exchange rates move with the assets. It is immutable. Names of
 * currencies are compared without regard to case.
 */
public final class Currencies {
    private final @Nullable String domestic;
    private final List<ForeignCurrency> foreign;
    /** A Greek's bumps of fxCorrelation, by asset. */
    private final Map<String, Double> bumpedCorrelations;

    private Currencies(
            @Nullable String domestic, List<ForeignCurrency> foreign, Map<String, Double> bumpedCorrelations) {
        this.domestic = domestic;
        this.foreign = foreign;
        this.bumpedCorrelations = bumpedCorrelations;
    }

    /** A market that names no currency is in the one that its assets name, if any does. */
    public static Currencies of(Market market) {
        String domestic = market.currency();
        for (int i = 0; market.currency() == null && i < market.assets().size(); i++) {
            String own = market.assets().get(i).currency();
            if (domestic != null && own != null && !domestic.equalsIgnoreCase(own)) {
                throw new UnsupportedCombination(
                        "/market/assets/" + i + "/currency",
                        "is " + own + " but an earlier asset is in " + domestic
                                + "; name the currency of the market's rate in"
                                + " market.currency, and list the others in market.currencies");
            }
            domestic = domestic != null ? domestic : own;
        }
        return new Currencies(domestic, Objects.requireNonNullElse(market.currencies(), List.of()), Map.of());
    }

    /** The market's own currency, if it or one of its assets names one. */
    public @Nullable String domestic() {
        return domestic;
    }

    /** Whether the market names its own currency, and this is another. */
    public boolean isForeign(@Nullable String name) {
        return name != null && domestic != null && !name.equalsIgnoreCase(domestic);
    }

    /** The market's entry for a currency. Its own has none. */
    public Optional<ForeignCurrency> entry(@Nullable String name) {
        return foreign.stream()
                .filter(each -> each.currency().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The entry of a foreign asset's currency. */
    public ForeignCurrency entryOf(Underlying asset) {
        return entry(asset.asset().currency()).orElseThrow();
    }

    /** The price in the market's currency of one unit of a currency that a trade was priced in. */
    public double fxRate(@Nullable String name) {
        return isForeign(name) ? entry(name).orElseThrow().fxRate() : 1;
    }

    /** The volatility of a foreign asset's exchange rate. Refuses to assume one. */
    public double fxVolatility(Underlying asset) {
        ForeignCurrency entry = entryOf(asset);
        return neededByQuanto(entry.fxVolatility(), pointer(entry) + "/fxVolatility", asset);
    }

    /** The correlation of a foreign asset with its exchange rate. Refuses to assume one. */
    public double fxCorrelation(Underlying asset) {
        Double bumped = bumpedCorrelations.get(asset.name());
        return bumped != null
                ? bumped
                : neededByQuanto(asset.asset().fxCorrelation(), asset.pointer() + "/fxCorrelation", asset);
    }

    private double neededByQuanto(@Nullable Double value, String pointer, Underlying asset) {
        if (value == null) {
            throw new MissingMarketData(
                    pointer,
                    "is required, since a contract on " + asset.name() + " that pays " + domestic
                            + " is a quanto; give it, or 0 for no quanto drift");
        }
        return value;
    }

    String pointer(ForeignCurrency entry) {
        return "/market/currencies/" + foreign.indexOf(entry);
    }

    /** The same with another volatility for a foreign asset's exchange rate. */
    public Currencies withFxVolatility(Underlying asset, double volatility) {
        ForeignCurrency entry = entryOf(asset);
        List<ForeignCurrency> changed = new ArrayList<>(foreign);
        changed.set(
                foreign.indexOf(entry),
                new ForeignCurrency(entry.currency(), entry.rate(), entry.rateCurve(), entry.fxRate(), volatility));
        return new Currencies(domestic, changed, bumpedCorrelations);
    }

    public Currencies withFxCorrelation(Underlying asset, double correlation) {
        Require.correlation(correlation, asset.pointer() + "/fxCorrelation");
        Map<String, Double> changed = new HashMap<>(bumpedCorrelations);
        changed.put(asset.name(), correlation);
        return new Currencies(domestic, foreign, changed);
    }
}
