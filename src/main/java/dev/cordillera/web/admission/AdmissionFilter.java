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
 * Bounds the open requests to the API and the memory of their bodies and answers. Each holds one of Tomcat's threads, and
 * some of those are kept back, so that probes, metrics and refusals are answered in a flood. It comes before the check of
 * the token, which may wait for the issuer.
 */
@Component
@Order(SecurityFilterProperties.DEFAULT_FILTER_ORDER - 1)
class AdmissionFilter extends OncePerRequestFilter {
    private final Semaphore places;
    private final RequestBudgets budgets;
    private final long largestBody;
    private final HandlerExceptionResolver problems;

    AdmissionFilter(
            CordilleraProperties properties,
            TomcatServerProperties tomcat,
            RequestBudgets budgets,
            MeterRegistry meters,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        int threads = tomcat.getThreads().getMax();
        int most = Math.max(threads - Math.max(threads / 10, 2), 1);
        this.places = new Semaphore(most);
        this.budgets = budgets;
        this.largestBody = Math.max(properties.maxBodySize().toBytes(), Limits.CHAIN_BYTES);
        this.problems = problems;
        Gauge.builder("pricing.requests.open", places, free -> most - free.availablePermits())
                .description("Requests to the API that are being read, queued, computed or answered")
                .register(meters);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return !path.startsWith("/v1/") && !path.startsWith("/warm-up/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!places.tryAcquire()) {
            problems.resolveException(request, response, null, new Overloaded("too many requests are open", 1));
            return;
        }
        try (RequestBudgets.Account account = budgets.open();
                CountedRequest counted = new CountedRequest(request, account, largestBody)) {
            chain.doFilter(counted, response);
        } finally {
            places.release();
        }
    }
}
