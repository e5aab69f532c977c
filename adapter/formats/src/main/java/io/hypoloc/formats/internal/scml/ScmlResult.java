package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.Edits;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.Magnitude;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A catalogue with its new origins after the old, and its events brought up to date. */
public final class ScmlResult implements CatalogUpdate {
    private final ScmlCatalog catalog;
    private final Policy policy;
    private final TempBuffer newOrigins = new TempBuffer();
    private final Markup markup = new Markup(newOrigins);
    private final OriginWriter writer;
    private final Map<String, String> successors = new HashMap<>();
    /** By the ID of the new origin. */
    private final Map<String, String> firstMagnitudes = new HashMap<>();

    private final Map<String, Outcome.NotLocated> failures = new HashMap<>();

    ScmlResult(ScmlCatalog catalog, Policy policy) {
        this.catalog = catalog;
        this.policy = policy;
        writer = new OriginWriter(
                new ElementWriter(markup, catalog.prefix(), catalog.isIndented(), 2), catalog.schema());
    }

    /** The reply of an external locator: one bare origin. */
    public static byte[] reply(Schema schema, EventOrigin origin) {
        try (TempBuffer buffer = new TempBuffer()) {
            Markup out = new Markup(buffer);
            out.raw(Markup.DECLARATION)
                    .raw("<seiscomp")
                    .attribute(null, "xmlns", schema.namespace())
                    .attribute(null, "version", schema.version())
                    .raw('>');
            new OriginWriter(new ElementWriter(out, "", false, 1), schema).write("Origin", origin, List.of());
            out.raw("\n</seiscomp>\n").flush();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            buffer.copyTo(bytes, 0, buffer.size());
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void addRelocated(String sourceId, EventOrigin successor, List<Magnitude> magnitudes) {
        successors.put(sourceId, successor.id());
        writer.write("origin", successor, magnitudes);
        if (!magnitudes.isEmpty()) {
            firstMagnitudes.put(successor.id(), magnitudes.get(0).id());
        }
    }

    @Override
    public void addFailure(String sourceId, Outcome.NotLocated failure) {
        failures.put(sourceId, failure);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        markup.flush();
        try (Edits edits = new Edits(catalog.document(), catalog.prefix())) {
            Set<String> dropped = dropOrigins(edits, log);
            edits.insert(catalog.afterOrigins(), newOrigins);
            for (Reference reference : catalog.references()) {
                if (dropped.contains(reference.id())) {
                    edits.redirect(reference, successors.get(reference.id()));
                }
            }
            catalog.origins().forEach(origin -> noteOutcome(origin.id(), origin.commentSite(), edits));
            for (EventElement event : catalog.eventElements()) {
                if (!catalog.hasOrigin(event.id())) {
                    noteOutcome(event.id(), event.commentSite(), edits);
                }
                updateMagnitude(event, update(event, dropped, edits), dropped, edits);
            }
            edits.writeTo(out);
        }
    }

    private void noteOutcome(String id, CommentSite site, Edits edits) {
        Outcome.NotLocated failure = failures.get(id);
        if (failure != null || successors.containsKey(id)) {
            site.update(
                    edits,
                    failure == null ? null : EventWriter.comment(FailureComment.of(failure)),
                    catalog.isIndented(),
                    3);
        }
    }

    /** Returns the IDs of the origins and magnitudes that go. A moment tensor cannot do without its derived origin. */
    private Set<String> dropOrigins(Edits edits, Log log) {
        Set<String> dropped = new HashSet<>();
        if (!policy.replace()) {
            return dropped;
        }
        Set<String> needed = new HashSet<>();
        catalog.references().stream()
                .filter(reference -> reference.element().equals("derivedOriginID"))
                .forEach(reference -> needed.add(reference.id()));
        int magnitudes = 0;
        for (ScmlCatalog.StoredOrigin origin : catalog.origins()) {
            boolean goes =
                    successors.containsKey(origin.id()) || (policy.dropFailures() && failures.containsKey(origin.id()));
            if (goes && !needed.contains(origin.id()) && dropped.add(origin.id())) {
                edits.remove(origin.span());
                for (Magnitude magnitude : catalog.magnitudes(origin)) {
                    dropped.add(magnitude.id());
                    magnitudes++;
                }
            }
        }
        if (magnitudes > 0) {
            log.warn(
                    "dropped magnitudes",
                    "--replace dropped " + Text.count(magnitudes, "magnitude")
                            + " with the old origins; --magnitudes, or scamp and scmag, compute new ones");
        }
        return dropped;
    }

    private void updateMagnitude(
            EventElement event, @Nullable String newlyPreferred, Set<String> dropped, Edits edits) {
        String id = newlyPreferred == null ? null : firstMagnitudes.get(newlyPreferred);
        Reference stated = event.preferredMagnitude();
        Reference origin = event.preferred();
        if (stated != null && (id != null || dropped.contains(stated.id()))) {
            edits.redirect(stated, id);
        } else if (id != null) {
            edits.insert(
                    origin == null ? event.top() : origin.span().end(),
                    event.indentation(),
                    "preferredMagnitudeID",
                    id);
        }
    }

    /** Returns the origin that the event now prefers, if that has changed. */
    private @Nullable String update(EventElement event, Set<String> dropped, Edits edits) {
        // An event that was located from its picks alone stands for its own origin.
        String first = catalog.hasOrigin(event.id()) ? null : successors.get(event.id());
        String newest = first;
        String lastKept = null;
        for (String id : event.originIds()) {
            newest = successors.getOrDefault(id, newest);
            lastKept = dropped.contains(id) || !catalog.hasOrigin(id) ? lastKept : id;
        }
        Reference preferred = event.preferred();
        String chosen = null;
        if (preferred == null) {
            if ((policy.setPreferred() || first != null) && newest != null) {
                chosen = newest;
                edits.insert(event.top(), event.indentation(), "preferredOriginID", newest);
            }
        } else if (dropped.contains(preferred.id())) {
            chosen = successors.getOrDefault(preferred.id(), newest != null ? newest : lastKept);
            edits.redirect(preferred, chosen);
        } else if ((policy.setPreferred() || first != null)
                && newest != null
                && !failures.containsKey(preferred.id())) {
            chosen = successors.getOrDefault(preferred.id(), newest);
            edits.redirect(preferred, chosen);
        }
        event.origins().stream()
                .filter(reference -> dropped.contains(reference.id()))
                .forEach(reference -> edits.remove(reference.span()));
        if (first != null) {
            edits.insert(event.afterOrigins(), event.indentation(), "originReference", first);
        }
        for (String id : event.originIds()) {
            String successor = successors.get(id);
            if (successor != null) {
                edits.insert(event.afterOrigins(), event.indentation(), "originReference", successor);
            }
        }
        return chosen;
    }

    @Override
    public void close() {
        newOrigins.close();
    }
}
