package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NonLinLoc's NLLOC_OBS: a line per pick, and an empty line after each event. */
final class NllocObservations {
    private static final Pattern PICK_LINE = Pattern.compile(
            "(?i)\\s*[^#\\s]\\S*(\\s+\\S+){5}\\s+\\d{8}\\s+\\d{1,4}\\s+\\S+\\s+(GAU|QUAL|BOX|FIX|NON|\\?)\\s.*");
    private static final String NAME = "PUBLIC_ID";
    private static final int DATE_DIGITS = 8;

    private final PlainCatalog catalog;
    private final Log log;
    private final PickLine picks;
    private PlainCatalog.@Nullable Draft event;
    private String name = "";
    private boolean started;
    private boolean inResult;

    NllocObservations(PlainCatalog catalog) {
        this.catalog = catalog;
        log = catalog.log();
        picks = new PickLine(catalog, false);
    }

    static boolean recognises(String line) {
        return PICK_LINE.matcher(line).matches();
    }

    void read(TextFile.Line line) {
        int computed = line.text().indexOf('>');
        Words words = new Words(computed < 0 ? line.text() : line.text().substring(0, computed));
        String first = words.get(0);
        if (words.isNumber(6) && words.get(6).length() == DATE_DIGITS && !first.startsWith("#") && !inResult) {
            // A station may be called like a keyword.
            add(words, line);
        } else if (line.text().isBlank() || first.startsWith("!END")) {
            event = null;
        } else if (first.equalsIgnoreCase(NAME)) {
            name = line.text().strip().substring(NAME.length()).strip();
            name = name.equals("None") ? "" : name;
            event = null;
        } else if (first.startsWith("#") || words.size() == 0) {
            catalog.unread().drop("comment lines");
            // A pick that is commented out leaves its event whole.
            if (first.startsWith("#") && !recognises(line.text().replaceFirst("^[\\s#]+", ""))) {
                event = null;
            }
        } else if (first.equals("QUALITY")) {
            catalog.unread().drop("QUALITY lines");
        } else if (inResult
                || first.equals("NLLOC")
                || first.equals("END_PHASE")
                || (first.equals("PHASE") && !words.isNumber(6))) {
            // NonLinLoc's result file repeats the observations between PHASE and END_PHASE.
            inResult = !first.equals("PHASE");
            catalog.unread().drop("lines of NonLinLoc's result");
        } else if (!started && !words.isNumber(6) && !words.isNumber(8)) {
            log.warn(
                    "lines above the first event",
                    line.place() + ": " + Text.quote(line.text().strip()) + " is no pick, and is ignored");
        } else {
            add(words, line);
        }
    }

    private void add(Words words, TextFile.Line line) {
        started = true;
        if (event == null) {
            event = catalog.start(name, line.place());
            name = "";
        }
        try {
            event.add(picks.read(words, line));
        } catch (IllegalArgumentException e) {
            event.addUnreadable(line.place(), e);
        }
    }
}
