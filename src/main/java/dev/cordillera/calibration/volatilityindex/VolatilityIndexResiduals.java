package dev.cordillera.calibration.volatilityindex;

import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet.IndexExpiry;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The VIX quotes' residuals in a joint fit, in the units of the asset's own volatility RMSE. With n futures F, and options
 * of weights w, they add {@code sum (10 dF / 100)^2 / n + sum w dVolatility^2} to its square.
 */
public final class VolatilityIndexResiduals {

    /** Futures trade about ten times more tightly than options, whose misses in the wings would otherwise pull them away. */
    private static final double FUTURE_SCALE = 10;

    private final Underlying asset;
    private final List<IndexExpiry> expiries;
    private final Execution execution;

    public VolatilityIndexResiduals(Underlying asset, VolatilityIndexSheet sheet, Execution execution) {
        this.asset = asset;
        this.expiries = sheet.expiries().stream()
                .map(expiry -> expiry.withQuotes(expiry.slice().quotes().stream()
                        .filter(quote -> quote.weight() > 0)
                        .toList()))
                .toList();
        this.execution = execution;
    }

    /** Throws if the model cannot price them. */
    public IndexEvaluation at(AssetModel model) {
        return new IndexEvaluation(model);
    }

    /** The residuals of one model. */
    public final class IndexEvaluation {
        private final List<Object> inputs;
        private final List<double[]> byExpiry;

        private IndexEvaluation(AssetModel model) {
            inputs = expiries.stream().map(expiry -> inputs(model, expiry)).toList();
            byExpiry = expiries.stream().map(expiry -> ofExpiry(model, expiry)).toList();
        }

        public double[] residuals() {
            return byExpiry.stream().flatMapToDouble(Arrays::stream).toArray();
        }

        /** Those of a bumped model. An expiry that the bump does not reach is not priced again. */
        public double[] residualsNearby(AssetModel bumped) {
            return IntStream.range(0, expiries.size())
                    .mapToObj(i -> inputs(bumped, expiries.get(i)).equals(inputs.get(i))
                            ? byExpiry.get(i)
                            : ofExpiry(bumped, expiries.get(i)))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
    }

    /** What an expiry's prices depend on. Of a variance curve, that is the window alone. */
    private Object inputs(AssetModel model, IndexExpiry expiry) {
        if (!(model instanceof LognormalVarianceModel lognormal)) {
            return model;
        }
        LogVarianceProcess process = lognormal.process(asset);
        TradingClock clock = asset.axis().clock();
        return List.of(
                process.factors().stream()
                        .map(factor -> List.of(factor.kappa(), factor.sigma()))
                        .toList(),
                process.rho12(),
                process.mean().level().pieces(clock.at(expiry.years()), clock.at(expiry.endYears())));
    }

    private double[] ofExpiry(AssetModel model, IndexExpiry expiry) {
        execution.checkpoint();
        IndexExpiryPrices prices = IndexExpiryPrices.of(model, asset, expiry);
        List<ResolvedQuote> options = expiry.slice().quotes();
        double[] residuals = new double[1 + options.size()];
        residuals[0] = FUTURE_SCALE
                / Math.sqrt(expiries.size())
                * (prices.future() - expiry.slice().forward())
                / VolatilityIndexSheet.POINTS;
        for (int i = 0; i < options.size(); i++) {
            residuals[1 + i] = Math.sqrt(options.get(i).weight())
                    * (prices.volatility(i) - options.get(i).volatility());
        }
        return residuals;
    }
}
