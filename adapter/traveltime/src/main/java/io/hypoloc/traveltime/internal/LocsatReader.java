package io.hypoloc.traveltime.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.internal.curve.Ellipticity;
import java.util.List;

/** Reads the text of a LOCSAT table: a title, the depths, the distances, and a block of times per depth. */
final class LocsatReader {
    private final String fileName;
    private final List<String> lines;
    private int next;

    private LocsatReader(String fileName, String text) {
        this.fileName = fileName;
        lines = Text.plain(text).lines().toList();
    }

    static LocsatTable read(String fileName, String text, String phase) {
        LocsatReader reader = new LocsatReader(fileName, text);
        reader.next = Math.min(1, reader.lines.size());
        double[] depthsKm = reader.axis("depths", 1);
        double[] distancesDeg = reader.axis("distances", 2);
        double[][] timesS = new double[depthsKm.length][];
        for (int row = 0; row < timesS.length; row++) {
            String block = "the times for depth " + Numbers.format(depthsKm[row]);
            if (reader.line(block).indexOf('#') < 0) {
                throw reader.refusal("a line with # before " + block);
            }
            timesS[row] = new double[distancesDeg.length];
            for (int column = 0; column < distancesDeg.length; column++) {
                timesS[row][column] = reader.number(words(reader.line(block))[0], "one of " + block);
            }
        }
        return new LocsatTable(depthsKm, distancesDeg, timesS, Ellipticity.of(phase));
    }

    private double[] axis(String name, int least) {
        double count = number(words(line("the number of " + name))[0], "the number of " + name);
        if (count < least || count > lines.size() || count != Math.rint(count)) {
            throw refusal("the number of " + name + ", at least " + least + " and no more than the file can hold");
        }
        double[] values = new double[(int) count];
        for (int i = 0; i < values.length; ) {
            for (String word : words(line("the " + name))) {
                if (i < values.length) {
                    values[i] = number(word, "one of " + values.length + " " + name);
                    if (i > 0 && values[i] <= values[i - 1]) {
                        throw refusal("ascending " + name);
                    }
                    i++;
                }
            }
        }
        return values;
    }

    private String line(String expected) {
        while (next < lines.size()) {
            String line = lines.get(next++);
            if (!line.isBlank()) {
                return line;
            }
        }
        throw new InputException(fileName + ":" + next + ": the file ends here; expected " + expected);
    }

    private static String[] words(String line) {
        return line.strip().split("[\\s#]+", -1);
    }

    private double number(String word, String expected) {
        Double value = Numbers.parse(word);
        if (value == null) {
            throw refusal(expected);
        }
        return value;
    }

    private InputException refusal(String expected) {
        return new InputException(fileName + ":" + next + ": found "
                + Text.quote(lines.get(next - 1).strip()) + "; expected " + expected);
    }
}
