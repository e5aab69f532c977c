package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.PickCodec;
import io.hypoloc.formats.internal.io.Spool;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Stated;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;

/** Entries that wait in a spool. */
public final class EntryStore implements Closeable {
    private static final List<Outcome.Reason> REASONS = List.of(Outcome.Reason.values());

    private final Spool spool = new Spool();
    private final PickCodec picks = new PickCodec();

    /** Returns where the entry lies. */
    public long add(CatalogEntry entry) {
        long position = spool.size();
        Prior prior = entry.prior();
        Stated stated = entry.stated();
        Outcome.NotLocated defect = entry.defect();
        spool.writeText(entry.eventId());
        flag(prior != null);
        if (prior != null) {
            PriorCodec.write(prior, spool);
        }
        flag(entry.depthFixed());
        spool.writeNumber(entry.phases().size());
        entry.phases().forEach(this::add);
        flag(defect != null);
        if (defect != null) {
            spool.write(REASONS.indexOf(defect.reason()));
            spool.writeText(defect.explanation());
        }
        flag(stated != null);
        if (stated != null) {
            StatedCodec.write(stated, spool);
        }
        return position;
    }

    private void add(CatalogEntry.Phase phase) {
        Pick pick = phase.pick();
        spool.writeText(phase.pickId());
        spool.writeText(phase.name());
        flag(pick != null);
        if (pick != null) {
            picks.write(pick, spool);
        }
        flag(phase.used());
        spool.writeText(phase.defect());
    }

    private void flag(boolean value) {
        spool.write(value ? 1 : 0);
    }

    public CatalogEntry read(String id, long position) {
        Spool.Reader in = spool.at(position);
        return new CatalogEntry(
                id,
                in.text(),
                in.read() == 1 ? PriorCodec.read(in) : null,
                in.read() == 1,
                phases(in),
                in.read() == 1 ? new Outcome.NotLocated(REASONS.get(in.read()), requireNonNull(in.text())) : null,
                in.read() == 1 ? StatedCodec.read(in) : null);
    }

    private List<CatalogEntry.Phase> phases(Spool.Reader in) {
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
        spool.close();
    }
}
