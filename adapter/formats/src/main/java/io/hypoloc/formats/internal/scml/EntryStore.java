package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.PickCodec;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Stated;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;

/** Entries that wait in a temporary buffer. */
public final class EntryStore implements Closeable {
    private static final List<Outcome.Reason> REASONS = List.of(Outcome.Reason.values());

    private final TempBuffer buffer = new TempBuffer();
    private final PickCodec picks = new PickCodec();

    /** Returns where the entry lies. */
    public long add(CatalogEntry entry) {
        long position = buffer.size();
        Prior prior = entry.prior();
        Stated stated = entry.stated();
        Outcome.NotLocated defect = entry.defect();
        buffer.writeText(entry.eventId());
        flag(prior != null);
        if (prior != null) {
            PriorCodec.write(prior, buffer);
        }
        flag(entry.depthFixed());
        buffer.writeNumber(entry.phases().size());
        entry.phases().forEach(this::add);
        flag(defect != null);
        if (defect != null) {
            buffer.write(REASONS.indexOf(defect.reason()));
            buffer.writeText(defect.explanation());
        }
        flag(stated != null);
        if (stated != null) {
            StatedCodec.write(stated, buffer);
        }
        return position;
    }

    private void add(CatalogEntry.Phase phase) {
        Pick pick = phase.pick();
        buffer.writeText(phase.pickId());
        buffer.writeText(phase.name());
        flag(pick != null);
        if (pick != null) {
            picks.write(pick, buffer);
        }
        flag(phase.used());
        buffer.writeText(phase.defect());
    }

    private void flag(boolean value) {
        buffer.write(value ? 1 : 0);
    }

    public CatalogEntry read(String id, long position) {
        TempBuffer.Reader in = buffer.at(position);
        return new CatalogEntry(
                id,
                in.text(),
                in.read() == 1 ? PriorCodec.read(in) : null,
                in.read() == 1,
                phases(in),
                in.read() == 1 ? new Outcome.NotLocated(REASONS.get(in.read()), requireNonNull(in.text())) : null,
                in.read() == 1 ? StatedCodec.read(in) : null);
    }

    private List<CatalogEntry.Phase> phases(TempBuffer.Reader in) {
        List<CatalogEntry.Phase> phases = new ArrayList<>();
        for (long count = in.number(); count > 0; count--) {
            phases.add(new CatalogEntry.Phase(
                    requireNonNull(in.text()),
                    requireNonNull(in.text()),
                    in.read() == 1 ? picks.read(in) : null,
                    in.read() == 1,
                    in.text()));
        }
        return phases;
    }

    @Override
    public void close() {
        buffer.close();
    }
}
