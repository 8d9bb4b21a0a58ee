package dev.cordillera.model.jump;

import dev.cordillera.model.dynamics.BasketMemberWithMoments;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A diffusion's paths with exact jumps. The jumps' random numbers do not depend on the time steps, so a halved grid has
 * the same jumps.
 */
record JumpDiffusionPaths(BasketMemberWithMoments diffusion, NormalJumps law) implements BasketMemberWithMoments {
    @Override
    public double stepsPerYear(double horizonYears) {
        return diffusion.stepsPerYear(horizonYears);
    }

    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        return diffusion.stepsPerYear(horizonYears, periodYears);
    }

    @Override
    public double[] factorLoadings() {
        return diffusion.factorLoadings();
    }

    @Override
    public double logMoment(double from, double to, double power) {
        return diffusion.logMoment(from, to, power) + law.logMoment(power) * (to - from);
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of(new ExpectedJumps(0, law.intensity() * (to - from), law.mean(), law.volatility()));
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return withJumps(diffusion.onGrid(grid, scheme), grid);
    }

    @Override
    public DiscretisedModel inBasket(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        return withJumps(diffusion.inBasket(grid, scheme, preparation), grid);
    }

    @Override
    public boolean isReversible() {
        return diffusion.isReversible();
    }

    @Override
    public boolean hasHeavyTailedSlopes() {
        return diffusion.hasHeavyTailedSlopes();
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return diffusion.reversible(grid, preparation).map(model -> withJumps(model, grid));
    }

    @Override
    public Optional<ReversibleModel> reversibleInBasket(TimeGrid grid, PathPreparation preparation) {
        return diffusion.reversibleInBasket(grid, preparation).map(model -> withJumps(model, grid));
    }

    private ReversibleModel withJumps(ReversibleModel withoutJumps, TimeGrid grid) {
        return ReversibleJumpStepper.model(withoutJumps, law, grid);
    }

    @Override
    public Optional<String> volatilityObstacle() {
        return diffusion.volatilityObstacle();
    }

    private DiscretisedModel withJumps(DiscretisedModel withoutJumps, TimeGrid grid) {

        return new DiscretisedModel(
                withoutJumps.spotDrivers(),
                withoutJumps.factorDrivers(),
                withoutJumps.uniformSources() + 2,
                () -> new DiffusionThenJumpStepper(
                        withoutJumps.steppers().get(), stepper(law, grid, withoutJumps.uniformSources())));
    }

    /** Payoffs on variance need each jump, and hardly its date; payoffs on prices need only each period's total. */
    static boolean drawsEachJump(TimeGrid grid) {
        Timeline.PathFeature focus = grid.timeline().focus();
        return (focus.needsVariation() && focus != Timeline.PathFeature.VOLATILITY)
                || focus == Timeline.PathFeature.SQUARES;
    }

    static Stepper stepper(NormalJumps law, TimeGrid grid, int firstSource) {
        return drawsEachJump(grid)
                ? new JumpArrivalStepper(law, grid, firstSource)
                : new JumpCountStepper(law, grid, firstSource);
    }

    private record DiffusionThenJumpStepper(Stepper first, Stepper second) implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            first.reset(assets);
            second.reset(assets);
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            first.advance(step, shocks, assets);
            second.advance(step, shocks, assets);
        }
    }

    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return Stream.concat(diffusion.discreteDrawInputs(timeline).stream(), Stream.of(law.intensity()))
                .toList();
    }
}
