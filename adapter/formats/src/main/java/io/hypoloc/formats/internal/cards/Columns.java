package io.hypoloc.formats.internal.cards;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a Hypo71 card, counted from 1 and inclusive, read as Fortran reads them.
 *
 * @param decimals how many digits are decimals when no point is written
 */
record Columns(String name, int first, int last, int decimals) {
    Columns(String name, int first, int last) {
        this(name, first, last, 0);
    }

    /** Without the blanks around it. */
    String text(String card) {
        return card.substring(Math.min(first - 1, card.length()), Math.min(last, card.length()))
                .strip();
    }

    boolean isBlank(String card) {
        return text(card).isEmpty();
    }

    /** Blanks are ignored, and an empty field is 0. Throws IllegalArgumentException for anything but a number. */
    double number(String card) {
        String digits = text(card).replace(" ", "");
        if (digits.isEmpty() || digits.equals(".")) {
            return 0;
        }
        Double value = Numbers.parse(digits);
        if (value == null) {
            throw refusal(card, "a number");
        }
        return digits.indexOf('.') < 0 ? value / Math.pow(10, decimals) : value;
    }

    int whole(String card) {
        double value = number(card);
        if (value != Math.rint(value) || value < 0) {
            throw refusal(card, "a whole number");
        }
        return (int) value;
    }

    /** Null unless it is above 0. */
    @Nullable
    Double measure(String card) {
        return number(card) > 0 ? number(card) : null;
    }

    IllegalArgumentException refusal(String card, String expected) {
        return new IllegalArgumentException(
                name + (first == last ? " in column " + first : " in columns " + first + "-" + last) + " is "
                        + Text.quote(text(card)) + "; expected " + expected);
    }

    /** Right-justified, unless it is too wide. */
    boolean put(StringBuilder card, String text) {
        if (text.length() > last - first + 1) {
            return false;
        }
        card.append(" ".repeat(Math.max(0, last - card.length()))).replace(last - text.length(), last, text);
        return true;
    }

    /** With as many of the wanted decimals as fit, and always with a point. False if the value is too wide. */
    boolean put(StringBuilder card, double value, int wantedDecimals) {
        for (int places = wantedDecimals; places >= 0; places--) {
            String digits = Numbers.fixed(value, places) + (places == 0 ? "." : "");
            if (put(card, digits) || (digits.startsWith("0.") && put(card, digits.substring(1)))) {
                return true;
            }
        }
        return false;
    }
}
