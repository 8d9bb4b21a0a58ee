package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.dockerjava.api.model.Capability;
import dev.cordillera.support.ExternalTools;
import dev.cordillera.web.smoke.KnownTrade;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.Container.ExecResult;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** Builds the image, and runs it as confined as the chart does. The only test that CI may skip. */
class ImageIT {
    private static final String TAG = "cordillera:under-test";
    private static final int PORT = 8080;

    @TempDir
    Path scratch;

    @Test
    void theImagePricesAKnownTradeUnderAReadOnlyRoot() throws IOException, InterruptedException {
        assumeTrue(ExternalTools.has("docker") && DockerClientFactory.instance().isDockerAvailable(), "needs Docker");
        // Docker's own client builds it, with the user's settings, as the documentation tells them to.
        new ExternalCommand(scratch, "docker", "build", "--tag", TAG, ".")
                .environment(System.getenv())
                .output();

        try (GenericContainer<?> container = new GenericContainer<>(TAG)) {
            container
                    .withExposedPorts(PORT)
                    .withTmpFs(Map.of("/tmp", "rw"))
                    .withCreateContainerCmdModifier(create -> create.getHostConfig()
                            .withReadonlyRootfs(true)
                            .withCapDrop(Capability.ALL)
                            .withSecurityOpts(List.of("no-new-privileges"))
                            .withMemory(1L << 30))
                    .waitingFor(Wait.forHttp("/readyz").withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            ExecResult check = container.execInContainer(
                    "java", "-cp", "cordillera.jar", KnownTrade.class.getName(), "http://127.0.0.1:" + PORT);

            assertThat(check.getExitCode()).as(check.getStderr()).isZero();
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
            assertThat(container.getLogs()).contains("using Java 25", "Using incubator modules: jdk.incubator.vector");
        }
    }
}
