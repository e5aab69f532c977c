package io.hypoloc.formats.internal.xml;

/**
 * Where an element lies in the copy of a document, in bytes.
 *
 * @param lead where the white space before it starts
 */
public record Span(long lead, long start, long end) {}
