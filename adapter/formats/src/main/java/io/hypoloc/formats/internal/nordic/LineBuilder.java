package io.hypoloc.formats.internal.nordic;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.card.Field;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A line that is being filled in. What is put replaces all that its field held. */
final class LineBuilder {
    private final StringBuilder line;

    LineBuilder(String start) {
        line = new StringBuilder(start).append(" ".repeat(Math.max(0, LineType.WIDTH - start.length())));
    }

    /** A line of some type. */
    static LineBuilder of(String start, String type) {
        return new LineBuilder(start).text(LineType.COLUMN, type);
    }

    LineBuilder clear(Field field) {
        return text(field, "");
    }

    /** Left-justified. It must fit. */
    LineBuilder text(Field field, String value) {
        field.put(line, field.text(value));
        return this;
    }

    /** Blank if it is absent or too wide. */
    LineBuilder whole(Field field, @Nullable Double value) {
        clear(field);
        if (value != null) {
            field.put(line, Long.toString(Math.round(value)));
        }
        return this;
    }

    /** With the decimals that the value needs, as far as they fit. False, and blank, if it is too wide. */
    boolean decimal(Field field, @Nullable Double value, int leastDecimals, int mostDecimals) {
        clear(field);
        if (value == null) {
            return true;
        }
        String digits = Numbers.fixed(value, mostDecimals);
        int decimals = mostDecimals;
        while (decimals > leastDecimals && digits.charAt(digits.length() - 1 - (mostDecimals - decimals)) == '0') {
            decimals--;
        }
        return field.put(line, value, decimals);
    }

    /** With an exponent, and as many digits as fit. */
    void scientific(Field field, double value, int decimals) {
        clear(field);
        for (int places = decimals; places >= 0; places--) {
            if (field.put(line, String.format(Locale.ROOT, "%#." + places + "E", value))) {
                return;
            }
        }
    }

    /** All 80 columns. */
    @Override
    public String toString() {
        return line.toString();
    }
}
