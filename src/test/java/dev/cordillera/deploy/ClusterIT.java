package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.deploy.HelmChart.Manifests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The chart in a real API server, which finds what Helm's lint and dry run do not. */
class ClusterIT {
    @TempDir
    Path scratch;

    @Test
    void itInstallsAndUpgradesUnderTheRestrictedStandard() throws Exception {
        HelmChart chart = new HelmChart(scratch);
        try (KubernetesApiServer cluster = new KubernetesApiServer(scratch)) {
            prepare(cluster);

            chart.helm(
                            "install",
                            HelmChart.RELEASE,
                            HelmChart.PATH,
                            "--values",
                            chart.values("{auth:{publicKeySecret:{name:'key'}}}"))
                    .output();
            admitPods(chart, cluster);
            chart.helm("upgrade", HelmChart.RELEASE, HelmChart.PATH, "--values", HelmChart.EVERYTHING)
                    .output();
            admitPods(chart, cluster);

            assertThat(kinds(cluster))
                    .containsOnly(
                            "ConfigMap",
                            "Deployment",
                            "HorizontalPodAutoscaler",
                            "Ingress",
                            "NetworkPolicy",
                            "PodDisruptionBudget",
                            "PrometheusRule",
                            "Service",
                            "ServiceAccount",
                            "ServiceMonitor");
            // Helm leaves it to the API server whether an unknown field is an error.
            cluster.kubectl(
                            "apply",
                            "--dry-run=server",
                            "--validate=strict",
                            "--filename",
                            manifest(chart).toString())
                    .output();

            chart.helm("uninstall", HelmChart.RELEASE).output();
            assertThat(kinds(cluster)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void upgradesKeepTheLiveReplicasOnceTheAutoscalerIsOn(boolean serverSide) throws Exception {
        String applyMode = "--server-side=" + serverSide;
        HelmChart chart = new HelmChart(scratch);
        String fixed = chart.values("{auth:{disabled:true},redis:{host:'redis.example.com'},replicas:5}");
        ExternalCommand upgrade = chart.helm(
                "upgrade",
                HelmChart.RELEASE,
                HelmChart.PATH,
                applyMode,
                "--values",
                fixed,
                "--set=autoscaling.enabled=true");
        try (KubernetesApiServer cluster = new KubernetesApiServer(scratch)) {
            chart.helm("install", HelmChart.RELEASE, HelmChart.PATH, applyMode, "--create-namespace", "--values", fixed)
                    .output();
            ExternalCommand replicas =
                    cluster.kubectl("get", "deployment", HelmChart.NAME, "--output=jsonpath={.spec.replicas}");

            for (int i = 0; i < 2; i++) {
                upgrade.output();
                assertThat(replicas.output()).isEqualTo("5");
            }
            // The autoscaler writes to the same subresource as this command.
            cluster.kubectl("scale", "deployment", HelmChart.NAME, "--replicas=7")
                    .output();
            for (int i = 0; i < 2; i++) {
                upgrade.output();
                assertThat(replicas.output()).isEqualTo("7");
            }
            cluster.kubectl("scale", "deployment", HelmChart.NAME, "--replicas=4")
                    .output();
            chart.helm("rollback", HelmChart.RELEASE).output();
            // Only a client-side revision still holds the count that was live when it was made.
            assertThat(replicas.output()).isEqualTo(serverSide ? "4" : "7");
        }
    }

    /** The API server refuses {@code Recreate} while any field of a rolling update is left. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyAPodWithTheEmbeddedDatabaseStopsBeforeTheNextStarts(boolean serverSide) throws Exception {
        HelmChart chart = new HelmChart(scratch);
        List<String> strategies = new ArrayList<>();
        try (KubernetesApiServer cluster = new KubernetesApiServer(scratch)) {
            for (String values : List.of(
                    HelmChart.OPEN,
                    "{settings:{'cordillera.data-dir':'/data'}}",
                    "{database:{host:'postgres.example.com'}}")) {
                chart.helm(
                                "upgrade",
                                HelmChart.RELEASE,
                                HelmChart.PATH,
                                "--install",
                                "--create-namespace",
                                "--reuse-values")
                        .with("--server-side=" + serverSide, "--values", chart.values(values))
                        .output();
                strategies.add(
                        cluster.kubectl("get", "deployment", HelmChart.NAME, "--output=jsonpath={.spec.strategy.type}")
                                .output());
            }
        }
        assertThat(strategies).containsExactly("RollingUpdate", "Recreate", "RollingUpdate");
    }

    private static void prepare(KubernetesApiServer cluster) throws IOException {
        String definitions = "--filename=src/test/resources/deploy/operator-stand-ins.yaml";
        cluster.kubectl("create", definitions).output();
        cluster.kubectl("wait", "--for=condition=Established", "--timeout=2m", definitions)
                .output();
        cluster.kubectl("create", "priorityclass", "pricing", "--value=1").output();
        cluster.kubectl("create", "namespace", HelmChart.NAMESPACE).output();
        cluster.kubectl("label", "namespace", HelmChart.NAMESPACE, "pod-security.kubernetes.io/enforce=restricted")
                .output();
    }

    /** The standard is enforced on pods, not Deployments, so this asks for the pods that a controller would. */
    private void admitPods(HelmChart chart, KubernetesApiServer cluster) throws IOException {
        ObjectNode server =
                (ObjectNode) Manifests.of(Files.readString(manifest(chart))).serverPod();
        server.put("apiVersion", "v1")
                .put("kind", "Pod")
                .withObjectProperty("metadata")
                .put("name", "server");
        JsonNode test = Manifests.of(
                        chart.helm("get", "hooks", HelmChart.RELEASE).output())
                .testPod();

        for (JsonNode pod : List.of(server, test)) {
            assertThat(cluster.create(pod).with("--dry-run=server").output()).contains("created");
        }
        server.withObject("/spec/securityContext").remove("seccompProfile");
        assertThat(cluster.create(server).refusal()).contains("violates PodSecurity");
    }

    private Path manifest(HelmChart chart) throws IOException {
        return Files.writeString(
                scratch.resolve("manifest.yaml"),
                chart.helm("get", "manifest", HelmChart.RELEASE).output());
    }

    private static List<String> kinds(KubernetesApiServer cluster) throws IOException {
        String list = cluster.kubectl(
                        "get",
                        "cm,deploy,hpa,ing,netpol,pdb,prometheusrules,svc,sa,servicemonitors",
                        "--selector=app.kubernetes.io/instance=" + HelmChart.RELEASE,
                        "--output=json")
                .output();
        return JsonMapper.shared()
                .readTree(list)
                .get("items")
                .valueStream()
                .map(item -> item.get("kind").stringValue())
                .toList();
    }
}
