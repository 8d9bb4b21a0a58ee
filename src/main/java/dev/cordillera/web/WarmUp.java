package dev.cordillera.web;

import dev.cordillera.contract.Contract;
import dev.cordillera.market.Market;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.PriceResult;
import dev.cordillera.service.Trade;
import dev.cordillera.service.Understudy;
import dev.cordillera.service.WarmUpDrill;
import dev.cordillera.service.calibration.CalibrationResult;
import dev.cordillera.web.json.WireWriter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * Warms the engine and the whole path of a request, by calling routes of the service's own. They answer only meanwhile, and
 * only to a random key. Spring reports readiness once this has returned.
 */
@RestController
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final String PRICES = "/warm-up/prices";
    private static final String FITS = "/warm-up/fits";
    private static final String KEY = "Warm-Up-Key";
    private static final int TIME_OUT_MILLIS = 10_000;

    /** A smaller limit on bodies could refuse a specimen. */
    private static final long LEAST_BODY_LIMIT = 1 << 20;

    private final WarmUpDrill rehearsal;
    private final CordilleraProperties properties;
    private final ServerProperties server;
    private final Environment environment;
    private final MeterRegistry meters;
    private final Engine engine;
    private final String key = UUID.randomUUID().toString();
    private volatile @Nullable Understudy understudy;

    WarmUp(
            WarmUpDrill rehearsal,
            Engine engine,
            CordilleraProperties properties,
            ServerProperties server,
            Environment environment,
            MeterRegistry meters) {
        this.rehearsal = rehearsal;
        this.engine = engine;
        this.properties = properties;
        this.server = server;
        this.environment = environment;
        this.meters = meters;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (Simd.fullSpeed()) {
            LOG.info("{}", Simd.description());
        } else {
            LOG.warn("{}", Simd.description());
        }
        if (properties.warmUp().isZero()) {
            return;
        }
        long start = System.nanoTime();
        try (Understudy services = new Understudy(engine, properties)) {
            understudy = services;
            boolean quiet = rehearsal.run(properties.warmUp(), stage(services));
            LOG.info(
                    "Warmed up in {} ms, until {}",
                    (System.nanoTime() - start) / 1_000_000,
                    quiet ? "the compiler fell quiet" : "cordillera.warm-up ran out");
        } finally {
            understudy = null;
            Stream.of(PRICES, FITS)
                    .flatMap(route -> meters.find("http.server.requests").tag("uri", route).meters().stream())
                    .forEach(meters::remove);
        }
    }

    /** Over HTTP where the service can reach itself, and otherwise directly. */
    private WarmUpDrill.Stage stage(Understudy services) {
        return new WarmUpDrill.Stage() {
            @Override
            public void price(Trade trade, Market market) {
                if (!post(
                        PRICES,
                        new PriceRequest<>(
                                null,
                                trade.contract(),
                                market,
                                trade.model(),
                                trade.method(),
                                trade.greeks(),
                                null,
                                null))) {
                    services.price(trade, market).ifPresent(WireWriter::write);
                }
            }

            @Override
            public void fit(Market market, String family) {
                if (!post(FITS, new CalibrationRequest(market, null, family, null, null, null))) {
                    services.fit(market, family).ifPresent(WireWriter::write);
                }
            }
        };
    }

    private URI address(String route) throws URISyntaxException {
        InetAddress bound = server.getAddress();
        InetAddress host = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        String root = Objects.requireNonNullElse(server.getServlet().getContextPath(), "");
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        return new URI("http", null, host.getHostAddress(), port, root + route, null, null);
    }

    /** False if the service could not be reached. */
    private boolean post(String route, Record request) {
        if (server.getSsl() != null || properties.maxBodySize().toBytes() < LEAST_BODY_LIMIT) {
            return false;
        }
        try {
            HttpURLConnection call = (HttpURLConnection) address(route).toURL().openConnection(Proxy.NO_PROXY);
            call.setConnectTimeout(TIME_OUT_MILLIS);
            call.setReadTimeout(TIME_OUT_MILLIS);
            call.setDoOutput(true);
            call.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
            call.setRequestProperty(HttpHeaders.ACCEPT, MediaType.ALL_VALUE);
            call.setRequestProperty(KEY, key);
            call.getOutputStream().write(WireWriter.write(request));
            try (InputStream answer = call.getInputStream()) {
                answer.readAllBytes();
            }
            return true;
        } catch (IOException | URISyntaxException e) {
            return false;
        }
    }

    /** Empty for a specimen that is refused or slow. */
    @PostMapping(
            path = PRICES,
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Nullable
    PriceResult price(HttpServletRequest caller, @RequestBody PriceRequest<Contract> request) {
        return admitted(caller).price(request.trade(), request.market()).orElse(null);
    }

    @PostMapping(path = FITS, consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    @Nullable
    CalibrationResult fit(HttpServletRequest caller, @RequestBody CalibrationRequest request) {
        return admitted(caller).fit(request.market(), request.family()).orElse(null);
    }

    private Understudy admitted(HttpServletRequest caller) {
        Understudy services = understudy;
        if (services == null || !key.equals(caller.getHeader(KEY))) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        return services;
    }
}
