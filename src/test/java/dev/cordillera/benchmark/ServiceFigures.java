package dev.cordillera.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Times the packaged service over loopback, in a 512 MB heap: first requests, a mixed load, books, and two threads against one. */
public final class ServiceFigures {
    private static final String OPTIONS = "/v1/variance-options/price";
    private static final String CLIQUETS = "/v1/cliquets/price";
    private static final int CALLERS = 8;
    private static final int LOAD_SECONDS = 20;
    private static final int CALLS_UNTIL_WARM = 2_000;
    private static final String LONG_RUN = PeerWorkloads.named("W1").json().replace("tolerance:21.1", "paths:1048576");

    private ServiceFigures() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path logs = Files.createDirectories(Path.of("target/service-figures"));
        double two;
        try (PackagedService service = new PackagedService(logs, "cordillera.threads=2")) {
            firstAndWarmRequests(service);
            mixedLoad(service, "first");
            mixedLoad(service, "second");
            mixedLoad(service, "third");
            book(service, 1_000);
            book(service, 10_000);
            two = median(service, OPTIONS, LONG_RUN, 15);
        }
        try (PackagedService service = new PackagedService(logs, "cordillera.threads=1")) {
            double one = median(service, OPTIONS, LONG_RUN, 15);
            System.out.printf("long simulation: %.0f ms on one thread, %.0f ms on two: %.2fx%n", one, two, one / two);
        }
    }

    /** The client's own first posts are not the service's cost, so they go to a stand-in. */
    private static void warmTheClient() throws IOException {
        HttpServer echo = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        echo.createContext("/", exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        echo.start();
        median(
                ServiceClient.at(echo.getAddress().getPort()),
                OPTIONS,
                PeerWorkloads.named("W1").json(),
                50);
        echo.stop(0);
    }

    private static void firstAndWarmRequests(PackagedService service) throws IOException {
        warmTheClient();
        Map<String, String> routes =
                new TreeMap<>(Map.of("W1", OPTIONS, "W2", "/v1/mountain-ranges/price", "W3", CLIQUETS, "W6", OPTIONS));
        Map<String, Double> first = new HashMap<>();
        routes.forEach((name, route) ->
                first.put(name, median(service, route, PeerWorkloads.named(name).json(), 1)));
        routes.forEach((name, route) ->
                median(service, route, PeerWorkloads.named(name).json(), CALLS_UNTIL_WARM));
        routes.forEach((name, route) -> System.out.printf(
                "%s: first %.1f ms, warm %.1f ms%n",
                name,
                first.get(name),
                median(service, route, PeerWorkloads.named(name).json(), 41)));
    }

    /** Of every ten requests, five are vanillas, two variance swaps, two options by transform, and one a simulation. */
    private static void mixedLoad(PackagedService service, String round) throws InterruptedException {
        String swap = PeerWorkloads.named("W1_PUT")
                .json()
                .replace("VARIANCE_OPTION',optionType:'PUT'", "VARIANCE_SWAP'")
                .replaceAll("method:.*}}", "method:" + Pricing.AUTO + "}");
        String vanilla = new PeerWorkloads.WorkloadRequest(
                        QuotedMarkets.european("CALL", 105, 1), Pricing.MARKET, Pricing.HESTON, Pricing.AUTO)
                .json();
        List<Map.Entry<String, String>> mix =
                new ArrayList<>(Collections.nCopies(5, Map.entry("/v1/vanilla-options/price", vanilla)));
        mix.addAll(Collections.nCopies(2, Map.entry("/v1/variance-swaps/price", swap)));
        mix.addAll(Collections.nCopies(
                2, Map.entry(OPTIONS, PeerWorkloads.named("W6").json())));
        mix.add(Map.entry(OPTIONS, PeerWorkloads.named("W1").json()));
        Queue<Double> times = new ConcurrentLinkedQueue<>();
        AtomicInteger next = new AtomicInteger();
        long end = System.nanoTime() + Duration.ofSeconds(LOAD_SECONDS).toNanos();
        List<Thread> callers = Stream.generate(() -> new Thread(() -> {
                    while (System.nanoTime() - end < 0) {
                        Map.Entry<String, String> call = mix.get(next.getAndIncrement() % mix.size());
                        times.add(median(service, call.getKey(), call.getValue(), 1));
                    }
                }))
                .limit(CALLERS)
                .toList();
        callers.forEach(Thread::start);
        for (Thread caller : callers) {
            caller.join();
        }
        assertThat(times).hasSize(next.get());
        List<Double> sorted = times.stream().sorted().toList();
        System.out.printf(
                "%s mixed load: %d a second, median %.1f ms, 99th percentile %.1f ms%n",
                round,
                sorted.size() / LOAD_SECONDS,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 99 / 100));
    }

    private static void book(PackagedService service, int trades) {
        String body = "{market:{rate:0.03,assets:%s},trades:%s,scenarios:%s}"
                .formatted(
                        PeerWorkloads.list(3, i -> "{name:'A" + i + "',spot:100}"),
                        PeerWorkloads.list(trades, i -> "{id:'" + i + "'," + trade(i) + "}"),
                        PeerWorkloads.list(
                                20,
                                i -> "{name:'%d',spotShift:%s,volatilityShift:%s,daysForward:%d}"
                                        .formatted(i, (i % 5 - 2) / 10.0, i % 4 / 50.0, i % 2)));
        long start = System.nanoTime();
        List<String> lines = service.send(service.posting("/v1/batches", body).header("Accept", "application/x-ndjson"))
                .text()
                .lines()
                .toList();
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(lines).hasSize(trades + 1).noneMatch(line -> line.contains("\"problem\""));
        System.out.printf("book of %d trades with 20 scenarios: %.1f s%n", trades, seconds);
    }

    /** Of every twenty trades: eight vanillas, six daily swaps, four continuous options, a cliquet and an Everest. */
    private static String trade(int index) {
        double years = 0.5 + index % 7 / 4.0;
        String variance = "underlying:'A0',vegaNotional:1e4,volatilityStrike:" + (0.15 + index % 11 / 100.0);
        String heston = "},model:" + Pricing.HESTON;
        int kind = index % 20;
        if (kind < 8) {
            return "contract:{type:'EUROPEAN',underlying:'A1',optionType:'PUT',notional:100,expiryYears:" + years
                    + ",strike:" + (80 + index % 41) + heston;
        }
        if (kind < 14) {
            return "contract:{type:'VARIANCE_SWAP'," + variance + ",schedule:{type:'UNIFORM',endYears:" + years
                    + ",periods:" + (int) (252 * years) + "}" + heston;
        }
        if (kind < 18) {
            return "contract:{type:'VARIANCE_OPTION',optionType:'CALL'," + variance
                    + ",schedule:{type:'CONTINUOUS',endYears:" + years + "}" + heston;
        }
        return kind == 18
                ? "contract:{type:'CLIQUET',underlying:'A2',notional:1e6,localFloor:-0.03,localCap:0.03,globalFloor:0,schedule:{type:'UNIFORM',periods:12,endYears:"
                        + years + "}},model:" + Pricing.BLACK_SCHOLES
                : "contract:{type:'EVEREST',notional:1e6,schedule:{type:'UNIFORM',periods:1,endYears:" + years
                        + "}},model:" + PeerWorkloads.lognormalBasket(3, 5, 0.5);
    }

    /** In milliseconds. */
    private static double median(ServiceClient service, String route, String terse, int calls) {
        HttpRequest.Builder request = service.posting(route, terse);
        double[] times = new double[calls];
        for (int i = 0; i < calls; i++) {
            long start = System.nanoTime();
            int answered = service.send(request).status();
            times[i] = (System.nanoTime() - start) / 1e6;
            assertThat(answered).as(route).isEqualTo(200);
        }
        Arrays.sort(times);
        return times[calls / 2];
    }
}
