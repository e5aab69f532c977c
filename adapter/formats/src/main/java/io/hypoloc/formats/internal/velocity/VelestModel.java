package io.hypoloc.formats.internal.velocity;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.util.List;
import java.util.stream.Stream;

/** VELEST's model: a title, the number of layers, and a speed, a top and a damping for each. A second such block is for S. */
final class VelestModel {
    private static final int TELLING_LINES = 10;

    private final String fileName;
    private final List<TextFile.Line> lines;
    private int next;

    private VelestModel(String fileName, List<TextFile.Line> lines) {
        this.fileName = fileName;
        this.lines = lines;
        next = firstCount(lines);
    }

    /** {@code lines} are those of a file that are not empty. */
    static boolean recognises(List<TextFile.Line> lines) {
        return firstCount(lines) >= 0;
    }

    static LayerTable read(String fileName, List<TextFile.Line> lines, Log log) {
        return new VelestModel(fileName, lines).table(log);
    }

    /** A table of tops and speeds may stand under a count too, but its second column is above 0, and its third no damping. */
    private static int firstCount(List<TextFile.Line> lines) {
        for (int i = 0; i + 1 < Math.min(lines.size(), TELLING_LINES); i++) {
            if (i > 0 && isLayer(lines.get(i))) {
                break;
            }
            Words layer = new Words(lines.get(i + 1).text());
            if (isCount(lines.get(i))
                    && new Words(lines.get(i).text()).number(0, "") > 0
                    && isLayer(lines.get(i + 1))
                    && LayerList.isSpeed(layer.number(0, ""))
                    && (layer.number(1, "") <= 0 || lines.get(i).text().matches("(?i).*damp.*"))) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isCount(TextFile.Line line) {
        Words words = new Words(line.text());
        return words.get(0).matches("\\d{1,3}") && !words.isNumber(1);
    }

    private static boolean isLayer(TextFile.Line line) {
        Words words = new Words(line.text());
        return words.isNumber(0) && words.isNumber(1);
    }

    private LayerTable table(Log log) {
        LayerList ofP = block();
        int sCount = next;
        LayerList ofS = next < lines.size() && isCount(lines.get(next)) ? block() : null;
        for (TextFile.Line line : lines.subList(next, lines.size())) {
            if (isLayer(line)) {
                throw new InputException(
                        line.place() + ": found " + Text.quote(line.text().strip())
                                + ", a layer beyond those that are counted; expected the right number of layers above each block");
            }
            log.warn(
                    "velocity models",
                    line.place() + ": " + Text.quote(line.text().strip()) + " follows the layers, and is ignored");
        }
        if (ofS == null || ofS.isEmpty()) {
            return ofP.table(fileName, StatedRatio.find(lines.subList(0, firstCount(lines))), 0);
        }
        try {
            return joined(ofP, ofS).table(fileName, null, 0);
        } catch (IllegalArgumentException e) {
            throw new InputException(lines.get(sCount).place() + ": in this block, " + e.getMessage(), e);
        }
    }

    private LayerList block() {
        TextFile.Line head = lines.get(next++);
        int count = Integer.parseInt(new Words(head.text()).get(0));
        LayerList layers = new LayerList();
        for (int i = 0; i < count; i++) {
            if (next == lines.size() || isCount(lines.get(next))) {
                throw new InputException(head.place() + ": this line announces " + Text.count(count, "layer") + ", but "
                        + i + " follow");
            }
            TextFile.Line line = lines.get(next++);
            Words words = new Words(line.text());
            try {
                layers.add(words.number(1, "the top"), words.number(0, "the speed"), null);
            } catch (IllegalArgumentException e) {
                throw new InputException(line.place() + ": " + e.getMessage(), e);
            }
        }
        return layers;
    }

    /** With a boundary wherever either wave has one.  */
    private static LayerList joined(LayerList ofP, LayerList ofS) {
        double firstKm = ofP.topsKm().get(0);
        LayerList both = new LayerList();
        Stream.concat(ofP.topsKm().stream(), ofS.topsKm().stream().skip(1).filter(topKm -> topKm > firstKm))
                .map(topKm -> topKm + 0.0)
                .sorted()
                .distinct()
                .forEach(topKm -> both.add(topKm, ofP.speedKmS(topKm), ofS.speedKmS(topKm)));
        return both;
    }
}
