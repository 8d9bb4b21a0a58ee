package dev.cordillera.service.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChunkSizerTest {
    private static final long SECOND = 1_000_000_000;

    private final ChunkSizer sizer = new ChunkSizer(2, () -> 2);

    @Test
    void theFirstChunkIsOneTradeAndTheNextIsASecondOfWork() {
        assertThat(sizer.size(100_000)).isOne();
        sizer.record(10, SECOND / 8, 1_000);
        assertThat(sizer.size(100_000)).isEqualTo(80);
        sizer.record(1, 30 * SECOND, 1_000);
        assertThat(sizer.size(100_000)).isOne();
    }

    @Test
    void longResultsShortenAChunk() {
        sizer.record(100, SECOND / 100, 4 << 20);

        assertThat(sizer.size(100_000)).isEqualTo(50);
        assertThat(sizer.isOverrun(1, 5 << 20)).isTrue();
        assertThat(sizer.isOverrun(3 * SECOND, 1)).isTrue();
        assertThat(sizer.isOverrun(SECOND, 2 << 20)).isFalse();
    }

    @Test
    void chunksShrinkAtTheEndOfAJobAndGrowWithTheFleet() {
        sizer.record(100, SECOND, 1_000);
        assertThat(IntStream.of(200, 20, 3, 0).map(sizer::size)).containsExactly(50, 10, 3, 0);

        ChunkSizer amongMany = new ChunkSizer(2, () -> 400);
        amongMany.record(100, SECOND, 1_000);
        assertThat(amongMany.size(100_000)).isEqualTo(800);
    }
}
