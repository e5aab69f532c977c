package io.hypoloc.formats.internal.velocity;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads a crust in whichever layout a file has: VELEST's, HYPOINVERSE's, or a plain table. */
public final class ModelFiles {
    /** Beyond this a file is over the limits of all three, and {@link ModelTable} says so. */
    private static final int MOST_LINES = 4 * Limits.LAYERS;

    private ModelFiles() {}

    /** Whether a file that starts with these lines is a model, and no profile. */
    public static boolean recognises(List<String> lines) {
        if (ModelTable.recognises(lines)) {
            return true;
        }
        // The two numbers of a .crh may touch in every line.
        return lines.stream().noneMatch(line -> line.contains("="))
                && HypoinverseCrust.recognises(filled(lines.stream().map(text -> new TextFile.Line("", 0, text))));
    }

    public static LayerTable read(TextFile file, Log log) {
        List<TextFile.Line> lines = filled(StreamSupport.stream(file.lines().spliterator(), false));
        if (lines.size() < MOST_LINES && VelestModel.recognises(lines)) {
            return VelestModel.read(file.name(), lines, log);
        }
        return lines.size() < MOST_LINES && HypoinverseCrust.recognises(lines)
                ? HypoinverseCrust.read(file.name(), lines, log)
                : ModelTable.read(file, log);
    }

    private static List<TextFile.Line> filled(Stream<TextFile.Line> lines) {
        return lines.filter(line -> !line.text().isBlank()).limit(MOST_LINES).toList();
    }
}
