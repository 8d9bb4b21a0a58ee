package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.minimalmarket.MinimalMarketRealWorldPricing;
import java.util.List;

/**
 * Platen's minimal market model of a broad index. With dividends reinvested and interest taken out, the index is alpha0
 * exp(eta t) Y, where dY = (1 - eta Y) dt + sqrt(Y) dW and Y starts at spot / alpha0. There is no risk-neutral measure:
 * prices are real-world means of the payment over the index, and discountFactor is the model's own, cheaper, bond.
 *
 * @param alpha0 scale of the index, in its currency per year; the variance now is alpha0 / spot
 * @param eta net growth rate of the index, per year, a decimal
 */
@JsonTypeName("MINIMAL_MARKET")
public record MinimalMarket(double alpha0, double eta) implements AssetModel {
    private static final Domain SCALE = Domain.of(1e-12, 1e15);
    private static final Domain GROWTH = Domain.of(0, 100);

    /** The lowest alpha0 / spot accepted: a volatility of 0.01%. */
    private static final double MIN_INITIAL_VARIANCE = 1e-8;

    public MinimalMarket {
        SCALE.check(alpha0, "alpha0");
        GROWTH.check(eta, "eta");
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        double variance = alpha0 / asset.spot();
        if (!(variance >= MIN_INITIAL_VARIANCE && variance <= Domain.VARIANCE.max())) {
            throw new InvalidInput(
                    "/model/alpha0",
                    "over the spot is the variance now, which must be from 1e-8 to 25 but was " + Require.text(variance)
                            + "; for a volatility of 20%, give 0.04 times the spot");
        }
        return Dynamics.offering(new MinimalMarketRealWorldPricing(asset.spot() / alpha0, eta));
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(new ModelParameter("alpha0", alpha0, SCALE), new ModelParameter("eta", eta, GROWTH));
    }

    @Override
    public MinimalMarket with(double[] values) {
        return new MinimalMarket(values[0], values[1]);
    }
}
