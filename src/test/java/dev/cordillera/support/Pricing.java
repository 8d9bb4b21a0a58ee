package dev.cordillera.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Drives the engine from terse JSON, in which names need no quotes and strings take single ones. */
public final class Pricing {
    public static final Engine ENGINE = new Engine(WorkLimits.DEFAULT);
    public static final String AUTO = "{type:'AUTO'}";
    public static final String MARKET = "{rate:0.03,assets:[{name:'A',spot:100,dividendYield:0.01}]}";
    public static final String BLACK_SCHOLES = "{type:'BLACK_SCHOLES',volatility:0.25}";
    public static final String HESTON = "{type:'HESTON',v0:0.0348,kappa:1.15,theta:0.0348,sigma:0.39,rho:-0.64}";

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Pricing() {}

    /** Reads a wire record, throwing its own refusal rather than Jackson's wrapper. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (RuntimeException e) {
            throw e.getCause() instanceof Failure failure ? failure : e;
        }
    }

    public static MarketState market(String json) {
        return MarketState.of(read(json, Market.class));
    }

    public static PricedTrade price(String contract, String market, String model, String method) {
        return ENGINE.price(
                read(contract, PayoffContract.class),
                market(market),
                read(model, ModelSpec.class),
                read(method, MethodSpec.class),
                Execution.SERIAL);
    }

    /** The value of the position in another market or under other parameters, on the price's plan. */
    public static Estimate reprice(PricedTrade price, MarketState market, ModelSpec model) {
        ResolvedTrade moved = price.trade().moved(market, model);
        return moved.inCurrency(price.mean(moved.problem()));
    }

    public static double value(String contract, String market, String model) {
        return price(contract, market, model, AUTO).presentValue().value();
    }

    /** Holds an estimate to the truth within four of its own errors, which a noisy engine may not widen. */
    public static void assertAgrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.error()).as("error estimate").isLessThanOrEqualTo(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.error() + 1e-13 * Math.abs(truth)));
    }
}
