package dev.cordillera.web.admission;

import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.MemoryBudget;
import dev.cordillera.service.Overloaded;
import dev.cordillera.service.calibration.CalibrationResult;
import dev.cordillera.web.json.RequestMemory;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Bounds the memory of open requests' bodies, and that of the long answers that are being sent. */
@Component
class RequestMemoryBudgets implements RequestMemory {
    /** Bytes of each body that are not charged, so that an ordinary request is never refused because of large ones. */
    private static final int FREE_BODY_BYTES = 32 << 10;

    /**
     * Typical bodies take up to this many times their length in heap once parsed. One that takes more is charged its
     * heap size divided by this.
     */
    private static final int HEAP_BYTES_PER_BODY_BYTE = 3;

    /** A response's records take less heap than its JSON has bytes, so it is charged its JSON length. */
    private static final long ANSWER_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private static final ThreadLocal<@Nullable RequestMemoryAccount> CURRENT = new ThreadLocal<>();

    private final MemoryBudget bodies;
    private final MemoryBudget answers = new MemoryBudget(ANSWER_BYTES);

    RequestMemoryBudgets(CordilleraProperties properties, MeterRegistry meters) {
        bodies = new MemoryBudget(properties.bodyMemoryBytes());
        Gauge.builder("pricing.body.memory", bodies, MemoryBudget::bytes)
                .description("Bytes of the open requests' bodies that count against cordillera.body-memory")
                .baseUnit("bytes")
                .register(meters);
        Gauge.builder("pricing.answer.memory", answers, MemoryBudget::bytes)
                .description("Bytes of the long answers that are being sent")
                .baseUnit("bytes")
                .register(meters);
    }

    /** Opens the account of the request on the current thread. */
    RequestMemoryAccount open() {
        RequestMemoryAccount account = new RequestMemoryAccount();
        CURRENT.set(account);
        return account;
    }

    @Override
    public void reserveBoundBody(long heapBytes) {
        account().reserveBody(heapBytes / HEAP_BYTES_PER_BODY_BYTE);
    }

    @Override
    public void reserveAnswer(Object answer, long jsonBytes) {
        // All readers of one fit stream the same records, so it counts once.
        account().reserveAnswer(answer instanceof CalibrationResult result ? result.fit() : answer, jsonBytes);
    }

    private RequestMemoryAccount account() {
        return Objects.requireNonNull(CURRENT.get(), "AdmissionFilter opens an account for every route of the API");
    }

    /** One request's reservations. */
    final class RequestMemoryAccount implements AutoCloseable {
        private final MemoryBudget.Reservation body = bodies.reservationFor(this);
        private MemoryBudget.@Nullable Reservation answer;

        /**
         * Grows the reservation to the body's size so far. Raw, inflated and parsed sizes are all reported; the largest
         * counts.
         */
        void reserveBody(long bytes) {
            if (bytes > FREE_BODY_BYTES && !body.tryGrowTo(bytes - FREE_BODY_BYTES)) {
                throw new Overloaded("other large requests fill the memory for bodies", 1);
            }
        }

        private void reserveAnswer(Object held, long bytes) {
            answer = answers.reservationFor(held);
            if (!answer.tryGrowTo(bytes)) {
                throw new Overloaded("other long answers, which are still being read, fill the memory for answers", 1);
            }
        }

        @Override
        public void close() {
            CURRENT.remove();
            body.close();
            if (answer != null) {
                answer.close();
            }
        }
    }
}
