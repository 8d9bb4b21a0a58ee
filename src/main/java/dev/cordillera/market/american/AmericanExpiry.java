package dev.cordillera.market.american;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;

/** The American quotes of one expiry, solved in the flat model. */
final class AmericanExpiry {
    /** Further from the money than this many deviations, a surface says little of an option, and the skew moves it by under a basis point. */
    private static final double SKEW_DEVIATIONS = 4;

    /** The grid under local volatility is sized for the implied deviation this many of those at the money away from it. */
    private static final double WING_DEVIATIONS = 3;

    private final Underlying asset;
    private final double years;
    private final List<AmericanOption> options;

    AmericanExpiry(Underlying asset, double years, List<AmericanOption> options, Execution execution) {
        this.asset = asset;
        this.years = years;
        this.options = options;
        ExerciseSchedule schedule = new ExerciseSchedule(asset, years);
        for (List<AmericanOption> open = searching(options); !open.isEmpty(); open = searching(open)) {
            int level = open.stream().mapToInt(AmericanOption::level).max().orElseThrow();
            solve(
                    ExerciseGrid.flat(schedule, AmericanOption.deviationAt(level)),
                    open.stream().filter(option -> option.level() == level).toList(),
                    AmericanOption::accept,
                    execution);
        }
    }

    private static List<AmericanOption> searching(List<AmericanOption> options) {
        return options.stream().filter(AmericanOption::searching).toList();
    }

    private static void solve(
            ExerciseGrid grid,
            List<AmericanOption> options,
            ObjDoubleConsumer<AmericanOption> withPremium,
            Execution execution) {
        for (OptionType type : OptionType.values()) {
            List<AmericanOption> side =
                    options.stream().filter(option -> option.type() == type).toList();
            double[] premiums = grid.premiums(
                    type, side.stream().mapToDouble(AmericanOption::strike).toArray(), execution);
            for (int i = 0; i < premiums.length; i++) {
                withPremium.accept(side.get(i), premiums[i]);
            }
        }
    }

    List<AmericanOption> options() {
        return options;
    }

    /** Sets, at each option's index, how much its gap under a surface exceeds the flat model's at the same European price. */
    void setSkewGaps(SurfaceSmiles smiles, double[] skewGaps, Execution execution) {
        Smile smile = smiles.smile(asset.axis().clock().at(years));
        DoubleUnaryOperator deviation = k -> Math.sqrt(smile.variance().applyAsDouble(k));
        List<AmericanOption> near = options.stream()
                .filter(option -> option.fault().isEmpty() && option.hasPremium())
                .filter(option -> Math.abs(option.logMoneyness())
                        < SKEW_DEVIATIONS * deviation.applyAsDouble(option.logMoneyness()))
                .toList();
        if (near.isEmpty()) {
            return;
        }
        double wing = WING_DEVIATIONS * deviation.applyAsDouble(0);
        ExerciseGrid grid = ExerciseGrid.local(
                new ExerciseSchedule(asset, years),
                smiles.surface(),
                Math.max(deviation.applyAsDouble(-wing), deviation.applyAsDouble(wing)));
        solve(
                grid,
                near,
                (option, premium) -> {
                    double european = deviation.applyAsDouble(option.logMoneyness());
                    double gap = option.gap(european, premium) - option.flatGap(european);
                    skewGaps[option.index()] = Double.isFinite(gap) ? gap : 0;
                },
                execution);
    }
}
