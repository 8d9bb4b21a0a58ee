package dev.cordillera.facade.book;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekName;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up the rows of trades' Greeks. Rows of different units stay apart. */
final class GreekSums {
    /** These move the level parameters of a model, or its quotes, so their meaning depends on it. */
    private static final Set<GreekName> BY_MODEL = EnumSet.of(GreekName.VEGA, GreekName.VOLGA, GreekName.VANNA);

    /** Keyed by the row without its figures. */
    private final Map<Greek, Greek> sums = new LinkedHashMap<>();

    /** What the first trade moved, for each of the rows whose meaning depends on the model. */
    private final Map<Greek, String> meanings = new HashMap<>();

    private final Map<GreekName, String> units = new EnumMap<>(GreekName.class);
    private @Nullable Warning mixedMeanings;
    private @Nullable Warning mixedUnits;

    void add(PriceResult result, double fxRate) {
        for (Greek row : Objects.requireNonNullElse(result.greeks(), List.<Greek>of())) {
            if (row.name().additive()) {
                // FX_DELTA is already the slope of the converted value.
                double factor = row.name() == GreekName.FX_DELTA ? 1 : fxRate;
                Greek subject = subjectOf(row);
                sums.merge(subject, subject.totalling(factor * row.value(), factor * row.errorEstimate()), Greek::plus);
                compareUnit(row);
                if (BY_MODEL.contains(row.name()) && row.asset() != null) {
                    result.model().modelOf(row.asset()).ifPresent(model -> compareMeaning(subject, model));
                }
            }
        }
    }

    /** A pair is one risk in either order, and keeps that of the first trade to name it. */
    private Greek subjectOf(Greek row) {
        Greek subject = row.totalling(0, 0);
        return row.otherAsset() != null && sums.containsKey(subject.withPairReversed())
                ? subject.withPairReversed()
                : subject;
    }

    private void compareUnit(Greek row) {
        String first = units.computeIfAbsent(row.name(), name -> row.unit());
        if (mixedUnits == null && !first.equals(row.unit())) {
            mixedUnits = new Warning(
                    "MIXED_UNITS",
                    "some trades give " + row.name() + " in " + first + " and others in " + row.unit()
                            + ", so each unit has its own rows, and none is the whole; give every trade the same"
                            + " greekUnits, and compare vegas by MARKET_VEGA");
        }
    }

    private void compareMeaning(Greek subject, AssetModel model) {
        String own = model.readsQuotes() ? "the quotes" : "the level parameters of " + model.type();
        String first = meanings.computeIfAbsent(subject, unused -> own);
        if (mixedMeanings == null && !first.equals(own)) {
            mixedMeanings = new Warning(
                    "MIXED_VEGAS",
                    subject.name() + " of " + subject.asset() + " adds a shift of " + first + " to one of " + own
                            + ", which are different risks; ask for MARKET_VEGA, which means the same under every model");
        }
    }

    int size() {
        return sums.size();
    }

    List<Greek> rows() {
        return List.copyOf(sums.values());
    }

    Stream<Warning> warnings() {
        return Stream.concat(Stream.ofNullable(mixedMeanings), Stream.ofNullable(mixedUnits));
    }
}
