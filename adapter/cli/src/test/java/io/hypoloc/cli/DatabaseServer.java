package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A database system of the test's own, in a temporary folder; a server listens on a free port of the loopback. */
final class DatabaseServer implements AutoCloseable {
    private static final String PASSWORD = "top@secret";
    private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");
    private static final int START_LIMIT_S = 180;

    final String system;
    private final Path folder;
    private final int port = freePort();
    private Process server;

    /** {@code system} is mariadb, postgresql or sqlite. Skips the calling test if it is not installed. */
    DatabaseServer(String system) throws Exception {
        this.system = system;
        Path program = system.equals("sqlite") ? null : program(system.equals("mariadb") ? "mariadbd" : "initdb");
        folder = Files.createTempDirectory("hypoloc-db");
        try {
            if (program != null) {
                server = system.equals("mariadb") ? startMariaDb(program) : startPostgreSql(program);
                awaitServer();
            }
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.getLocalPort();
        }
    }

    private static Path program(String name) {
        List<String> folders = new ArrayList<>(List.of(System.getenv("PATH").split(":")));
        folders.add("/usr/sbin");
        for (int version = 30; version >= 10; version--) {
            folders.add("/usr/lib/postgresql/" + version + "/bin");
        }
        Optional<Path> found = folders.stream()
                .map(bin -> Path.of(bin, name))
                .filter(Files::isExecutable)
                .findFirst();
        assertThat(found.isPresent() || System.getenv("HYPOLOC_NEEDS_DATABASES") == null)
                .as(name + " is installed")
                .isTrue();
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    private Process startMariaDb(Path program) throws Exception {
        Path accounts = Files.writeString(
                folder.resolve("accounts.sql"),
                "CREATE USER tester@'127.0.0.1' IDENTIFIED BY '" + PASSWORD
                        + "';\nGRANT ALL ON *.* TO tester@'127.0.0.1';\n");
        Object[] common = {
            "--no-defaults", "--datadir=" + folder.resolve("data"), "--innodb-log-file-size=4M", "--skip-name-resolve"
        };
        finish(start(program("mariadb-install-db"), common, "--skip-test-db"));
        return start(
                program,
                common,
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--socket=" + folder.resolve("socket"),
                "--character-set-server=utf8mb4",
                "--collation-server=utf8mb4_bin",
                "--innodb-flush-log-at-trx-commit=0",
                "--init-file=" + accounts);
    }

    private Process startPostgreSql(Path initdb) throws Exception {
        Path data = folder.resolve("data");
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        finish(start(
                initdb,
                "-D",
                data,
                "-U",
                "tester",
                "-A",
                "scram-sha-256",
                "--pwfile=" + password,
                "-E",
                "UTF8",
                "--no-locale",
                "--no-sync"));
        return start(initdb.resolveSibling("postgres"), "-D", data, "-h", "127.0.0.1", "-p", port, "-k", "", "-F");
    }

    /** The servers refuse to run as root, who therefore hands them and their folder to nobody. */
    private Process start(Object... command) throws IOException {
        Object[] asUser = {};
        if (IS_ROOT) {
            try (Stream<Path> files = Files.walk(folder, 1)) {
                for (Path file : files.toList()) {
                    Files.setAttribute(file, "unix:uid", 65_534);
                }
            }
            asUser = new Object[] {"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"};
        }
        return new ProcessBuilder(Cli.flat(asUser, command))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private void finish(Process process) throws Exception {
        boolean succeeded = process.waitFor(START_LIMIT_S, TimeUnit.SECONDS) && process.exitValue() == 0;
        process.destroyForcibly();
        assertThat(succeeded).as(Files.readString(folder.resolve("log"))).isTrue();
    }

    private void awaitServer() throws Exception {
        for (int tries = 0; ; tries++) {
            try {
                administer().close();
                return;
            } catch (SQLException notYet) {
                assertThat(server.isAlive() && tries < 10 * START_LIMIT_S)
                        .as(notYet + Files.readString(folder.resolve("log")))
                        .isTrue();
                Thread.sleep(100);
            }
        }
    }

    private Connection administer() throws SQLException {
        return connect(system.equals("postgresql") ? "postgres" : "");
    }

    /** Makes an empty database. */
    Connection create(String name) throws SQLException {
        if (server != null) {
            try (Connection connection = administer()) {
                connection.createStatement().execute("CREATE DATABASE " + name);
            }
        }
        return connect(name);
    }

    Connection connect(String name) throws SQLException {
        return server == null
                ? DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(name))
                : DriverManager.getConnection(
                        "jdbc:" + system + "://127.0.0.1:" + port + "/" + name, "tester", PASSWORD);
    }

    /** As SeisComP writes it. */
    String url(String name) {
        return server == null
                ? "sqlite3://" + folder.resolve(name)
                : system.replace("mariadb", "mysql") + "://tester:top%40secret@127.0.0.1:" + port + "/" + name;
    }

    @Override
    public void close() throws IOException {
        if (server != null) {
            server.destroy();
            server.onExit()
                    .completeOnTimeout(server, 20, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
        FileUtils.deleteQuietly(folder.toFile());
    }
}
