package dev.cordillera.model.localvolatility;

import dev.cordillera.market.Underlying;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.StepMomentsAdjoint;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.market.surface.FittedSurface;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.market.surface.SurfaceVariant;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.FittedMarginals;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.PriceMoments;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.TimeGrid;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** An asset's surface as its paths read it: fitted again under a move, with the smiles that they then reprice. Times are model years. */
public final class SurfaceMarginals implements FittedMarginals, PriceMoments {
    /** Local volatility may rise to this multiple of its level without shorter first steps. */
    private static final double GENTLE_RISE = 5;

    private final Underlying asset;

    /** Held for as long as the trade is, since the shared cache may drop them. */
    private final Map<List<Object>, SurfaceSmiles> read = new ConcurrentHashMap<>();

    public SurfaceMarginals(Underlying asset) {
        this.asset = asset;
    }

    SurfaceSmiles smiles(PathPreparation preparation) {
        PathVariant variant = preparation.variant().hasOwnSmiles() ? preparation.variant() : PathVariant.FITTED;
        return read.computeIfAbsent(List.of(variant, preparation.horizon()), key -> {
            ImpliedVolatilitySurface surface = ImpliedVolatilitySurface.of(asset, preparation.execution());
            return switch (variant) {
                case STEEPER_WINGS -> surface.as(SurfaceVariant.STEEPER_WINGS).localVolatility(preparation.horizon());
                case CURVED_IN_TIME -> surface.curvedInTime(preparation.horizon());
                default -> surface.localVolatility(preparation.horizon());
            };
        });
    }

    @Override
    public Smile smile(double time, PathPreparation preparation) {
        return smiles(preparation.reaching(time)).smile(time);
    }

    /** It is found on the surface as it was quoted, since it hardly changes with a move. */
    @Override
    public double gridError(double time, ToDoubleFunction<Smile> value, Execution execution) {
        FittedSurface fitted = AssetSurface.of(asset, execution).fitted();
        return Math.abs(value.applyAsDouble(
                        fitted.smiles(SurfaceVariant.FINER_GRID, execution).smile(time))
                - value.applyAsDouble(fitted.smiles().smile(time)));
    }

    /**
     * Options of a day or two are priced for jumps, which local volatility can match only by rising many times over within a few
     * deviations. Steps must then be much shorter than that expiry. They are doubled at most.
     */
    StepGrading grading(double horizon) {
        LocalVolatilitySurface surface =
                AssetSurface.of(asset, Execution.SERIAL).fitted().smiles().surface();
        double steepness = Math.min(Math.max(surface.rise(0) / GENTLE_RISE - 1, 0), 1);
        return new StepGrading(steepness * horizon, surface.time(0));
    }

    /** The variants of the surface, each with the error per unit of a price's gap to it. */
    Map<PathVariant, Double> variants(double horizon, Execution execution) {
        double doubt = ImpliedVolatilitySurface.of(asset, execution).wingDoubt(horizon);
        return Map.of(PathVariant.STEEPER_WINGS, doubt, PathVariant.CURVED_IN_TIME, doubt, PathVariant.GRID_ERROR, 1.0);
    }

    /** Spanned by options on the surface as it was quoted. A later period is taken to have today's smile of the same tenor. */
    @Override
    public double logMoment(double from, double to, double power) {
        Smile smile = AssetSurface.of(asset, Execution.SERIAL).fitted().smiles().smile(to - from);
        return FastMath.log1p(OptionStrip.of(k -> power * (power - 1) * FastMath.exp(power * k))
                .value(smile));
    }

    /** The adjoint of the moments of a grid's steps, on the fitted surface. */
    StepMomentsAdjoint momentsAdjoint(TimeGrid grid, PathPreparation preparation) {
        return new StepMomentsAdjoint(
                smiles(preparation).surface(),
                AssetSurface.of(asset, preparation.execution())
                        .fitted()
                        .smiles()
                        .surface(),
                IntStream.rangeClosed(0, grid.steps()).mapToDouble(grid::time).toArray());
    }

    /** Moves that leave the martingale's smiles as they were quoted are equal, so that their problems share one set of paths. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SurfaceMarginals marginals && smileSource().equals(marginals.smileSource());
    }

    @Override
    public int hashCode() {
        return smileSource().hashCode();
    }

    private Underlying smileSource() {
        return asset.keepsQuotedSmiles() ? asset.asQuoted() : asset;
    }
}
