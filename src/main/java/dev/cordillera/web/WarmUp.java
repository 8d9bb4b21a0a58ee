package dev.cordillera.web;

import dev.cordillera.contract.Contract;
import dev.cordillera.market.Market;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.PriceResult;
import dev.cordillera.service.Rehearsal;
import dev.cordillera.service.Trade;
import dev.cordillera.web.json.WireWriter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * Warms the engine and the whole path of a request, by calling a route of the service's own. The route has a random name
 * and exists only meanwhile. Spring reports readiness once this has returned.
 */
@RestController
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final String ROUTE = "/warm-up/{key}";
    private static final int TIME_OUT_MILLIS = 10_000;

    /** A smaller limit on bodies could refuse a specimen. */
    private static final long LEAST_BODY_LIMIT = 1 << 20;

    private final Rehearsal rehearsal;
    private final CordilleraProperties properties;
    private final ServerProperties server;
    private final Environment environment;
    private final MeterRegistry meters;
    private volatile @Nullable String key;

    WarmUp(
            Rehearsal rehearsal,
            CordilleraProperties properties,
            ServerProperties server,
            Environment environment,
            MeterRegistry meters) {
        this.rehearsal = rehearsal;
        this.properties = properties;
        this.server = server;
        this.environment = environment;
        this.meters = meters;
    }

    @Override
    public void run(ApplicationArguments arguments) throws URISyntaxException {
        if (Simd.fullSpeed()) {
            LOG.info("{}", Simd.description());
        } else {
            LOG.warn("{}", Simd.description());
        }
        if (properties.warmUp().isZero()) {
            return;
        }
        String secret = UUID.randomUUID().toString();
        URI route = address(secret);
        boolean reachable = server.getSsl() == null && properties.maxBodySize().toBytes() >= LEAST_BODY_LIMIT;
        long start = System.nanoTime();
        key = secret;
        try {
            boolean quiet = rehearsal.run(properties.warmUp(), (trade, market) -> {
                if (!(reachable && post(route, trade, market))) {
                    rehearsal.price(trade, market).ifPresent(WireWriter::write);
                }
            });
            LOG.info(
                    "Warmed up in {} ms, until {}",
                    (System.nanoTime() - start) / 1_000_000,
                    quiet ? "the compiler fell quiet" : "cordillera.warm-up ran out");
        } finally {
            key = null;
            meters.find("http.server.requests").tag("uri", ROUTE).meters().forEach(meters::remove);
        }
    }

    private URI address(String secret) throws URISyntaxException {
        InetAddress bound = server.getAddress();
        InetAddress host = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        String root = Objects.requireNonNullElse(server.getServlet().getContextPath(), "");
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        return new URI("http", null, host.getHostAddress(), port, root + ROUTE.replace("{key}", secret), null, null);
    }

    /** False if the service could not be reached. */
    private static boolean post(URI route, Trade trade, Market market) {
        byte[] body = WireWriter.write(new PriceRequest<>(
                null, trade.contract(), market, trade.model(), trade.method(), trade.greeks(), null, null));
        try {
            HttpURLConnection call = (HttpURLConnection) route.toURL().openConnection(Proxy.NO_PROXY);
            call.setConnectTimeout(TIME_OUT_MILLIS);
            call.setReadTimeout(TIME_OUT_MILLIS);
            call.setDoOutput(true);
            call.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
            call.setRequestProperty(HttpHeaders.ACCEPT, MediaType.ALL_VALUE);
            call.getOutputStream().write(body);
            try (InputStream answer = call.getInputStream()) {
                answer.readAllBytes();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Empty for a specimen that is refused or slow. */
    @PostMapping(path = ROUTE, consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    @Nullable
    PriceResult rehearse(@PathVariable("key") String given, @RequestBody PriceRequest<Contract> request) {
        if (!given.equals(key)) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        return rehearsal.price(request.trade(), request.market()).orElse(null);
    }
}
