package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Edits;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Cuts events out of SCML, in which their parts lie scattered. An event takes with it its origins, its focal mechanisms, and
 * the picks and amplitudes that no kept event uses. What belongs to no event stays.
 */
final class ScmlSelection {
    private final TempIndex removed;
    private final TempIndex keptPicks;

    private ScmlSelection(TempIndex removed, TempIndex keptPicks) {
        this.removed = removed;
        this.keptPicks = keptPicks;
    }

    static void copyOnly(Iterable<Event> events, Predicate<Event> keeps, TempBuffer document, OutputStream out)
            throws IOException {
        try (TempIndex removed = new TempIndex();
                TempIndex keptPicks = new TempIndex();
                TempBuffer copy = new TempBuffer();
                Edits edits = new Edits(copy, "")) {
            ScmlSelection selection = new ScmlSelection(removed, keptPicks);
            events.forEach(event -> selection.note(event, keeps.test(event)));
            // Parts come before those that refer to them, so the references need a pass of their own.
            forEachPart(new Cursor(InputFile.of("the result", document), null, false), selection::followReferences);
            forEachPart(new Cursor(InputFile.of("the result", document), copy, false), part -> {
                if (selection.removes(part)) {
                    edits.remove(part.span());
                }
            });
            edits.writeTo(out);
        }
    }

    private void note(Event event, boolean isKept) {
        if (isKept) {
            event.picks().forEach(pick -> keptPicks.add(pick.id()));
        } else {
            remove("event", event.id());
            event.origins().forEach(origin -> remove("origin", origin.id()));
            event.picks().forEach(pick -> remove("pick", pick.id()));
        }
    }

    private void followReferences(Node part) {
        if (part.name().equals("origin") && removes(part)) {
            part.all("stationMagnitude").forEach(magnitude -> remove("amplitude", magnitude.text("amplitudeID")));
        } else if (part.name().equals("event") && removes(part)) {
            part.all("focalMechanismReference").forEach(reference -> remove("focalMechanism", reference.text()));
            remove("focalMechanism", part.text("preferredFocalMechanismID"));
        }
    }

    private void remove(String element, String id) {
        if (!id.isEmpty()) {
            removed.add(element + " " + id);
        }
    }

    private boolean removes(Node part) {
        String pickId =
                part.name().equals("pick") ? part.id() : part.name().equals("amplitude") ? part.text("pickID") : "";
        if (!pickId.isEmpty() && keptPicks.find(pickId) != null) {
            return false;
        }
        return removed.find(part.name() + " " + part.id()) != null || removed.find("pick " + pickId) != null;
    }

    private static void forEachPart(Cursor in, Consumer<Node> action) {
        in.forEach("EventParameters", () -> {
            while (in.nextChild()) {
                action.accept(Node.read(in));
            }
        });
        in.finish();
    }
}
