package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Dockerfile's extraction and start command, outside a container. */
class DockerfileIT {
    @TempDir
    Path scratch;

    @Test
    void theLayersStartAtFullSpeedAndStopOnASignal() throws IOException {
        UnpackedImage image = new UnpackedImage(scratch);
        assertThat(image.last("USER")).matches("[1-9][0-9]*:[1-9][0-9]*");
        assertThat(image.environment()).containsEntry("SERVER_ADDRESS", "0.0.0.0");
        assertThat(scratch.resolve("root/build/layers/spring-boot-loader"))
                .as("the layer left out")
                .isEmptyDirectory();
        ServiceClient api = ServiceClient.at(ExternalTools.freePort());
        Path volume = scratch.resolve("volume");

        try (ExternalCommand.RunningCommand service = image.command(scratch, image.entrypoint())
                .with("--server.port=" + api.port(), "--cordillera.warm-up=0s", "--cordillera.data-dir=" + volume)
                .start()
                .until(() -> api.get("/readyz").status() == 200
                        && api.get("/v1/jobs").status() != 503)) {
            api.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
            service.process().destroy();

            assertThat(service.exitCode()).isEqualTo(128 + 15);
            assertThat(service.log()).contains(Simd.description(), "Graceful shutdown complete");
        }
        assertThat(image.directory().toFile().list())
                .as("it writes nothing there")
                .containsOnly("cordillera.jar", "lib");
        assertThat(volume).as("the embedded database").isNotEmptyDirectory();
    }
}
