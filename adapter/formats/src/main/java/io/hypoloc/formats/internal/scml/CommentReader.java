package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.event.FailureComment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the comments among the children of an origin or an event of SCML, and finds where a further one belongs. */
final class CommentReader {
    /** The children that the schema puts after the comments. */
    private static final Set<String> LATER = Set.of(
            "compositeTime", "arrival", "stationMagnitude", "magnitude", "originReference", "focalMechanismReference");

    private final List<Origin.Comment> comments = new ArrayList<>(0);
    private final Span parent;
    private long position;
    private boolean isSettled;
    private @Nullable Span earlierFailure;

    /** {@code parent} has just been opened. */
    CommentReader(Span parent) {
        this.parent = parent;
        position = parent.end();
    }

    /** Reads the comment that has just started. */
    void read(Walk in) {
        Span opened = in.opened();
        Map<String, String> parts = in.childTexts();
        comments.add(new Origin.Comment(parts.getOrDefault("id", ""), parts.getOrDefault("text", "")));
        earlierFailure = FailureComment.isOne(parts.getOrDefault("text", "")) ? in.closed(opened) : earlierFailure;
    }

    /** To be called after each child, comment or not. */
    void passed(String name, Walk in) {
        isSettled = isSettled || name.isEmpty() || LATER.contains(name);
        position = isSettled ? position : in.closed(parent).end();
    }

    List<Origin.Comment> comments() {
        return List.copyOf(comments);
    }

    CommentSite site() {
        return new CommentSite(position, earlierFailure);
    }
}
