package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** A folder like SeisComP's, with the user's home inside it, the stations in etc/inventory, and one request. */
record SeisCompTree(Path root) {
    /** A profile with the name of a bundled one and another crust. */
    static final String TECTONIC = """
            hypo71.profiles = tectonic
            hypo71.profile.tectonic.controlFile = @DATADIR@/profile.conf
            hypo71.profile.tectonic.earthModelID = ours
            """;

    static SeisCompTree create(Path root) throws IOException {
        Synthetic.write(Scenario.EXAMPLE, Files.createDirectories(root.resolve("share")), 1);
        FileUtils.copyFile(
                root.resolve("share/inventory.xml").toFile(),
                root.resolve("etc/inventory/network.xml").toFile());
        // The project's own path may have blanks.
        Files.createSymbolicLink(root.resolve("hypoloc"), TestData.launcher());
        return new SeisCompTree(root);
    }

    Map<String, String> environment() {
        return Map.of(
                "SEISCOMP_ROOT", root.toString(), "HOME", root.resolve("home").toString());
    }

    Path write(String path, String text) throws IOException {
        FileUtils.writeStringToFile(root.resolve(path).toFile(), text, UTF_8);
        return root.resolve(path);
    }

    void append(String path, String text) throws IOException {
        FileUtils.writeStringToFile(root.resolve(path).toFile(), text, UTF_8, true);
    }

    void copyPublic(String source, String path) throws IOException {
        File from = TestData.external("public/" + source).toFile();
        if (from.isDirectory()) {
            FileUtils.copyDirectory(from, root.resolve(path).toFile());
        } else {
            append(path, Files.readString(from.toPath()));
        }
    }

    Cli run(Object... args) throws IOException {
        return Cli.run(environment(), request(), args);
    }

    Cli setup(Object... options) throws IOException {
        return run("setup", "--launcher", root.resolve("hypoloc"), options);
    }

    Cli external(Object... options) throws IOException {
        return run("external", "--inventory-db", root.resolve("etc/inventory"), options);
    }

    Settings settingsOf(String module) {
        Configuration configuration = new Configuration(environment());
        configuration.readLayers(module);
        return configuration.settings();
    }

    List<ExternalEntry> entriesOf(String module) {
        return ExternalEntry.all(settingsOf(module));
    }

    /** Runs the command that a program has for an entry, as a caller without SEISCOMP_ROOT. */
    Cli call(String module, String entryName) throws IOException {
        List<String> command = entriesOf(module).stream()
                .filter(entry -> entry.name().equals(entryName))
                .findFirst()
                .orElseThrow()
                .command();
        return Cli.run(
                Map.of("HOME", root.resolve("home").toString()),
                request(),
                command.subList(1, command.size()).toArray());
    }

    /** The hypocentre and its residual, which tell one crust from another. */
    static List<String> solution(Cli reply) {
        Xml origin = Xml.parse(reply.succeeded().out()).all("Origin").get(0);
        return List.of("time/value", "latitude/value", "longitude/value", "depth/value", "quality/standardError")
                .stream()
                .map(origin::text)
                .toList();
    }

    private byte[] request() throws IOException {
        return Files.readAllBytes(root.resolve("share/events.xml"));
    }
}
