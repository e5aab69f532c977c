package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL reads our GeoJSON and KML. */
class MapExportTest {
    private static final Pattern POINT = Pattern.compile("POINT \\((\\S+) (\\S+)\\)");

    @TempDir
    Path folder;

    private static String ogrinfo(Path file) throws Exception {
        Process process = new ProcessBuilder("ogrinfo", "-ro", "-al", file.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        assertThat(said).doesNotContain("ERROR", "Warning");
        return said;
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.geojson", "map.kml"})
    void eachLocatedEventIsAPointWithTheNumbersOfItsRow(String name) throws Exception {
        List<Map<String, String>> rows =
                Cli.run(Cli.synthetic(Cli.EXAMPLES), "--format=csv").rows();
        Cli.run(Cli.synthetic(Cli.EXAMPLES), "-o", folder.resolve(name)).succeeded();

        List<String> features = Stream.of(ogrinfo(folder.resolve(name)).split("OGRFeature"))
                .skip(1)
                .toList();

        assertThat(features).hasSize(12).zipSatisfy(rows, (feature, row) -> {
            Matcher point = POINT.matcher(feature);
            assertThat(point.find()).isTrue();
            assertThat(Double.parseDouble(point.group(1)))
                    .isCloseTo(Double.parseDouble(row.get("longitude")), within(1e-9));
            assertThat(Double.parseDouble(point.group(2)))
                    .isCloseTo(Double.parseDouble(row.get("latitude")), within(1e-9));
            assertThat(feature)
                    .contains(
                            "depth_km (Real) = " + row.get("depth_km"),
                            "rms_s (Real) = " + row.get("rms_s"),
                            "id (String) = " + row.get("id"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.geojson", "map.kml"})
    void aUsersTableKeepsItsColumnsAndItsTextStaysText(String name) throws Exception {
        Path table = Files.writeString(folder.resolve("own.csv"), """
                My catalogue
                ID;Time;Lat;Lon;Depth (m);Felt in;RMS (s)
                "a""<b>";2024-03-01 12:00:00;-17,5;181,25;8000;Nuku'alofa & <i>Suva</i>;0,25
                007;2024-03-01 13:00:00;-17;179;;
                lost;;;;;
                """);

        Cli run = Cli.run("convert", table, "-o", folder.resolve(name)).succeeded();

        assertThat(ogrinfo(folder.resolve(name)).replace("&lt;", "<"))
                .contains(
                        "Feature Count: 2",
                        "POINT (-178.75 -17.5)",
                        "depth_km (Real) = 8\n",
                        "= a\"<b>",
                        "= 007",
                        "RMS (s) (Real) = 0.25",
                        "= Nuku'alofa & <i>Suva</i>")
                .doesNotContain("depth_km (Real) = 0");
        assertThat(run.err()).contains("events without an epicentre", "Wrote 2 events");
    }

    @Test
    void aMapOfAStoredResultHasItsNewOrigins() {
        Path stored = folder.resolve("result.xml");
        Cli.run(Cli.synthetic(Cli.EXAMPLES), "-o", stored).succeeded();

        List<Map<String, String>> rows =
                Cli.run("convert", stored, "--format=events").succeeded().rows();

        List<Map<String, String>> direct =
                Cli.run(Cli.synthetic(Cli.EXAMPLES), "--format=csv").rows();
        // XML has no place for the notes.
        direct.forEach(row -> row.put("notes", ""));
        assertThat(rows).isEqualTo(direct);
    }
}
