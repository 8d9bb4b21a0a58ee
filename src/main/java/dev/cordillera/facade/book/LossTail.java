package dev.cordillera.facade.book;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The scenarios in which a book loses most, worst first. Of two with the same loss, the earlier counts as worse. */
final class LossTail {
    /** Keeps 100 (1 - 0.95), which rounds to just above 5, from counting as 6. */
    private static final double ROUNDING = 1e-9;

    private final double level;
    private final List<ScenarioTotal> book;
    private final int[] worst;

    LossTail(double level, List<ScenarioTotal> book) {
        this.level = level;
        this.book = book;
        this.worst = IntStream.range(0, book.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        scenario -> book.get(scenario).change()))
                .limit(Math.max((long) Math.ceil(book.size() * (1 - level) - ROUNDING), 1))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether even the worst of so many scenarios is likelier than the level allows. */
    static boolean isBeyondSample(double level, int scenarios) {
        return scenarios * (1 - level) < 1 - ROUNDING;
    }

    /** The losses in this tail of a part of the book, given its change in each scenario. */
    RiskContribution contribution(@Nullable String id, IntToDoubleFunction change) {
        double sum = 0;
        for (int scenario : worst) {
            sum += change.applyAsDouble(scenario);
        }
        return new RiskContribution(id, -change.applyAsDouble(worst[worst.length - 1]), -sum / worst.length);
    }

    ValueAtRisk measures(@Nullable List<RiskContribution> ofTrades, @Nullable RiskContribution toBatch) {
        RiskContribution whole =
                contribution(null, scenario -> book.get(scenario).change());
        return new ValueAtRisk(
                level,
                whole.valueAtRisk(),
                whole.expectedShortfall(),
                book.get(worst[worst.length - 1]).name(),
                ofTrades,
                toBatch);
    }
}
