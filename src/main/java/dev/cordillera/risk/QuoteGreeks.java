package dev.cordillera.risk;

import dev.cordillera.calibration.QuoteSensitivity.BucketSensitivity;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.GreekDefinition.WeightedDerivative;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The rows of one Greek to the quoted volatilities. A bucket of quotes moves the value through the surface, if the model reads it, and
 * through each parameter that was fitted to them.
 *
 * @param pointer where the request names the Greek
 */
record QuoteGreeks(
        ResolvedTrade trade, RiskFactors riskFactors, CalibrationJacobians fits, GreekName name, String pointer) {
    /** A surface is read up to the first expiry at or after a time, and its error from one more. */
    private static final int EXPIRIES_READ_BEYOND = 2;

    Stream<GreekDefinition> rows(String asset) {
        QuoteBucketing bucketing = name.bucketing().orElseThrow();
        if (!riskFactors.modelled(asset)) {
            boolean oneRow = bucketing == QuoteBucketing.PARALLEL || bucketing == QuoteBucketing.SKEW;
            return oneRow ? Stream.of(GreekDefinition.of(name, asset, List.of())) : Stream.empty();
        }
        AssetModel model = trade.model().modelOf(asset).orElseThrow();
        Optional<List<BucketSensitivity>> fit = fits.of(asset);
        if (fit.isEmpty() && !model.readsQuotes()) {
            throw new UnsupportedCombination(
                    pointer,
                    "the parameters of " + asset + " were given, so no quote moves them; ask for VEGA, or use"
                            + " FIT_TO_QUOTES, CALIBRATED or a model that reads the surface");
        }
        // An earlier fit may have had other expiries than the market has.
        Map<QuoteBucket, List<WeightedDerivative>> terms = new TreeMap<>(QuoteBucket.BY_EXPIRY_AND_MONEYNESS);
        for (BucketSensitivity each : fit.orElse(List.of())) {
            if (each.bucket().bucketing() == bucketing) {
                terms.put(each.bucket(), throughFit(asset, model, each.slopes()));
            }
        }
        if (model.readsQuotes()) {
            Underlying underlying = riskFactors.underlying(asset);
            QuoteSheet sheet = QuoteSheet.of(underlying);
            List<QuoteSlice> read = bucketing == QuoteBucketing.GRID ? expiriesRead(sheet) : sheet.slices();
            for (QuoteBucket bucket : bucketing.buckets(sheet)) {
                List<WeightedDerivative> own = terms.computeIfAbsent(bucket, unused -> new ArrayList<>());
                if (read.stream().anyMatch(slice -> bucket.moves(underlying, slice))) {
                    own.add(WeightedDerivative.of(1, riskFactors.quotes(asset, bucket)));
                }
            }
        }
        return terms.entrySet().stream()
                .map(row -> new GreekDefinition(
                        name,
                        asset,
                        null,
                        null,
                        row.getKey().expiryYears(),
                        row.getKey().moneyness(),
                        null,
                        row.getValue(),
                        Estimate.known(0)));
    }

    private List<QuoteSlice> expiriesRead(QuoteSheet sheet) {
        TradingClock clock = trade.market().axis().clock();
        double end = clock.at(Math.max(riskFactors.horizon(), trade.problem().paymentYears()));
        long before = sheet.slices().stream()
                .filter(slice -> YearFractions.before(clock.at(slice.years()), end))
                .count();
        return sheet.slices().stream().limit(before + EXPIRIES_READ_BEYOND).toList();
    }

    private List<WeightedDerivative> throughFit(String asset, AssetModel model, ParameterDerivatives slopes) {
        List<WeightedDerivative> terms = new ArrayList<>();
        for (int i = 0; i < slopes.values().length; i++) {
            int fitted = i;
            List<Double> errors =
                    slopes.errors().stream().map(error -> error[fitted]).toList();
            OptionalInt parameter =
                    model instanceof LocalStochastic leveraged ? leveraged.placeOf(i) : OptionalInt.of(i);
            if (parameter.isPresent()
                    && (slopes.values()[i] != 0 || errors.stream().anyMatch(error -> error != 0))) {
                terms.add(new WeightedDerivative(
                        slopes.values()[i],
                        PartialDerivative.to(riskFactors.parameter(asset, parameter.getAsInt())),
                        errors));
            }
        }
        return terms;
    }
}
