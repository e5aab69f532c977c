package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code external --resident} of the built product. The expected answers are those of {@code external} in this process. */
@Timeout(240)
class ResidentTest {
    @TempDir
    Path folder;

    private Path tmp;
    private Path launcher = TestData.launcher();
    private Path workingFolder;
    private final Map<String, String> environment = new HashMap<>();
    private int calls;

    /** A call that is under way. */
    private record Started(Process process, Path out, Path err) {
        Cli finish() throws Exception {
            int status = process.waitFor();
            return timeless(new Cli(status, Files.readString(out), Files.readString(err)));
        }
    }

    @BeforeEach
    void writeAnEvent() throws IOException {
        Synthetic.write(Scenario.EXAMPLE, folder, 1);
        workingFolder = folder;
        // Longer than the address of a socket can be.
        tmp = Files.createDirectory(folder.resolve("a long name ".repeat(10).strip()));
        // A busy machine must not pass for a stuck server.
        environment.putAll(Map.of("TMPDIR", tmp.toString(), "HOME", "/nonexistent", "HYPOLOC_SERVER_TIMEOUT", "100"));
    }

    @AfterEach
    void stopLeavesNoServer() throws Exception {
        try {
            start(folder.resolve("events.xml"), launcher, "external", "--stop")
                    .finish()
                    .succeeded();
            assertThat(servers()).isEmpty();
        } finally {
            servers().forEach(ProcessHandle::destroyForcibly);
        }
    }

