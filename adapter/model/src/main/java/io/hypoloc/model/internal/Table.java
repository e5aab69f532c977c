package io.hypoloc.model.internal;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows with named columns, so that a module can own a table's meaning while the formats own CSV. */
public interface Table {
    /** Of the file, for messages. */
    String name();

    /** The lines that start with {@code #}, each under its "FILE:LINE". */
    Map<String, String> comments();

    /**
     * Hands over the rows. An IllegalArgumentException of {@code action} is reported with the row's place.
     *
     * @param columns the spellings of each column; rows know it by the first
     * @return false if no header has all the required columns
     */
    boolean read(List<List<String>> columns, Set<String> required, Consumer<Row> action);

    /** The first line that is neither empty nor a comment, to be quoted when no header is found. */
    String firstLine();

    /** The columns that the last {@link #read} passed over, in lower case and without punctuation. */
    List<String> otherColumns();

    /** An absent column has empty cells. A cell that cannot be read gives an IllegalArgumentException. */
    interface Row {
        /** "FILE:LINE". */
        String place();

        String text(String column);

        @Nullable
        Double number(String column);

        @Nullable
        Instant time(String column);
    }

    /** A table being written, cell by cell. Null is an empty cell. */
    interface Sink {
        Sink text(@Nullable String text);

        /** With all its digits. */
        Sink number(@Nullable Number value);

        Sink decimal(@Nullable Double value, int decimals);

        /** Leaves the remaining cells empty. */
        void endRow();
    }
}
