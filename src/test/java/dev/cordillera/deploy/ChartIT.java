package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.deploy.HelmChart.Manifests;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the chart renders, and what it refuses. */
class ChartIT {
    private HelmChart chart;

    @BeforeEach
    void findHelm(@TempDir Path scratch) {
        chart = new HelmChart(scratch);
    }

    @Test
    void itPassesLint() throws IOException {
        for (String values : List.of(chart.values(HelmChart.OPEN), HelmChart.EVERYTHING)) {
            assertThat(chart.helm("lint", HelmChart.PATH, "--strict", "--kube-version=1.30.0", "--values", values)
                            .output())
                    .contains("0 chart(s) failed");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            auth:{disabled:false}                                                   | opt out with auth.disabled=true
            auth:{disabled:true,issuerUri:'https://a.example'}                      | auth.disabled contradicts
            auth:{issuerUri:'https://a.example',publicKeySecret:{name:'k'}}         | cannot be used beside
            auth:{issuerUri:'https://a.example',audiences:[]}                       | audiences
            auth:{issuerUri:'a.example'}                                            | issuerUri
            auth:{disabled:'false'}                                                 | disabled
            replicas:2                                                              | several replicas need Redis
            autoscaling:{enabled:true,minReplicas:1}                                | several replicas need Redis
            autoscaling:{enabled:true,minReplicas:9},redis:{host:'r'}               | minReplicas must be at most
            redis:{sentinel:{master:'m'}}                                           | needs both redis.sentinel.master
            redis:{host:'r',sentinel:{passwordSecret:{name:'s'}}}                   | needs both redis.sentinel.master
            redis:{host:'r',sentinel:{master:'m',nodes:['s:26379']}}                | cannot be used beside redis.sentinel
            redis:{sentinel:{master:'m',nodes:['s']}}                               | nodes
            database:{passwordSecret:{name:'s'}}                                    | need database.host
            networkPolicy:{databaseTo:[{podSelector:{}}]}                           | need database.host
            database:{host:'d',sslMode:'require',caSecret:{name:'s'}}               | caSecret would be ignored
            database:{host:'d:5432'}                                                | /database/host
            database:{host:'d',name:'n?sslmode=disable'}                            | /database/name
            database:{host:'d',sslMode:'on'}                                        | /database/sslMode
            database:{host:'d'},settings:{'spring.datasource.url':'x'}              | must not hold spring.datasource.url
            settings:{'spring.datasource.password':'x'}                             | database.passwordSecret
            replicas:2,redis:{host:'r'},settings:{'cordillera.data-dir':'/d'}       | its own jobs and markets
            autoscaling:{enabled:true},settings:{'cordillera.dataDir':'/d'}         | its own jobs and markets
            replicas:2,extraEnv:[{name:'CORDILLERA_DATA_DIR',value:'/d'}]           | its own jobs and markets
            autoscaling:{backlog:{enabled:true}},database:{host:'d'}                | backlog needs autoscaling.enabled
            autoscaling:{enabled:true,backlog:{enabled:true}},redis:{host:'r'}      | and database.host
            autoscaling:{enabled:true,backlog:{enabled:true}},redis:{host:'r'},database:{host:'d'} | would find no backlog
            autoscaling:{enabled:true,cpuPercent:0},redis:{host:'r'}                | would have no metric
            ports:{management:8080}                                                 | must differ from ports.http
            ingress:{enabled:true}                                                  | needs ingress.host
            ingress:{enabled:true,host:'a.example'}                                 | networkPolicy.apiFrom
            service:{type:'LoadBalancer'}                                           | networkPolicy.apiFrom
            serviceMonitor:{enabled:true},networkPolicy:{metricsFrom:[]}            | networkPolicy.metricsFrom
            alerts:{enabled:true}                                                   | the alerts would find no series
            settings:{'cordillera.deadline':'1h'}                                   | must not hold cordillera.deadline
            settings:{'spring.security.oauth2.resourceserver.jwt.issuerUri':'x'}    | must not hold spring.security
            settings:{'spring.data.redis.password':'x'}                             | use redis.passwordSecret
            replicaCount:2                                                          | replicaCount
            redis:{hots:'r'}                                                        | hots
            service:{port:99999}                                                    | port
            resources:{limits:{memory:null}}                                        | memory
            podSecurityContext:{runAsUser:0}                                        | runAsUser
            """)
    void itRefuses(String values, String words) throws IOException {
        String auth = values.startsWith("auth:") ? "" : "auth:{disabled:true},";

        assertThat(chart.template(chart.values("{" + auth + values + "}")).refusal())
                .contains(words);
    }

    @Test
    void itCarriesTheVersionOfTheBuild() throws IOException {
        try (JarFile jar = new JarFile("target/cordillera.jar")) {
            assertThat(chart.render(HelmChart.OPEN)
                            .serverPod()
                            .at("/spec/containers/0/image")
                            .stringValue())
                    .isEqualTo("cordillera:"
                            + jar.getManifest().getMainAttributes().getValue("Implementation-Version"));
        }
    }

    @Test
    void aPodOutlivesItsLongestRequest() throws IOException {
        JsonNode pod = chart.render("{auth:{disabled:true},deadlineSeconds:600,shutdown:{drainSeconds:20}}")
                .serverPod();

        assertThat(HelmChart.texts(pod.at("/spec/containers/0/args")))
                .contains("--cordillera.deadline=600s", "--spring.lifecycle.timeout-per-shutdown-phase=610s");
        assertThat(pod.at("/spec/containers/0/lifecycle/preStop/sleep/seconds").intValue())
                .isEqualTo(20);
        assertThat(pod.at("/spec/terminationGracePeriodSeconds").intValue()).isGreaterThan(20 + 610);
    }

    @Test
    void settingsKeepTheirDigitsAndTheirFalsehood() throws IOException {
        assertThat(HelmChart.texts(everything().serverPod().at("/spec/containers/0/args")))
                .contains("--cordillera.work-limit=6000000000", "--springdoc.swagger-ui.enabled=false");
    }

    @Test
    void selectorsFindTheServersAndNotTheTestPod() throws IOException {
        Manifests all = everything();

        assertThat(List.of(
                        all.get("Deployment", "").at("/spec/selector/matchLabels"),
                        all.get("Service", "").at("/spec/selector"),
                        all.get("Service", "-metrics").at("/spec/selector"),
                        all.get("PodDisruptionBudget", "").at("/spec/selector/matchLabels"),
                        all.get("NetworkPolicy", "").at("/spec/podSelector/matchLabels"),
                        all.get("NetworkPolicy", "-test").at("/spec/egress/1/to/0/podSelector/matchLabels"),
                        all.serverPod().at("/spec/topologySpreadConstraints/0/labelSelector/matchLabels")))
                .allMatch(selector -> selects(selector, all.serverPod()) && !selects(selector, all.testPod()));
        assertThat(List.of(
                        all.get("NetworkPolicy", "").at("/spec/ingress/0/from/0/podSelector/matchLabels"),
                        all.get("NetworkPolicy", "-test").at("/spec/podSelector/matchLabels")))
                .allMatch(selector -> selects(selector, all.testPod()) && !selects(selector, all.serverPod()));
        assertThat(all.get("Deployment", "").get("spec").has("replicas"))
                .as("the autoscaler owns the count")
                .isFalse();
    }

    @Test
    void onlyPrometheusReachesTheActuator() throws IOException {
        Manifests all = everything();
        JsonNode monitored = all.get("ServiceMonitor", "").at("/spec/selector/matchLabels");

        assertThat(all.get("Service", "").findValuesAsString("targetPort")).containsExactly("http");
        assertThat(selects(monitored, all.get("Service", "-metrics"))).isTrue();
        assertThat(selects(monitored, all.get("Service", ""))).isFalse();
        assertThat(all.get("NetworkPolicy", "").at("/spec/ingress/1"))
                .isEqualTo(
                        Server.json(
                                "{ports:[{port:8081}],from:[{namespaceSelector:{matchLabels:{'kubernetes.io/metadata.name':'monitoring'}}}]}"));
    }

    @Test
    void aServerReachesOnlyWhatItIsConfiguredFor() throws IOException {
        assertThat(egressPorts(chart.render(HelmChart.OPEN))).containsOnly("53");
        assertThat(egressPorts(chart.render("{auth:{issuerUri:'https://a.example/x'}}")))
                .containsOnly("53", "443");
        assertThat(egressPorts(everything())).containsOnly("53", "6380", "5433", "8443", "3128");
        assertThat(egressPorts(chart.render("{auth:{disabled:true},redis:{sentinel:{master:'m',"
                        + "nodes:['a:26379','b:26379','[fd00::1]:5000']}}}")))
                .containsExactly("53", "53", "6379", "26379", "5000");
    }

    /** As under {@code helm upgrade --reuse-values}, from a chart that had no such values. */
    @Test
    void theValuesForSentinelMayBeAbsent() throws IOException {
        assertThat(egressPorts(chart.render("{auth:{disabled:true},redis:{host:'r',sentinel:null}}")))
                .containsOnly("53", "6379");
        assertThat(egressPorts(chart.render("{auth:{disabled:true},redis:{sentinel:null}}")))
                .containsOnly("53");
    }

    /** Under {@code --reuse-values}, the defaults of values.yaml are absent too. */
    @Test
    void theValuesForJobsMayBeAbsent() throws IOException {
        String scaled = "{auth:{disabled:true},redis:{host:'r'},serviceMonitor:{enabled:true},";

        assertThat(chart.render(scaled
                        + "database:null,networkPolicy:{databaseTo:null},autoscaling:{enabled:true,backlog:null}}"))
                .isEqualTo(chart.render(scaled + "autoscaling:{enabled:true}}"));
        assertThat(chart.render(scaled
                        + "autoscaling:{enabled:true,backlog:{enabled:true,chunksPerReplica:null,matchLabels:null}},"
                        + "database:{host:'d',port:null,name:null,username:null,poolSize:null,sslMode:'verify-ca',"
                        + "passwordSecret:{name:'p',key:null},caSecret:{name:'c',key:null}}}"))
                .isEqualTo(chart.render(scaled + "autoscaling:{enabled:true,backlog:{enabled:true}},"
                        + "database:{host:'d',sslMode:'verify-ca',passwordSecret:{name:'p'},caSecret:{name:'c'}}}"));
        assertThat(chart.render(scaled + "database:{host:'d',sslMode:null,passwordSecret:null,caSecret:null}}"))
                .isEqualTo(chart.render(scaled + "database:{host:'d'}}"));
    }

    @Test
    void theDatabaseGetsItsSecretsAndItsOwnPeers() throws IOException {
        Manifests all = everything();
        JsonNode container = all.serverPod().at("/spec/containers/0");

        assertThat(HelmChart.texts(container.get("args")))
                .contains(
                        "--spring.datasource.url=jdbc:postgresql://postgres.example.com:5433/pricing"
                                + "?sslmode=verify-full&sslrootcert=/etc/cordillera/database/ca.crt",
                        "--spring.datasource.username=pricer",
                        "--spring.datasource.hikari.maximum-pool-size=4");
        assertThat(PodProcess.named(container.get("env"), "SPRING_DATASOURCE_PASSWORD")
                        .at("/valueFrom/secretKeyRef"))
                .isEqualTo(Server.json("{name:'postgres',key:'password'}"));
        assertThat(PodProcess.named(container.get("volumeMounts"), "database-ca")
                        .get("mountPath")
                        .stringValue())
                .isEqualTo("/etc/cordillera/database");
        assertThat(PodProcess.named(all.serverPod().at("/spec/volumes"), "database-ca")
                        .get("secret"))
                .isEqualTo(Server.json("{secretName:'postgres-ca',items:[{key:'root.pem',path:'ca.crt'}]}"));
        assertThat(all.get("NetworkPolicy", "").at("/spec/egress"))
                .contains(Server.json("{ports:[{port:5433}],to:[{podSelector:{matchLabels:{app:'postgres'}}}]}"));
    }

    @Test
    void withoutAnAuthorityTheTrustStoreOfTheJvmChecksTheDatabase() throws IOException {
        JsonNode pod = chart.render("{auth:{disabled:true},database:{host:'[fd00::1]',sslMode:'verify-full'}}")
                .serverPod();

        assertThat(HelmChart.texts(pod.at("/spec/containers/0/args")))
                .contains("--spring.datasource.url=jdbc:postgresql://[fd00::1]:5432/cordillera"
                        + "?sslmode=verify-full&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "database:{host:'d'}",
                "extraEnv:[{name:'SPRING_DATASOURCE_URL',value:'jdbc:postgresql://a,b/c'}]"
            })
    void aSharedDatabaseTakesThePlaceOfTheEmbeddedOne(String database) throws IOException {
        Manifests all =
                chart.render("{auth:{disabled:true},replicas:2,redis:{host:'r'},settings:{'cordillera.data-dir':'/d'},"
                        + database + "}");

        assertThat(all.get("Deployment", "").at("/spec/strategy").propertyNames())
                .containsOnly("rollingUpdate");
    }

    @Test
    void theAutoscalerFollowsTheBacklogBesideTheCpuOrAlone() throws IOException {
        String scaled = "{auth:{disabled:true},redis:{host:'r'},database:{host:'d'},autoscaling:{enabled:true";

        assertThat(metrics(chart.render(scaled + "}}")).findValuesAsString("name"))
                .containsExactly("cpu");
        assertThat(metrics(everything()).findValuesAsString("name")).containsExactly("cpu", "jobs_chunks_waiting");
        assertThat(metrics(chart.render(scaled
                        + ",cpuPercent:0,backlog:{enabled:true,chunksPerReplica:1000000,matchLabels:{app:'a'}}}}")))
                .containsExactly(Server.json("{type:'External',external:{metric:{name:'jobs_chunks_waiting',"
                        + "selector:{matchLabels:{app:'a'}}},target:{type:'AverageValue',averageValue:'1000000'}}}"));
    }

    @Test
    void theRootIsReadOnlyAndThePlatformMayChooseTheUser() throws IOException {
        Manifests all =
                chart.render("{auth:{disabled:true},podSecurityContext:{runAsUser:null,runAsGroup:null,fsGroup:null}}");

        for (JsonNode pod : List.of(all.serverPod(), all.testPod())) {
            assertThat(pod.at("/spec/containers/0/securityContext/readOnlyRootFilesystem")
                            .booleanValue())
                    .isTrue();
            assertThat(pod.at("/spec/securityContext").propertyNames()).containsOnly("runAsNonRoot", "seccompProfile");
        }
    }

    private Manifests everything() throws IOException {
        return Manifests.of(chart.template(HelmChart.EVERYTHING).output());
    }

    private static JsonNode metrics(Manifests all) {
        return all.get("HorizontalPodAutoscaler", "").at("/spec/metrics");
    }

    private static List<String> egressPorts(Manifests all) {
        return all.get("NetworkPolicy", "").at("/spec/egress").findValuesAsString("port");
    }

    private static boolean selects(JsonNode selector, JsonNode object) {
        return !selector.isEmpty() && object.at("/metadata/labels").properties().containsAll(selector.properties());
    }
}
