package dev.cordillera.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.market.Quote;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.SyntheticCloses;
import dev.cordillera.support.SyntheticSurfaces;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Times the value at risk of a mixed, seasoned book under 500 historical scenarios, on the packaged service in a 512 MB heap. */
public final class ValueAtRiskFigures {
    private static final int ASSETS = 10;
    private static final int SCENARIOS = 500;
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 12);
    private static final String FITTED = "{type:'FIT_TO_QUOTES',family:'HESTON'}";
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";

    /** Weekdays up to today, earliest first. */
    private static final List<LocalDate> DAYS = Stream.iterate(TODAY, day -> day.minusDays(1))
            .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
            .limit(SCENARIOS + 1)
            .sorted()
            .toList();

    private ValueAtRiskFigures() {}

    public static void main(String[] arguments) throws IOException {
        try (PackagedService service = new PackagedService(
                Files.createDirectories(Path.of("target/service-figures")), "cordillera.threads=2")) {
            for (int trades : new int[] {100, 1_000}) {
                time(service, trades);
            }
        }
    }

    private static void time(PackagedService service, int trades) {
        HttpRequest.Builder request =
                service.posting("/v1/batches", book(trades)).header("Accept", "application/x-ndjson");
        Duration cpu = service.process().info().totalCpuDuration().orElseThrow();
        long start = System.nanoTime();
        List<String> lines = service.send(request).text().lines().toList();
        double seconds = (System.nanoTime() - start) / 1e9;
        cpu = service.process().info().totalCpuDuration().orElseThrow().minus(cpu);
        JsonNode totals = Server.json(lines.get(lines.size() - 1)).get("totals");

        assertThat(totals.at("/valueAtRisk/0/contributions"))
                .as(totals.path("warnings").toString())
                .hasSize(trades);
        System.out.printf(
                "%d trades under %d scenarios: %.1f s, and %.1f s of CPU%n",
                trades, SCENARIOS, seconds, cpu.toMillis() / 1e3);
    }

    private static String book(int trades) {
        List<List<Double>> closes = SyntheticCloses.of(ASSETS, DAYS.size(), 1);
        return ("{market:{valuationDate:'%s',rate:0.03,assets:%s},trades:%s,historicalScenarios:{count:%d},"
                        + "valueAtRisk:{levels:[0.975,0.99]},groupBy:['book']}")
                .formatted(
                        TODAY,
                        PeerWorkloads.list(ASSETS, i -> asset(i, closes.get(i))),
                        PeerWorkloads.list(trades, i -> "{id:'%d',tags:{book:'B%d'},%s}".formatted(i, i % 7, trade(i))),
                        SCENARIOS);
    }

    /** Its closes end at a spot of 100, and it has 66 quotes from a Heston model. */
    private static String asset(int index, List<Double> closes) {
        double variance = Math.pow(SyntheticCloses.volatility(index, ASSETS), 2);
        List<Quote> quotes = SyntheticSurfaces.of(
                Pricing.read(
                                "{type:'HESTON',v0:%s,kappa:1.5,theta:%<s,sigma:0.5,rho:-0.65}".formatted(variance),
                                ModelSpec.class)
                        .modelOf("")
                        .orElseThrow(),
                11,
                0.1,
                0.25,
                0.5,
                1,
                1.5,
                2);
        return "{name:'A%d',spot:100,dividendYield:0.01,fixings:%s,quotes:%s}"
                .formatted(
                        index,
                        PeerWorkloads.list(
                                DAYS.size(),
                                day -> "{fixingDate:'%s',price:%s}"
                                        .formatted(DAYS.get(day), 100 * closes.get(day) / closes.get(SCENARIOS))),
                        PeerWorkloads.list(
                                quotes.size(),
                                i -> "{expiryYears:%s,strike:%s,impliedVolatility:%s}"
                                        .formatted(
                                                quotes.get(i).expiryYears(),
                                                quotes.get(i).strike(),
                                                quotes.get(i).impliedVolatility())));
    }

    /** Of every 50: 30 vanillas, 14 daily variance swaps, 2 daily variance calls, a cliquet, 2 Everests and an autocallable. */
    private static String trade(int index) {
        int kind = index % 50;
        int asset = (index + index / 50) % ASSETS;
        LocalDate start = DAYS.get(SCENARIOS - 5 - index % 37);
        LocalDate end = start.plusWeeks(26 + 13L * (index % 3));
        String underlying = "underlying:'A" + asset + "',position:'" + (index % 3 == 0 ? "SHORT" : "LONG") + "',";
        Function<String, String> every =
                frequency -> "schedule:{type:'CALENDAR',startDate:'%s',endDate:'%s',frequency:'%s',calendar:'WEEKDAYS'}"
                        .formatted(start, end, frequency);
        String variance =
                underlying + every.apply("1D") + ",expectedReturns:" + 5 * ChronoUnit.WEEKS.between(start, end)
                        + ",vegaNotional:1e4,volatilityStrike:" + SyntheticCloses.volatility(asset, ASSETS);
        String model = "},model:" + (kind % 3 == 0 ? SURFACE : FITTED);
        if (kind < 30) {
            return "contract:{type:'EUROPEAN',%soptionType:'PUT',notional:1e3,expiryDate:'%s',strike:%d"
                            .formatted(underlying, end, 80 + index % 41)
                    + model;
        }
        if (kind < 44) {
            return "contract:{type:'VARIANCE_SWAP'," + variance + model;
        }
        if (kind < 46) {
            return "contract:{type:'VARIANCE_OPTION',optionType:'CALL'," + variance + "},model:" + FITTED;
        }
        if (kind < 47) {
            return "contract:{type:'CLIQUET'," + underlying + every.apply("1M")
                    + ",notional:1e6,localFloor:-0.03,localCap:0.03,globalFloor:0},model:" + FITTED;
        }
        String three =
                "notional:1e6,underlyings:" + PeerWorkloads.list(3, i -> "'A" + (asset + i) % ASSETS + "'") + ",";
        Function<String, String> basket =
                marginal -> "},model:{type:'BASKET',correlation:[[1,0.4,0.4],[0.4,1,0.4],[0.4,0.4,1]],marginals:"
                        + PeerWorkloads.list(3, i -> "{asset:'A" + (asset + i) % ASSETS + "',model:" + marginal + "}")
                        + "}";
        if (kind < 49) {
            return "contract:{type:'EVEREST'," + three + every.apply("1Y")
                    + basket.apply("{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}");
        }
        return "contract:{type:'SCRIPTED'," + three + "events:[{" + every.apply("3M")
                + ",steps:[{if:'min(performance) >= 0.8',pay:'0.02'},{if:'min(performance) >= 1',pay:'1',stop:true},"
                + "{if:'period == periods',pay:'min(performance) < 0.7 ? min(performance) : 1'}]}]"
                + basket.apply("{type:'LOCAL_VOLATILITY'}")
                + ",smileDynamics:'STICKY_MONEYNESS',method:{type:'AUTO',tolerance:1000}";
    }
}
