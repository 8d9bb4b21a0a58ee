package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.deploy.HelmChart.Manifests;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.FakeTokenIssuer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The chart's pods as processes: the server with its probes, and {@code helm test} against it. */
class PodIT {
    private static final String PRICED = "Priced the known trade at 16.07015";
    /** On a busy machine a new JVM's first connection can outlast the usual time-out. */
    private static final String PATIENT =
            "settings:{'spring.data.redis.timeout':'1m','spring.data.redis.connect-timeout':'1m'},";

    @TempDir
    Path scratch;

    @Test
    void aReplicaWithAnIssuerAndRedisPassesItsProbesAndItsTest() throws Exception {
        HelmChart chart = new HelmChart(scratch);
        ExternalTools.need("redis-server");
        UnpackedImage image = new UnpackedImage(scratch);
        int redisPort = ExternalTools.freePort();
        try (FakeTokenIssuer issuer = new FakeTokenIssuer();
                ExternalCommand.RunningCommand redis = new ExternalCommand(
                                scratch, "redis-server", "--bind", "127.0.0.1", "--port", "" + redisPort)
                        .with("--save", "", "--requirepass", "open sesame")
                        .in(scratch)
                        .start()) {
            redis.until(() -> redis.log().contains("Ready to accept connections"));
            Manifests all = chart.render(
                    "{replicas:2,auth:{issuerUri:'" + issuer.uri() + "'},redis:{host:'127.0.0.1',port:" + redisPort
                            + ",database:3,passwordSecret:{name:'redis'}},test:{tokenSecret:{name:'caller'}},"
                            + PATIENT + PodProcess.freePorts() + "}");
            PodProcess server =
                    new PodProcess(scratch, image, all.serverPod(), Map.of("redis/password", "open sesame"));

            try (ExternalCommand.RunningCommand running = server.serve()) {
                assertThat(server.passes("livenessProbe")).isTrue();
                assertThat(running.log()).contains("-XX:MaxRAMPercentage=65", Simd.description());
                assertThat(server.port("http").get("/actuator/prometheus").status())
                        .isEqualTo(404);
                assertThat(server.port("management").metric("calibration_redis_calls_total{result=\"ok\"}"))
                        .isPositive();

                String token = issuer.sign(issuer.claims(), "JWT");
                assertThat(helmTest(all, server, token + "\n").output()).contains(PRICED);
                String anothers = issuer.sign(issuer.claims().audience("payroll"), "JWT");
                assertThat(helmTest(all, server, anothers).refusal())
                        .contains("answered 401")
                        .doesNotContain(anothers);
            }
        }
    }

    @Test
    void aReplicaTakesItsKeyFromASecret() throws Exception {
        Manifests all = new HelmChart(scratch)
                .render("{auth:{publicKeySecret:{name:'login',key:'public'}},"
                        + "test:{tokenSecret:{name:'caller'}},settings:{'cordillera.warm-up':'0s'},"
                        + PodProcess.freePorts()
                        + "}");
        try (FakeTokenIssuer issuer = new FakeTokenIssuer()) {
            String key = Files.readString(issuer.writePublicKey(scratch));
            PodProcess server =
                    new PodProcess(scratch, new UnpackedImage(scratch), all.serverPod(), Map.of("login/public", key));

            try (ExternalCommand.RunningCommand running = server.serve()) {
                assertThat(running.log()).doesNotContain("Warmed up");
                assertThat(helmTest(all, server, issuer.sign(issuer.claims(), "JWT"))
                                .output())
                        .contains(PRICED);
                assertThat(helmTest(all, server, "").refusal()).contains("test.tokenSecret");
            }
        }
    }

    /** The test pod's command, with the Service's address resolved as the cluster would resolve it. */
    private ExternalCommand helmTest(Manifests all, PodProcess server, String token) {
        JsonNode route = all.get("Service", "").at("/spec/ports/0");
        return new PodProcess(scratch, server.image(), all.testPod(), Map.of("caller/token", token))
                .command(Map.of(
                        "http://" + HelmChart.NAME + ":" + route.get("port").intValue(),
                        "http://127.0.0.1:"
                                + server.port(route.get("targetPort").stringValue())
                                        .port()));
    }
}
