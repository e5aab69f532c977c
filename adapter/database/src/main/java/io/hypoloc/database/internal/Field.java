package io.hypoloc.database.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of an SCML element. Its column is named by its path, joined by _: quality/azimuthalGap is quality_azimuthalGap.
 *
 * @param column its own part of that name
 * @param isOptional a column beside it, whose name ends in _used, says whether it exists
 * @param parts of a group
 */
record Field(String name, String column, Kind kind, boolean isAttribute, boolean isOptional, List<Field> parts) {
    /** How a value is stored. */
    enum Kind {
        /** An empty one is absent. */
        TEXT,
        /** An empty one is written too. */
        REQUIRED_TEXT,
        /** Text that older schemas store as bytes. */
        CONTENT,
        NUMBER,
        FLAG,
        /** Whole seconds, with the microseconds in a second column whose name ends in _ms. */
        TIME,
        GROUP
    }

    /** Child elements of one kind; blanks separate their names. */
    static List<Field> elements(Kind kind, String names) {
        List<Field> fields = new ArrayList<>();
        for (String name : names.split(" ")) {
            fields.add(new Field(name, name, kind, false, false, List.of()));
        }
        return fields;
    }

    static List<Field> attributes(Kind kind, String names) {
        return elements(kind, names).stream()
                .map(field -> new Field(field.name, field.name, kind, true, false, List.of()))
                .toList();
    }

    /** An element whose text has a name of its own in the database: phase is stored as phase_code. */
    static List<Field> wrapped(Kind kind, String name, String inner, boolean isOptional) {
        return List.of(new Field(name, name + "_" + inner, kind, false, isOptional, List.of()));
    }

    static List<Field> group(String name, List<Field> parts) {
        return List.of(new Field(name, name, Kind.GROUP, false, false, parts));
    }

    static List<Field> optional(String name, List<Field> parts) {
        return List.of(new Field(name, name, Kind.GROUP, false, true, parts));
    }

    @SafeVarargs
    static List<Field> join(List<Field>... lists) {
        List<Field> all = new ArrayList<>();
        for (List<Field> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }
}
