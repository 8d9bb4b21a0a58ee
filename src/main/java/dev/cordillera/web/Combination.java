package dev.cordillera.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A contract and a model that go together, found by putting a typical unseasoned trade to the engine.
 *
 * @param contract the contract's type
 * @param variant the terms that decide which methods apply, such as "continuous" or "discrete, capped"
 * @param route the route that prices it
 * @param model the model's type
 * @param marginal for a BASKET, the type of its marginals
 * @param dependence for a BASKET, how its assets are joined, such as "correlated"
 * @param methods the types of the methods that price it with their default options, in AUTO's order. AUTO passes over
 *     the named approximations
 */
public record Combination(
        String contract,
        String variant,
        String route,
        String model,
        @Nullable String marginal,
        @Nullable String dependence,
        List<String> methods) {}
