package io.hypoloc.database.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a table that one database has: how they are selected, read as SCML's text, and written. */
final class RowLayout {
    private static final int ABSENT = 0;
    private static final int OID = 1;
    private static final int PARENT = 2;
    private static final int PUBLIC_ID = 3;
    private static final int WHOLE_SECONDS_CHARS = "2000-01-01 00:00:00".length();
    private static final int MICROS = 1_000_000;

    private final ObjectTable table;
    private final Dialect dialect;
    private final Set<String> present;
    private final List<String> selected = new ArrayList<>(List.of("t._oid", "t._parent_oid"));
    private final List<Slot> slots;

    /** An object. {@code values} are by their place in the result, from 1; that of a group's flag is set if it exists. */
    @SuppressWarnings("ArrayRecordComponent") // Millions pass through, and none is compared.
    record Row(long oid, long parent, @Nullable String[] values) {}

    /** A field with the places of its columns in the result. */
    private record Slot(Field field, int value, int micros, int used, List<Slot> parts) {}

    RowLayout(ObjectTable table, Queries queries) {
        this.table = table;
        dialect = queries.url().dialect();
        present = queries.columns(table.name());
        if (table.isPublic()) {
            selected.add("(SELECT p.#publicID FROM PublicObject p WHERE p._oid = t._oid)");
        }
        int keys = selected.size();
        slots = slots(table.fields(), "");
        if (selected.size() == keys) {
            throw new InputException(queries.url() + ": the table " + table.name() + " has none of SeisComP's columns"
                    + " with the prefix " + Text.quote(queries.url().columnPrefix())
                    + "; ?column_prefix=TEXT after the URL sets another");
        }
    }

    private List<Slot> slots(List<Field> fields, String path) {
        List<Slot> found = new ArrayList<>();
        for (Field field : fields) {
            String column = path + field.column();
            int used = field.isOptional() ? select(path + field.name() + "_used", false) : ABSENT;
            if (field.isOptional() && used == ABSENT) {
                continue;
            }
            if (field.kind() == Field.Kind.GROUP) {
                found.add(new Slot(field, ABSENT, ABSENT, used, slots(field.parts(), column + "_")));
                continue;
            }
            boolean isTime = field.kind() == Field.Kind.TIME;
            int value = select(column, isTime);
            if (value != ABSENT) {
                found.add(new Slot(field, value, isTime ? select(column + "_ms", false) : ABSENT, used, List.of()));
            }
        }
        return found;
    }

    private int select(String column, boolean isTime) {
        if (!present.contains(column.toLowerCase(Locale.ROOT))) {
            return ABSENT;
        }
        selected.add(isTime ? dialect.timeAsText("t.#" + column) : "t.#" + column);
        return selected.size();
    }

    /** The query up to its conditions, where the table is called t. */
    String select() {
        return "SELECT " + String.join(", ", selected) + " FROM " + table.name() + " t";
    }

    Row read(ResultSet result) throws SQLException {
        @Nullable String[] values = new String[selected.size() + 1];
        if (table.isPublic()) {
            values[PUBLIC_ID] = result.getString(PUBLIC_ID);
        }
        read(slots, result, values);
        return new Row(result.getLong(OID), result.getLong(PARENT), values);
    }

    private void read(List<Slot> group, ResultSet result, @Nullable String[] values) throws SQLException {
        for (int i = 0; i < group.size(); i++) {
            Slot slot = group.get(i);
            if (slot.used != ABSENT) {
                if (!result.getBoolean(slot.used)) {
                    continue;
                }
                values[slot.used] = "";
            }
            if (slot.value == ABSENT) {
                read(slot.parts, result, values);
            } else {
                values[slot.value] = value(slot, result);
            }
        }
    }

    private @Nullable String value(Slot slot, ResultSet result) throws SQLException {
        int column = slot.value;
        return switch (slot.field.kind()) {
            case TEXT -> {
                String text = result.getString(column);
                yield text == null || text.isEmpty() ? null : text;
            }
            case REQUIRED_TEXT, GROUP -> requireNonNullElse(result.getString(column), "");
            case CONTENT -> Text.decode(requireNonNullElse(result.getBytes(column), new byte[0]));
            case NUMBER -> {
                // The servers print every digit of a number, but SQLite only fifteen.
                Object number = dialect == Dialect.SQLITE ? result.getObject(column) : result.getString(column);
                yield number instanceof Double real ? Numbers.format(real) : number == null ? null : number.toString();
            }
            case FLAG -> result.getBoolean(column) ? "true" : result.wasNull() ? null : "false";
            case TIME -> {
                String seconds = result.getString(column);
                yield seconds == null ? null : time(seconds, slot.micros == ABSENT ? 0 : result.getInt(slot.micros));
            }
        };
    }

    /** What is no time is passed on as it is, for SCML's reader to refuse with its object. */
    private static String time(String seconds, int micros) {
        if (seconds.length() != WHOLE_SECONDS_CHARS || micros < 0 || micros >= MICROS) {
            return micros == 0 ? seconds : seconds + " and " + micros + " microseconds";
        }
        return seconds.replace(' ', 'T') + "."
                + Integer.toString(MICROS + micros).substring(1) + "Z";
    }

    /** The value of a field outside the groups; empty if it is absent. */
    String text(Row row, String name) {
        return slots.stream()
                .filter(slot -> slot.field.name().equals(name))
                .findFirst()
                .map(slot -> row.values[slot.value])
                .orElse("");
    }

    /** Writes a row's element. {@code children} writes those of the objects that it owns. */
    void write(Row row, Elements out, Runnable children) {
        if (table.isReference()) {
            out.text(table.element(), requireNonNull(row.values[slots.get(0).value]));
            return;
        }
        out.open(table.element());
        if (table.isPublic()) {
            out.attribute("publicID", requireNonNullElse(row.values[PUBLIC_ID], ""));
        }
        write(slots, row.values, out);
        children.run();
        out.close(table.element());
    }

    private static void write(List<Slot> group, @Nullable String[] values, Elements out) {
        for (int i = 0; i < group.size(); i++) {
            Slot slot = group.get(i);
            String name = slot.field.name();
            String value = values[slot.value];
            if (value != null && slot.field.isAttribute()) {
                out.attribute(name, value);
            } else if (value != null) {
                out.text(name, value);
            } else if (slot.value == ABSENT && (slot.used == ABSENT || values[slot.used] != null)) {
                write(slot.parts, values, out.open(name));
                out.close(name);
            }
        }
    }
}
