package dev.cordillera.facade.samples;

import dev.cordillera.contract.Contract;
import dev.cordillera.contract.MultiAssetContract;
import dev.cordillera.contract.variance.DispersionSwap;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.Trade;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.Quote;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Basket;
import dev.cordillera.model.Marginal;
import dev.cordillera.model.ModelSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every contract in {@code samples/contracts.json} under every model in {@code samples/models}. */
public final class SampleTrades {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    private static final List<String> BASKET = List.of("A", "B", "C");
    private static final double SPOT = 100;
    private static final double RATE = 0.03;
    private static final double DIVIDEND_YIELD = 0.01;

    private SampleTrades() {}

    /** In the order of the model union, which starts with the most used. */
    public static List<SampleTrade> all() {
        List<SampleContract> variants =
                JSON.treeToValue(file("contracts"), new TypeReference<List<SampleContract>>() {});
        JsonNode dependences = file("baskets");
        PreparedMarket single = PreparedMarket.of(market(BASKET.subList(0, 1)));
        PreparedMarket several = basketMarket();
        List<SampleTrade> samples = new ArrayList<>();
        for (Class<?> type : TaggedUnionMember.members(AssetModel.class)) {
            AssetModel model = JSON.treeToValue(file("models/" + TaggedUnionMember.typeOf(type)), AssetModel.class);
            for (SampleContract variant : variants) {
                if (variant.contract() instanceof DispersionSwap) {
                    basket(model, JSON.createObjectNode().put("type", TaggedUnionMember.typeOf(Basket.class)))
                            .ifPresent(basket -> samples.add(new SampleTrade(
                                    variant.contract(), variant.variant(), several, basket, model, "any")));
                } else if (variant.contract() instanceof MultiAssetContract contract
                        && contract.underlyings() == null) {
                    dependences.forEachEntry((name, terms) -> basket(model, terms)
                            .ifPresent(basket -> samples.add(new SampleTrade(
                                    variant.contract(), variant.variant(), several, basket, model, name))));
                } else {
                    samples.add(new SampleTrade(variant.contract(), variant.variant(), single, model, model, null));
                }
            }
        }
        return samples;
    }

    /**
     * A few trades that between them use every kernel: a simulated variance call, cliquet and Himalaya, a variance call
     * by transform, and a European under a fit.
     */
    public static List<Trade> forWarmUp() {
        return JSON.treeToValue(file("warm-up"), new TypeReference<List<Trade>>() {});
    }

    /** Three assets, A, B and C, with quotes. */
    public static PreparedMarket basketMarket() {
        return PreparedMarket.of(market(BASKET));
    }

    /** Empty if such marginals cannot be joined on these terms. */
    private static Optional<ModelSpec> basket(AssetModel model, JsonNode terms) {
        ObjectNode basket = terms.deepCopy().asObject();
        basket.set(
                "marginals",
                JSON.valueToTree(
                        BASKET.stream().map(name -> new Marginal(name, model)).toList()));
        try {
            return Optional.of(JSON.treeToValue(basket, ModelSpec.class));
        } catch (RuntimeException e) {
            if (e.getCause() instanceof Failure) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static Market market(List<String> names) {
        List<Quote> quotes = smile();
        List<Asset> assets = names.stream()
                .map(name -> Asset.quoted(name, SPOT, DIVIDEND_YIELD, null, quotes))
                .toList();
        return new Market(LocalDate.of(2026, 1, 2), null, RATE, null, assets, null);
    }

    /**
     * Gatheral and Jacquier's SSVI at a volatility of 20%, with {@code phi = 1 / sqrt(theta (1 + theta))} and a rho of
     * -0.6, which has no static arbitrage.
     */
    private static List<Quote> smile() {
        double rho = -0.6;
        List<Quote> quotes = new ArrayList<>();
        for (double years : new double[] {1.0 / 12, 0.25, 0.5, 1, 2}) {
            double theta = 0.04 * years;
            double forward = SPOT * StrictMath.exp((RATE - DIVIDEND_YIELD) * years);
            for (int halfDeviations = -10; halfDeviations <= 6; halfDeviations++) {
                double k = halfDeviations * Math.sqrt(theta) / 2;
                double x = k / Math.sqrt(theta * (1 + theta));
                double variance = theta / 2 * (1 + rho * x + Math.sqrt(1 + 2 * rho * x + x * x));
                double strike = forward * StrictMath.exp(k);
                quotes.add(new Quote(
                        null, years, strike, Math.sqrt(variance / years), null, null, null, null, null, null, null));
            }
        }
        return List.copyOf(quotes);
    }

    private static JsonNode file(String name) {
        try (InputStream json = SampleTrades.class.getResourceAsStream("/samples/" + name + ".json")) {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record SampleContract(String variant, Contract contract) {}
}
