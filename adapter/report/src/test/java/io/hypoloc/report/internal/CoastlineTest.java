package io.hypoloc.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoastlineTest {
    /** An island from 178 E to 178 W and 10 to 14 N in two arcs, the second stored backward, and another at Greenwich. */
    private static final String ISLANDS = """
            {"objects": {"land": {"geometries": [{"arcs": [[[0, -2]], [[2]]]}]}},
             "transform": {"scale": [2, 1], "translate": [-180, 10]},
             "arcs": [[[179, 0], [-178, 0], [0, 4]], [[179, 0], [0, 4], [-178, 0]], [[90, 0], [1, 0], [0, 1], [-1, -1]]]}
            """;

    @TempDir
    private Path folder;

    @Test
    void anIslandOnTheDateLineStaysWholeAndIsCutAtTheBox() throws IOException {
        List<List<Number>> rings = Coastline.within(
                new Extent.Box(-185, 5, -175, 13), Files.writeString(folder.resolve("land.json"), ISLANDS));
        assertThat(rings).hasSize(1);
        assertThat(rings.get(0))
                .extracting(Number::intValue)
                .containsExactly(-182, 10, -178, 10, -178, 13, -182, 13, -182, 10);
    }

    @Test
    void aDamagedFileCostsOnlyTheCoastlines() throws IOException {
        for (String text : List.of("", "{}", ISLANDS.substring(0, 100))) {
            Report report = new Report(Report.Kind.LOCATIONS, "title");
            report.add(new Row("e", new Solution(null, Instant.EPOCH, 12, 179, 5.0, null, false)));
            Path file = Files.writeString(folder.resolve("land.json"), text);
            StringWriter page = new StringWriter();
            report.writeTo(page, "1", file, Log.SILENT);
            assertThat(page.toString()).contains("\"land\":null", "[\"e\",");
        }
    }
}
