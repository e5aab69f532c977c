package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InventoryFolderTest {
    @TempDir
    Path root;

    private Path write(String name, String latitude) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), """
                <seiscomp xmlns="http://geofon.gfz.de/ns/seiscomp-schema/0.14" version="0.14"><Inventory>
                <network code="XX"><station code="A"><start>2000-01-01T00:00:00Z</start>
                <latitude>%s</latitude><longitude>13</longitude><elevation>100</elevation>
                </station></network></Inventory></seiscomp>
                """.formatted(latitude));
    }

    private Cli convert(Object source) {
        return Cli.run(
                Map.of("SEISCOMP_ROOT", root.toString()), new byte[0], "convert", "--stations", source, "--format=csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"etc/inventory/a.xml.bak", "etc/inventory/old/a.xml", "etc/inventory/a.scml", "any/a.xml.bak"})
    void aFileThatDoesNotCountMovesNoStation(String other) throws IOException {
        Path folder =
                write(other.replaceFirst("(old/)?a\\..*", "a.xml"), "42.5").getParent();
        write(other, "43.5");
        Cli run = convert(folder).succeeded();
        assertThat(run.out()).contains("42.5").doesNotContain("43.5");
        assertThat(run.err()).contains("passed over");
    }

    @Test
    void seisComPsFolderTakesARepeatAndRefusesAConflict() throws IOException {
        Path folder = write("etc/inventory/a.xml", "42.5").getParent();
        write("etc/inventory/b.xml", "42.5");
        convert(folder).succeeded();
        write("etc/inventory/b.xml", "42.6");
        convert(folder).assertRefused(2, "a.xml and", "b.xml", "XX.A");
    }

    @Test
    void onlyADumpOlderThanSeisComPsFilesDrawsAWarning() throws IOException {
        write("etc/inventory/a.xml", "42.5");
        Path dump = write("dump.xml", "42.5");
        assertThat(convert(dump).succeeded().err()).doesNotContain("older");
        Files.setLastModifiedTime(dump, FileTime.fromMillis(1000));
        assertThat(convert(dump).succeeded().err()).contains("dump.xml is older than", "a.xml");
    }
}
