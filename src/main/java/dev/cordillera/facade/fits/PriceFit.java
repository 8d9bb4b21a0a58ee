package dev.cordillera.facade.fits;

import dev.cordillera.calibration.Fit;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.model.Basket;
import dev.cordillera.model.dynamics.ForwardSmileDistribution;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a price says of the fits and the surfaces behind it.
 *
 * @param quality the worst of them; absent if every parameter was given
 */
public record PriceFit(@Nullable FitQuality quality, List<Warning> warnings) {
    private static final PriceFit NONE = new PriceFit(null, List.of());

    /** Fits the surfaces that a simulation will read, under the caller's deadline. */
    public static void prepare(ResolvedTrade trade) {
        PricingProblem problem = trade.problem();
        if (problem.dynamics().find(Simulable.class).isEmpty()
                || problem.knownMean().isPresent()) {
            return;
        }
        int expiries = 0;
        for (Underlying asset : problem.assets()) {
            if (trade.model().readsQuotesOf(asset.name())) {
                expiries += AssetSurface.of(asset, problem.execution())
                        .sheet()
                        .slices()
                        .size();
                Require.that(
                        expiries <= Limits.SIMULATED_SURFACE_EXPIRIES,
                        asset.pointer() + "/quotes",
                        "take the basket's surfaces past " + Limits.SIMULATED_SURFACE_EXPIRIES
                                + " expiries in all; remove those after the contract's end, or thin them");
            }
        }
    }

    public static PriceFit of(PricedTrade price, ResolvedModel model) {
        ResolvedTrade trade = price.trade();
        // Cboe's rule reads the quotes themselves, and no surface.
        if (trade.problem().knownMean().isPresent() || price.method().equals(new Replication(ReplicationRule.CBOE))) {
            return NONE;
        }
        double[] observations = trade.contract().observations(trade.market().axis());
        double end = trade.problem().payoff().varianceHorizon(observations[observations.length - 1]);
        return trade.problem().assets().stream()
                .map(asset -> ofAsset(price, asset, model.fitsByAsset().get(asset.name()), end)
                        .named(trade.model() instanceof Basket ? asset.name() + ": " : ""))
                .reduce(NONE, PriceFit::with);
    }

    private static PriceFit ofAsset(PricedTrade price, Underlying asset, @Nullable StoredFit fit, double end) {
        PricingProblem problem = price.trade().problem();
        if (!price.trade().model().readsQuotesOf(asset.name())) {
            // The fit's own warnings come with the model.
            return fit == null
                    ? NONE
                    : new PriceFit(
                            fit.calibration().fit().quality(),
                            coverage(fit.calibration().fit(), problem.payoff(), asset, end).stream()
                                    .toList());
        }
        AssetSurface surface = AssetSurface.of(asset, problem.execution());
        List<Warning> warnings = new ArrayList<>(EuropeanEquivalents.warnings(asset, end, problem.execution()));
        FitQuality quality = surface.quality();
        if (price.method() instanceof MonteCarlo) {
            // Replication knows which expiries it read, and has warned of them.
            warnings.addAll(ImpliedVolatilitySurface.of(asset, problem.execution())
                    .warningsThroughout(Math.min(end, surface.sheet().first().years()), end));
            quality = quality.withLeverageRmse(
                    price.valuation().figures().get().means().get(ReportedMean.LEVERAGE_MISS));
        }
        quality.poorFitWarning().ifPresent(warnings::add);
        quality.poorLeverageWarning().ifPresent(warnings::add);
        // Smile scenarios read the smile of one period's tenor, and warn of it themselves.
        if (problem.dynamics().find(ForwardSmileDistribution.class).isEmpty()) {
            QuoteCoverage.of(surface.sheet(), end)
                    .warning(problem.payoff(), end, asset.axis())
                    .ifPresent(warnings::add);
        }
        return new PriceFit(quality, warnings);
    }

    private static Optional<Warning> coverage(Fit fit, Payoff payoff, Underlying asset, double end) {
        return payoff instanceof VolatilityIndexPayoff option && option.type() != null
                ? VolatilityIndexCoverage.warning(fit.volatilityIndex(), option, asset.axis())
                : QuoteCoverage.of(fit, asset, end).warning(payoff, end, asset.axis());
    }

    private PriceFit named(String prefix) {
        return new PriceFit(
                quality,
                warnings.stream()
                        .map(warning -> new Warning(warning.code(), prefix + warning.message()))
                        .toList());
    }

    public PriceFit with(PriceFit other) {
        return new PriceFit(
                quality == null ? other.quality : other.quality == null ? quality : quality.worst(other.quality),
                Stream.concat(warnings.stream(), other.warnings.stream())
                        .distinct()
                        .toList());
    }
}
