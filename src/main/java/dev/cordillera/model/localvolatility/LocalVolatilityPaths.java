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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        return marginals.variants(horizonYears, execution);
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        LocalVolatilitySurface surface = marginals.smiles(preparation).surface();
        Map<TableKey, Integer> indices = new HashMap<>();
        List<Integer> firstSteps = new ArrayList<>();
        int[] tableOfStep = new int[grid.steps()];
        Arrays.setAll(
                tableOfStep,
                step -> indices.computeIfAbsent(TableKey.of(surface, grid, step), key -> {
                    firstSteps.add(step);
                    return firstSteps.size() - 1;
                }));
        StepTables tables = new StepTables(firstSteps.size(), index -> {
            int step = firstSteps.get(index);
            int expiry = Math.min(TableKey.of(surface, grid, step).last, surface.expiries() - 1);
            return LocalVolatilityStepper.table(
                    surface,
                    grid.time(step),
                    grid.time(step + 1),
                    TableNodes.at(surface, surface.time(expiry)),
                    preparation.variant().varianceFactor(),
                    scheme);
        });
        return new DiscretisedModel(
                1,
                0,
                0,
                () -> new LocalVolatilityStepper(
                        step -> tables.get(tableOfStep[step]),
                        grid.timeline().focus().needsVariation()));
    }

    /** The intervals between expiries in which a step starts and ends, and its rounded length. */
    private record TableKey(int first, int last, long length) {
        static TableKey of(LocalVolatilitySurface surface, TimeGrid grid, int step) {
            double from = surface.equationTime(grid.time(step));
            double to = surface.equationTime(grid.time(step + 1));
            return new TableKey(
                    surface.interval(from + 2 * YearFractions.TOLERANCE),
                    surface.interval(to),
                    (Double.doubleToLongBits(to - from) + (1 << (ROUNDED_BITS - 1))) >> ROUNDED_BITS);
        }
    }
}
