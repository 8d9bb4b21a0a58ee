package dev.cordillera.web.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.service.Overloaded;
import org.junit.jupiter.api.Test;

class BodyBudgetTest {
    private static final int FREE = BodyBudget.FREE_BYTES;

    private final BodyBudget budget = new BodyBudget(1000);

    @Test
    void theOldestBodyAndSmallOnesAlwaysFit() {
        try (BodyBudget.Share oldest = budget.share();
                BodyBudget.Share second = budget.share();
                BodyBudget.Share small = budget.share();
                BodyBudget.Share late = budget.share()) {
            oldest.add(FREE + 5000);
            second.add(FREE + 1000);
            small.add(FREE);
            assertThatThrownBy(() -> late.add(FREE + 1)).isInstanceOf(Overloaded.class);
            oldest.add(5000);
            assertThat(budget.bytes()).isEqualTo(11_000);
        }
        assertThat(budget.bytes()).isZero();
    }
}
