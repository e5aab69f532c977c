package io.hypoloc.report.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.hypoloc.model.internal.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON that can stand inside a script element, since Gson escapes the characters of markup. */
final class Json {
    private static final Gson GSON = new GsonBuilder().serializeNulls().create();

    private Json() {}

    /** Of lists, maps, texts and numbers. */
    static String of(Object value) {
        return GSON.toJson(value);
    }

    /** Null for what JSON has no number for. */
    static @Nullable Number rounded(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value)
                ? null
                : new BigDecimal(Numbers.fixed(value, decimals)).stripTrailingZeros();
    }

    /** Without the nulls at its end, which the page puts back. */
    static List<@Nullable Object> trimmed(List<@Nullable Object> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1) == null) {
            size--;
        }
        return cells.subList(0, size);
    }

    /** A list that may hold nulls. */
    static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }
}
