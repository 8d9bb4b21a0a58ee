package dev.cordillera.pricing.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.lognormal.LognormalPaths;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.engine.Price;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepOrderTest {
    /** Black-Scholes at 25%, with a volatility that is too high by a known power of the step. */
    private record BiasedScheme(double trueOrder, double stepOrder) implements Simulable {
        @Override
        public double stepsPerYear(double horizonYears) {
            return 1;
        }

        @Override
        public PathModel onGrid(TimeGrid grid, Scheme scheme) {
            return new LognormalPaths(0.25 + 0.05 * Math.pow(grid.length(0), trueOrder)).onGrid(grid, scheme);
        }

        @Override
        public Tails tails() {
            return Tails.LIGHT;
        }
    }

    /** One step a year is probed on a finer grid, and eight on a coarser. */
    @ParameterizedTest
    @CsvSource({"0.5,1,8", "0.5,1,1", "0.3,1,8", "1,0.5,8", "1,0.5,1", "0.7,0.5,8"})
    void theBiasIsReadAtItsTrueOrderWhateverTheModelAssumes(double trueOrder, double assumed, int steps) {
        Price exact =
                Pricing.price(Trades.vanilla("PUT", 1, 0, 1), Pricing.MARKET, Pricing.BLACK_SCHOLES, Pricing.AUTO);
        Problem problem =
                exact.holding().problem().withDynamics(Dynamics.offering(new BiasedScheme(trueOrder, assumed)));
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
