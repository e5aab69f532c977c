package io.hypoloc.formats.internal.scml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventCodec;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.NewOrigins;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScmlTest {
    private static final String ROOT =
            "<seiscomp xmlns='http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.11' version='0.11'>";
    private static final Origin FOUND = new Origin(
            new Hypocenter(Instant.EPOCH, 1, 2, 3),
            Uncertainty.NONE,
            Set.of(),
            new Origin.Method("m", "e"),
            new Origin.Quality(null, null, null, null, 0, 0, 0, null),
            Origin.Remarks.NONE,
            List.of());
    private static final String TWO_ORIGINS = """
            <origin publicID="A"><magnitude publicID="MA"/></origin>
            <origin publicID="B"><magnitude publicID="MB"><originID>A</originID></magnitude></origin>
            <focalMechanism publicID="F"><triggeringOriginID>A</triggeringOriginID></focalMechanism>
            <event publicID="E"><preferredOriginID>A</preferredOriginID><preferredMagnitudeID>MA</preferredMagnitudeID>\
            <originReference>A</originReference><originReference>B</originReference><focalMechanismReference>F</focalMechanismReference></event>
            """;

    private static ScmlCatalog catalog(String content) {
        return catalogOf(ROOT + "<EventParameters>" + content + "</EventParameters></seiscomp>");
    }

    private static ScmlCatalog catalogOf(String xml) {
        return new ScmlFormat()
                .read(
                        InputFile.of("in.xml", xml.getBytes(UTF_8)),
                        new ReadOptions(ReadOptions.Purpose.UPDATE, Conventions.USUAL, Log.SILENT));
    }

    private static String pick(String id, String time) {
        return "<pick publicID='" + id + "'><time><value>" + time
                + "</value><lowerUncertainty>0.1</lowerUncertainty></time>"
                + "<waveformID networkCode='XX' stationCode='S" + id
                + "' locationCode='--'/><phaseHint>Pg</phaseHint></pick>";
    }

    private static String result(
            ScmlCatalog catalog, CatalogUpdate.Policy policy, List<String> located, List<String> failed)
            throws IOException {
        try (catalog;
                ScmlResult result = new ScmlResult(catalog, policy)) {
            located.forEach(id -> result.addRelocated(
                    id,
                    NewOrigins.store(FOUND, id + "/new", new CreationInfo("", "<me>", Instant.EPOCH, false), null),
                    List.of()));
            failed.forEach(id -> result.addFailure(id, new Outcome.NotLocated(Outcome.Reason.TOO_FEW_PICKS, "3 < 4")));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            result.writeTo(out, Log.SILENT);
            return out.toString(UTF_8);
        }
    }

    @Test
    void arrivalsFindTheirPicksWhereverTheyLieAndKeepTheirDefects() {
        try (ScmlCatalog catalog = catalog(
                pick("1", "2024-01-01T00:00:01Z") + pick("2", "yesterday") + """
                <origin publicID="O"><depth><value>7</value><uncertainty>0</uncertainty></depth>
                <arrival><pickID>1</pickID><phase>Pn</phase><weight>0</weight></arrival>
                <arrival><pickID>2</pickID></arrival><arrival><pickID>9</pickID></arrival>
                <arrival><pickID> 3 </pickID><timeUsed>1</timeUsed></arrival></origin>""" + pick("3", "2024-01-01T00:00:03Z"))) {
            EventOrigin entry = catalog.toLocate(Set.of(), false).get(0).get().toLocate();
            assertThat(entry.hasAssignedDepth()).isTrue();
            assertThat(entry.arrivals()).extracting(EventArrival::phase).containsExactly("Pn", "Pg", "", "Pg");
            assertThat(entry.arrivals()).extracting(EventArrival::used).containsExactly(false, true, true, true);
            assertThat(entry.arrivals().get(1).whyUnusable()).contains("in.xml:1", "yesterday");
            assertThat(entry.arrivals().get(2).whyUnusable()).contains("not in the file");
            assertThat(entry.arrivals().get(3).pick().pick())
                    .isEqualTo(new Pick(
                            new SensorId("XX", "S3", ""),
                            "",
                            Instant.parse("2024-01-01T00:00:03Z"),
                            new Pick.TimeUncertainty(null, 0.1, null),
                            Pick.Polarity.UNKNOWN));
        }
    }

    @Test
    void everyPickIsFoundAgainWhenTheyOutgrowTheMemory() {
        try (TempIndex store = new TempIndex()) {
            EventCodec codec = new EventCodec();
            IntStream.range(0, 200_000)
                    .forEach(i -> codec.write(EventPick.unreadable("", "number " + i), store.add("Pick/" + i)));
            assertThat(IntStream.range(0, 200_000)
                            .filter(i -> !codec.readPick("", store.find("Pick/" + i))
                                    .defect()
                                    .equals("number " + i)))
                    .isEmpty();
            assertThat(store.find("Pick/200000")).isNull();
        }
    }

    @Test
    void anOriginPastTheLimitOfArrivalsIsRefusedAlone() {
        try (ScmlCatalog catalog = catalog(
                "<origin publicID='big'>" + "<arrival/>".repeat(20_001) + "</origin><origin publicID='small'/>")) {
            assertThat(catalog.toLocate(Set.of(), false).get(0).get().defect().explanation())
                    .contains("limit of 20000");
            assertThat(catalog.toLocate(Set.of(), false).get(1).get().defect()).isNull();
        }
    }

    @Test
    void aNewOriginFollowsTheOldOnesAndIsReferencedFromItsEvent() throws IOException {
        assertThat(result(
                        catalog(TWO_ORIGINS),
                        new CatalogUpdate.Policy(false, false, false),
                        List.of("A"),
                        List.of("B")))
                .containsSubsequence("publicID=\"B\"", "publicID=\"A/new\"", "&lt;me&gt;", "publicID=\"F\"")
                .contains(
                        "<preferredOriginID>A<",
                        "B</originReference><originReference>A/new</originReference><focalMechanismReference>");
    }

    @Test
    void aFailureIsOneCommentBeforeTheArrivalsUntilALaterRunSucceeds() throws IOException {
        String origin = "<origin publicID='O'><methodID>m</methodID><arrival><pickID>1</pickID></arrival></origin>";
        String once = result(catalog(origin), CatalogUpdate.Policy.KEEP_ALL, List.of(), List.of("O"));
        assertThat(once)
                .containsSubsequence(
                        "</methodID>", "<text>not located by hypoloc (too_few_picks): 3 &lt; 4</text>", "<arrival>");
        assertThat(result(catalogOf(once), CatalogUpdate.Policy.KEEP_ALL, List.of(), List.of("O")))
                .isEqualTo(once);
        assertThat(result(catalogOf(once), CatalogUpdate.Policy.KEEP_ALL, List.of("O"), List.of()))
                .doesNotContain("not located");
    }

    @Test
    void anOriginThatNoEventNamesJoinsTheOneThatSharesItsFirstP() {
        String arrivals = "<arrival><pickID>1</pickID><phase>P</phase></arrival>";
        try (ScmlCatalog catalog =
                catalog("<origin publicID='A'>" + arrivals + "<arrival><pickID>2</pickID></arrival></origin>"
                        + "<origin publicID='B'>" + arrivals.replace('1', '3') + "</origin><origin publicID='C'>"
                        + arrivals + "</origin>"
                        + "<event publicID='E'><originReference>A</originReference></event>")) {
            assertThat(catalog.events())
                    .map(event -> event.id()
                            + event.origins().stream().map(EventOrigin::id).toList())
                    .containsExactly("E[A, C]", "[B]");
        }
    }

    @Test
    void replacingLeavesNoReferenceToWhatIsGone() throws IOException {
        assertThat(result(
                        catalog(TWO_ORIGINS), new CatalogUpdate.Policy(true, false, false), List.of("A"), List.of("B")))
                .doesNotContain("\"A\"", ">A<", "MA")
                .contains(
                        "<originID>A/new<",
                        "<triggeringOriginID>A/new<",
                        "<preferredOriginID>A/new<",
                        "<originReference>B<");
    }

    @Test
    void whenThePreferredOriginFailsAndIsDroppedAnotherTakesItsPlace() throws IOException {
        assertThat(result(
                        catalog(TWO_ORIGINS), new CatalogUpdate.Policy(true, true, false), List.of("B"), List.of("A")))
                .doesNotContain("\"A\"", ">A<", ">B<", "triggeringOriginID")
                .contains("<preferredOriginID>B/new</preferredOriginID><originReference>B/new</originReference><focal");
    }

    @Test
    void thePreferredOriginIsTheSuccessorOfTheOldOne() throws IOException {
        CatalogUpdate.Policy prefer = new CatalogUpdate.Policy(false, false, true);
        assertThat(result(catalog(TWO_ORIGINS), prefer, List.of("A", "B"), List.of()))
                .contains("<preferredOriginID>A/new<");
        assertThat(result(catalog(TWO_ORIGINS), prefer, List.of("B"), List.of("A")))
                .contains("<preferredOriginID>A<");
        assertThat(result(
                        catalog(TWO_ORIGINS.replace("<preferredOriginID>A</preferredOriginID>", "")),
                        prefer,
                        List.of("B"),
                        List.of()))
                .contains("<event publicID=\"E\"><preferredOriginID>B/new<");
    }

    @Test
    void newElementsTakeTheDocumentsPrefix() throws IOException {
        String prefixed = (ROOT + "<EventParameters>" + TWO_ORIGINS + "</EventParameters></seiscomp>")
                .replaceAll("<(/?)", "<$1sc:")
                .replace("xmlns=", "xmlns:sc=");
        assertThat(result(catalogOf(prefixed), new CatalogUpdate.Policy(false, false, true), List.of("A"), List.of()))
                .contains("A/new")
                .doesNotContainPattern("</?(?!sc:|/|\\?)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<quakeml/>|root element <quakeml>",
                "<seiscomp xmlns='http://geofon.gfz.de/ns/seiscomp-schema/0.15'/>|0.6 to 0.14",
                "<seiscomp xmlns='http://geofon.gfz.de/ns/seiscomp-schema/0.14'><Inventory/></seiscomp>|no EventParameters"
            })
    void anotherKindOfDocumentIsNamed(String xml, String message) {
        assertThatThrownBy(() -> catalogOf(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSensorTakesWhatItLacksFromItsStationAndABadOneIsLeftOut() {
        Inventories stations = new Inventories(DateOrder.UNKNOWN, Log.SILENT);
        stations.add(InputFile.of("inv.xml", (ROOT + """
                <Inventory><network code="XX"><station code="A"><latitude>1</latitude><longitude>2</longitude><elevation>300</elevation>
                <sensorLocation code="00"><elevation>100</elevation><stream code="HHZ"><depth>200</depth></stream></sensorLocation>
                <sensorLocation code="10"><latitude>99</latitude></sensorLocation></station></network></Inventory></seiscomp>""").getBytes(UTF_8)));
        Inventory inventory = stations.inventory(Inventory.Preference.AUTO);
        SensorId id = new SensorId("XX", "A", "00");
        assertThat(inventory.find(id, Instant.EPOCH)).isEqualTo(new Station(id, 1, 2, 100));
        SensorId bad = new SensorId("XX", "A", "10");
        assertThat(inventory.find(bad, Instant.EPOCH)).isEqualTo(new Station(bad, 1, 2, 300));
    }
}
