package io.hypoloc.formats.internal.io;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The fields of a line of free format. One that cannot be read throws IllegalArgumentException with its name. */
public final class Words {
    private static final Pattern WITH_COMMAS = Pattern.compile("\\s*,\\s*");

    private final List<String> words = new ArrayList<>();

    /** Blanks, tabs and semicolons separate, and then a comma is a decimal point. Without any of those, commas separate. */
    public Words(String line) {
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : ' ';
            if (c <= ' ' || c == ';' || c == '|' || c == '"') {
                int end = i > start && line.charAt(i - 1) == ',' ? i - 1 : i;
                if (end > start) {
                    words.add(line.substring(start, end));
                }
                start = i + 1;
            }
        }
        if (words.size() == 1 && words.get(0).indexOf(',') >= 0) {
            String joined = words.remove(0);
            WITH_COMMAS.splitAsStream(joined).filter(word -> !word.isEmpty()).forEach(words::add);
        }
    }

    public int size() {
        return words.size();
    }

    /** Empty past the end. */
    public String get(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    public boolean isNumber(int index) {
        return Numbers.parse(get(index).replace(',', '.')) != null;
    }

    public double number(int index, String name) {
        Double value = Numbers.parse(get(index).replace(',', '.'));
        if (value == null) {
            throw refusal(index, name, "a number");
        }
        return value;
    }

    public int whole(int index, String name, int least, int most) {
        double value = number(index, name);
        if (value != Math.rint(value) || value < least || value > most) {
            throw refusal(index, name, "a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    public IllegalArgumentException refusal(int index, String name, String expected) {
        return new IllegalArgumentException(name
                + (index < words.size() ? " is " + Text.quote(get(index)) : " is missing") + "; expected " + expected);
    }
}
