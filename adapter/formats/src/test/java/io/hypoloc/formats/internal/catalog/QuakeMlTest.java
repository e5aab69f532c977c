package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.quakeml.ResourceIds;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.NewOrigins;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuakeMlTest {
    private static final String ORIGIN =
            "<b:time><b:value>2024-03-01T00:00:00Z</b:value></b:time><b:latitude><b:value>60</b:value><b:uncertainty>0.01</b:uncertainty></b:latitude>"
                    + "<b:longitude><b:value>7</b:value><b:uncertainty>0.01</b:uncertainty></b:longitude><b:depth><b:value>8200</b:value><b:uncertainty>350</b:uncertainty></b:depth>";
    static final String CATALOG = """
            <q:quakeml xmlns:q="http://quakeml.org/xmlns/quakeml/1.2" xmlns:b="http://quakeml.org/xmlns/bed/1.2" xmlns:x="urn:x">
            <b:eventParameters publicID="smi:local/all"><b:event publicID="smi:local/e1" x:mark="kept">
            <b:preferredOriginID>smi:local/o1</b:preferredOriginID>
            <b:origin publicID="smi:local/o1">ORIGIN<b:originUncertainty><b:maxHorizontalUncertainty>1500</b:maxHorizontalUncertainty></b:originUncertainty>
            <b:arrival publicID="smi:local/a"><b:pickID>smi:local/p1</b:pickID><b:phase>Pg</b:phase><b:timeWeight>0</b:timeWeight></b:arrival></b:origin>
            <b:origin publicID="smi:local/o2">ORIGIN</b:origin>
            <b:magnitude publicID="smi:local/m"><b:mag><b:value>2.1</b:value></b:mag><b:originID>smi:local/o1</b:originID></b:magnitude>
            PICK1 PICK2<!-- a note --><x:extra><x:origin/></x:extra></b:event>
            <b:event publicID="smi:local/e2">PICK3 PICK4<x:extra/></b:event></b:eventParameters></q:quakeml>
            """.replace("ORIGIN<", ORIGIN + "<").replaceAll(
            "PICK(\\d)",
            "<b:pick publicID=\"smi:local/p$1\"><b:time><b:value>2024-03-01T00:00:0$1Z</b:value></b:time>"
                    + "<b:waveformID networkCode=\"XX\" stationCode=\"S$1\"/><b:phaseHint>P</b:phaseHint></b:pick>");
    private static final Origin FOUND = new Origin(
            new Hypocenter(Instant.parse("2024-03-01T00:00:00.5Z"), 60, 7.25, 4.35),
            new Uncertainty(
                    0.1,
                    0.5,
                    0.7,
                    1.1,
                    68.0,
                    68.0,
                    new Uncertainty.Region(
                            null,
                            0.4,
                            0.9,
                            12.0,
                            new Uncertainty.Ellipsoid(2, 1, 0.5, 10, 20, 30),
                            "confidence ellipsoid",
                            68.0)),
            Set.of(Origin.Fixed.DEPTH),
            new Origin.Method("Hypo71", "our crust"),
            new Origin.Quality(0.05, 120.0, 180.0, new Origin.Distances(0.1, 0.2, 0.3), 1, 1, 0, "B"),
            new Origin.Remarks(null, "rejected", List.of(new Origin.Comment("own::note", "<as it is>"))),
            List.of());

    private static String amended(Sample sample, CatalogUpdate.Policy policy, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Catalog catalog = sample.catalog();
                CatalogUpdate update =
                        Conversion.update(catalog, policy, Formats.named(format).orElseThrow(), Conventions.USUAL)) {
            int number = 0;
            for (Supplier<Event> event : catalog.toLocate(Set.of(), true)) {
                String id = event.get().toLocate().id();
                update.addRelocated(
                        id,
                        NewOrigins.store(
                                FOUND, "New/" + ++number, new CreationInfo("", "me", Instant.EPOCH, false), id),
                        List.of());
            }
            update.writeTo(out, Log.SILENT);
        }
        return out.toString(UTF_8);
    }

    @Test
    void anEventIsItsPreferredOriginOrElseItsPicks() {
        Sample sample = new Sample(CATALOG);
        assertThat(sample.origins()).extracting(EventOrigin::id).containsExactly("smi:local/o1", "smi:local/e2");
        assertThat(sample.picks())
                .containsExactly(
                        "XX.S1 Pg 2024-03-01T00:00:01Z unused",
                        "XX.S3 P 2024-03-01T00:00:03Z",
                        "XX.S4 P 2024-03-01T00:00:04Z");
        assertThat(new Sample(CATALOG.replaceFirst("<b:preferredOriginID>.*", ""))
                        .origins()
                        .get(0)
                        .arrivals())
                .hasSize(2);
    }

    @Test
    void metresAndDegreesBecomeKm() {
        EventOrigin entry = new Sample(CATALOG).origins().get(0);
        Uncertainty errors = entry.prior().uncertainty();
        assertThat(List.of(
                        entry.prior().depthKm(),
                        errors.depthKm(),
                        errors.region().majorKm()))
                .containsExactly(8.2, 0.35, 1.5);
        // At 60 degrees a degree of longitude is half one of latitude.
        assertThat(errors.latitudeKm()).isCloseTo(1.112, within(0.001));
        assertThat(entry.errors().longitudeKm().size()).isCloseTo(0.556, within(0.001));
    }

    @Test
    void allThatCameInGoesOutAndNewElementsComeBeforeForeignOnes() throws IOException {
        String result = amended(new Sample(CATALOG), new CatalogUpdate.Policy(false, false, false), "quakeml");
        assertThat(result)
                .contains("<b:depth><b:value>4350</b:value>", "smi:hypoloc/New/2</b:preferredOriginID><x:extra/>");
        assertThat(result.replaceAll(
                        "\n<b:origin publicID=\"smi:hypoloc.*?</b:origin>| <b:preferredOriginID>smi:hypoloc/New/2</b:preferredOriginID>",
                        ""))
                .endsWith(CATALOG);
    }

    @Test
    void replacingLeavesNoReferenceToTheOldOriginAndKeepsItsMagnitude() throws IOException {
        String result = amended(new Sample(CATALOG), new CatalogUpdate.Policy(true, false, false), "quakeml");
        assertThat(result.replace("<b:text>smi:local/o1", ""))
                .doesNotContain("smi:local/o1")
                .contains("smi:local/o2", "<b:value>2.1<", "<b:preferredOriginID>smi:hypoloc/New/1<");
    }

    @ParameterizedTest
    @CsvSource({"QUAKEML,QUAKEML", "QUAKEML,SCML", "SCML,QUAKEML", "SCML,SCML", "PICKS,QUAKEML", "HYPODD,SCML"})
    void aNewOriginReadsBackWholeWithTheHypocentreThatItCameFrom(String input, String output) throws IOException {
        String text = new Sample(CATALOG.replaceFirst("<b:origin publicID=\"smi:local/o2.*", "")).as(input);
        String result = amended(new Sample(text), new CatalogUpdate.Policy(false, false, true), output);
        List<Object> read = new ArrayList<>();
        try (Catalog catalog = new Sample(result).catalog(ReadOptions.Purpose.INSPECT)) {
            for (Event event : catalog.events()) {
                EventOrigin successor = event.preferredOrLast();
                EventOrigin source = event.findOrigin(successor.sourceId());
                read.add(source == null ? "no origin" : source.position().depthKm());
                read.add(NewOrigins.restore(successor, pick -> null, ResourceIds::unwrap));
            }
        }
        // SCML gives arrivals to an origin that has none.
        assertThat(read)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("arrivals")
                .containsExactly(8.2, FOUND, "no origin", FOUND);
    }

    @Test
    void scmlKeepsThePicksOfAnEventWithoutOriginAndSaysWhatItCannotHold() {
        Sample sample = new Sample(CATALOG);
        Sample scml = new Sample(sample.as("scml"));
        assertThat(scml.picks()).isEqualTo(sample.picks());
        assertThat(sample.warnings()).contains("event x:extra (2)", "event x:mark (1)", "arrival IDs (1)");
        assertThat(scml.as("quakeml"))
                .contains("smi:local/p2", "<value>2.1<", "<value>8200<")
                .doesNotContain("<comment");
    }

    @Test
    void scmlOfPicksAloneIsOneEventUnlessTheyConflict() {
        String picks = new Sample(CATALOG).as("scml").replaceAll("(?s)<(origin|event|comment)[ >].*?</\\1>", "");
        assertThat(new Sample(picks).events()).singleElement().satisfies(entry -> {
            assertThat(entry.toLocate().arrivals()).hasSize(4);
            assertThat(entry.defect()).isNull();
        });
        assertThat(new Sample(picks.replace("\"S4\"", "\"S1\""))
                        .events()
                        .get(0)
                        .defect()
                        .explanation())
                .contains("XX.S1 has more than one P");
    }

    @Test
    void picksOfOneIdInTwoEventsStayApart() {
        Sample sample = new Sample(CATALOG.replace("local/p3", "local/p1"));
        assertThat(sample.picks()).isEqualTo(new Sample(CATALOG).picks());
        assertThat(new Sample(sample.as("scml")).picks()).isEqualTo(sample.picks());
    }

    @Test
    void theRealTimeVariantIsRefusedByName() {
        assertThatThrownBy(new Sample(CATALOG.replace("/bed/", "/bed-rt/"))::events)
                .hasMessageContainingAll("f:2: ", "bed-rt");
    }

    @Property(seed = "4", tries = 500)
    void anyIdBecomesAValidOneAndComesBack(
            @ForAll @StringLength(max = 12) @Chars({'a', '1', '~', ':', '/', '#', ' ', 'é', '&', '?', '=', '%', 'F'})
                    String id) {
        String wrapped = ResourceIds.wrap(id);
        assertThat(wrapped).matches("smi:hypoloc/[\\w\\-.*()~'][\\w\\-.*()+?~'=,;#/&]*");
        assertThat(ResourceIds.unwrap(wrapped)).isEqualTo(id);
        assertThat(ResourceIds.wrap(wrapped)).isEqualTo(wrapped);
    }
}
