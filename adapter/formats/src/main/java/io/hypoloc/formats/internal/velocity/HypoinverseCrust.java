package io.hypoloc.formats.internal.velocity;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** HYPOINVERSE's .crh: a title, then a speed and a top for each layer, of which the first starts at 0. */
final class HypoinverseCrust {
    private static final Field SPEED = new Field("speed", 1, 5, 2);
    private static final Field TOP = new Field("top", 6, 10, 2);

    private HypoinverseCrust() {}

    /** {@code hasImpliedTop} if the speed has a point, but the top has none and so is in hundredths. */
    private record Layer(double speedKmS, double topKm, boolean hasImpliedTop) {
        /** Null if the line is no layer. Numbers often overrun their columns, so blanks go first. */
        static @Nullable Layer of(String text) {
            String line = text.replaceFirst("[!#].*", "").stripTrailing();
            Words words = new Words(line);
            boolean isApart = words.size() == 2 && words.isNumber(0) && words.isNumber(1);
            if (!isApart
                    && !(words.size() == 1
                            && Numbers.parse(SPEED.cut(line)) != null
                            && line.length() <= TOP.last()
                            && (TOP.isBlank(line) || Numbers.parse(TOP.cut(line)) != null))) {
                return null;
            }
            if (!isApart) {
                return new Layer(SPEED.value(line), TOP.value(line), false);
            }
            // People who type "6.0 10" mean 10 km, so decimals are implied only where a line is laid out for them.
            boolean impliesSpeed = isWhole(words.get(0)) && words.number(0, "") > Crust.FASTEST_KM_S;
            boolean impliesTop = isWhole(words.get(1)) && (impliesSpeed || line.length() == TOP.last());
            return new Layer(
                    words.number(0, "") / (impliesSpeed ? 100 : 1),
                    words.number(1, "") / (impliesTop ? 100 : 1),
                    impliesTop && !impliesSpeed && words.number(1, "") != 0);
        }

        private static boolean isWhole(String word) {
            return word.matches("\\d+");
        }
    }

    /**
     * No table of tops and speeds has 0 in its second column. One whose header names its columns is left to {@link ModelTable}.
     *
     * @param lines those of a file that are not empty
     */
    static boolean recognises(List<TextFile.Line> lines) {
        int first = firstLayer(lines);
        return first >= 0 && ModelHeader.find(lines.subList(0, first), -1) == null;
    }

    /** The title may itself be a number. */
    private static int firstLayer(List<TextFile.Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Layer layer = Layer.of(lines.get(i).text());
            Words words = new Words(lines.get(i).text());
            if (layer != null
                    && layer.topKm == 0
                    && LayerList.isSpeed(layer.speedKmS)
                    && (i > 0 || words.size() == 2)) {
                return i;
            }
            if (words.isNumber(0) && words.isNumber(1)) {
                return -1;
            }
        }
        return -1;
    }

    static LayerTable read(String fileName, List<TextFile.Line> lines, Log log) {
        int first = firstLayer(lines);
        List<TextFile.Line> comments = new ArrayList<>(lines.subList(0, first));
        LayerList layers = new LayerList();
        for (TextFile.Line line : lines.subList(first, lines.size())) {
            if (line.text().matches(".*[!#].*")) {
                comments.add(
                        new TextFile.Line(fileName, line.number(), line.text().replaceFirst("^[^!#]*", "")));
            }
            try {
                if (!line.text().matches("\\s*[!#].*")) {
                    add(line, layers, log);
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(line.place() + ": " + e.getMessage(), e);
            }
        }
        return layers.table(fileName, StatedRatio.find(comments), 0);
    }

    private static void add(TextFile.Line line, LayerList layers, Log log) {
        Layer layer = Layer.of(line.text());
        if (layer == null) {
            throw new IllegalArgumentException("found " + Text.quote(line.text().strip())
                    + "; expected a speed in km/s and a top in km, as in HYPOINVERSE's .crh");
        }
        if (layer.hasImpliedTop) {
            log.warn(
                    "velocity models",
                    line.place() + ": the top has no decimal point, so it is " + Numbers.format(layer.topKm)
                            + " km, as in HYPOINVERSE");
        }
        layers.add(layer.topKm, layer.speedKmS, null);
    }
}
