package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.HeaderColumns.COARSE;
import static io.hypoloc.formats.internal.nordic.HeaderColumns.FINE;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The lines of one event, as an S-file has them, and which of them is which. Lines are known by their index. */
final class SFile {
    private final List<String> lines;
    private final List<LineType> types = new ArrayList<>();
    private final int headerLines;
    private final PhaseLayout layout;

    /** The first line is the event's origin. */
    SFile(List<String> lines) {
        this.lines = lines;
        lines.forEach(line -> types.add(LineType.of(line)));
        int title = types.indexOf(LineType.TITLE);
        PhaseLayout told = title < 0 ? null : PhaseLayout.ofTitle(lines.get(title));
        int start = title < 0 ? lines.size() : title;
        for (int i = 0; i < lines.size(); i++) {
            PhaseLayout own = types.get(i) == LineType.PHASE && (told == null || i < start)
                    ? PhaseLayout.ofPhase(lines.get(i))
                    : null;
            told = told != null ? told : own;
            // Without a title, nothing shows that a line without a type is not meant as a phase.
            start = own != null || (title < 0 && types.get(i) == LineType.PHASE) ? Math.min(start, i) : start;
        }
        headerLines = start;
        layout = requireNonNullElse(told, PhaseLayout.NORDIC);
    }

    int size() {
        return lines.size();
    }

    String line(int index) {
        return lines.get(index);
    }

    /** Above the phases, a line without a type is a remark. */
    LineType type(int index) {
        return index < headerLines && types.get(index) == LineType.PHASE ? LineType.OTHER : types.get(index);
    }

    /** How many stand above the title or the first phase. */
    int headerLines() {
        return headerLines;
    }

    PhaseLayout layout() {
        return layout;
    }

    String agency() {
        return COARSE.agency().cut(lines.get(0));
    }

    /** The H line of the event's origin, or -1. */
    int fineOrigin() {
        return own(LineType.FINE_ORIGIN, FINE.agency());
    }

    /** Its E line, or -1. */
    int errors() {
        return own(LineType.ERRORS, HeaderColumns.ERROR_AGENCY);
    }

    private int own(LineType type, Field agency) {
        for (int i = 0; i < headerLines; i++) {
            String named = agency.cut(lines.get(i));
            if (types.get(i) == type && (named.isEmpty() || agency().isEmpty() || named.equals(agency()))) {
                return i;
            }
        }
        return -1;
    }

    /** Whether the line's magnitudes are the event's own: it is the first, or a further one of type 1 without a position. */
    boolean holdsOwnMagnitudes(int index) {
        return index == 0 || (isFurtherOrigin(index) && COARSE.latitude().isBlank(lines.get(index)));
    }

    boolean isFurtherOrigin(int index) {
        return index > 0 && index < headerLines && types.get(index) == LineType.ORIGIN;
    }

    /** The doubts that hypoloc noted, as one text; empty if there are none. */
    String doubts() {
        return lines.stream()
                .filter(line -> line.startsWith(HeaderColumns.DOUBT))
                .map(line -> remark(line, HeaderColumns.DOUBT))
                .collect(Collectors.joining(" "));
    }

    private static String remark(String line, String start) {
        return line.substring(start.length(), Math.min(line.length(), LineType.WIDTH - 1))
                .strip();
    }

    /** The one that hypoloc noted, or else SEISAN's; empty if there is none. */
    String id() {
        String seisans = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith(HeaderColumns.OWN_ID)) {
                return remark(line, HeaderColumns.OWN_ID);
            }
            if (seisans.isEmpty()
                    && types.get(i) == LineType.ID
                    && HeaderColumns.ID_LABEL.cut(line).equalsIgnoreCase("ID:")) {
                // Some programs pad the parts of the time with blanks.
                seisans = HeaderColumns.ID.cut(line).replace(' ', '0');
            }
        }
        return seisans;
    }
}
