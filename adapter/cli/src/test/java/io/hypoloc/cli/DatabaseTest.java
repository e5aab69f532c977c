package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Inventory;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.inputs.StationWatch;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Terminal;
import io.hypoloc.testkit.TestData;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Real servers, against what SeisComP's own programs read from the same rows. Every URL names its host and its port. */
@Tag(TestData.EXTERNAL)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DatabaseTest {
    private final Map<String, DatabaseServer> servers = new HashMap<>();
    private final Map<String, String> urls = new HashMap<>();

    private String url(String system, String schema) throws Exception {
        ReferenceDatabase.file("rows");
        if (!servers.containsKey(system)) {
            servers.put(system, new DatabaseServer(system));
        }
        if (!urls.containsKey(system + schema)) {
            urls.put(
                    system + schema,
                    ReferenceDatabase.load(servers.get(system), "sc" + schema.replace('.', '_'), schema));
        }
        return urls.get(system + schema);
    }

    @AfterAll
    void stopServers() throws Exception {
        for (DatabaseServer server : servers.values()) {
            server.close();
        }
    }

    private static Cli relocate(Object... options) {
        return Cli.run(
                "relocate",
                "--config-file",
                ReferenceDatabase.file("locator.cfg"),
                "--profile=main",
                "--legacy",
                "--use-weight",
                "--origin-id-suffix=/new",
                options);
    }

    /** An element with all that it holds, with each number and time in one spelling. */
    private static String canonical(Element element) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            parts.add(element.getAttributes().item(i).toString());
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            String text = child instanceof Element inner ? canonical(inner) : child.getTextContent();
            if (text.matches("-?[\\d.]+([eE][-+]?\\d+)?")) {
                parts.add(Double.toString(Double.parseDouble(text)));
            } else if (!text.isBlank()) {
                parts.add(
                        text.matches("[-\\d]+T[\\d:.]+Z") ? Instant.parse(text).toString() : text);
            }
        }
        return element.getLocalName() + parts;
    }

    private static List<String> objects(String document, String name) {
        return Xml.parse(document).all("EventParameters/" + name).stream()
                .map(object -> canonical(object.element()))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "sqlite,0.14.0",
        "sqlite,0.11",
        "mariadb,0.14.0",
        "mariadb,0.13.0",
        "postgresql,0.14.0",
        "postgresql,0.13.0"
    })
    void whatIsReadIsScxmldumpsAndTheOriginsAreThePlugins(String system, String schema) throws Exception {
        String url = url(system, schema);
        String read = Cli.run("convert", "-d", url, "--begin", "2023-01-01")
                .succeeded()
                .out();
        String dumped = Files.readString(ReferenceDatabase.file("scxmldump-events.xml"));
        for (String name : List.of("pick", "amplitude", "origin", "event")) {
            assertThat(objects(read, name)).isNotEmpty().isEqualTo(objects(dumped, name));
        }
        assertThat(Cli.run("convert", "-d", url, "--format=scml").succeeded().out())
                .isEqualTo(Cli.run("convert", ReferenceDatabase.file("scxmldump-inventory.xml"), "--format=scml")
                        .out());

        Cli window =
                relocate("-d", url, "--begin=2023-01-01", "--end=2023-01-05").succeeded();
        Xml.validate(window.out());
        assertThat(window.out() + window.err()).doesNotContain("secret");
        Map<String, Xml> origins = Xml.parse(window.out()).relocated();
        origins.putAll(Xml.parse(relocate("--database=" + url, "-O", "Origin/29")
                        .succeeded()
                        .out())
                .relocated());
        assertThat(Cli.rows(ReferenceDatabase.file("expected.csv")))
                .hasSize(origins.size())
                .allSatisfy(row -> PluginReferenceTest.assertMatches(origins.get(row.get("id")), row));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mariadb", "postgresql"})
    void eventsAreSelectedByIdOrByWholeSeconds(String system) throws Exception {
        String url = url(system, "0.14.0");
        Xml one =
                Xml.parse(relocate("-d", url, "-O", "Origin/auto/0").succeeded().out());
        assertThat(one.relocated()).containsOnlyKeys("Origin/auto/0");
        assertThat(one.all("EventParameters/event/originReference")).hasSize(4);
        assertThat(Xml.parse(relocate("-d", url, "-E", "Event/2,Event/3").out()).relocated())
                .containsOnlyKeys("Origin/2", "Origin/3");
        String second = one.all("EventParameters/origin").stream()
                .filter(origin -> origin.id().equals("Origin/0"))
                .findFirst()
                .orElseThrow()
                .text("time/value")
                .substring(0, 19);
        assertThat(Xml.parse(relocate("-d", url, "--begin", second, "--end", second, "--preferred-only")
                                .out())
                        .relocated())
                .containsOnlyKeys("Origin/0");
        relocate("-d", url, "-E", "x' OR '1'='1").assertRefused(2, "no event has the ID");
        relocate("-d", url, "-O", "Event/1").assertRefused(2, "no origin has the ID");
        relocate("-d", url + "?column_prefix=x_", "-E", "Event/1").assertRefused(2, "cannot read SeisComP's tables");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mariadb", "postgresql"})
    void aWatchSeesAStationMoveByAMetre(String system) throws Exception {
        Terminal terminal = new Terminal(System.in, System.out, System.err, Map.of(), TestData.engine(), false, false);
        Session session = new Session(terminal, new Console(terminal), "test", Map.of());
        StationInput stations = new StationInput(List.of(), Inventory.Preference.AUTO, url(system, "0.14.0"));
        try (StationWatch watch = stations.watch(session);
                Connection database = servers.get(system).connect("sc0_14_0")) {
            String move = "UPDATE SensorLocation SET " + ReferenceDatabase.column(system, "latitude")
                    + " = %s WHERE _oid = 11";
            assertThat(watch.isCurrent()).isTrue();
            database.createStatement().execute(move.formatted("42.17078"));
            boolean isCurrent = watch.isCurrent();
            database.createStatement().execute(move.formatted("42.17077"));
            assertThat(isCurrent).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mariadb", "postgresql"})
    void aServerThatRefusesIsDownOrKeepsSilentIsOneLineWithoutThePassword(String system) throws Exception {
        String url = url(system, "0.14.0");
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
            Map.of(
                            url.replace("top%40", "wrong"),
                            "password",
                            url.replaceFirst(":\\d+/", ":" + DatabaseServer.freePort() + "/"),
                            "refused",
                            url.replaceFirst(":\\d+/", ":" + silent.getLocalPort() + "/") + "?timeout=1",
                            "no answer within 1 s")
                    .forEach((bad, cause) -> {
                        Cli run = relocate("-d", bad, "-E", "Event/1");
                        run.assertRefused(2, "tester@127.0.0.1", cause);
                        assertThat(run.err()).doesNotContain("secret");
                    });
        }
        assertThat(Cli.run("check", "-d", url).err()).contains("***").doesNotContain("secret");
    }

    @Test
    void theDatabaseIsFoundInSeisComPsOrder(@TempDir Path root) throws Exception {
        String good = url("sqlite", "0.14.0");
        Path etc = Files.createDirectories(root.resolve("etc"));
        Files.writeString(etc.resolve("scmaster.cfg"), """
                queues.production.processors {
                  messages = dbstore
                  messages.dbstore.driver = sqlite3
                  messages.dbstore.read = %s
                }
                """.formatted(good.substring("sqlite3://".length())));
        Object[] convert = {"convert", "-E", "Event/1"};
        Map<String, String> installation = Map.of("SEISCOMP_ROOT", root.toString());
        byte[] none = {};
        Cli.run(installation, none, convert).succeeded();
        Cli.run(installation, none, convert, "--connection.server=far.invalid/production")
                .assertRefused(2, "another machine");
        Files.writeString(etc.resolve("global.cfg"), "database = sqlite3://@ROOTDIR@/gone.db");
        Cli.run(installation, none, convert).assertRefused(2, root + "/gone.db", "no such file");
        assertThat(root.resolve("gone.db")).doesNotExist();
        Cli.run(installation, none, convert, "-d", good).succeeded();
        relocate("-d", good, "-E", "Event/1", "--database.inventory=gone.xml").assertRefused(2, "gone.xml");
        relocate("-d", good, "-E", "Event/1", "--database.inventory=gone.xml", "--inventory-db", good)
                .succeeded();
        relocate("-d", good, "-E", "Event/1", "--inventory.whitelist.statype=OBS")
                .assertRefused(2, "found no station");
    }
}
