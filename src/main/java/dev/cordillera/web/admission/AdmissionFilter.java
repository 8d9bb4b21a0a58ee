package dev.cordillera.web.admission;

import dev.cordillera.failure.Limits;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.Overloaded;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterProperties;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Limits the number of concurrent API requests, and the memory of their bodies and responses. Each request holds a
 * Tomcat thread, and some threads are reserved, so that probes, metrics and refusals are still served under overload.
 * It runs before the token check, which may block on the issuer.
 */
@Component
@Order(SecurityFilterProperties.DEFAULT_FILTER_ORDER - 1)
class AdmissionFilter extends OncePerRequestFilter {

    /** One in this many of Tomcat's threads is reserved. */
    private static final int RESERVED_THREAD_DIVISOR = 10;

    /** Threads reserved however small the pool is. */
    private static final int MIN_RESERVED_THREADS = 2;

    private final Semaphore permits;
    private final RequestMemoryBudgets budgets;
    private final long maxBodyBytes;
    private final HandlerExceptionResolver problems;

    AdmissionFilter(
            CordilleraProperties properties,
            TomcatServerProperties tomcat,
            RequestMemoryBudgets budgets,
            MeterRegistry meters,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        int threads = tomcat.getThreads().getMax();
        int maxOpenRequests = Math.max(threads - Math.max(threads / RESERVED_THREAD_DIVISOR, MIN_RESERVED_THREADS), 1);
        this.permits = new Semaphore(maxOpenRequests);
        this.budgets = budgets;
        this.maxBodyBytes = Math.max(properties.maxBodySize().toBytes(), Limits.CHAIN_BYTES);
        this.problems = problems;
        Gauge.builder("pricing.requests.open", permits, free -> maxOpenRequests - free.availablePermits())
                .description("Requests to the API that are being read, queued, computed or answered")
                .register(meters);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith("/v1/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!permits.tryAcquire()) {
            problems.resolveException(request, response, null, new Overloaded("too many requests are open", 1));
            return;
        }
        try (RequestMemoryBudgets.RequestMemoryAccount account = budgets.open();
                MemoryChargedRequest counted = new MemoryChargedRequest(request, account, maxBodyBytes)) {
            chain.doFilter(counted, response);
        } finally {
            permits.release();
        }
    }
}
