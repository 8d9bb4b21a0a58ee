package dev.cordillera.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A real PostgreSQL on loopback: the machine's initdb and postgres if it has them, or else a container. With neither,
 * the test is skipped.
 */
public final class PostgresServer implements AutoCloseable {
    public static final String HOST = "127.0.0.1";
    private static final String USER = "cordillera";

    private final int port = ExternalTools.freePort();
    private final String password = UUID.randomUUID().toString();
    private final ServerProcess process;

    /** One database of the server, reached at a port of {@link #HOST}. */
    public record PostgresDatabase(int port, String name, String user, String password) {
        public String url() {
            return "jdbc:postgresql://" + HOST + ":" + port + "/" + name;
        }

        /** The service's settings for this database, followed by others. */
        public String[] settings(String... others) {
            List<String> settings = new ArrayList<>(List.of(
                    "spring.datasource.url=" + url(),
                    "spring.datasource.username=" + user,
                    "spring.datasource.password=" + password));
            settings.addAll(List.of(others));
            return settings.toArray(String[]::new);
        }

        /** The same database, behind a proxy in front of the server. */
        public PostgresDatabase through(FaultInjectingProxy proxy) {
            return new PostgresDatabase(proxy.port(), name, user, password);
        }

        /** Opens a connection for each statement, so it outlives a crash. */
        public JdbcClient jdbc() {
            return JdbcClient.create(new DriverManagerDataSource(url(), user, password));
        }
    }

    private PostgresServer(boolean local) throws IOException {
        process = local ? new LocalProcess(port, password) : new ContainerProcess(port, password);
    }

    public static PostgresServer start() throws IOException {
        boolean local = ExternalTools.has("initdb") && ExternalTools.has("postgres");
        assumeTrue(local || DockerClientFactory.instance().isDockerAvailable(), "needs initdb and postgres, or Docker");
        PostgresServer server = new PostgresServer(local);
        try {
            server.process.create();
            server.awaitConnection();
        } catch (IOException | RuntimeException | AssertionError e) {
            server.close();
            throw e;
        }
        return server;
    }

    public int port() {
        return port;
    }

    /** A new, empty database. */
    public PostgresDatabase createDatabase() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        database("postgres").jdbc().sql("create database " + name).update();
        return database(name);
    }

    /** Ends the server without a checkpoint, so that its next start must recover from the write-ahead log. */
    public void crash() throws IOException {
        process.crash();
    }

    /** Starts the server after a crash, with its data and on its port, and waits until it takes connections. */
    public void restart() throws IOException {
        process.restart();
        awaitConnection();
    }

    @Override
    public void close() throws IOException {
        process.remove();
    }

    private PostgresDatabase database(String name) {
        return new PostgresDatabase(port, name, USER, password);
    }

    private void awaitConnection() {
        await().atMost(Duration.ofMinutes(2))
                .failFast(process::assertRunning)
                .ignoreExceptionsInstanceOf(SQLException.class)
                .until(() -> {
                    try (Connection connection =
                            DriverManager.getConnection(database("postgres").url(), USER, password)) {
                        return connection.isValid(0);
                    }
                });
    }

    private interface ServerProcess {
        /** Makes an empty cluster and starts it. */
        void create() throws IOException;

        void assertRunning() throws IOException;

        void crash() throws IOException;

        void restart() throws IOException;

        void remove() throws IOException;
    }

    /** PostgreSQL refuses to run as root, so root runs it as nobody, in a temporary directory that nobody owns. */
    private static final class LocalProcess implements ServerProcess {
        private final Path directory = Files.createTempDirectory("cordillera-postgres");
        private final Path log = directory.resolve("postgres.log");
        private final boolean root = Files.getOwner(directory).getName().equals("root");
        private final int port;
        private final String password;
        private Process postmaster;

        LocalProcess(int port, String password) throws IOException {
            this.port = port;
            this.password = password;
        }

        @Override
        public void create() throws IOException {
            Path passwordFile = Files.writeString(directory.resolve("password"), password);
            if (root) {
                var nobody = directory
                        .getFileSystem()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName("nobody");
                Files.setOwner(passwordFile, nobody);
                Files.setOwner(directory, nobody);
            }
            Process initdb = run(
                    "initdb",
                    "--pgdata=data",
                    "--username=" + USER,
                    "--pwfile=password",
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--no-locale",
                    "--no-sync");
            assertThat(initdb.onExit().join().exitValue())
                    .as(Files.readString(log))
                    .isZero();
            restart();
        }

        @Override
        public void assertRunning() throws IOException {
            assertThat(postmaster.isAlive()).as(Files.readString(log)).isTrue();
        }

        /** SIGQUIT is PostgreSQL's immediate mode. Unlike SIGKILL, it leaves no backend or shared memory behind. */
        @Override
        public void crash() throws IOException {
            if (postmaster != null && postmaster.isAlive()) {
                ProcessSignals.send("QUIT", postmaster);
                postmaster.onExit().join();
            }
        }

        @Override
        public void restart() throws IOException {
            postmaster = run("postgres", "-D", "data", "-h", HOST, "-p", Integer.toString(port), "-k", "");
        }

        @Override
        public void remove() throws IOException {
            crash();
            FileSystemUtils.deleteRecursively(directory);
        }

        private Process run(String program, String... arguments) throws IOException {
            List<String> command = new ArrayList<>();
            if (root) {
                // 65534 is nobody's group, whose name differs between distributions.
                command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
            }
            // A link on the PATH may be in a directory that only root can read.
            command.add(ExternalTools.find(program).orElseThrow().toRealPath().toString());
            command.addAll(List.of(arguments));
            return new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(log.toFile()))
                    .start();
        }
    }

    private static final class ContainerProcess implements ServerProcess {
        private final PostgreSQLContainer container = new PostgreSQLContainer("postgres:18-alpine");

        ContainerProcess(int port, String password) {
            // A port that Docker chose would change at each start.
            PortBinding binding = new PortBinding(
                    Ports.Binding.bindIpAndPort(HOST, port), ExposedPort.tcp(PostgreSQLContainer.POSTGRESQL_PORT));
            container.withUsername(USER).withPassword(password);
            container.withCreateContainerCmdModifier(
                    create -> create.getHostConfig().withPortBindings(binding));
        }

        @Override
        public void create() {
            container.start();
        }

        @Override
        public void assertRunning() {
            assertThat(container.isRunning()).as("the container runs").isTrue();
        }

        @Override
        public void crash() {
            container
                    .getDockerClient()
                    .killContainerCmd(container.getContainerId())
                    .exec();
            await().atMost(Duration.ofMinutes(1)).until(() -> !container.isRunning());
        }

        @Override
        public void restart() {
            container
                    .getDockerClient()
                    .startContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void remove() {
            container.stop();
        }
    }
}
