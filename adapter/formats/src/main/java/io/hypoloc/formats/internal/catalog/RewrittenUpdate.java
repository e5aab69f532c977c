package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An XML catalogue that gains its origins in its own format, and is then converted or cut. */
record RewrittenUpdate(CatalogUpdate edited, Rewrite rewrite) implements CatalogUpdate {

    /** What is done to the edited document. */
    interface Rewrite {
        void write(TempBuffer document, OutputStream out, Log log) throws IOException;
    }

    @Override
    public void addRelocated(String sourceId, EventOrigin successor, List<Magnitude> magnitudes) {
        edited.addRelocated(sourceId, successor, magnitudes);
    }

    @Override
    public void addFailure(String sourceId, Outcome.NotLocated failure) {
        edited.addFailure(sourceId, failure);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        try (TempBuffer updated = new TempBuffer()) {
            edited.writeTo(updated, log);
            rewrite.write(updated, out, log);
        }
    }

    @Override
    public void close() {
        edited.close();
    }
}
