package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.event.Stamp;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.OriginWriter;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The events of a plain-text file with their new origins. XML holds both origins, and plain text the new one. */
final class PlainResult implements CatalogUpdate {
    private final PlainCatalog catalog;
    private final Policy policy;
    private final EventFormat target;
    private final TempIndex successors = new TempIndex();
    private final Set<String> failures = new HashSet<>();

    PlainResult(PlainCatalog catalog, Policy policy, EventFormat target) {
        this.catalog = catalog;
        this.policy = policy;
        this.target = target;
    }

    @Override
    public void addRelocated(String entryId, Origin origin, Stamp stamp) {
        if (target.isXml()) {
            OriginWriter.tree(origin, stamp.from(entryId)).store(requireNonNull(successors.add(entryId)));
        } else {
            catalog.move(entryId, origin);
        }
    }

    @Override
    public void addFailure(String entryId) {
        failures.add(entryId);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        if (!target.isXml()) {
            boolean drops = policy.replace() && policy.dropFailures();
            catalog.remove(id -> drops && failures.contains(id));
            catalog.unread()
                    .change("a new origin takes the place of the old, and has only its hypocentre, errors and RMS");
            failures.forEach(id ->
                    catalog.unread().changeIf(!drops, "an event that was not located stays as it was, without a mark"));
        }
        new Conversion(target, catalog.conventions(), log).fromPlain(catalog, this::complete, out);
    }

    /** No program has chosen among these origins, so the new one is preferred. */
    private void complete(List<PlainEvent> entries, EventTree tree) {
        Node event = tree.node();
        for (PlainEvent entry : entries) {
            TempBuffer.Reader stored = successors.find(entry.id());
            Node successor = stored == null ? null : Node.load(stored);
            boolean drops =
                    policy.replace() && (successor != null || (policy.dropFailures() && failures.contains(entry.id())));
            for (Node old : tree.origins()) {
                if (drops && old.id().equals(entry.id())) {
                    event.children().remove(old);
                    old.all("magnitude").forEach(requireNonNullElse(successor, old)::add);
                }
            }
            if (entry.preferred() && (successor != null || drops)) {
                event.take("preferredOriginID");
            }
            if (successor == null) {
                event.children()
                        .removeIf(child ->
                                drops && entry.preferred() && child.name().equals("preferredMagnitudeID"));
                continue;
            }
            event.add(successor);
            if (entry.preferred()) {
                event.children().add(0, new Node("preferredOriginID", successor.id()));
            }
        }
    }

    @Override
    public void close() {
        successors.close();
    }
}
