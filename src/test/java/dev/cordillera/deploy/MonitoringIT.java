package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.deploy.HelmChart.Manifests;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.RedisServer;
import dev.cordillera.support.Server;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The dashboard and the alerts, as the chart renders them, against a real Prometheus that scrapes the service. */
class MonitoringIT {
    private static final String RULE_TESTS = "src/test/resources/deploy/alerts-test.yaml";
    private static final String JOB = HelmChart.NAME + "-metrics";
    private static final String JOB_OF_ONE_TRADE = "{market:{rate:0.03,assets:[{name:'A',spot:100}]},trades:[{id:'a',"
            + "contract:{type:'CLIQUET',schedule:{type:'UNIFORM',endYears:1,periods:4},localCap:0.02,notional:1},"
            + "model:{type:'BLACK_SCHOLES',volatility:0.2}}]}";
    private static final Pattern SELECTOR = Pattern.compile("\\w+\\{[^}]*}");

    @TempDir
    Path scratch;

    @Test
    void eachAlertFiresOnItsOwnFaultAndNoOther() throws IOException {
        ExternalTools.need("promtool");

        assertThat(new ExternalCommand(scratch, "promtool", "test", "rules", RULE_TESTS).output())
                .contains("SUCCESS");
        JsonNode rules = Manifests.of(Files.readString(Path.of(HelmChart.PATH, "files/alerts.yaml")))
                .all()
                .get(0);
        assertThat(Files.readString(Path.of(RULE_TESTS))).contains(rules.findValuesAsString("alert"));
    }

    /** The manual's rule for prometheus-adapter, filled in with the autoscaler's metric as the adapter would fill it. */
    @Test
    void theAutoscalerGetsOneBacklogOfItsOwnReleaseOrNone() throws IOException {
        ExternalTools.need("promtool");
        JsonNode metric = Manifests.of(
                        new HelmChart(scratch).template(HelmChart.EVERYTHING).output())
                .get("HorizontalPodAutoscaler", "")
                .at("/spec/metrics/1/external/metric");
        String query = Files.readString(Path.of("docs/deployment.md"))
                .replaceFirst("(?s).*metricsQuery: '([^']*)'.*", "$1")
                .replace("<<.Series>>", metric.get("name").stringValue())
                .replace("<<.LabelMatchers>>", "job=" + metric.at("/selector/matchLabels/job"));
        Path test = Files.writeString(scratch.resolve("adapter-test.yaml"), """
                tests:
                  - interval: 1m
                    input_series:
                      - {series: 'jobs_chunks_waiting{job="%1$s",instance="a"}', values: 900 0 NaN}
                      - {series: 'jobs_chunks_waiting{job="%1$s",instance="b"}', values: 900 NaN NaN}
                      - {series: 'jobs_chunks_waiting{job="other",instance="c"}', values: 5000x2}
                    promql_expr_test:
                      - {expr: '%2$s', eval_time: 0m, exp_samples: [{value: 900}]}
                      - {expr: '%2$s', eval_time: 1m, exp_samples: [{value: 0}]}
                      - {expr: '%2$s', eval_time: 2m, exp_samples: []}
                """.formatted(JOB, query));

        assertThat(new ExternalCommand(scratch, "promtool", "test", "rules", test.toString()).output())
                .contains("SUCCESS");
    }

    @Test
    void everyQueryReturnsData() throws IOException {
        HelmChart chart = new HelmChart(scratch);
        ExternalTools.need("prometheus");
        try (RedisServer redis = RedisServer.start(scratch)) {
            Manifests all = chart.render("{auth:{disabled:true},redis:{host:'" + redis.host() + "',port:" + redis.port()
                    + "},serviceMonitor:{enabled:true},alerts:{enabled:true},dashboard:{enabled:true},"
                    + "settings:{'cordillera.warm-up':'0s','cordillera.data-dir':'" + scratch.resolve("data") + "'},"
                    + PodProcess.freePorts() + "}");
            PodProcess server = new PodProcess(scratch, new UnpackedImage(scratch), all.serverPod(), Map.of());
            ServiceClient prometheus = ServiceClient.at(ExternalTools.freePort());
            Set<String> queries = new TreeSet<>(dashboardQueries(all));
            queries.addAll(alertMeasures(all));
            // A sum or a fallback could hide a misspelt series.
            List.copyOf(queries)
                    .forEach(query -> SELECTOR.matcher(query)
                            .results()
                            .map(MatchResult::group)
                            .forEach(queries::add));

            try (ExternalCommand.RunningCommand service = server.serve();
                    ExternalCommand.RunningCommand scraper = scrape(all, server, prometheus)) {
                AtomicInteger rounds = new AtomicInteger();
                await().atMost(Duration.ofMinutes(3))
                        .pollInterval(Duration.ofSeconds(1))
                        .failFast(() -> !service.process().isAlive()
                                || !scraper.process().isAlive())
                        .untilAsserted(() -> {
                            trade(server.port("http"), rounds.incrementAndGet());
                            assertThat(queries.stream().filter(query -> !hasData(prometheus, query)))
                                    .isEmpty();
                            assertThat(prometheus.get("/api/v1/rules").ok().findValuesAsString("health"))
                                    .containsOnly("ok");
                        });
                assertThat(prometheus.get("/api/v1/alerts").ok().findValuesAsString("state"))
                        .doesNotContain("firing");
            }
        }
    }

