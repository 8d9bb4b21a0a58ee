package dev.cordillera.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.forecast.Dependence;
import dev.cordillera.support.SamplePortfolios;
import dev.cordillera.support.SyntheticCloses;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PortfolioOptimiserTest {
    private static final List<PortfolioAsset> SWAPS = SyntheticCloses.swaps(4, 150, 1);

    @ParameterizedTest
    @EnumSource
    void theThreadCountChangesNoBit(Dependence dependence) {
        Execution threaded = new Execution(() -> {}, task -> new Thread(task).start(), 3);

        PortfolioResult alone = SamplePortfolios.allocate(request(dependence, 1), Execution.SERIAL);

        assertThat(alone.acceptable()).isTrue();
        assertThat(SamplePortfolios.allocate(request(dependence, 1), threaded)).isEqualTo(alone);
    }

    @Test
    void theErrorEstimateIsTheSpreadBetweenSeeds() {
        SummaryStatistics values = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        SummaryStatistics holdouts = new SummaryStatistics();
        for (int seed = 0; seed < 16; seed++) {
            PortfolioResult result =
                    SamplePortfolios.allocate(request(Dependence.GAUSSIAN_COPULA, seed), Execution.SERIAL);
            values.addValue(result.distortedExpectation());
            errors.addValue(result.errorEstimate());
            holdouts.addValue(result.holdoutDistortedExpectation());
            assertThat(result.holdoutDistortedExpectation()).isNotEqualTo(result.distortedExpectation());
        }
        // A deviation from 16 values is itself uncertain by 18%.
        assertThat(values.getStandardDeviation() / errors.getQuadraticMean()).isBetween(0.5, 1.5);
        assertThat(holdouts.getMean()).isCloseTo(values.getMean(), within(1.5 * errors.getQuadraticMean()));
    }

    @Test
    void aDeadlineStopsTheWork() {
        AtomicInteger checks = new AtomicInteger();
        Execution late = new Execution(
                () -> {
                    if (checks.incrementAndGet() > 50) {
                        throw new DeadlineExceeded("late");
                    }
                },
                Runnable::run,
                1);

        assertThatThrownBy(() -> SamplePortfolios.allocate(request(Dependence.GAUSSIAN_COPULA, 1), late))
                .isInstanceOf(DeadlineExceeded.class);
        assertThat(checks).hasValue(51);
    }

    private static PortfolioRequest request(Dependence dependence, long seed) {
        return new PortfolioRequest(SWAPS, null, null, 10, dependence, 1_500, seed, null, null, 0.05);
    }
}
