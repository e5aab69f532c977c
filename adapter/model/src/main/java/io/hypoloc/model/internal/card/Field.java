package io.hypoloc.model.internal.card;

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
        return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()))
                .strip();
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
            throw refusal(line, "a number");
        }
        return value;
    }

    public boolean isBlank(String line) {
        return cut(line).isEmpty();
    }

    /** As Fortran reads a card: blanks are ignored, and an empty field is 0. Anything but a number is refused. */
    public double value(String card) {
        String digits = cut(card).replace(" ", "");
        if (digits.isEmpty() || digits.equals(".")) {
            return 0;
        }
        Double value = Numbers.parse(digits);
        if (value == null) {
            throw refusal(card, "a number");
        }
        return digits.indexOf('.') < 0 ? value / Math.pow(10, impliedDecimals) : value;
    }

    /** The same, but null for blanks, and for the asterisks of a value that did not fit. */
    public @Nullable Double stated(String line) {
        return isBlank(line) || cut(line).startsWith("*") ? null : Double.valueOf(value(line));
    }

    public int wholeValue(String card) {
        double value = value(card);
        if (value != Math.rint(value) || value < 0) {
            throw refusal(card, "a whole number");
        }
        return (int) value;
    }

    public IllegalArgumentException refusal(String line, String expected) {
        return new IllegalArgumentException((name.matches("[A-Z]+") ? name : "the " + name)
                + (first == last ? " in column " + first : " in columns " + first + "-" + last) + " is "
                + Text.quote(cut(line)) + "; expected " + expected);
    }

    /** Right-justified. False if it is too wide. */
    public boolean put(StringBuilder card, String text) {
        if (text.length() > width()) {
            return false;
        }
        card.append(" ".repeat(Math.max(0, last - card.length()))).replace(last - text.length(), last, text);
        return true;
    }

    /** With as many of the wanted decimals as fit, and always with a point. False if the value is too wide. */
    public boolean put(StringBuilder card, double value, int wantedDecimals) {
        for (int places = wantedDecimals; places >= 0; places--) {
            String digits = Numbers.fixed(value, places) + (places == 0 ? "." : "");
            if (put(card, digits) || (digits.startsWith("0.") && put(card, digits.substring(1)))) {
                return true;
            }
        }
        return false;
    }

    public boolean overflowed(String line) {
        return read(line) == null && !isBlank(line);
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
