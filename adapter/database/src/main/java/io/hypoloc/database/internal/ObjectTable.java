package io.hypoloc.database.internal;

import java.util.List;

/**
 * The table of one of SeisComP's classes, with the SCML element that a row of it becomes.
 *
 * @param isPublic its rows have a publicID
 * @param fields attributes first, then in the order of SCML's schema
 * @param children the tables of the objects that a row owns
 */
record ObjectTable(String name, String element, boolean isPublic, List<Field> fields, List<ObjectTable> children) {
    static ObjectTable ofPublic(String name, List<Field> fields, ObjectTable... children) {
        return new ObjectTable(name, elementOf(name), true, fields, List.of(children));
    }

    static ObjectTable of(String name, List<Field> fields) {
        return new ObjectTable(name, elementOf(name), false, fields, List.of());
    }

    private static String elementOf(String name) {
        return name.equals("EventDescription")
                ? "description"
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** Its element is nothing but the ID of another object. */
    boolean isReference() {
        return name.endsWith("Reference");
    }
}
