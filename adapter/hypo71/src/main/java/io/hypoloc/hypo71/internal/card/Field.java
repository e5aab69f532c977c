package io.hypoloc.hypo71.internal.card;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a card or a printed line, counted from 1 and inclusive, as the manual counts them.
 * A field owns its rounding and refuses to overflow.
 *
 * @param impliedDecimals the d of Fortran's Fw.d: how many digits are decimals when no point is written
 */
public record Field(String name, int first, int last, int impliedDecimals) {
    private static final int MOST_DECIMALS = 8;

    public Field(String name, int first, int last) {
        this(name, first, last, 0);
    }

    public int width() {
        return last - first + 1;
    }

    public String blank() {
        return " ".repeat(width());
    }

    /** Left-justified. */
    public String text(String value) {
        return value + padding(value, ' ');
    }

    public String whole(long value) {
        return right(Long.toString(value));
    }

    public String zeroPadded(long value) {
        String digits = Long.toString(value);
        return padding(digits, '0') + digits;
    }

    /** With so many decimals, or null if that is too wide. */
    public @Nullable String rounded(double value, int decimals) {
        String digits = Numbers.fixed(value, decimals);
        return digits.length() > width() ? null : right(digits);
    }

    /** As near to the value as the field allows, in a form that implied decimals cannot spoil. */
    public String number(double value) {
        String digits = nearest(value);
        return right(digits == null ? Numbers.format(value) : digits);
    }

    /** What the engine reads when given {@link #number}, or null if the value does not fit. */
    public @Nullable Double stored(double value) {
        String digits = nearest(value);
        return digits == null ? null : asFortranReads(digits);
    }

    /** The value of a number's text in this field. Without a point, its last digits are decimals. */
    public double asFortranReads(String digits) {
        BigDecimal stated = new BigDecimal(digits.strip());
        return (digits.indexOf('.') < 0 ? stated.movePointLeft(impliedDecimals) : stated).doubleValue();
    }

    /** The field's columns of a line, without the blanks around them. A short line is blank where it has ended. */
    public String cut(String line) {
        return raw(line).strip();
    }

    /** The same with its blanks. */
    public String raw(String line) {
        return line.length() >= last
                ? line.substring(first - 1, last)
                : text(line.substring(Math.min(first - 1, line.length())));
    }

    /** A printed number; null for blanks and for the asterisks or NaN of a value that could not be printed. */
    public @Nullable Double read(String line) {
        int start = first - 1;
        int end = Math.min(last, line.length());
        while (start < end && line.charAt(start) == ' ') {
            start++;
        }
        while (start < end && line.charAt(end - 1) == ' ') {
            end--;
        }
        if (start >= end || line.charAt(start) == '*') {
            return null;
        }
        Double value = Numbers.parse(line, start, end);
        if (value == null && !line.substring(start, end).matches("NaN|[+-]?Inf(inity)?")) {
            throw new IllegalArgumentException(name + " in columns " + first + "-" + last + " is "
                    + Text.quote(cut(line)) + "; expected a number");
        }
        return value;
    }

    public boolean overflowed(String line) {
        return read(line) == null && !cut(line).isEmpty();
    }

    public Field shifted(int columns) {
        return new Field(name, first + columns, last + columns, impliedDecimals);
    }

    private @Nullable String nearest(double value) {
        BigDecimal exact = new BigDecimal(Numbers.format(value));
        for (int decimals = Math.min(exact.scale(), MOST_DECIMALS); decimals >= 0; decimals--) {
            BigDecimal near = exact.setScale(decimals, RoundingMode.HALF_EVEN);
            String pointed = near.toPlainString() + (decimals == 0 ? "." : "");
            if (pointed.length() == width() + 1 && near.abs().compareTo(BigDecimal.ONE) < 0) {
                pointed = pointed.replaceFirst("0\\.", ".");
            }
            if (pointed.length() <= width()) {
                return pointed;
            }
            String implied = near.movePointRight(impliedDecimals).toPlainString();
            if (decimals <= impliedDecimals && implied.length() <= width()) {
                return implied;
            }
        }
        return null;
    }

    private String right(String digits) {
        return digits.length() == width() ? digits : padding(digits, ' ') + digits;
    }

    private String padding(String value, char filler) {
        if (value.length() > width()) {
            throw new IllegalArgumentException(name + " " + value + " does not fit columns " + first + "-" + last);
        }
        return String.valueOf(filler).repeat(width() - value.length());
    }
}
