package io.hypoloc.pipeline.internal.results;

import io.hypoloc.formats.internal.catalog.Conversion;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.csv.ResultCsv;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Takes outcomes as they come, and writes the result at the end: a catalogue, or the table with a row per event. */
public final class ResultWriter implements Closeable {
    private final TempBuffer rows = new TempBuffer();
    private final ResultCsv table = new ResultCsv(rows);
    private final @Nullable CatalogUpdate update;
    private final TableFormat tableFormat;
    private final OriginNamer namer;
    private final boolean manual;
    private final boolean namesSource;

    /** {@code target} is null for the table, which then has {@code tableFormat}. */
    public ResultWriter(
            Catalog catalog,
            @Nullable CatalogFormat target,
            TableFormat tableFormat,
            ResultOptions options,
            Conventions conventions,
            OriginNamer namer,
            Settings settings) {
        CatalogUpdate.Policy policy =
                new CatalogUpdate.Policy(options.replace(), options.dropFailures(), options.setPreferred());
        update = target == null ? null : Conversion.update(catalog, policy, target, conventions);
        this.tableFormat = tableFormat;
        this.namer = namer;
        manual = options.manual();
        // The key is screloc's. In the other formats, nothing else may show what an origin was located from.
        namesSource =
                settings.find("reloc.storeSourceOriginID").map(Setting::flag).orElse(true)
                        || !catalog.format().has(CatalogFormat.Trait.FOLLOWS_SCRELOC);
    }

    /** {@code id} is that of the input origin, or of its event if that has none. */
    public void add(String id, String eventId, Outcome outcome) {
        add(id, eventId, outcome, ResultMagnitudes.NONE);
    }

    public void add(String id, String eventId, Outcome outcome, ResultMagnitudes magnitudes) {
        if (update == null) {
            table.add(id, eventId, outcome, magnitudes);
        } else if (outcome instanceof Outcome.Located located) {
            EventOrigin successor = namer.successor(id, located.origin(), manual, namesSource);
            update.addRelocated(
                    id,
                    successor,
                    magnitudes.computed().stream()
                            .map(found -> found.namedAfter(successor.id()))
                            .toList());
        } else {
            update.addFailure(id, (Outcome.NotLocated) outcome);
        }
    }

    /** {@code log} hears what the format cannot hold. */
    public void writeTo(OutputStream out, Log log) throws IOException {
        if (update != null) {
            update.writeTo(out, log);
        } else {
            table.flush();
            tableFormat.write(rows, out, log);
        }
    }

    @Override
    public void close() {
        rows.close();
        if (update != null) {
            update.close();
        }
    }
}
