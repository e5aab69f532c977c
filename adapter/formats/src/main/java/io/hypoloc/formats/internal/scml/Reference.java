package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Span;

/** An element whose text is the ID of another. */
record Reference(String element, String id, Span span) {
    /** Reads the element that has just started. */
    static Reference read(Cursor in) {
        String element = in.name();
        Span opened = in.opened();
        String id = in.text();
        return new Reference(element, id, in.closed(opened));
    }
}
