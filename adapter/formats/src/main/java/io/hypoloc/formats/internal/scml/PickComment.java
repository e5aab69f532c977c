package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Origin;
import org.jspecify.annotations.Nullable;

/** What neither SCML nor QuakeML can say of a pick, as a comment. Stored files hold these labels, so they never change. */
public enum PickComment {
    WEIGHT_CODE("hypoloc::weightCode", "Hypo71 weight code: "),
    PROBABILITY("hypoloc::probability", "probability given by the picker: "),
    EVENT("hypoloc::event", "pick of the event: "),
    STATION("hypoloc::station", "full station code: "),
    /** Of an amplitude. */
    UNIT("hypoloc::unit", "unit of the amplitude: ");

    private final String id;
    private final String label;

    PickComment(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public void addTo(Node pick, String value) {
        pick.add(EventWriter.comment(new Origin.Comment(id, label + value)));
    }

    /** Null if the text is another comment's. */
    public @Nullable String in(String text) {
        return text.startsWith(label) ? text.substring(label.length()) : null;
    }

    /** Takes the comment off a pick, and returns its value. */
    public @Nullable String takeFrom(Node pick) {
        for (Node comment : pick.all("comment")) {
            String value = in(comment.text("text"));
            if (value != null) {
                pick.children().remove(comment);
                return value;
            }
        }
        return null;
    }
}
