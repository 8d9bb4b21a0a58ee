package dev.cordillera.deploy;

import dev.cordillera.support.ExternalTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** A real kube-apiserver and its etcd, on loopback. There is no controller or kubelet, so no pod runs. */
final class KubernetesApiServer implements AutoCloseable {
    private final Path scratch;
    private final ExternalCommand.RunningCommand etcd;
    private final ExternalCommand.RunningCommand server;

    KubernetesApiServer(Path scratch) throws IOException, GeneralSecurityException {
        List.of("etcd", "kube-apiserver", "kubectl").forEach(ExternalTools::need);
        this.scratch = scratch;
        String store = "http://127.0.0.1:" + ExternalTools.freePort();
        String peer = "http://127.0.0.1:" + ExternalTools.freePort();
        int port = ExternalTools.freePort();
        String url = "https://127.0.0.1:" + port;
        writeIdentities(url);
        etcd = new ExternalCommand(
                        scratch,
                        "etcd",
                        "--data-dir=etcd",
                        "--listen-client-urls=" + store,
                        "--advertise-client-urls=" + store,
                        "--listen-peer-urls=" + peer,
                        "--initial-advertise-peer-urls=" + peer,
                        "--initial-cluster=default=" + peer)
                .in(scratch)
                .start();
        try {
            server = new ExternalCommand(
                            scratch,
                            "kube-apiserver",
                            "--etcd-servers=" + store,
                            "--bind-address=127.0.0.1",
                            "--advertise-address=127.0.0.1",
                            "--endpoint-reconciler-type=none",
                            "--secure-port=" + port,
                            "--cert-dir=certs",
                            "--token-auth-file=tokens.csv",
                            "--authorization-mode=RBAC",
                            "--service-account-key-file=accounts.key",
                            "--service-account-signing-key-file=accounts.key",
                            "--service-account-issuer=" + url,
                            // Only numbers for Services to take: nothing listens on them.
                            "--service-cluster-ip-range=10.96.0.0/24")
                    .in(scratch)
                    .start()
                    .until(() -> kubectl("get", "--raw=/readyz").output().equals("ok"));
        } catch (IOException | AssertionError e) {
            etcd.close();
            throw e;
        }
    }

    static Path kubeconfig(Path scratch) {
        return scratch.resolve("kubeconfig");
    }

    ExternalCommand kubectl(String... words) {
        return new ExternalCommand(
                        scratch, "kubectl", "--kubeconfig=" + kubeconfig(scratch), "--namespace=" + HelmChart.NAMESPACE)
                .with(words);
    }

    ExternalCommand create(JsonNode object) throws IOException {
        Path file = Files.writeString(Files.createTempFile(scratch, "object", ".json"), object.toString());
        return kubectl("create", "--validate=strict", "--filename=" + file);
    }

    private void writeIdentities(String url) throws IOException, GeneralSecurityException {
        KeyPairGenerator keys = KeyPairGenerator.getInstance("RSA");
        keys.initialize(2048);
        String key = Base64.getMimeEncoder()
                .encodeToString(keys.generateKeyPair().getPrivate().getEncoded());
        Files.writeString(
                scratch.resolve("accounts.key"),
                "-----BEGIN PRIVATE KEY-----\n" + key + "\n-----END PRIVATE KEY-----\n");
        String token = UUID.randomUUID().toString();
        Files.writeString(scratch.resolve("tokens.csv"), token + ",admin,1,system:masters\n");
        Files.writeString(kubeconfig(scratch), """
                apiVersion: v1
                kind: Config
                current-context: test
                contexts: [{name: test, context: {cluster: test, user: test}}]
                clusters: [{name: test, cluster: {server: "%s", certificate-authority: certs/apiserver.crt}}]
                users: [{name: test, user: {token: "%s"}}]
                """.formatted(url, token));
    }

    @Override
    public void close() {
        server.close();
        etcd.close();
    }
}
