package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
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
        List<Reference> origins,
        long top,
        long afterOrigins,
        @Nullable Span indentation) {

    /** References to magnitudes are added to {@code others}. */
    static EventElement read(Cursor in, List<Reference> others) {
        String id = in.attribute("publicID");
        long top = in.opened().end();
        long afterOrigins = top;
        Reference preferred = null;
        List<Reference> origins = new ArrayList<>();
        Span indentation = null;
        while (in.nextChild()) {
            String name = in.name();
            Span child = in.opened();
            switch (name) {
                case "preferredOriginID" -> preferred = Reference.read(in);
                case "originReference" -> origins.add(Reference.read(in));
                case "preferredMagnitudeID" -> others.add(Reference.read(in));
                default -> in.skip();
            }
            indentation = child;
            if (!name.isEmpty() && !name.equals("focalMechanismReference")) {
                afterOrigins = in.closed(child).end();
            }
        }
        return new EventElement(id, preferred, List.copyOf(origins), top, afterOrigins, indentation);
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
