package dev.cordillera.model.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Simulates Dupire's local volatility. Steps of one length between the same two expiries share a table. */
public record LocalVolatilityPaths(SurfaceMarginals marginals) implements SurfacePaths {
    /** Lengths that agree in all but this many of their last bits count as the same. */
    private static final int ROUNDED_BITS = 18;

    @Override
    public double[] factorLoadings() {
        return new double[0];
    }

    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return List.of();
    }

    @Override
    public Map<PathVariant, Double> variants(double horizonYears, Execution execution) {
        return Map.of(PathVariant.STEEPER_WINGS, marginals.wingWeight(horizonYears, execution));
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        LocalVolatilitySurface surface = marginals.smiles(preparation).surface();
        Map<TableKey, StepTable> shared = new HashMap<>();
        StepTable[] tables = new StepTable[grid.steps()];
        Arrays.setAll(tables, step -> shared.computeIfAbsent(TableKey.of(surface, grid, step), key -> {
            preparation.execution().checkpoint();
            TableNodes nodes = TableNodes.at(surface, surface.time(Math.min(key.first, surface.expiries() - 1)));
            return LocalVolatilityStepper.table(surface, grid.time(step), grid.time(step + 1), nodes, scheme);
        }));
        return new DiscretisedModel(1, 0, 0, () -> new LocalVolatilityStepper(tables, grid.timeline().focus().needsVariation()));
    }

    @Override
    public long tableBytes(TimeGrid grid, Execution execution) {
        LocalVolatilitySurface surface = marginals.smiles(PathPreparation.upTo(grid.timeline().horizon(), execution)).surface();
        return StepTable.bytes(2) * IntStream.range(0, grid.steps()).mapToObj(step -> TableKey.of(surface, grid, step)).distinct().count();
    }

    /** The intervals between expiries in which a step starts and ends, and its rounded length. */
    private record TableKey(int first, int last, long length) {
        static TableKey of(LocalVolatilitySurface surface, TimeGrid grid, int step) {
            double from = surface.equationTime(grid.time(step));
            double to = surface.equationTime(grid.time(step + 1));
            return new TableKey(
                    surface.interval(from + 2 * YearFractions.TOLERANCE), surface.interval(to),
                    (Double.doubleToLongBits(to - from) + (1 << (ROUNDED_BITS - 1))) >> ROUNDED_BITS);
        }
    }
}
