package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.payoff.PathPayoff;
import org.jspecify.annotations.Nullable;

/**
 * Writes a quanto's control variates from the paths without its drift, which follow the assets' own in {@link
 * dev.cordillera.model.quanto.QuantoPaths}. There their means are known, and they still move almost as the payoff does.
 */
final class UndriftedControls implements PayoffAccumulator {
    private final PayoffAccumulator controls;
    private final AssetPaths[] undrifted;
    /** Shares only the controls' rows and the weights with the payoff's outcome, since an accumulator clears the one that it is given. */
    private @Nullable BlockOutcome own;

    UndriftedControls(PayoffAccumulator controls, int assets) {
        this.controls = controls;
        this.undrifted = new AssetPaths[assets];
    }

    /** The same vanilla without the drift is a control wherever the model has a formula or a transform for it. */
    static void addTo(ControlledGraph graph, ModelExpectations expectations, PathPayoff payoff) {
        if (payoff instanceof VanillaPayoff option) {
            expectations
                    .of(option)
                    .ifPresent(mean -> graph.control(
                            "undrifted option",
                            ControlVariateKind.SHARED_TAIL,
                            0,
                            option.amount().minus(mean)));
        }
        if (payoff instanceof VariancePayoff) {
            // No formula gives the fair levels, and plain means would not agree with the price, so they are repriced.
            graph.reportNothing();
        }
    }

    @Override
    public void reset(BlockOutcome outcome) {
        controls.reset(own(outcome));
    }

    @Override
    public void observe(int observation, AssetPaths[] assets, BlockOutcome outcome) {
        System.arraycopy(assets, undrifted.length, undrifted, 0, undrifted.length);
        controls.observe(observation, undrifted, own(outcome));
    }

    @Override
    public void settle(BlockOutcome outcome) {
        controls.settle(own(outcome));
        double[] sums = own(outcome).sums();
        for (int i = 0; i < sums.length; i++) {
            outcome.sums()[i] += sums[i];
        }
    }

    private BlockOutcome own(BlockOutcome outcome) {
        if (own == null || own.controls() != outcome.controls()) {
            own = new BlockOutcome(
                    PathRows.create(),
                    PathRows.create(),
                    outcome.controls(),
                    PathRows.create(0),
                    outcome.weights(),
                    new double[outcome.sums().length]);
        }
        return own;
    }
}
