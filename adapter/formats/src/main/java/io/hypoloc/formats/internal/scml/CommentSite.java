package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Edits;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where in the copy of a document an origin or an event takes the comment on its failure.
 *
 * @param earlier the comment of an earlier run
 */
public record CommentSite(long position, @Nullable Span earlier) {
    /** Removes what an earlier run said, and adds {@code comment} if there is one, at a depth of the document. */
    public void update(Edits edits, @Nullable Node comment, boolean indented, int depth) {
        if (earlier != null) {
            edits.remove(earlier);
        }
        if (comment != null) {
            edits.insert(position, comment, indented, depth);
        }
    }
}
