package dev.cordillera.pricing.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that the error estimate covers the true error, on seeded random contracts and models. */
class ConvolutionErrorEstimateTest {
    static final String FFT = "{type:'FFT',tolerance:1e-6}";

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void errorCoversTheGapToAMuchFinerPlan(int seed) {
        RandomCliquet cliquet = RandomCliquet.of(seed);
        PricedTrade price = cliquet.price(FFT);
        Estimate mean = price.valuation().estimate();

        assertThat(price.warnings()).as("%s", cliquet).isEmpty();
        finer(price)
                .ifPresent(truth -> assertThat(mean.value())
                        .as("%s", cliquet)
                        .isCloseTo(truth.value(), within(mean.error() + truth.roughError())));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void simulationAgrees(int seed) {
        RandomCliquet cliquet = RandomCliquet.of(1000 + seed);
        Estimate simulated = cliquet.price("{type:'MONTE_CARLO'}").presentValue();

        // The constant allows for moves too rare for any path to show.
        assertThat(simulated.error()).isLessThanOrEqualTo(1e-4);
        assertThat(cliquet.price(FFT).presentValue().value())
                .as("%s", cliquet)
                .isCloseTo(simulated.value(), within(5 * simulated.error() + 2e-6));
    }

    /** The same mean on a lattice of three times the cells, or a mesh of a hundredth of the error; none for a formula. */
    static Optional<Estimate> finer(PricedTrade price) {
        PricingProblem problem = price.trade().problem();
        RepricingPlan plan = price.valuation().plan();
        if (plan == null) {
            return Optional.empty();
        }
        CliquetPayoff payoff = (CliquetPayoff) problem.payoff();
        CliquetPeriodDistributions periods = CliquetPeriodDistributions.of(
                payoff.periods(),
                problem.dynamics().find(CharacteristicFunction.class).orElseThrow(),
                Execution.SERIAL);
        if (plan instanceof CliquetLatticePlan lattice) {
            return new CliquetLatticeCalculator(CliquetPutDecomposition.of(payoff), periods, lattice.laterRange())
                    .price(3 * lattice.cells())
                    .map(CliquetLatticeCalculator.LatticePrice::estimate);
        }
        double target = price.valuation().estimate().error() / 100;
        return Optional.of(NapoleonPlan.price(payoff, periods, new ConvolutionTolerance(target, target))
                .estimate());
    }
}
