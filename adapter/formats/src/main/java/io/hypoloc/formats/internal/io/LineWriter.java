package io.hypoloc.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.internal.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Lines of fields, as UTF-8. */
public final class LineWriter {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    public LineWriter(OutputStream stream) {
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 15);
    }

    /** A field that is filled up to a width, after a blank unless it is the first. */
    public LineWriter left(String field, int width) {
        line.append(line.length() == 0 ? "" : " ")
                .append(field)
                .append(" ".repeat(Math.max(0, width - field.length())));
        return this;
    }

    public LineWriter right(String field, int width) {
        return left(" ".repeat(Math.max(0, width - field.length())) + field, 0);
    }

    /** With so many decimals, or with more, up to the sixth, where they are not 0. */
    public LineWriter decimal(double value, int decimals, int width) {
        String digits = Numbers.fixed(value, 6);
        int end = digits.length();
        while (end > digits.length() - 6 + decimals && digits.charAt(end - 1) == '0') {
            end--;
        }
        return right(digits.substring(0, end), width);
    }

    public void endLine() throws IOException {
        out.write(line.toString().stripTrailing());
        out.write('\n');
        line.setLength(0);
    }

    public void flush() throws IOException {
        out.flush();
    }
}
