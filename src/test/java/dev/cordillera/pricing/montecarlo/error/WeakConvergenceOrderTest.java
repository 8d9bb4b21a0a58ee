package dev.cordillera.pricing.montecarlo.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.lognormal.LognormalPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.MonteCarloPricer;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeakConvergenceOrderTest {
    /** Black-Scholes at 25%, with a volatility that is too high by a known power of the step. */
    private record BiasedScheme(double trueOrder, double weakOrder) implements Simulable {
        @Override
        public double stepsPerYear(double horizonYears) {
            return 1;
        }

        @Override
        public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
            return new LognormalPaths(0.25 + 0.05 * Math.pow(grid.length(0), trueOrder)).onGrid(grid, scheme);
        }

        @Override
        public TailDiagnostics tails() {
            return TailDiagnostics.LIGHT;
        }
    }

    /** One step a year is probed on a finer grid, and eight on a coarser. */
    @ParameterizedTest
    @CsvSource({"0.5,1,8", "0.5,1,1", "0.3,1,8", "1,0.5,8", "1,0.5,1", "0.7,0.5,8"})
    void theBiasIsReadAtItsTrueOrderWhateverTheModelAssumes(double trueOrder, double assumed, int steps) {
        PricedTrade exact =
                Pricing.price(Trades.vanilla("PUT", 1, 0, 1), Pricing.MARKET, Pricing.BLACK_SCHOLES, Pricing.AUTO);
        PricingProblem problem =
                exact.trade().problem().withDynamics(Dynamics.offering(new BiasedScheme(trueOrder, assumed)));
        MonteCarlo method =
                Pricing.read("{type:'MONTE_CARLO',paths:8192,stepsPerYear:" + steps + "}", MonteCarlo.class);
        Estimate price = new MonteCarloPricer(simpler -> Optional.empty())
                .offer(problem, method)
                .work()
                .get()
                .estimate();
        double bias = price.value() - exact.valuation().estimate().value();
        assertThat(price.error()).isCloseTo(bias, withinPercentage(15));
    }
}
