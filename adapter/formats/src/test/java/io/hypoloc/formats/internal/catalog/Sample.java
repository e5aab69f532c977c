package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A text, read as a user's file would be. */
final class Sample {
    private final byte[] bytes;
    private final List<String> warnings = new ArrayList<>();
    private final Log log = Log.of(warnings::add);
    private Conventions conventions = Conventions.USUAL;

    Sample(String text) {
        this(text.getBytes(UTF_8));
    }

    Sample(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The same text as Windows, a Mac of old and editors save it. */
    static List<Sample> savings(String text) {
        return List.of(
                new Sample(text.replace("\n", "\r\n") + (text.startsWith("<") ? "" : "\u001A")),
                new Sample(text.replace('\n', '\r')),
                new Sample("\uFEFF" + text.stripTrailing()),
                new Sample(("\uFEFF" + text).getBytes(UTF_16LE)),
                new Sample(text.replace("\n", "  \n") + "\n\n"));
    }

    Sample with(Conventions others) {
        conventions = others;
        return this;
    }

    InputFile file() {
        return InputFile.of("f", bytes);
    }

    Catalog catalog() {
        return catalog(ReadOptions.Purpose.UPDATE);
    }

    Catalog catalog(ReadOptions.Purpose purpose) {
        return Formats.read(file(), new ReadOptions(purpose, conventions, log));
    }

    /** What there is to locate. */
    List<Event> events() {
        try (Catalog catalog = catalog()) {
            return catalog.toLocate(Set.of(), false).stream().map(Supplier::get).toList();
        }
    }

    List<EventOrigin> origins() {
        return events().stream().map(Event::toLocate).toList();
    }

    List<EventArrival> arrivals() {
        return origins().stream().flatMap(origin -> origin.arrivals().stream()).toList();
    }

    List<Pick> onsets() {
        return arrivals().stream().map(arrival -> arrival.pick().pick()).toList();
    }

    /** "STATION PHASE TIME", with "unused" after those that are. */
    List<String> picks() {
        return arrivals().stream()
                .map(arrival -> {
                    Pick pick = arrival.pick().pick();
                    return pick == null
                            ? arrival.whyUnusable()
                            : pick.sensor() + " " + arrival.phase() + " " + pick.time()
                                    + (arrival.used() ? "" : " unused");
                })
                .toList();
    }

    String as(String format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Conversion.convert(file(), Formats.named(format).orElseThrow(), conventions, out, log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    Inventory inventory() {
        Inventories stations = new Inventories(conventions.dateOrder(), log);
        stations.add(file());
        return stations.inventory(Inventory.Preference.AUTO);
    }

    String warnings() {
        return String.join("\n", warnings);
    }
}
