package dev.cordillera.service;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(1000);

    @Test
    void theLargestIsExemptThoughASmallOneCameFirst() {
        try (MemoryBudget.Reservation small = budget.reservationFor(new Object());
                MemoryBudget.Reservation large = budget.reservationFor(new Object());
                MemoryBudget.Reservation late = budget.reservationFor(new Object())) {
            assertThat(small.tryGrowTo(400)).isTrue();
            assertThat(large.tryGrowTo(5000)).isTrue();
            assertThat(late.tryGrowTo(600)).isTrue();
            assertThat(late.tryGrowTo(601)).isFalse();
            assertThat(large.tryGrowTo(10_000)).isTrue();
            assertThat(budget.bytes()).isEqualTo(11_000);
        }
        assertThat(budget.bytes()).isZero();
    }

    @Test
    void aSharedObjectCountsOnceUntilItsLastHolderCloses() {
        Object fit = new Object();
        try (MemoryBudget.Reservation first = budget.reservationFor(fit)) {
            try (MemoryBudget.Reservation second = budget.reservationFor(fit)) {
                assertThat(first.tryGrowTo(5000)).isTrue();
                assertThat(second.tryGrowTo(5000)).isTrue();
            }
            assertThat(budget.bytes()).isEqualTo(5000);
        }
        assertThat(budget.bytes()).isZero();
    }
}
