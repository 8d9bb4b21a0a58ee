package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;

/**
 * Runs a rendered pod's container as a process, with the command, arguments, variables and Secrets that it names.
 *
 * @param secrets the Secrets' contents, by {@code name/key}
 */
record PodProcess(Path scratch, UnpackedImage image, JsonNode manifest, Map<String, String> secrets) {
    /** The chart's values for ports that are free on this machine. */
    static String freePorts() {
        return "ports:{http:" + ExternalTools.freePort() + ",management:" + ExternalTools.freePort() + "}";
    }

    JsonNode container() {
        return manifest.at("/spec/containers/0");
    }

    /** Starts the server, and waits as a kubelet would for it to be ready. */
    ExternalCommand.RunningCommand serve() throws IOException {
        return command(mountSecrets())
                .environment(Map.of("MANAGEMENT_SERVER_ADDRESS", "127.0.0.1"))
                .start()
                .until(() -> passes("startupProbe") && passes("readinessProbe"));
    }

    /** The command, with each of the cluster's names in its arguments replaced by what stands for it here. */
    ExternalCommand command(Map<String, String> standIns) {
        String arguments = String.join("\n", HelmChart.texts(container().get("args")));
        for (Map.Entry<String, String> standIn : standIns.entrySet()) {
            assertThat(arguments).contains(standIn.getKey());
            arguments = arguments.replace(standIn.getKey(), standIn.getValue());
        }
        Map<String, String> variables = new HashMap<>();
        for (JsonNode variable : container().path("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.get("name").stringValue(),
                    secret.isMissingNode()
                            ? variable.get("value").stringValue()
                            : secret(secret.get("name"), secret.get("key")));
        }
        List<String> words =
                container().has("command") ? HelmChart.texts(container().get("command")) : image.entrypoint();
        return image.command(scratch, words).with(arguments.split("\n", -1)).environment(variables);
    }

    boolean passes(String probe) {
        JsonNode request = container().get(probe).get("httpGet");
        return port(request.get("port").stringValue())
                        .get(request.get("path").stringValue())
                        .status()
                == 200;
    }

    ServiceClient port(String name) {
        return ServiceClient.at(
                named(container().get("ports"), name).get("containerPort").intValue());
    }

    /** Writes each volume that holds a Secret, and returns its directory by mount path. */
    private Map<String, String> mountSecrets() throws IOException {
        Map<String, String> mounts = new HashMap<>();
        for (JsonNode mount : container().get("volumeMounts")) {
            JsonNode secret = named(
                            manifest.at("/spec/volumes"), mount.get("name").stringValue())
                    .get("secret");
            if (secret != null) {
                Path volume = Files.createTempDirectory(scratch, "volume");
                for (JsonNode item : secret.get("items")) {
                    Files.writeString(
                            volume.resolve(item.get("path").stringValue()),
                            secret(secret.get("secretName"), item.get("key")));
                }
                mounts.put(mount.get("mountPath").stringValue(), volume.toString());
            }
        }
        return mounts;
    }

    private String secret(JsonNode name, JsonNode key) {
        return Objects.requireNonNull(
                secrets.get(name.stringValue() + "/" + key.stringValue()), name + " has no " + key);
    }

    static JsonNode named(JsonNode list, String name) {
        return list.valueStream()
                .filter(each -> each.get("name").stringValue().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
