package io.hypoloc.formats.internal.xml;

/** An element whose text is the ID of another. */
public record Reference(String element, String id, Span span) {
    /** Reads the element that has just started. */
    public static Reference read(Walk in) {
        String element = in.name();
        Span opened = in.opened();
        String id = in.text();
        return new Reference(element, id, in.closed(opened));
    }
}
