package dev.cordillera.model.basket;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.MomentTails;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs each member's own stepper on correlated shocks. The correlation joins the spots' whole Brownian motions S; a
 * member's factor driver is then {@code rho S + sqrt(1 - rho^2) Z}, with a Z of its own.
 */
public record BasketPaths(List<BasketMember> members, Correlation correlation) implements Simulable {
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

    /** A variance near zero enters a covariance through its root, so a part of the bias can fall like the step's root. */
    @Override
    public double stepOrder() {
        return 0.5;
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        List<PathModel> models =
                members.stream().map(member -> member.inBasket(grid, scheme)).toList();
        Loadings loadings = new Loadings(correlation);
        return new PathModel(
                models.size(),
                models.stream().mapToInt(PathModel::factorDrivers).sum(),
                models.stream().mapToInt(PathModel::uniformSources).sum(),
                () -> new BasketStepper(members, models, loadings));
    }

    @Override
    public Tails tails() {
        return new MomentTails(members, correlation.largest());
    }

    /** A factor driver takes part of the correlated shock, so the correlation decides its draws too. */
    @Override
    public List<Object> discreteDraws(Timeline timeline) {
        boolean factors = members.stream().anyMatch(member -> member.factorCorrelation() != 0);
        return Stream.concat(
                        members.stream().flatMap(member -> member.discreteDraws(timeline).stream()),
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
