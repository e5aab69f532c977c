package io.hypoloc.formats.internal.quakeml;

import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.Stamp;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.OriginWriter;
import io.hypoloc.formats.internal.xml.Edits;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A QuakeML catalogue as it came, with a new origin in each event that was located. */
public final class QuakeMlResult implements CatalogUpdate {
    private static final int ORIGIN_DEPTH = 3;

    private final QuakeMlCatalog catalog;
    private final Policy policy;
    private final TempBuffer newOrigins = new TempBuffer();
    private final Markup markup = new Markup(newOrigins);
    private final Losses losses = new Losses();
    private final ToQuakeMl shape = new ToQuakeMl(true, losses);
    private final IdentityHashMap<QuakeMlCatalog.Event, List<Change>> changes = new IdentityHashMap<>();

    /** What became of an entry. {@code successorId} is null for a failure. */
    private record Change(
            QuakeMlCatalog.Stored entry, @Nullable String successorId, long from, long to) {}

    public QuakeMlResult(QuakeMlCatalog catalog, Policy policy) {
        this.catalog = catalog;
        this.policy = policy;
    }

    /** The new origin always names its source, since an event's origins may share no arrival that would show it. */
    @Override
    public void addRelocated(String entryId, Origin origin, Stamp stamp) {
        QuakeMlCatalog.Stored entry = catalog.stored(entryId);
        Node node = shape.origin(OriginWriter.tree(origin, stamp.from(entryId)));
        long from = markup.position();
        node.writeTo(
                new ElementWriter(markup, entry.event().prefix(), entry.event().isIndented(), ORIGIN_DEPTH));
        add(new Change(entry, node.id(), from, markup.position()));
    }

    @Override
    public void addFailure(String entryId) {
        add(new Change(catalog.stored(entryId), null, 0, 0));
    }

    private void add(Change change) {
        changes.computeIfAbsent(change.entry.event(), event -> new ArrayList<>(1))
                .add(change);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        markup.flush();
        try (Edits edits = new Edits(catalog.document(), "")) {
            changes.forEach((event, own) -> update(event, own, edits));
            edits.writeTo(out);
        }
        losses.report(EventFormat.QUAKEML.toString(), log);
    }

    private void update(QuakeMlCatalog.Event event, List<Change> own, Edits edits) {
        edits.usePrefix(event.prefix());
        Reference preferred = event.preferred();
        String newest = null;
        boolean redirects = false;
        for (Change change : own) {
            boolean dropped = drop(event, change, edits);
            if (change.successorId != null) {
                edits.insert(event.end(), newOrigins, change.from, change.to);
                newest = newest == null || change.entry.isUnit() ? change.successorId : newest;
            }
            boolean wasPreferred = preferred != null && preferred.id().equals(change.entry.originId());
            // A reference to an origin that is not there is no preference.
            redirects |= (dropped && wasPreferred)
                    || (change.successorId != null
                            && (policy.setPreferred() || (change.entry.isUnit() && !wasPreferred)));
        }
        if (preferred == null && newest != null) {
            edits.insert(event.end(), event.indentation(), "preferredOriginID", newest);
        } else if (preferred != null && redirects) {
            edits.redirect(preferred, newest);
        }
    }

    /** A magnitude stays, without its origin. A moment tensor cannot do without its own. */
    private boolean drop(QuakeMlCatalog.Event event, Change change, Edits edits) {
        Span origin = change.entry.origin();
        List<Reference> references = event.references().stream()
                .filter(reference -> reference.id().equals(change.entry.originId()))
                .toList();
        if (origin == null
                || !policy.replace()
                || (change.successorId == null && !policy.dropFailures())
                || references.stream().anyMatch(reference -> reference.element().equals("derivedOriginID"))) {
            return false;
        }
        edits.remove(origin);
        references.forEach(reference ->
                edits.redirect(reference, reference.element().equals("originID") ? null : change.successorId));
        return true;
    }

    @Override
    public void close() {
        newOrigins.close();
    }
}
