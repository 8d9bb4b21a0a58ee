package dev.cordillera.model.basket;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulates a basket by running each member's own stepper on correlated shocks. The correlation matrix applies to the
 * spots' total Brownian motions S. A member's variance driver is then {@code rho S + sqrt(1 - rho^2) Z}, with Z
 * independent of everything else. A second driver is made likewise from what the first leaves of S.
 */
public record BasketPaths(List<BasketMember> members, CorrelationMatrix correlation) implements DriftablePaths {
    @Override
    public double stepsPerYear(double horizonYears) {
        return members.stream()
                .mapToDouble(member -> member.stepsPerYear(horizonYears))
                .max()
                .orElseThrow();
    }

    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        return members.stream()
                .mapToDouble(member -> member.stepsPerYear(horizonYears, periodYears))
                .max()
                .orElseThrow();
    }

    /**
     * Weak order 1/2: the covariance of two assets depends on {@code sqrt(v)}, so where v nears zero part of the bias
     * can fall like {@code sqrt(dt)}.
     */
    @Override
    public double weakOrder() {
        return 0.5;
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, scheme, PathPreparation.upTo(grid.timeline().horizon(), Execution.SERIAL));
    }

    @Override
    public StepGrading grading(double horizonYears) {
        return members.stream()
                .map(member -> member.grading(horizonYears))
                .max(Comparator.comparingDouble(StepGrading::extra))
                .orElseThrow();
    }

    @Override
    public Map<PathVariant, Double> variants(double horizonYears, Execution execution) {
        Map<PathVariant, Double> variants = new EnumMap<>(PathVariant.class);
        members.forEach(member -> member.variants(horizonYears, execution)
                .forEach((variant, weight) -> variants.merge(variant, weight, Math::max)));
        return variants;
    }

    @Override
    public OptionalDouble leverageMiss(double horizonYears, PathPreparation preparation) {
        return members.stream()
                .flatMapToDouble(member -> member.leverageMiss(horizonYears, preparation).stream())
                .max();
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        return joined(members.stream()
                .map(member -> member.inBasket(grid, scheme, preparation))
                .toList());
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return joined(IntStream.range(0, members.size())
                .mapToObj(j -> members.get(j).withDrifts(grid, scheme, preparation, List.of(drifts.get(j))))
                .toList());
    }

    @Override
    public boolean isReversible() {
        return members.stream().allMatch(BasketMember::isReversible);
    }

    @Override
    public boolean hasHeavyTailedSlopes() {
        return members.stream().anyMatch(BasketMember::hasHeavyTailedSlopes);
    }

    @Override
    public boolean hasUnstableLeverage(double horizonYears, PathPreparation preparation) {
        return members.stream().anyMatch(member -> member.hasUnstableLeverage(horizonYears, preparation));
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return reversible(j -> members.get(j).reversibleInBasket(grid, preparation));
    }

    @Override
    public Optional<ReversibleModel> reversibleWithDrifts(
            TimeGrid grid, PathPreparation preparation, List<Double> drifts) {
        return reversible(j -> members.get(j).reversibleWithDrifts(grid, preparation, List.of(drifts.get(j))));
    }

    private Optional<ReversibleModel> reversible(IntFunction<Optional<ReversibleModel>> member) {
        List<ReversibleModel> models = IntStream.range(0, members.size())
                .mapToObj(member)
                .flatMap(Optional::stream)
                .toList();
        return models.size() < members.size()
                ? Optional.empty()
                : Optional.of(ReversibleBasketStepper.model(this, models));
    }

    private DiscretisedModel joined(List<DiscretisedModel> models) {
        CorrelationLoadings loadings = new CorrelationLoadings(correlation);
        return new DiscretisedModel(
                models.size(),
                models.stream().mapToInt(DiscretisedModel::factorDrivers).sum(),
                models.stream().mapToInt(DiscretisedModel::uniformSources).sum(),
                () -> new BasketStepper(members, models, loadings));
    }

    @Override
    public TailDiagnostics tails() {
        return new BasketTails(members.stream().map(BasketMember::tails).toList(), correlation.largest());
    }

    /**
     * Includes the correlation if any variance driver is correlated with its spot, since the correlation then moves
     * that driver and so its discrete draws.
     */
    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        boolean factors = members.stream()
                .flatMapToDouble(member -> Arrays.stream(member.factorLoadings()))
                .anyMatch(loading -> loading != 0);
        return Stream.concat(
                        members.stream().flatMap(member -> member.discreteDrawInputs(timeline).stream()),
                        Stream.of(correlation).filter(each -> factors))
                .toList();
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return IntStream.range(0, members.size())
                .boxed()
                .flatMap(j -> members.get(j).expectedJumps(from, to).stream().map(jumps -> jumps.onAsset(j)))
                .toList();
    }

    @Override
    public boolean jumps() {
        return members.stream().anyMatch(BasketMember::jumps);
    }
}
