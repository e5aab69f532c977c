package io.hypoloc.formats.internal.catalog;

import static io.hypoloc.formats.internal.catalog.NordicTest.CLASSIC;
import static io.hypoloc.formats.internal.catalog.NordicTest.measures;
import static io.hypoloc.formats.internal.catalog.NordicTest.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SEISAN's Nordic and Nordic2, as they are written. */
class NordicOutputTest {
    private static byte[] written(Sample sample, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Conversion.convert(sample.file(), Formats.named(format).orElseThrow(), Conventions.USUAL, out, Log.SILENT);
        return out.toByteArray();
    }

    /** With the first event at another origin, whose arrivals have a residual of 0.25 s. */
    private static String relocated(String text, Position to, OriginErrors errors) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Catalog catalog = new Sample(text).catalog();
                CatalogUpdate update = Conversion.update(
                        catalog, CatalogUpdate.Policy.KEEP_ALL, catalog.format(), Conventions.USUAL)) {
            EventOrigin old = catalog.events().iterator().next().toLocate();
            EventArrival.Fit fit = new EventArrival.Fit(0.1, 45.0, 100.0, 0.25, null);
            update.addRelocated(
                    old.id(),
                    new EventOrigin(
                            "new",
                            "",
                            to,
                            errors,
                            Set.of(),
                            new Origin.Method("Test", ""),
                            null,
                            Origin.Remarks.NONE,
                            null,
                            old.arrivals().stream()
                                    .map(arrival -> arrival.withFit(fit))
                                    .toList()),
                    List.of());
            update.writeTo(out, Log.SILENT);
        }
        return out.toString(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nordic", "nordic2"})
    void aFileComesOutOfItsOwnFormatByteForByte(String format) throws IOException {
        byte[] bytes = text(format + ".txt").getBytes(ISO_8859_1);
        Sample sample = new Sample(bytes);

        assertThat(written(sample, format)).isEqualTo(bytes);
        sample.as(format);
        assertThat(sample.warnings()).isEmpty();
    }

    @Test
    void anotherFormatIsToldWhatItLacks() {
        Sample sample = new Sample(CLASSIC);

        assertThat(sample.as("quakeml")).doesNotContain("Sprengung");
        assertThat(sample.warnings())
                .contains(
                        "other lines of S-files (2)",
                        "automatic picks (1)",
                        "back azimuths and apparent velocities (1)",
                        "such as explosion (1)");
    }

    @ParameterizedTest
    @CsvSource({
        "nordic.txt, nordic2",
        "nordic.txt, quakeml nordic",
        "nordic.txt, scml nordic2",
        "nordic2.txt, quakeml nordic2"
    })
    void picksOriginsMagnitudesAndMeasuresSurviveOtherFormats(String name, String formats) throws IOException {
        Sample first = new Sample(text(name));
        Sample back = first;
        for (String format : formats.split(" ")) {
            back = new Sample(written(back, format));
        }

        assertThat(back.onsets()).isEqualTo(first.onsets());
        assertThat(back.picks()).isEqualTo(first.picks());
        Event before = first.events().get(0);
        Event after = back.events().get(0);
        assertThat(after.toLocate().position()).isEqualTo(before.toLocate().position());
        assertThat(after.toLocate().fixed()).isEqualTo(before.toLocate().fixed());
        assertThat(measures(after)).containsExactlyInAnyOrderElementsOf(measures(before));
        assertThat(after.magnitudesOf(after.toLocate()))
                .map(size -> size.type() + size.value())
                .isEqualTo(before.magnitudesOf(before.toLocate()).stream()
                        .map(size -> size.type() + size.value())
                        .toList());
    }

    @Test
    void aNewOriginChangesOnlyWhatDependsOnIt() throws IOException {
        Position to = new Position(Instant.parse("2024-03-01T23:59:57.961Z"), -46.5, -170.25, 12.345);

        String text = relocated(CLASSIC, to, OriginErrors.NONE);

        assertThat(new Sample(text).origins().get(0).position()).isEqualTo(to);
        assertThat(text)
                .startsWith(" 2024  3 1 2359 58.0 LE-46.500-170.250 12.3  ABC        1.9LABC 2.1CABC        1\n")
                .contains(" AAA  HZ IP    AC 2359 59.52   47                        100    0.2510 11.1  45 \n")
                .contains(" AAA  HN  IAML    24 0  1.47        10.90.232                          11.1  45 \n")
                .contains("Sprengung bei Mörel", "TEST__006", "46.300   7.500 10.0  XYZ", "267.3  7.1")
                .doesNotContain("GAP=112", "46.18021")
                .endsWith(CLASSIC.substring(CLASSIC.indexOf(" 2024  3 2")));
    }

    @Test
    void picksKeepTheirTimesWhenTheNewOriginLiesOnAnotherDay() throws IOException {
        Position nextDay = new Position(Instant.parse("2024-03-02T00:00:00.100Z"), 46.0, 7.0, 5.0);

        assertThat(new Sample(relocated(CLASSIC, nextDay, OriginErrors.NONE)).picks())
                .isEqualTo(new Sample(CLASSIC).picks());
    }

    @Test
    void theELineHasTheCovariancesOfTheEllipsoid() throws IOException {
        double[][] covariance = {{4, 1.2, -2.1}, {1.2, 1, 0.3}, {-2.1, 0.3, 9}};
        OriginErrors errors = new OriginErrors(
                new OriginErrors.Margin(0.2, null),
                new OriginErrors.Margin(1.0, null),
                new OriginErrors.Margin(2.0, null),
                new OriginErrors.Margin(3.0, null),
                new Uncertainty.Region(null, null, null, null, Covariance.ellipsoid(covariance, 2.5), null));

        assertThat(relocated(CLASSIC, new Sample(CLASSIC).origins().get(0).position(), errors))
                .contains(" GAP=           0.20       1.0     2.0  3.0  1.2000E+00 -2.1000E+00  3.0000E-01E\n");
    }

    @Test
    void whatDoesNotFitIsToldAndAnyIdComesBack() {
        Sample table = new Sample("""
                event_id,network,station,channel,phase,time,amplitude
                quake/7,XX,AAA,HHZ,P,2024-03-01T12:00:01.5Z,12
                quake/7,XX,LONGNAME,HHZ,P,2024-03-01T12:00:02Z,
                quake/7,XX,AAA,HHZ,PKPPKPdiff,2024-03-01T12:00:09Z,
                """);

        Sample back = new Sample(table.as("nordic"));

        assertThat(back.picks()).containsExactly("AAA P 2024-03-01T12:00:01.500Z", "NAME P 2024-03-01T12:00:02Z");
        assertThat(back.events()).map(Event::id).containsExactly("quake/7");
        assertThat(table.warnings())
                .contains(
                        "XX_LONGNAME_-- is NAME",
                        "--format nordic2 holds (2)",
                        "name that is too long",
                        "in a known unit (1)");
    }
}
