package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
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
        return Catalogs.read(file(), Catalog.Copy.AS_IT_IS, conventions, () -> {}, log);
    }

    List<CatalogEntry> entries() {
        try (Catalog catalog = catalog()) {
            return catalog.entries(Set.of(), false).stream().map(Supplier::get).toList();
        }
    }

    List<CatalogEntry.Phase> phases() {
        return entries().stream().flatMap(entry -> entry.phases().stream()).toList();
    }

    /** "STATION PHASE TIME", with "unused" after those that are. */
    List<String> picks() {
        return phases().stream()
                .map(phase -> phase.pick() == null
                        ? phase.defect()
                        : phase.pick().sensor() + " " + phase.name() + " "
                                + phase.pick().time() + (phase.used() ? "" : " unused"))
                .toList();
    }

    String as(EventFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Catalogs.convert(file(), format, conventions, out, log);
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
