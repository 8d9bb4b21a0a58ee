package dev.cordillera.calibration;

import dev.cordillera.calibration.mixing.MixingPlan.Effort;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A family fitted by Monte Carlo with the mixing formula: a search on few paths, then a refinement on more paths, whose
 * time steps suit the model that the search found. The reported errors come from a third, independent and finer
 * simulation, so that overfitting the sampling noise cannot lower them.
 */
record MixingFamily(String name, List<Range> box, Function<FitTask, List<AssetModel>> starts, Effort effort)
        implements Family {

    private static final Effort SEARCH = new Effort(2048, 1, 1);
    private static final Effort REFINEMENT = new Effort(16384, 1.5, 2);
    private static final Effort REPORT = new Effort(65536, 3, 3);

    /**
     * Stopping here leaves the volatilities about 1% of the fit's error from the minimum, less than sampling moves
     * them.
     */
    private static final double MIN_RELATIVE_GAIN = 1e-4;

    MixingFamily(String name, List<Range> box, Function<FitTask, List<AssetModel>> starts) {
        this(name, box, starts, SEARCH);
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        return starts.apply(task);
    }

    @Override
    public SheetPricer pricer(FitTask task, AssetModel start) {
        return new MixingPricer(task, start, effort);
    }

    @Override
    public Optional<SheetPricer> polishPricer(FitTask task, AssetModel fitted) {
        return Optional.of(new MixingPricer(task, fitted, REFINEMENT));
    }

    @Override
    public double leastGain() {
        return MIN_RELATIVE_GAIN;
    }

    @Override
    public Solution solve(FitTask task) {
        task.requireFewExpiriesToSimulate(name);
        AssetModel rough = LeastSquaresFit.solve(this, task).model();
        Family refinement = new MixingFamily(name, box, any -> List.of(rough), REFINEMENT);
        Solution solution = LeastSquaresFit.solve(refinement, task);
        List<Warning> warnings = new ArrayList<>(solution.warnings());
        SheetPricer finer = new MixingPricer(task, solution.model(), REPORT);
        warnings.add(simulationErrorWarning(task, refinement.pricer(task, rough), finer, solution.model()));
        return new Solution(solution.model(), solution.fitted(), solution.converged(), warnings, finer);
    }

    /**
     * Reports the volatility RMSE between the fitted simulation and the independent one: sampling error and step bias.
     */
    private static Warning simulationErrorWarning(FitTask task, SheetPricer fitted, SheetPricer finer, AssetModel model) {
        double[] used = fitted.values(model);
        double[] better = finer.values(model);
        Comparison[] quotes = Comparison.all(task, fitted);
        double squares = 0;
        for (int i = 0; i < quotes.length; i++) {
            double gap = quotes[i].volatility(used[i]) - quotes[i].volatility(better[i]);
            squares += quotes[i].quote().weight() * gap * gap;
        }
        return new Warning(
                "SIMULATED_FIT",
                String.format(
                        Locale.ROOT,
                        "the fit ran on fixed paths, whose volatilities differ from those of a finer, independent set by"
                                + " %.2g (root mean square); it cannot resolve errors below that",
                        Math.sqrt(squares)));
    }
}