    /** The panels' queries and the variables', with the variables filled in as Grafana would fill them. */
    private static List<String> dashboardQueries(Manifests all) {
        JsonNode dashboard = JsonMapper.shared()
                .readTree(all.get("ConfigMap", "-dashboard")
                        .at("/data/cordillera.json")
                        .stringValue());
        assertThat(dashboard
                        .get("panels")
                        .valueStream()
                        .filter(panel -> panel.at("/gridPos/y").intValue() == 0)
                        .map(panel -> panel.get("title").stringValue()))
                .containsExactly("FFT latency", "Monte Carlo latency");
        Stream<String> variables = dashboard
                .at("/templating/list")
                .valueStream()
                .filter(variable -> variable.get("type").stringValue().equals("query"))
                .map(variable -> variable.get("query")
                        .stringValue()
                        .replaceFirst("label_values\\((.*), (\\w+)\\)", "count by ($2) ($1)"));
        return Stream.concat(variables, dashboard.findValuesAsString("expr").stream())
                .map(query -> query.replace("$namespace", HelmChart.NAMESPACE)
                        .replace("$job", JOB)
                        .replace("$__rate_interval", "5m"))
                .toList();
    }

    /** An alert returns nothing while all is well, so this is each one without its threshold. */
    private static List<String> alertMeasures(Manifests all) {
        List<String> alerts = all.get("PrometheusRule", "").findValuesAsString("expr");
        assertThat(alerts).isNotEmpty();
        return alerts.stream()
                .map(alert -> alert.replaceFirst("[<>] [0-9.]+$", ""))
                .toList();
    }

    /** Scrapes where the ServiceMonitor points, with the labels that the operator would add. */
    private ExternalCommand.RunningCommand scrape(Manifests all, PodProcess server, ServiceClient prometheus)
            throws IOException {
        JsonNode endpoint = all.get("ServiceMonitor", "").at("/spec/endpoints/0");
        JsonNode route = PodProcess.named(
                all.get("Service", "-metrics").at("/spec/ports"),
                endpoint.get("port").stringValue());
        Files.writeString(
                scratch.resolve("rules.yaml"),
                all.get("PrometheusRule", "").get("spec").toString());
        Files.writeString(scratch.resolve("prometheus.yaml"), """
                global: {scrape_interval: 2s, evaluation_interval: 1s}
                rule_files: [rules.yaml]
                scrape_configs:
                  - job_name: %s
                    metrics_path: %s
                    static_configs: [{targets: ["127.0.0.1:%d"], labels: {namespace: %s}}]
                """.formatted(
                        JOB,
                        endpoint.get("path").stringValue(),
                        server.port(route.get("targetPort").stringValue()).port(),
                        HelmChart.NAMESPACE));
        return new ExternalCommand(
                        scratch,
                        "prometheus",
                        "--config.file=prometheus.yaml",
                        "--storage.tsdb.path=series",
                        "--web.listen-address=127.0.0.1:" + prometheus.port())
                .in(scratch)
                .start()
                .until(() -> prometheus.get("/-/ready").status() == 200);
    }

    /** One of each kind of work. The spot moves, so that every round makes a new fit. */
    private static void trade(ServiceClient api, int round) throws IOException {
        api.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
        ObjectNode european = example("vanilla-options/european.json");
        european.putObject("method").put("type", "FFT");
        api.post("/v1/vanilla-options/price", european).ok();
        ObjectNode fit = example("calibrations/heston.json");
        fit.withObject("/market/assets/0").put("spot", 6800 + round);
        assertThat(api.post("/v1/calibrations", fit).status()).isEqualTo(200);
        api.post("/v1/variance-swap-portfolios", example("variance-swap-portfolios/from-closes.json"))
                .ok();
        assertThat(api.post("/v1/jobs", JOB_OF_ONE_TRADE).status()).isEqualTo(202);
    }

    private static ObjectNode example(String name) throws IOException {
        return (ObjectNode) Server.json(Files.readString(Path.of("examples", name)));
    }

    private static boolean hasData(ServiceClient prometheus, String query) {
        return prometheus
                .get("/api/v1/query?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8))
                .ok()
                .at("/data/result")
                .valueStream()
                .anyMatch(series -> !series.at("/value/1").stringValue().matches("NaN|.Inf"));
    }
}
