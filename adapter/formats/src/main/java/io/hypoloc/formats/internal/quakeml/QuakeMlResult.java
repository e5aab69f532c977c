package io.hypoloc.formats.internal.quakeml;

import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.CommentSite;
import io.hypoloc.formats.internal.scml.OriginWriter;
import io.hypoloc.formats.internal.xml.Edits;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.Magnitude;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A QuakeML catalogue as it came, with a new origin in each event that was located. */
final class QuakeMlResult implements CatalogUpdate {
    private static final int ORIGIN_DEPTH = 3;

    private final QuakeMlCatalog catalog;
    private final Policy policy;
    private final TempBuffer newOrigins = new TempBuffer();
    private final Markup markup = new Markup(newOrigins);
    private final Losses losses = new Losses();
    private final ToQuakeMl shape = new ToQuakeMl(true, losses);
    private final IdentityHashMap<QuakeMlCatalog.EventSite, List<Change>> changes = new IdentityHashMap<>();

    /** What became of an origin: a successor, which lies in the buffer between two positions, or a failure. */
    private record Change(
            QuakeMlCatalog.Stored entry,
            @Nullable String successorId,
            @Nullable String magnitudeId,
            long from,
            long to,
            Outcome.@Nullable NotLocated failure) {}

    QuakeMlResult(QuakeMlCatalog catalog, Policy policy) {
        this.catalog = catalog;
        this.policy = policy;
    }

    @Override
    public void addRelocated(String sourceId, EventOrigin successor, List<Magnitude> magnitudes) {
        QuakeMlCatalog.Stored entry = catalog.stored(sourceId);
        Node node = shape.origin(OriginWriter.tree(successor, magnitudes));
        List<Node> beside = shape.takeMagnitudes(node);
        long from = markup.position();
        Stream.concat(Stream.of(node), beside.stream())
                .forEach(part -> part.writeTo(new ElementWriter(
                        markup, entry.site().prefix(), entry.site().isIndented(), ORIGIN_DEPTH)));
        add(new Change(entry, node.id(), beside.isEmpty() ? null : beside.get(0).id(), from, markup.position(), null));
    }

    @Override
    public void addFailure(String sourceId, Outcome.NotLocated failure) {
        add(new Change(catalog.stored(sourceId), null, null, 0, 0, failure));
    }

    private void add(Change change) {
        changes.computeIfAbsent(change.entry.site(), event -> new ArrayList<>(1))
                .add(change);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        markup.flush();
        try (Edits edits = new Edits(catalog.document(), "")) {
            changes.forEach((event, own) -> update(event, own, edits));
            edits.writeTo(out);
        }
        losses.report(QuakeMlFormat.TITLE, log);
    }

    private void update(QuakeMlCatalog.EventSite event, List<Change> own, Edits edits) {
        edits.usePrefix(event.prefix());
        Reference preferred = event.preferred();
        String newest = null;
        String magnitudeId = null;
        boolean redirects = false;
        for (Change change : own) {
            boolean dropped = drop(event, change, edits);
            CommentSite site = change.entry.commentSite();
            if (site != null) {
                Node comment = change.failure == null
                        ? null
                        : ToQuakeMl.comment(change.entry.idInFile(), FailureComment.of(change.failure));
                site.update(edits, comment, event.isIndented(), ORIGIN_DEPTH + (change.entry.origin() == null ? 0 : 1));
            }
            if (change.successorId != null) {
                edits.insert(event.end(), newOrigins, change.from, change.to);
                if (newest == null || change.entry.standsForEvent()) {
                    newest = change.successorId;
                    magnitudeId = change.magnitudeId;
                }
            }
            boolean wasPreferred = preferred != null && preferred.id().equals(change.entry.idInFile());
            // A reference to an origin that is not there is no preference.
            redirects |= (dropped && wasPreferred)
                    || (change.successorId != null
                            && (policy.setPreferred() || (change.entry.standsForEvent() && !wasPreferred)));
        }
        if (preferred == null && newest != null) {
            edits.insert(event.end(), event.indentation(), "preferredOriginID", newest);
        } else if (preferred != null && redirects) {
            edits.redirect(preferred, newest);
        }
        if (magnitudeId != null && (preferred == null || redirects)) {
            Reference stated = event.preferredMagnitude();
            if (stated == null) {
                edits.insert(event.end(), event.indentation(), "preferredMagnitudeID", magnitudeId);
            } else {
                edits.redirect(stated, magnitudeId);
            }
        }
    }

    /** A magnitude stays, without its origin. A moment tensor cannot do without its own. */
    private boolean drop(QuakeMlCatalog.EventSite event, Change change, Edits edits) {
        Span origin = change.entry.origin();
        List<Reference> references = event.references().stream()
                .filter(reference -> reference.id().equals(change.entry.idInFile()))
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
