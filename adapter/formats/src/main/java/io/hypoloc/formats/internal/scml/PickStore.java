package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.PickCodec;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.CatalogEntry;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The picks of a catalogue by ID, outside memory. */
final class PickStore implements Closeable {
    private final TempIndex records = new TempIndex();
    private final PickCodec codec = new PickCodec();

    /**
     * A pick, or why it could not be read.
     *
     * @param rejected counts where no arrival says whether it is used
     * @param eventId the event that a comment assigns it to, since SCML has no element for that
     */
    record Stored(
            @Nullable Pick pick,
            String phaseHint,
            @Nullable String defect,
            boolean rejected,
            @Nullable String eventId) {
        CatalogEntry.Phase withoutArrival(String id) {
            return new CatalogEntry.Phase(id, phaseHint, pick, !rejected, defect);
        }
    }

    /** Adds a pick unless its ID is taken; then returns the one that has it. */
    @Nullable
    Stored add(String id, Stored stored) {
        TempBuffer out = records.add(id);
        if (out == null) {
            return find(id);
        }
        out.writeText(stored.phaseHint());
        out.writeText(stored.defect());
        out.write(stored.rejected() ? 1 : 0);
        out.writeText(stored.eventId());
        Pick pick = stored.pick();
        if (pick != null) {
            codec.write(pick, out);
        }
        return null;
    }

    @Nullable
    Stored find(String id) {
        TempBuffer.Reader in = records.find(id);
        if (in == null) {
            return null;
        }
        String phaseHint = requireNonNull(in.text());
        String defect = in.text();
        boolean rejected = in.read() == 1;
        String eventId = in.text();
        return new Stored(defect == null ? codec.read(in) : null, phaseHint, defect, rejected, eventId);
    }

    @Override
    public void close() {
        records.close();
    }
}
