package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.ScmlVersions;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of picks that are easily misread. */
class MisreadPicksTest {
    private static final String CARD = "ALFAIP 0 210304050658.00";
    private static final String HEADER = "event_id,station,phase,time\n";

    @TempDir
    Path folder;

    private static String obs(String station, String instrument, String phase, String error) {
        return station + " " + instrument + " ? ? " + phase + " ? 20240301 1200 12.5 " + error + " -1 -1 -1\n";
    }

    @Test
    void aCommentEndsAnNllocEventUnlessItIsAPick() {
        String pick = obs("A", "?", "P", "GAU 0.1");
        assertThat(new Sample(pick + "# next\n" + pick).events()).hasSize(2);
        assertThat(new Sample(pick + "#" + pick + "QUALITY Pmax -1\n" + pick).picks())
                .hasSize(2);
        assertThat(new Sample(pick + "#" + pick + pick).events()).hasSize(1);
    }

    @Test
    void nllocErrorsAndStarsMeanWhatTheyDoToNonLinLoc() {
        Sample sample = new Sample(obs("PHASE", "?", "P", "QUAL 1")
                + obs("B", "?", "P", "GAU -1")
                + obs("C", "*", "P", "GAU 0.1")
                + obs("D", "?", "*S", "GAU 0.1"));
        assertThat(sample.onsets().get(0).weightCode()).isEqualTo(1);
        assertThat(sample.onsets().get(1).uncertainty().widthS()).isEqualTo(2);
        assertThat(sample.arrivals()).extracting(EventArrival::used).containsExactly(true, true, false, false);
        assertThat(sample.warnings()).contains("C has no absolute time");
    }

    @Test
    void anOnsetBeforeAPhaseIsNoPartOfItsName() {
        String table = HEADER + "1,A,eSg,2024-03-01T12:00:12.5\n";
        for (String text : List.of(
                table,
                obs("A", "?", "ESg", "GAU 0.1"),
                "# 2024 3 1 12 0 10 46 7 8 0 0 0 0 1\nA 2.5 1 iSg\n",
                new Sample(table).as("quakeml").replace(">Sg<", ">eSg<"))) {
            assertThat(new Sample(text).arrivals())
                    .extracting(EventArrival::phase)
                    .containsExactly("Sg");
        }
    }

    @Test
    void secondsThatRunOverTheirColumnsAreReadWhole() {
        Sample sample = new Sample(CARD + "5     101.50ES 1\nBRAVES 1 210304050659.00\n");
        assertThat(sample.onsets())
                .extracting(pick -> pick.time().toString())
                .containsExactly("2021-03-04T05:06:58.005Z", "2021-03-04T05:07:41.500Z", "2021-03-04T05:06:59Z");
        assertThat(sample.arrivals()).extracting(EventArrival::phase).containsExactly("P", "S", "S");
        assertThat(sample.warnings()).contains("run over their columns", "column 6 says S");
    }

    @Test
    void aLateSKeepsItsHundredthsOnACard() {
        Sample table = new Sample(HEADER + "1,A,P,2021-03-04T10:50:58\n1,A,S,2021-03-04T10:51:45.24\n");
        assertThat(new Sample(table.as("cards")).picks()).isEqualTo(table.picks());
    }

    @Test
    void anArchiveIsNotTakenForCards() {
        assertThatThrownBy(new Sample("ALFAIPU0V21 3 4 5 6 1232  -3228 6000   0   0\n")::events)
                .hasMessageContaining("HYPOINVERSE");
    }

