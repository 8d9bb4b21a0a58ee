package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.QuotedSurface;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.scenario.ShiftedSmiles;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Volatility of volatility without a process (Drimus, chapter 0). When a forward period starts, the smile is today's
 * quoted smile of the same tenor, by strike over spot, plus one of the shifts. It prices payoffs on one period's return.
 *
 * @param scenarios from 1 to 100, with probabilities that sum to 1
 */
@JsonTypeName("SMILE_SCENARIOS")
public record SmileScenarios(List<SmileScenario> scenarios) implements AssetModel {
    private static final int MAX_SCENARIOS = 100;

    /** Lets thirds be written to six places. */
    private static final double PROBABILITY_SUM_TOLERANCE = 5e-6;

    public SmileScenarios {
        Require.size(scenarios, 1, MAX_SCENARIOS, "scenarios");
        double total = total(scenarios);
        Require.that(
                Math.abs(total - 1) <= PROBABILITY_SUM_TOLERANCE,
                "scenarios",
                "must have probabilities that sum to 1, summed to " + Require.text(total));
    }

    private static double total(List<SmileScenario> scenarios) {
        return scenarios.stream().mapToDouble(SmileScenario::probability).reduce(0, Double::sum);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        double total = total(scenarios);
        return Dynamics.offering(new ShiftedSmiles(
                        new QuotedSurface(asset),
                        scenarios.stream().mapToDouble(SmileScenario::shift).toArray(),
                        scenarios.stream()
                                .mapToDouble(scenario -> scenario.probability() / total)
                                .toArray()))
                .lacking(
                        Simulable.class,
                        "smile scenarios describe one period and no path; FORWARD_VARIANCE or FIT_TO_QUOTES describes many");
    }

    @Override
    public boolean readsQuotes() {
        return true;
    }

    @Override
    public List<ModelParameter> parameters() {
        return IntStream.range(0, scenarios.size())
                .mapToObj(i -> new ModelParameter(
                        "scenarios/" + i + "/shift", scenarios.get(i).shift(), SmileScenario.SHIFT))
                .toList();
    }

    @Override
    public AssetModel with(double[] values) {
        return new SmileScenarios(IntStream.range(0, scenarios.size())
                .mapToObj(i -> new SmileScenario(values[i], scenarios.get(i).probability()))
                .toList());
    }
}
