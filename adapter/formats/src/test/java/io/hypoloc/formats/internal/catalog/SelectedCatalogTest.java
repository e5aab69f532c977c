package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectedCatalogTest {
    private static final String SCML = """
            <seiscomp xmlns="http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.12" version="0.12"><EventParameters>
            %s%s%s%s
            <amplitude publicID="amplitude/gone"><type>ML</type><pickID>gone</pickID></amplitude>
            <amplitude publicID="amplitude/shared"><type>ML</type><pickID>shared</pickID></amplitude>
            <amplitude publicID="amplitude/without-pick-gone"><type>ML</type></amplitude>
            <origin publicID="origin/kept">%s<arrival><pickID>kept</pickID></arrival><arrival><pickID>shared</pickID></arrival></origin>
            <origin publicID="origin/gone">%5$s<arrival><pickID>gone</pickID></arrival><arrival><pickID>shared</pickID></arrival>
              <stationMagnitude publicID="m/gone"><amplitudeID>amplitude/without-pick-gone</amplitudeID></stationMagnitude></origin>
            <focalMechanism publicID="mechanism/gone"/>
            <event publicID="event/kept"><x:note xmlns:x="urn:x">foreign</x:note><originReference>origin/kept</originReference></event>
            <event publicID="event/gone"><originReference>origin/gone</originReference><focalMechanismReference>mechanism/gone</focalMechanismReference></event>
            </EventParameters></seiscomp>
            """.formatted(
                    pick("kept"),
                    pick("gone"),
                    pick("shared"),
                    pick("nobody's"),
                    "<time><value>2024-03-01T12:00:00Z</value></time><latitude><value>46</value></latitude><longitude><value>7</value></longitude>");

    private static String pick(String id) {
        return "<pick publicID=\"" + id + "\"><time><value>2024-03-01T12:00:03Z</value></time>"
                + "<waveformID networkCode=\"XX\" stationCode=\"A\"/><phaseHint>P</phaseHint></pick>";
    }

    private static String withoutGone(String text, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Catalog catalog = new Sample(text).catalog(ReadOptions.Purpose.UPDATE)) {
            Conversion.convertOnly(
                    event -> !event.id().endsWith("gone"),
                    catalog,
                    Formats.named(format).orElseThrow(),
                    Conventions.USUAL,
                    null,
                    out,
                    Log.SILENT);
        }
        return out.toString(UTF_8);
    }

    @Test
    void anEventOfScmlTakesItsOwnPartsWithItAndNoOthers() throws IOException {
        assertThat(withoutGone(SCML, "scml"))
                .doesNotContain("gone")
                .contains("publicID=\"shared\"", "amplitude/shared", "nobody's", "origin/kept", ">foreign<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quakeml", "picks"})
    void anEventOfAnotherFormatGoesWhole(String format) throws IOException {
        String both = new Sample(SCML).as(format);

        assertThat(both).contains("gone");
        assertThat(withoutGone(both, format)).contains("kept").doesNotContain("gone");
    }
}
