package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.StreamSupport;

/** A file of another program's format, read as it stands and not to be located. */
record StoredSample(String text) {
    /** An invented one, from the folder of samples. */
    static StoredSample named(String name) {
        return of(TestData.project("adapter/formats/src/test/resources/samples/" + name + ".txt"));
    }

    static StoredSample external(String name) {
        return of(TestData.external("public/" + name));
    }

    private static StoredSample of(Path file) {
        try {
            return new StoredSample(Text.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With a change, which must apply. */
    StoredSample with(String regex, String replacement) {
        String changed = text.replaceAll(regex, replacement);
        assertThat(changed).as(regex).isNotEqualTo(text);
        return new StoredSample(changed);
    }

    /** As it is read to be located. */
    Sample sample() {
        return new Sample(text);
    }

    List<Event> events() {
        try (Catalog catalog = sample().catalog(ReadOptions.Purpose.INSPECT)) {
            return StreamSupport.stream(catalog.events().spliterator(), false).toList();
        }
    }

    Event first() {
        return events().get(0);
    }

    /** The first event's preferred one. */
    EventOrigin origin() {
        return first().toLocate();
    }

    /** Of reading it and writing it as QuakeML. */
    String warnings() {
        Sample sample = sample();
        sample.as("quakeml");
        return sample.warnings();
    }

    static Position position(String time, Double latitudeDeg, Double longitudeDeg, Double depthKm) {
        return new Position(Instant.parse(time), latitudeDeg, longitudeDeg, depthKm);
    }

    /** Some instant of two centuries, to the hundredth of a second, and often just before midnight. */
    static Instant someTime(Random random) {
        Instant day = Instant.parse("1900-01-01T00:00:00Z").plus(random.nextInt(73_000), ChronoUnit.DAYS);
        return day.plusMillis(
                10L * (random.nextBoolean() ? random.nextInt(8_640_000) : 8_639_999 - random.nextInt(3000)));
    }

    static String format(String pattern, Instant time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(time);
    }
}
