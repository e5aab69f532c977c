package io.hypoloc.hypo71.internal.print;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The lines of a text with one line of look-ahead, whatever their ends. Past the end, lines are empty. */
final class Lines {
    private final Iterator<String> rest;
    private @Nullable String ahead;
    private int number;

    Lines(Iterator<String> lines) {
        rest = lines;
        ahead = rest.hasNext() ? rest.next() : null;
    }

    boolean hasNext() {
        return ahead != null;
    }

    String peek() {
        return ahead == null ? "" : ahead;
    }

    String next() {
        String line = peek();
        ahead = rest.hasNext() ? rest.next() : null;
        number++;
        return line;
    }

    void skipBlank() {
        while (hasNext() && peek().isBlank()) {
            next();
        }
    }

    /** Of the line last returned by {@link #next}. */
    int number() {
        return number;
    }
}
