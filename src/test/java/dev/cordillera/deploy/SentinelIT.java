package dev.cordillera.deploy;

import dev.cordillera.deploy.HelmChart.Manifests;
import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.ServiceClient;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chart's pod as a process, with a real Sentinel, a master and a replica. */
class SentinelIT {
    private static final String REDIS_PASSWORD = "for-redis";
    private static final String SENTINEL_PASSWORD = "for-sentinel";
    private static final int DATABASE = 3;

    private final AtomicInteger spots = new AtomicInteger(100);

    @TempDir
    Path scratch;

    @Test
    void fitsAreSharedBeforeAndAfterAFailover() throws Exception {
        HelmChart chart = new HelmChart(scratch);
        ExternalTools.need("redis-server");
        int masterPort = ExternalTools.freePort();
        int replicaPort = ExternalTools.freePort();
        int sentinelPort = ExternalTools.freePort();
        // The first sentinel listed is down.
        Manifests all =
                chart.render(("{replicas:2,auth:{disabled:true},redis:{database:%d,passwordSecret:{name:'redis'},"
                                + "sentinel:{master:'fits',nodes:['127.0.0.1:%d','127.0.0.1:%d'],passwordSecret:{name:'sentinel'}}},"
                                + "settings:{'cordillera.warm-up':'0s','cordillera.cache.redis-pause':'1s'},%s}")
                        .formatted(DATABASE, ExternalTools.freePort(), sentinelPort, PodProcess.freePorts()));
        PodProcess pod = new PodProcess(
                scratch,
                new UnpackedImage(scratch),
                all.serverPod(),
                Map.of("redis/password", REDIS_PASSWORD, "sentinel/password", SENTINEL_PASSWORD));

        try (ExternalCommand.RunningCommand master = redis(masterPort).start();
                ExternalCommand.RunningCommand replica = redis(replicaPort)
                        .with("--replicaof", "127.0.0.1", "" + masterPort)
                        .start()) {
            replica.until(() -> replica.log().contains("Finished with success"));
            try (ExternalCommand.RunningCommand sentinel =
                            sentinel(sentinelPort, masterPort).start();
                    ExternalCommand.RunningCommand server = pod.serve()) {
                sentinel.until(() -> sentinel.log().contains("+slave"));
                server.until(() -> aNewFitReaches(masterPort, pod.port("http")));

                master.process().destroyForcibly();
                sentinel.until(() -> sentinel.log().contains("+switch-master"));
                server.until(() -> aNewFitReaches(replicaPort, pod.port("http")));
            }
        }
    }

    private boolean aNewFitReaches(int redisPort, ServiceClient api) {
        String id = api.post(
                        "/v1/calibrations",
                        "{family:'BLACK_SCHOLES',market:{rate:0,assets:[{name:'A',spot:" + spots.incrementAndGet()
                                + ",quotes:[{expiryYears:4,strike:100,impliedVolatility:0.5}]}]}}")
                .ok()
                .get("calibrationId")
                .stringValue();
        try (RedisClient client = RedisClient.create(RedisURI.Builder.redis("127.0.0.1", redisPort)
                .withPassword(REDIS_PASSWORD)
                .withDatabase(DATABASE)
                .build())) {
            return client.connect().sync().exists("cordillera:fit:v1:" + id) == 1;
        }
    }

    private ExternalCommand redis(int port) throws IOException {
        return new ExternalCommand(scratch, "redis-server", "--bind", "127.0.0.1", "--port", "" + port, "--save", "")
                .with("--requirepass", REDIS_PASSWORD, "--masterauth", REDIS_PASSWORD)
                .with("--repl-diskless-sync-delay", "0")
                .in(Files.createTempDirectory(scratch, "redis"));
    }

    private ExternalCommand sentinel(int port, int masterPort) throws IOException {
        Path settings = Files.writeString(
                scratch.resolve("sentinel.conf"), """
                bind 127.0.0.1
                port %d
                requirepass %s
                sentinel monitor fits 127.0.0.1 %d 1
                sentinel auth-pass fits %s
                sentinel down-after-milliseconds fits 2000
                sentinel failover-timeout fits 5000
                """.formatted(port, SENTINEL_PASSWORD, masterPort, REDIS_PASSWORD));
        return new ExternalCommand(scratch, "redis-server", settings.toString(), "--sentinel").in(scratch);
    }
}
