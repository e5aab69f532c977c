package io.hypoloc.formats.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigurationTest {
    @TempDir
    Path folder;

    private Settings read(String text) throws IOException {
        Configuration configuration =
                new Configuration(Map.of("HOME", "/home/op", "SEISCOMP_ROOT", "/opt/sc", "SITE", "north"));
        configuration.read(Files.writeString(folder.resolve("a.cfg"), text));
        return configuration.settings();
    }

    static Stream<Arguments> syntax() {
        return Stream.of(
                Arguments.of("k = a, b c ,d # comment", List.of("a", "bc", "d")),
                Arguments.of("k = a:\"x, y # z\"", List.of("a:x, y # z")),
                Arguments.of("k = a,\\\n   b", List.of("a", "b")),
                Arguments.of("k = a\\,b\\#\\t\"\\t\"", List.of("a,b#\t\\t")),
                Arguments.of(
                        "b {\n r = a{2}\n s = x}y\n t = z}\n}\nk = ${b.r}, $b.s, $b.t", List.of("a{2}", "x}y", "z}")),
                Arguments.of("o = \"C:\\dir\\\"\nk = \"${o}\", $o", List.of("${o}", "C:\\dir\\")),
                Arguments.of("k = ab, \\ # note\n  cd", List.of("ab", "cd")),
                Arguments.of("k = $SITE/x, pa$word, 5$", List.of("north/x", "pa$word", "5$")),
                Arguments.of("k = 1\nk = 2\nK = 3", List.of("2")),
                Arguments.of("k = ${k}, hypo71", List.of("hypo71")),
                Arguments.of("k = a, b\nk = ${k}, ${SITE}", List.of("a", "b", "north")),
                Arguments.of("k = 1\ndel k", List.of()),
                Arguments.of("\uFEFFOur network\r\n\r\nk = 1\r\n", List.of("1")),
                Arguments.of("a { b = 1 }\na\n{\n c { d = ${a.b}2 }\n}\nk = ${a.c.d}", List.of("12")));
    }

    @ParameterizedTest
    @MethodSource("syntax")
    void valuesAreReadAsSeisCompReadsThem(String text, List<String> items) throws IOException {
        assertThat(read(text).list("k")).isEqualTo(items);
    }

    @Property(seed = "7", tries = 200)
    void anyQuotedAndEscapedTextComesBack(
            @ForAll @StringLength(min = 1, max = 20) @Chars({'a', ' ', '"', '\\', '#', ',', '$', '{', '}', '=', 'n'})
                    String text) {
        CfgScanner scanner = new CfgScanner("f", "\"" + text.replace("\"", "\"\\\"\"") + "\"");
        assertThat(scanner.value(true, name -> List.of())).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = \"open|a.cfg:2: a double quote",
                "hypo71.profiles main|a.cfg:2: found",
                "a {|inside the block",
                "}|a.cfg:2: found }",
                "include nothing.cfg|a.cfg:2: the included",
                "include a.cfg|includes itself"
            })
    void faultsNameTheirPlace(String line, String message) {
        assertThatThrownBy(() -> read("# first\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anIncludeIsRelativeToItsFileAndKeepsItsPlace() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("b.cfg"), "\nk = 2\nj = 2");
        Settings settings = read("k = 1\ninclude sub/b.cfg\nj = 3");
        assertThat(settings.find("k").orElseThrow().place()).endsWith("b.cfg:2");
        assertThat(settings.text("j", "")).isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource({
        "@DATADIR@/x,/opt/sc/share/x",
        "@LOGDIR@/x,/home/op/.seiscomp/log/x",
        "~/x,/home/op/x",
        "@KEYDIR@,/opt/sc/etc/key",
        "/a@b/c@d,/a@b/c@d"
    })
    void pathVariablesAreExpanded(String stated, String path) throws IOException {
        assertThat(read("k = " + stated).path("k", "")).isEqualTo(Path.of(path));
    }

    @Test
    void aPathWithAnUnknownVariableIsRefused() {
        assertThatThrownBy(() -> read("k = ${NOWHERE}/x").path("k", ""))
                .hasMessageContaining("a.cfg:1: k uses ${NOWHERE}");
        assertThatThrownBy(() -> new Configuration(Map.of()).settings().path("k", "@DATADIR@/x"))
                .hasMessageContaining("SEISCOMP_ROOT is not set");
    }

    @Test
    void eachOfTheSixLayersOverridesThoseBefore() throws IOException {
        List<String> layers = List.of(
                "etc/defaults/global", "etc/defaults/scolv", "etc/global", "etc/scolv", "local/global", "local/scolv");
        for (String layer : layers) {
            Path file = folder.resolve(layer + ".cfg");
            Files.createDirectories(file.getParent());
            Files.writeString(file, "order = ${order}, " + layer);
        }
        Files.writeString(folder.resolve("etc/screloc.cfg"), "order = wrong");
        Configuration configuration = new Configuration(
                Map.of("SEISCOMP_ROOT", folder.toString(), "SEISCOMP_LOCAL_CONFIG", folder + "/local"));
        configuration.readLayers("scolv");
        assertThat(configuration.settings().list("order")).isEqualTo(layers);
    }

    @Test
    void anIdPatternCountsAndTellsTheTime() {
        IdPattern pattern = new IdPattern(IdPattern.DEFAULT);
        Instant now = Instant.parse("2024-03-01T02:03:04.005006Z");
        assertThat(List.of(pattern.next(now), pattern.next(now)))
                .containsExactly("Origin/20240301020304.005006.1", "Origin/20240301020304.005006.2");
        assertThatThrownBy(() -> new IdPattern("@what@")).hasMessageContaining("@what@");
    }

    @Test
    void aVariableMayBeAFilesContent() throws IOException {
        Files.writeString(folder.resolve("name.txt"), "Our network\n");
        assertThat(read("k = ${@name.txt}").list("k")).containsExactly("Our network");
    }
}
