package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.Stamp;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;

/** An XML catalogue that gains its origins in its own format, and is then converted. */
final class ConvertedResult implements CatalogUpdate {
    private final CatalogUpdate own;
    private final EventFormat source;
    private final EventFormat target;
    private final Conventions conventions;

    ConvertedResult(CatalogUpdate own, EventFormat source, EventFormat target, Conventions conventions) {
        this.own = own;
        this.source = source;
        this.target = target;
        this.conventions = conventions;
    }

    @Override
    public void addRelocated(String entryId, Origin origin, Stamp stamp) {
        own.addRelocated(entryId, origin, stamp);
    }

    @Override
    public void addFailure(String entryId) {
        own.addFailure(entryId);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        try (TempBuffer amended = new TempBuffer()) {
            own.writeTo(amended, log);
            new Conversion(target, conventions, log).fromXml(InputFile.of("the result", amended), source, out);
        }
    }

    @Override
    public void close() {
        own.close();
    }
}
