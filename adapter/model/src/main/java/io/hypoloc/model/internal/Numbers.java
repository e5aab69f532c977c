package io.hypoloc.model.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decimal numbers in text, whatever the locale. */
public final class Numbers {
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private Numbers() {}

    /** A finite decimal number, or null. Unlike Java's own parser it refuses NaN, hexadecimal and "5d". */
    public static @Nullable Double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** Null for an empty text. Anything else but a number throws IllegalArgumentException with {@code name}. */
    public static @Nullable Double require(String name, String text) {
        Double value = parse(text);
        if (value == null && !text.isEmpty()) {
            throw new IllegalArgumentException(name + " is " + Text.quote(text) + "; expected a number");
        }
        return value;
    }

    /** {@link #parse(String)} for a part of a text. */
    public static @Nullable Double parse(String text, int start, int end) {
        long digits = 0;
        int count = 0;
        int point = -1;
        boolean negative = start < end && text.charAt(start) == '-';
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < POWERS_OF_TEN.length - 1) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return parseUnusual(text.substring(start, end));
            }
        }
        if (count == 0) {
            return null;
        }
        // Both operands are exact, so the quotient is the correctly rounded value.
        double value = digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
        return negative ? -value : value;
    }

    private static @Nullable Double parseUnusual(String text) {
        if (text.length() > 400 || !DECIMAL.matcher(text).matches()) {
            return null;
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? value : null;
    }

    /** Plain decimals that read back as the same value: "159", "0.04", never "4.0E-4" or "-0". */
    public static String format(double value) {
        long thousandths = Math.round(value * 1000);
        if (thousandths / 1000.0 == value && Math.abs(value) < 1e11) {
            return scaled(thousandths, 3, true);
        }
        String text = Double.toString(value);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    /** Rounds the exact binary value, ties to even, as C and Fortran do and {@code String.format} does not. */
    public static String fixed(double value, int decimals) {
        double product = value * POWERS_OF_TEN[decimals];
        if (Math.abs(product) < 1e9 && Math.abs(Math.abs(product - Math.rint(product)) - 0.5) > 1e-6) {
            return scaled((long) Math.rint(product), decimals, false);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** A result holds some hundred numbers per origin, so the digits go straight into place, from the last. */
    private static String scaled(long units, int decimals, boolean dropTrailingZeros) {
        long rest = Math.abs(units);
        int places = decimals;
        for (; dropTrailingZeros && places > 0 && rest % 10 == 0; places--) {
            rest /= 10;
        }
        char[] text = new char[20];
        int start = text.length;
        for (int digit = 0; rest > 0 || digit <= places; digit++) {
            if (digit == places && places > 0) {
                text[--start] = '.';
            }
            text[--start] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if (units < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }
}