    private ProcessBuilder command(Object... words) {
        ProcessBuilder builder = new ProcessBuilder(Cli.flat(words)).directory(workingFolder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SEISCOMP"));
        builder.environment().putAll(environment);
        return builder;
    }

    private Started start(Path input, Object... words) throws IOException {
        Path out = folder.resolve("out-" + ++calls);
        Path err = folder.resolve("err-" + calls);
        return new Started(
                command(words)
                        .redirectInput(input.toFile())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start(),
                out,
                err);
    }

    private Object[] usual() {
        return new Object[] {
            "--config-file", folder.resolve("hypoloc.cfg"), "--inventory-db", folder.resolve("inventory.xml")
        };
    }

    private Started startResident(Object... options) throws IOException {
        return start(folder.resolve("events.xml"), launcher, "external", "--resident", options);
    }

    private Cli cold(Object... options) throws IOException {
        return timeless(Cli.run(environment, Files.readAllBytes(folder.resolve("events.xml")), "external", options));
    }

    private Cli assertAnswersAsCold(Object... options) throws Exception {
        Cli resident = startResident(options).finish();
        assertThat(resident).isEqualTo(cold(options));
        return resident;
    }

    private static Cli timeless(Cli run) {
        return new Cli(
                run.status(), run.out().replaceAll("Origin/\\d{14}\\.\\d+|(?<=<creationTime>)[^<]*", ""), run.err());
    }

    private List<ProcessHandle> servers() {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line -> line.contains(tmp.toString()) && line.endsWith(Resident.COMMAND))
                        .isPresent())
                .toList();
    }

    private ProcessHandle server() {
        assertThat(servers()).hasSize(1);
        return servers().get(0);
    }

    /** A killed process loses its command line a moment before its files close, and a call in between is answered cold. */
    private void awaitClosedSockets() throws IOException, InterruptedException {
        for (java.io.File socket : socketFolder().toFile().listFiles((parent, name) -> name.endsWith(".socket"))) {
            while (isListening(socket.toPath())) {
                Thread.sleep(50);
            }
        }
    }

    private static boolean isListening(Path socket) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            return channel.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    private void awaitNoServer() throws InterruptedException {
        while (!servers().isEmpty()) {
            Thread.sleep(50);
        }
    }

    private Path socketFolder() throws IOException {
        try (Stream<Path> files = Files.list(tmp)) {
            return files.filter(path -> path.toString().contains("hypoloc-resident-"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** As an edit within one tick of the clock would: neither the size nor the time of modification changes. */
    private void editUnnoticeably(String name, String pattern, String replacement) throws IOException {
        Path file = folder.resolve(name);
        FileTime modified = Files.getLastModifiedTime(file);
        String before = Files.readString(file);
        String after = before.replaceFirst(pattern, replacement);
        assertThat(after).isNotEqualTo(before).hasSameSizeAs(before);
        Files.setLastModifiedTime(Files.writeString(file, after), modified);
    }

    @Test
    void oneServerGivesTheColdAnswersAndSeesEveryEdit() throws Exception {
        Cli first = assertAnswersAsCold(usual()).succeeded();
        ProcessHandle server = server();
        assertThat(Files.getPosixFilePermissions(socketFolder()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertAnswersAsCold(usual(), "--fixed-depth=12.5", "-v").succeeded();
        assertAnswersAsCold(usual(), "--max-dist=1").assertRefused(1, "not located");
        assertAnswersAsCold(usual(), "--profile=nö").assertRefused(2, "unknown profile");
        assertAnswersAsCold(usual(), "--no-such-option").assertRefused(2, "--no-such-option");

        editUnnoticeably("profile.conf", "(POS\\s*=\\s*1\\.)7", "$19");
        Cli slowerS = assertAnswersAsCold(usual()).succeeded();
        assertThat(slowerS).isNotEqualTo(first);
        editUnnoticeably("inventory.xml", "(?s)(<sensorLocation.*?<latitude>\\d)\\d", "$10");
        assertThat(assertAnswersAsCold(usual())).isNotEqualTo(slowerS);
        Files.writeString(folder.resolve("hypoloc.cfg"), "agencyID = ${AGENCY}\n", StandardOpenOption.APPEND);
        environment.put("AGENCY", "OVSM");
        assertThat(assertAnswersAsCold(usual()).out()).contains("<agencyID>OVSM<");

        Path stations = Files.createDirectory(folder.resolve("stations"));
        Files.copy(folder.resolve("inventory.xml"), stations.resolve("a.xml"));
        Files.writeString(stations.resolve("notes.xml"), "<notes/>");
        for (int call = 0; call < 2; call++) {
            assertThat(assertAnswersAsCold("--config-file", folder.resolve("hypoloc.cfg"), "--inventory-db", stations)
                            .err())
                    .contains("notes.xml");
        }
        assertThat(server()).isEqualTo(server);
    }

    @Test
    void aStationThatMovedInTheDatabaseCountsAtTheNextCall() throws Exception {
        Path file = folder.resolve("seiscomp.db");
        Object[] options = {"--config-file", folder.resolve("hypoloc.cfg"), "-d", "sqlite3://" + file};
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            storeInventory(sql);
            Cli before = assertAnswersAsCold(options).succeeded();
            assertThat(SeisCompTree.solution(before)).isEqualTo(SeisCompTree.solution(cold(usual())));
            ProcessHandle server = server();
            sql.execute("UPDATE SensorLocation SET latitude = latitude + 0.05 WHERE _oid % 4 = 1");
            assertThat(SeisCompTree.solution(assertAnswersAsCold(options))).isNotEqualTo(SeisCompTree.solution(before));
            assertThat(server()).isEqualTo(server);
        }
    }

    /** The stations of inventory.xml, in as much of SeisComP's schema as a locator reads. */
    private void storeInventory(Statement sql) throws Exception {
        sql.execute("PRAGMA synchronous = OFF");
        sql.execute("CREATE TABLE Meta AS SELECT 'Schema-Version' AS name, '0.14.0' AS value");
        for (String table : List.of("Network", "Station", "SensorLocation")) {
            sql.execute("CREATE TABLE " + table
                    + " (_oid INTEGER, _parent_oid INTEGER, code TEXT, latitude REAL, longitude REAL,"
                    + " elevation REAL, start TEXT DEFAULT '2000-01-01 00:00:00', start_ms INTEGER DEFAULT 0, \"end\" TEXT,"
                    + " end_ms INTEGER, type TEXT, _last_modified TEXT)");
        }
        sql.execute("INSERT INTO Network (_oid, _parent_oid, code) VALUES (1, 0, 'XX')");
        String row =
                "INSERT INTO %s (_oid, _parent_oid, code, latitude, longitude, elevation) VALUES (%d, %d, '%s', %s)";
        int oid = 2;
        for (Xml station :
                Xml.parse(Files.readString(folder.resolve("inventory.xml"))).all("Inventory/network/station")) {
            Xml sensor = station.all("sensorLocation").get(0);
            String place =
                    String.join(", ", sensor.text("latitude"), sensor.text("longitude"), sensor.text("elevation"));
            sql.execute(row.formatted("Station", oid, 1, station.element().getAttribute("code"), place));
            sql.execute(row.formatted(
                    "SensorLocation", oid + 1, oid, sensor.element().getAttribute("code"), place));
            oid += 2;
        }
        sql.execute("CREATE TABLE PublicObject AS SELECT _oid, 'ID/' || _oid AS publicID FROM"
                + " (SELECT _oid FROM Network UNION SELECT _oid FROM Station UNION SELECT _oid FROM SensorLocation)");
    }

    @Test
    void eightFirstCallsAtOnceShareOneServerAndOneLog() throws Exception {
        List<Started> started = new ArrayList<>();
        for (int depthKm = 1; depthKm <= 8; depthKm++) {
            started.add(startResident(
                    usual(), "--fixed-depth=" + depthKm, "--hypo71.logFile=LOG", "--hypo71.outputFile=PRT"));
        }
        for (int depthKm = 1; depthKm <= 8; depthKm++) {
            assertThat(started.get(depthKm - 1).finish().succeeded())
                    .isEqualTo(cold(usual(), "--fixed-depth=" + depthKm));
        }
        assertThat(servers()).hasSize(1);
        assertThat(Files.readAllLines(folder.resolve("LOG")))
                .filteredOn(line -> line.contains("FINAL RUN"))
                .hasSize(8);
    }

    @Test
    void aKilledServerLeavesAStaleSocketThatTheNextCallReplaces() throws Exception {
        assertAnswersAsCold(usual()).succeeded();
        server().destroyForcibly();
        awaitNoServer();
        awaitClosedSockets();
        assertThat(socketFolder()).isDirectoryContaining("glob:**.socket");
        assertAnswersAsCold(usual()).succeeded();
        ProcessHandle second = server();
        // As a cleaner of old temporary files would.
        for (java.io.File socket : socketFolder().toFile().listFiles((parent, name) -> name.endsWith(".socket"))) {
            Files.delete(socket.toPath());
        }
        assertAnswersAsCold(usual()).succeeded();
        assertThat(server()).isNotEqualTo(second);
    }

    @Test
    void aServerThatIsKilledDuringACallCostsNoAnswer() throws Exception {
        useACopyOfTheProduct();
        Path engine = launcher.resolveSibling("Hypo71PC");
        Files.delete(engine);
        Path killed = folder.resolve("killed");
        TestData.script(engine, "mkdir '" + killed + "' 2>/dev/null && kill -9 $PPID\nexec \"$ENGINE\" \"$@\"");
        assertAnswersAsCold(usual()).succeeded();
        assertThat(killed).exists();
        assertThat(servers()).isEmpty();
    }

    @Test
    void aStuckServerIsEndedAndTheCallAnswersCold() throws Exception {
        assertAnswersAsCold(usual()).succeeded();
        assertThat(command("sh", "-c", "kill -STOP " + server().pid()).start().waitFor())
                .isZero();
        environment.put("HYPOLOC_SERVER_TIMEOUT", "0.5");
        assertAnswersAsCold(usual()).succeeded();
        awaitNoServer();
    }

    private void useACopyOfTheProduct() throws Exception {
        Path copy = folder.resolve("a copy");
        FileUtils.copyDirectory(
                TestData.project("target/hypoloc").toFile(),
                copy.toFile(),
                file -> !file.getName().matches("share|classes\\..*"));
        assertThat(command("chmod", "-R", "u+x", copy).start().waitFor()).isZero();
        launcher = copy.resolve("bin/hypoloc");
    }

    @Test
    void anUpdatedInstallationGetsANewServer() throws Exception {
        useACopyOfTheProduct();
        assertAnswersAsCold(usual()).succeeded();
        ProcessHandle old = server();
        Files.writeString(launcher, "# A later release.\n", StandardOpenOption.APPEND);
        assertAnswersAsCold(usual()).succeeded();
        assertThat(server()).isNotEqualTo(old);
    }

    @Test
    void relativePathsAreTheCallersOwn() throws Exception {
        Object[] relative = {"--config-file", "hypoloc.cfg", "--inventory-db", "inventory.xml"};
        assertThat(startResident(relative).finish().succeeded()).isEqualTo(cold(usual()));
        workingFolder = Files.createDirectory(folder.resolve("elsewhere"));
        startResident(relative).finish().assertRefused(2, "hypoloc.cfg");
    }

    @Test
    void aCallerThatWaitsFirstAndReadsAfterwardsGetsALargeReply() throws Exception {
        Synthetic.write(Scenario.EXAMPLE.withStations(600), folder, 1);
        // cat ends only when no process holds the pipe, which the server would have inherited thrice.
        Path caller = TestData.script(
                folder.resolve("caller"),
                "mkfifo pipe; \"$@\" <events.xml >pipe 2>&1 9>&1 & exec 3<pipe; wait $! && cat <&3");
        Cli reply = start(folder.resolve("events.xml"), caller, launcher, "external", "--resident", "-q", usual())
                .finish()
                .succeeded();
        assertThat(reply.out())
                .hasSizeGreaterThan(3 * 65_536)
                .isEqualTo(cold(usual()).out());
        assertThat(servers()).hasSize(1);
    }

    @Test
    void aCallerThatNeverSendsItsRequestIsGivenUp() throws Exception {
        environment.put("HYPOLOC_REQUEST_TIMEOUT", "0.2");
        Process call = command(launcher, "external", "--resident", usual()).start();
        assertThat(new String(call.getErrorStream().readAllBytes(), UTF_8)).contains("nothing came for 0.2 s");
        assertThat(call.waitFor()).isEqualTo(2);
        assertThat(servers()).isEmpty();
    }

    @Test
    void anIdleServerEndsAndAFolderThatOthersCanEnterIsNotUsed() throws Exception {
        environment.put("HYPOLOC_SERVER_IDLE", "0.5");
        assertAnswersAsCold(usual()).succeeded();
        assertThat(socketFolder()).isDirectoryContaining("glob:**.socket");
        awaitNoServer();
        environment.remove("HYPOLOC_SERVER_IDLE");
        Files.setPosixFilePermissions(socketFolder(), PosixFilePermissions.fromString("rwxr-xr-x"));
        Cli reply = startResident(usual()).finish().succeeded();
        assertThat(reply.out()).isEqualTo(cold(usual()).out());
        assertThat(reply.err()).contains("is not a folder that only you can enter");
        assertThat(servers()).isEmpty();
    }
}
