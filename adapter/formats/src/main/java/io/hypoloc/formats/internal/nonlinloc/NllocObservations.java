package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.ArrivalWeights;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NonLinLoc's NLLOC_OBS: a line per pick, and an empty line after each event. */
final class NllocObservations {
    private static final Pattern PICK_LINE = Pattern.compile(
            "(?i)\\s*[^#\\s]\\S*(\\s+\\S+){5}\\s+\\d{8}\\s+\\d{1,4}\\s+\\S+\\s+(GAU|QUAL|BOX|FIX|NON|\\?)\\s.*");
    private static final String NAME = "PUBLIC_ID";
    private static final int DATE_DIGITS = 8;
    private static final String UNKNOWN = "?";
    /** NonLinLoc's users switch a pick off by giving it a huge error. */
    private static final double USELESS_ERROR_S = 99;

    private final PlainCatalog catalog;
    private final Log log;
    private PlainCatalog.@Nullable Draft event;
    private String name = "";
    private boolean started;
    private boolean inResult;

    NllocObservations(PlainCatalog catalog) {
        this.catalog = catalog;
        log = catalog.log();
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
            event.add(pick(words, line));
        } catch (IllegalArgumentException e) {
            event.addUnreadable(line.place(), e);
        }
    }

    private EventPick pick(Words words, TextFile.Line line) {
        int date = words.whole(6, "the date", 10_000_101, 99_991_231);
        int clock = words.whole(7, "the hour and minute", 0, 2400);
        if (clock % 100 > 60) {
            throw words.refusal(7, "the hour and minute", "hhmm");
        }
        Instant time = Timestamps.of(
                date / 10_000,
                date / 100 % 100,
                date % 100,
                clock / 100 * 60 + clock % 100,
                words.number(8, "the second"));
        boolean graded = words.get(9).equalsIgnoreCase("QUAL");
        if (!graded && !words.get(9).equalsIgnoreCase("GAU") && !words.get(9).equals(UNKNOWN)) {
            throw words.refusal(9, "the error type", "GAU or QUAL");
        }
        Integer code = graded ? Math.min(words.whole(10, "the weight code", 0, 9), WeightCodes.UNUSED) : null;
        // NonLinLoc squares the error, so its sign does not count.
        double errorS = graded || words.get(10).equals(UNKNOWN) ? 0 : Math.abs(words.number(10, "the error"));
        String phase = words.get(4).equals(UNKNOWN)
                ? ""
                : words.get(4).substring(words.get(4).startsWith("*") ? 1 : 0);
        boolean untimed = words.get(1).startsWith("*");
        if (untimed) {
            log.warn(
                    "picks without absolute time",
                    line.place() + ": the * says that " + words.get(0)
                            + " has no absolute time, so the pick is not used");
        }
        boolean switchedOff = untimed
                || words.get(4).startsWith("*")
                || errorS >= USELESS_ERROR_S
                || (code != null && code == WeightCodes.UNUSED);
        double weight = words.size() > 14 && !words.get(14).equals(UNKNOWN) ? words.number(14, "the prior weight") : 1;
        if (weight > 0 && weight != 1) {
            log.warn(
                    "unusual weights",
                    line.fileName() + ": a prior weight of 0.01 or more counts as 1, and a smaller one as 0");
            catalog.unread().drop("prior weights other than 0 and 1");
        }
        catalog.unread().dropIf(!words.get(1).equals(UNKNOWN), "instruments");
        Labels.Stream stream = Labels.parse(words.get(0));
        Pick pick = new Pick(
                stream.sensor(),
                words.get(2).equals(UNKNOWN) ? stream.channel() : words.get(2),
                time,
                code != null
                        ? catalog.conventions().uncertainty(code, phase)
                        : errorS > 0 && errorS < USELESS_ERROR_S
                                ? new Pick.TimeUncertainty(errorS, null, null)
                                : Pick.TimeUncertainty.NONE,
                words.get(5).matches("[cCuUdD+-]") ? PickLetters.polarity(words.get(5)) : Pick.Polarity.UNKNOWN,
                code);
        return EventPick.of(
                "",
                pick,
                phase,
                weight >= ArrivalWeights.NEGLIGIBLE && !switchedOff,
                PickLetters.onset(words.get(3)),
                Amplitude.of(measure(words, 11), measure(words, 12), measure(words, 13)));
    }

    /** -1 and 0 stand for "not measured". */
    private static @Nullable Double measure(Words words, int index) {
        return words.isNumber(index) && words.number(index, "") > 0 ? words.number(index, "") : null;
    }
}
