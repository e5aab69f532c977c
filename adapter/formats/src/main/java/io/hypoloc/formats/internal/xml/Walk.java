package io.hypoloc.formats.internal.xml;

import java.util.HashMap;
import java.util.Map;

/**
 * Goes through elements in their order, in a document or in a tree. Each child must be read to its end, by
 * {@link #text}, {@link #skip} or a loop over {@link #nextChild}.
 */
public interface Walk {
    /** The element's local name; empty if it is of a foreign namespace. */
    String name();

    /** Empty if absent. */
    String attribute(String name);

    /** Moves to the next child, or to the end of the parent. */
    boolean nextChild();

    /** The element's own text, without the white space around it. */
    String text();

    void skip();

    /** "FILE:LINE". */
    String place();

    /** Where the element that has just started begins in the copy. Complete it with {@link #closed}. */
    Span opened();

    /** The span of the element that has just ended. */
    Span closed(Span opened);

    /** The texts of the children by their names, with those of an ellipsoid among them. */
    default Map<String, String> childTexts() {
        Map<String, String> texts = new HashMap<>();
        while (nextChild()) {
            String name = name();
            if (name.equals("confidenceEllipsoid")) {
                texts.putAll(childTexts());
            } else {
                texts.put(name, text());
            }
        }
        return texts;
    }

    /** The text of one child, such as the value of a quantity; empty if absent. */
    default String childText(String name) {
        String text = "";
        while (nextChild()) {
            if (name().equals(name)) {
                text = text();
            } else {
                skip();
            }
        }
        return text;
    }
}
