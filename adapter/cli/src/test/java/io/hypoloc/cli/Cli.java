package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.pipeline.internal.session.Terminal;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One command, run in this process on the real engine. */
record Cli(int status, String out, String err) {
    static final Path EXAMPLES = TestData.project("examples");

    static Cli run(Map<String, String> environment, byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Map<String, String> apart = new HashMap<>(Map.of("HOME", "/nonexistent"));
        apart.putAll(environment);
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input),
                out,
                new PrintStream(err, true, UTF_8),
                apart,
                TestData.engine(),
                false,
                false);
        return new Cli(
                HypolocCommand.run(flat(args).toArray(String[]::new), terminal),
                out.toString(UTF_8),
                err.toString(UTF_8));
    }

    static Cli run(Object... args) {
        return run(Map.of(), new byte[0], args);
    }

    /** The events of a run that names no others. */
    record UsualEvents(Path file) {}

    static List<String> flat(Object... args) {
        boolean namesEvents = leaves(args).anyMatch(arg -> arg.toString().matches("--(ep|events)(=.*)?"));
        return leaves(args)
                .flatMap(arg -> arg instanceof UsualEvents usual
                        ? namesEvents
                                ? Stream.<String>empty()
                                : Stream.of("--ep", usual.file().toString())
                        : Stream.of(arg.toString()))
                .toList();
    }

    private static Stream<Object> leaves(Object... args) {
        return Arrays.stream(args).flatMap(arg -> arg instanceof Object[] more ? leaves(more) : Stream.of(arg));
    }

    /** The arguments that relocate a folder of {@link Synthetic}, such as the examples. */
    static Object[] synthetic(Path folder) {
        return new Object[] {
            "relocate",
            "--config-file",
            folder.resolve("hypoloc.cfg"),
            new UsualEvents(folder.resolve("events.xml")),
            "--inventory-db",
            folder.resolve("inventory.xml")
        };
    }

    /** The arguments with which the plugin's reference cases were run. */
    static Object[] reference(Path folder) {
        // The real case keeps its inputs among the public data.
        boolean real = folder.endsWith("north-chile");
        Path inputs = real ? TestData.external("public/north-chile") : folder;
        return new Object[] {
            "relocate",
            "--config-file",
            folder.resolve("locator.cfg"),
            "--locator",
            "Hypo71",
            "--profile",
            "main",
            new UsualEvents(inputs.resolve(real ? "catalog.xml" : "events.xml")),
            "--inventory-db",
            inputs.resolve("inventory.xml"),
            "--origin-id-suffix",
            "/new"
        };
    }

    Cli succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void assertRefused(int expectedStatus, String... parts) {
        assertThat(err).hasLineCount(1).startsWith("hypoloc: error: ").contains(parts);
        assertThat(status).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
    }

    List<Map<String, String>> rows() {
        return rows(out);
    }

    static List<Map<String, String>> rows(Path file) throws IOException {
        return rows(Files.readString(file));
    }

    static List<Map<String, String>> rows(String csv) {
        return de.siegmar.fastcsv.reader.CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }
}
