package io.hypoloc.pipeline.internal.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.selection.Selector;
import io.hypoloc.formats.internal.catalog.Conversion;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.scml.ScmlFormat;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.results.CatalogTable;
import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The events of a catalogue, or some of them, in another format. */
record EventConversion(Output output, Selector selector, Conventions conventions, Session session) {

    /** Something that writes events, and returns their number. */
    private interface Writing {
        int writeTo(OutputStream out) throws IOException;
    }

    /** A catalogue with picks, to any format but that of a deck. */
    void convert(Inputs inputs, CatalogFormat target) {
        write(target, target.equals(inputs.format()), out -> inputs.convertTo(target, test(inputs, target), out));
    }

    void toDeck(Inputs inputs, LocatorOptions locator, CatalogFormat target) {
        write(target, target.equals(inputs.format()), out -> {
            Predicate<Event> keeps = requireNonNullElse(test(inputs, target), event -> true);
            return new DeckFile(inputs, keeps, inputs.locators(locator), conventions, session.messages())
                    .writeTo(out, target.toString());
        });
    }

    void toTable(Inputs inputs, TableFormat target) {
        write(
                target,
                false,
                out -> CatalogTable.write(
                        inputs.catalog(ReadOptions.Purpose.INSPECT), selector, target, out, session.messages()));
    }

    /** A table with a row per event keeps all its columns, as CSV and on a map. */
    void convertTable(InputFile file) {
        try (TextFile text = new TextFile(file)) {
            HypocenterTable table = requireNonNull(HypocenterTable.find(text));
            Predicate<HypocenterTable.Row> keeps = row -> selector.keeps(row.origin());
            CatalogFormat catalog = output.table().isPresent() ? null : output.tableOrCatalog(file.name());
            if (catalog == null) {
                TableFormat target = output.table().orElse(TableFormat.CSV);
                write(target, false, out -> target.write(table, keeps, out, session.messages()));
            } else {
                write(
                        catalog,
                        false,
                        out -> Conversion.convert(table, keeps, catalog, conventions, out, session.messages()));
            }
        }
    }

    /** Null if all are kept. */
    private @Nullable Predicate<Event> test(Inputs inputs, CatalogFormat target) {
        if (selector.keepsAll()) {
            return null;
        }
        selector.forEachKept(inputs.catalog(ReadOptions.Purpose.UPDATE).events(), (event, entry) -> {
            EventOrigin judged = entry.origin();
            if (judged != null
                    && !target.has(CatalogFormat.Trait.HOLDS_SEVERAL_ORIGINS)
                    && !judged.id().equals(event.toLocate().id())) {
                session.messages()
                        .warn(
                                "origins that are not preferred",
                                entry.id() + " is kept for its new origin, but " + target
                                        + " gets the one that its event prefers; relocate with --set-preferred");
            }
        });
        return selector::hasKept;
    }

    private void write(Object target, boolean isInputFormat, Writing writing) {
        output.requireScml(target instanceof ScmlFormat);
        Messages messages = session.messages();
        int[] count = {0};
        try (Destination destination = new Destination(output.path(), session)) {
            destination.commit(output.inVersion(out -> count[0] = writing.writeTo(out), messages));
        }
        messages.summariseWarnings();
        selector.summary().forEach(messages::say);
        messages.say("Wrote " + Text.count(count[0], "event") + " as " + target
                + (isInputFormat && output.formatName() == null
                        ? ", the input's own format; --format names another."
                        : "."));
    }
}
