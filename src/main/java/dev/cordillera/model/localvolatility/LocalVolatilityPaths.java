package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Simulates Dupire's local volatility. */
public record LocalVolatilityPaths(SurfaceMarginals marginals) implements SurfacePaths {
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
        StepTables tables = tables(grid, scheme, preparation);
        return new DiscretisedModel(
                1,
                0,
                0,
                () -> new LocalVolatilityStepper(tables, grid.timeline().focus().needsVariation()));
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        StepTables tables = tables(grid, Scheme.ACCURATE, preparation);
        LocalVolatilitySurface surface = marginals.smiles(preparation).surface();
        double[] ones = new double[TableNodes.COUNT];
        Arrays.fill(ones, 1);
        IntFunction<TableAdjoints.TableInputs> inputs = step -> new TableAdjoints.TableInputs(
                TableNodes.at(surface, grid.time(step + 1)),
                ones,
                new LocalVolatilityStepper.LocalVolatilityColumns(Scheme.ACCURATE));
        return Optional.of(new ReversibleModel(
                1,
                0,
                0,
                () -> marginals.momentsAdjoint(grid, preparation).coefficients(),
                tape -> new ReversibleLocalVolatilityStepper(
                        tables,
                        grid.timeline().focus().needsVariation(),
                        new TableAdjoints(
                                marginals.momentsAdjoint(grid, preparation),
                                grid.steps(),
                                2,
                                inputs,
                                (unused, step) -> {},
                                tape),
                        tape)));
    }

    private StepTables tables(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        LocalVolatilitySurface surface = marginals.smiles(preparation).surface();
        return new StepTables(
                grid.steps(),
                step -> LocalVolatilityStepper.table(
                        surface,
                        grid.time(step),
                        grid.time(step + 1),
                        TableNodes.at(surface, grid.time(step + 1)),
                        preparation.variant().varianceFactor(),
                        scheme));
    }
}
