package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is read of an {@code event} element.
 *
 * @param top where a preferred origin belongs
 * @param afterOrigins where a further origin reference belongs
 * @param indentation of a child, to be copied for new ones; absent if it has no children
 */
record EventElement(
        String id,
        @Nullable Reference preferred,
        @Nullable Reference preferredMagnitude,
        List<Reference> origins,
        List<Origin.Comment> comments,
        CommentSite commentSite,
        long top,
        long afterOrigins,
        @Nullable Span indentation) {
    /** Stands in for the event of origins or picks that have none. */
    static final EventElement NONE =
            new EventElement("", null, null, List.of(), List.of(), new CommentSite(0, null), 0, 0, null);

    static EventElement read(Cursor in) {
        String id = in.attribute("publicID");
        Span opened = in.opened();
        CommentReader comments = new CommentReader(opened);
        long afterOrigins = opened.end();
        Reference preferred = null;
        Reference magnitude = null;
        List<Reference> origins = new ArrayList<>();
        Span indentation = null;
        while (in.nextChild()) {
            String name = in.name();
            indentation = in.opened();
            switch (name) {
                case "preferredOriginID" -> preferred = Reference.read(in);
                case "originReference" -> origins.add(Reference.read(in));
                case "preferredMagnitudeID" -> magnitude = Reference.read(in);
                case "comment" -> comments.read(in);
                default -> in.skip();
            }
            comments.passed(name, in);
            if (!name.isEmpty() && !name.equals("focalMechanismReference")) {
                afterOrigins = in.position();
            }
        }
        return new EventElement(
                id,
                preferred,
                magnitude,
                List.copyOf(origins),
                comments.comments(),
                comments.site(),
                opened.end(),
                afterOrigins,
                indentation);
    }

    /** Empty if it prefers none. */
    String preferredId() {
        return preferred == null ? "" : preferred.id();
    }

    /** Empty if it prefers none. */
    String preferredMagnitudeId() {
        return preferredMagnitude == null ? "" : preferredMagnitude.id();
    }

    /** The origins that it names in either way. */
    Set<String> originIds() {
        Set<String> ids = new LinkedHashSet<>();
        origins.forEach(reference -> ids.add(reference.id()));
        if (preferred != null) {
            ids.add(preferred.id());
        }
        return ids;
    }
}
