package dev.cordillera.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.validation.HestonPairPde.PdeMean;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import org.junit.jupiter.api.Test;

class HestonPairPdeTest {
    private static final ReferenceHeston CRISIS =
            new ReferenceHeston(0.673, 7, 0.125, 4.52, -0.777, ReferenceHeston.NO_JUMPS);

    @Test
    void constantVariancesGiveMargrabesFormula() {
        PdeMean solution = HestonPairPde.meanOfLesser(constant(0.3), constant(0.2), 0.6, 1, 1);

        assertHolds(solution, 1 - ReferenceFormulas.blackPut(1, 1, 0.09 + 0.04 - 2 * 0.6 * 0.3 * 0.2), 0);
    }

    @Test
    void aRisklessSecondAssetGivesHestonsPut() {
        assertHolds(HestonPairPde.meanOfLesser(CRISIS, constant(1e-6), 0.9, 1, 1), 1 - CRISIS.put(1, 1), 0);
    }

    /** The reference of the acceptance case on this basket is 0.87044, with an error of 0.00043. */
    @Test
    void correlatedAssetsFarFromFellerAgreeWithTheAcceptanceReference() {
        assertHolds(HestonPairPde.meanOfLesser(CRISIS, CRISIS, 0.9, 1, 1), 0.87044, 3 * 0.00043);
    }

    private static ReferenceHeston constant(double volatility) {
        double variance = volatility * volatility;
        return new ReferenceHeston(variance, 1, variance, volatility / 1e4, -0.7, ReferenceHeston.NO_JUMPS);
    }

    private static void assertHolds(PdeMean solution, double truth, double doubtInTruth) {
        assertThat(solution.doubt()).isLessThan(3e-4);
        assertThat(solution.value()).isCloseTo(truth, within(solution.doubt() + doubtInTruth));
    }
}
