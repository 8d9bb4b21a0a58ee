package dev.cordillera.service;

import dev.cordillera.contract.Contract;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.Quote;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Marginal;
import dev.cordillera.model.ModelSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every contract in {@code specimens/contracts.json} under every model in {@code specimens/models}. */
public final class SampleTrades {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    private static final List<String> BASKET = List.of("A", "B", "C");
    private static final double SPOT = 100;
    private static final double RATE = 0.03;
    private static final double DIVIDEND_YIELD = 0.01;

    /** Changes the hash of a market, and nothing else that matters. */
    private static final double SPOT_STEP = 1e-9;

    private SampleTrades() {}

    /** In the order of the model union, which starts with the most used. */
    public static List<SampleTrade> all() {
        List<SampleContract> variants =
                JSON.treeToValue(file("contracts"), new TypeReference<List<SampleContract>>() {});
        JsonNode dependences = file("baskets");
        PreparedMarket single = PreparedMarket.of(quoted(0));
        PreparedMarket several = PreparedMarket.of(market(BASKET, SPOT));
        List<SampleTrade> samples = new ArrayList<>();
        for (Class<?> type : TaggedUnionMember.members(AssetModel.class)) {
            AssetModel model = JSON.treeToValue(file("models/" + TaggedUnionMember.typeOf(type)), AssetModel.class);
            for (SampleContract variant : variants) {
                if (variant.contract() instanceof MountainRange) {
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

    /** One asset with its quotes. Each index shifts the spot slightly, so that the fit misses the cache. */
    static Market quoted(int index) {
        return market(BASKET.subList(0, 1), SPOT + SPOT_STEP * index);
    }

    /** The same market without its quotes, which are most of a request. */
    static Market unquoted(Market market) {
        List<Asset> assets = market.assets().stream()
                .map(asset -> asset(asset.name(), SPOT, null))
                .toList();
        return new Market(market.valuationDate(), null, RATE, null, assets);
    }

    private static Asset asset(String name, double spot, @Nullable List<Quote> quotes) {
        return new Asset(name, spot, null, DIVIDEND_YIELD, null, null, null, null, quotes);
    }

    private static Market market(List<String> names, double spot) {
        List<Quote> quotes = smile();
        List<Asset> assets =
                names.stream().map(name -> asset(name, spot, quotes)).toList();
        return new Market(LocalDate.of(2026, 1, 2), null, RATE, null, assets);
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
                quotes.add(new Quote(null, years, strike, Math.sqrt(variance / years), null, null, null, null, null));
            }
        }
        return List.copyOf(quotes);
    }

    private static JsonNode file(String name) {
        try (InputStream json = new ClassPathResource("specimens/" + name + ".json").getInputStream()) {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record SampleContract(String variant, Contract contract) {}
}
