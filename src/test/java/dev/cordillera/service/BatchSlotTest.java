package dev.cordillera.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;

class BatchSlotTest {
    private final ComputeLane lane = new ComputeLane("batch", 2, 0, new ServiceMetrics(new SimpleMeterRegistry()));
    private final MemoryBudget budget = new MemoryBudget(100);

    @Test
    void aBatchKeepsItsSlotWhenThereIsNoMemoryToPauseIn() {
        try (BatchSlot first = enter();
                BatchSlot second = enter()) {
            first.tryPause(500);
            second.tryPause(400);
            assertThat(lane.running()).isEqualTo(1);
            assertThat(budget.bytes()).isEqualTo(500);

            first.resume();
            assertThat(lane.running()).isEqualTo(2);
            second.tryPause(400);
            assertThat(budget.bytes()).isEqualTo(400);
        }
        assertThat(lane.running()).isZero();
        assertThat(budget.bytes()).isZero();
    }

    private BatchSlot enter() {
        assertThat(lane.tryEnter()).isTrue();
        return new BatchSlot(lane, budget);
    }
}
