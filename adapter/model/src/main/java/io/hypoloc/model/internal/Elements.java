package io.hypoloc.model.internal;

import org.jspecify.annotations.Nullable;

/** Where nested elements are written to: the text of a document, or a tree. */
public interface Elements {
    Elements open(String name);

    /** Of the element that has just been opened. */
    Elements attribute(String name, String value);

    /** A whole element; none if {@code value} is null. */
    Elements text(String name, @Nullable String value);

    Elements close(String name);

    default Elements number(String name, @Nullable Double value) {
        return text(name, value == null ? null : Numbers.format(value));
    }
}
