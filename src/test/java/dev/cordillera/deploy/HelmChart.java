package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The chart, as the release {@code pricing} in the namespace {@code desk}. Without Helm, the test is skipped. */
record HelmChart(Path scratch) {
    static final String PATH = "helm/cordillera";
    static final String RELEASE = "pricing";
    static final String NAMESPACE = "desk";
    static final String NAME = "pricing-cordillera";
    static final String EVERYTHING = "src/test/resources/deploy/everything.yaml";
    static final String OPEN = "{auth:{disabled:true}}";

    HelmChart {
        ExternalTools.need("helm");
    }

    /** A Helm command. Its kubeconfig is empty, unless an {@link KubernetesApiServer} has the same scratch directory. */
    ExternalCommand helm(String... words) throws IOException {
        Path kubeconfig = KubernetesApiServer.kubeconfig(scratch);
        if (Files.notExists(kubeconfig)) {
            Files.createFile(kubeconfig);
        }
        return new ExternalCommand(scratch, "helm", "--kubeconfig=" + kubeconfig, "--namespace=" + NAMESPACE)
                .with(words);
    }

    /** A file of values, from terse JSON. */
    String values(String terse) throws IOException {
        return Files.writeString(
                        Files.createTempFile(scratch, "values", ".json"),
                        Server.json(terse).toString())
                .toString();
    }

    ExternalCommand template(String valuesFile) throws IOException {
        return helm("template", RELEASE, PATH, "--kube-version=1.30.0", "--values", valuesFile);
    }

    Manifests render(String terse) throws IOException {
        return Manifests.of(template(values(terse)).output());
    }

    record Manifests(List<JsonNode> all) {
        static Manifests of(String yaml) {
            List<JsonNode> all = new ArrayList<>();
            new Yaml()
                    .loadAll(yaml)
                    .forEach(document -> all.add(JsonMapper.shared().valueToTree(document)));
            return new Manifests(all);
        }

        /** The object of this kind that is named after the release, with this suffix. */
        JsonNode get(String kind, String suffix) {
            List<JsonNode> found = all.stream()
                    .filter(object -> object.path("kind").asString().equals(kind))
                    .filter(object -> object.at("/metadata/name").asString().equals(NAME + suffix))
                    .toList();
            assertThat(found).as(kind + suffix).hasSize(1);
            return found.get(0);
        }

        JsonNode serverPod() {
            return get("Deployment", "").at("/spec/template");
        }

        JsonNode testPod() {
            return get("Pod", "-test");
        }
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::stringValue).toList();
    }
}