    @Test
    void aStationOrACommentDoesNotDecideTheFormat() {
        assertThat(new Sample(CARD.replace("ALFAI", "HEAD ") + "\n").picks()).hasSize(1);
        assertThat(new Sample("HEAD 46.1 7.2 100\nFOOT 46.2 7.3 200\n")
                        .inventory()
                        .epochs())
                .hasSize(2);
        for (String picks :
                List.of(CARD + "\n", obs("A", "?", "P", "GAU 0.1"), HEADER + "1,A,P,2024-03-01T12:00:12.5\n")) {
            assertThat(new Sample("# 2024 3 1 12 0 10.0\n" + picks).picks()).isEqualTo(new Sample(picks).picks());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1672534073992", "1672534073992000", "1672534073992000000", "1.672534073992000103e+09"})
    void timesSince1970AreReadInAnyUnit(String time) {
        assertThat(new Sample(HEADER + "1,A,P," + time + "\n").onsets().get(0).time())
                .isEqualTo("2023-01-01T00:47:53.992Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml", "csv", "hypodd", "nlloc", "cards"})
    void aConversionNamesJoinedEventsAndAnSBeforeItsP(String format) {
        StringBuilder rows = new StringBuilder(HEADER + "1,A,P,2024-03-01T12:00:12.5\n1,A,S,2024-03-01T12:00:11.5\n");
        for (int i = 0; i < 8; i++) {
            rows.append("2,S" + i % 4 + ",P,2024-03-01T13:0" + i / 4 + ":12.5\n");
        }
        Sample again = new Sample(new Sample(rows.toString()).as(format));
        again.as(format.equals("csv") ? "scml" : "csv");
        assertThat(again.warnings()).contains("1.00 s before its P", "cannot be of one event");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quakeml", "csv", "hypodd", "nlloc", "cards"})
    void eventsOfSeveralFilesStayApartThoughTheirIdsAreEqual(String format) throws IOException {
        Files.writeString(folder.resolve("a"), new Sample(HEADER + "1,A,P,2024-03-01T12:00:12.5\n").as(format));
        Files.writeString(folder.resolve("b"), HEADER + "1,B,P,2024-03-01T13:00:12.5\n");
        Files.writeString(folder.resolve("notes"), "Our picks");
        try (EventFiles files =
                        new EventFiles(List.of(folder.toString()), name -> InputFile.open(Path.of(name)), Log.SILENT);
                Catalog catalog =
                        files.readText(new ReadOptions(ReadOptions.Purpose.LOCATE, Conventions.USUAL, Log.SILENT))) {
            assertThat(catalog.events())
                    .extracting(event -> event.picks().get(0).pick().sensor().station())
                    .containsExactly("A", "B");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml"})
    void xmlFilesAreJoinedUnlessTheyShareAnId(String format) throws IOException {
        for (String name : List.of("a", "b")) {
            Files.writeString(
                    folder.resolve(name), new Sample(HEADER + name + ",A,P,2024-03-01T12:00:12.5\n").as(format));
        }
        assertThat(new Sample(joined()).events()).hasSize(2);
        Files.copy(folder.resolve("a"), folder.resolve("c"));
        assertThatThrownBy(this::joined).hasMessageContaining("is also in");
    }

    private byte[] joined() {
        try (EventFiles files =
                new EventFiles(List.of(folder.toString()), name -> InputFile.open(Path.of(name)), Log.SILENT)) {
            return files.document().bytes(1 << 20);
        }
    }

    @Test
    void quakeMlKeepsItsPreferredPlaneAndErrorsThatAreInKm() {
        Sample sample = new Sample("""
                <q:quakeml xmlns:q="http://quakeml.org/xmlns/quakeml/1.2" xmlns="http://quakeml.org/xmlns/bed/1.2">
                <eventParameters publicID="smi:a.b/p"><event publicID="smi:a.b/e"><origin publicID="smi:a.b/o">
                <time><value>2024-03-01T12:00:10Z</value></time><longitude><value>7</value></longitude>
                <latitude><value>46</value><uncertainty>0.7</uncertainty></latitude>
                <originUncertainty><horizontalUncertainty>1000</horizontalUncertainty></originUncertainty></origin>
                <focalMechanism publicID="smi:a.b/f"><nodalPlanes preferredPlane="2"/></focalMechanism>
                </event></eventParameters></q:quakeml>
                """);
        String scml = sample.as("scml");
        assertThat(scml).contains("<uncertainty>0.7<", "<nodalPlanes preferredPlane=\"2\"");
        assertThat(sample.warnings()).contains("taken as km");
        assertThat(new Sample(scml).as("quakeml")).contains("<nodalPlanes preferredPlane=\"2\"");
    }

    @Test
    void anOlderScmlLosesOnlyWhatItCannotHold() throws IOException {
        String text =
                "<seiscomp xmlns=\"http://geofon.gfz.de/ns/seiscomp-schema/0.14\" version=\"0.14\"><EventParameters>"
                        + "<catalog><name>x</name></catalog><event publicID=\"a&amp;b\"><type>lahar</type></event><event><type>earthquake</type></event>"
                        + "</EventParameters></seiscomp>";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> told = new ArrayList<>();
        try (TempBuffer document = new TempBuffer()) {
            document.write(text.getBytes(UTF_8));
            ScmlVersions.rewrite(document, "0.12", out, Log.of(told::add));
        }
        assertThat(out.toString(UTF_8))
                .contains("seiscomp3-schema/0.12\" version=\"0.12\"", "a&amp;b", ">earthquake<")
                .doesNotContain("lahar", "catalog", "0.14");
        assertThat(told.toString()).contains("lahar", "catalog");
    }
}
