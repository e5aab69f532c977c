package io.hypoloc.formats.internal.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** Mends a typed cell that starts with a quoted word and goes on, such as {@code "Monte" Rosa}, which CSV does not allow. */
final class StrayQuotes extends Reader {
    private final BufferedReader lines;
    private final Pattern stray;
    private String line = "";
    private int position;

    StrayQuotes(BufferedReader lines, char separator) {
        this.lines = lines;
        stray = Pattern.compile("(?<=^|[S]) *\"([^\"S]+)\"( *[^\"S\\s][^\"S]*)(?=$|[S])".replace('S', separator));
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (position == line.length()) {
            String next = lines.readLine();
            if (next == null) {
                return -1;
            }
            line = (next.indexOf('"') < 0 ? next : stray.matcher(next).replaceAll("$1$2")) + "\n";
            position = 0;
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
