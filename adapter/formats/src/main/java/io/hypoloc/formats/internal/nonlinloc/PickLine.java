package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.ArrivalWeights;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The pick of a line of NLLOC_OBS, which NonLinLoc's results repeat. */
final class PickLine {
    private static final String UNKNOWN = "?";
    /** NonLinLoc's users switch a pick off by giving it a huge error. */
    private static final double USELESS_ERROR_S = 99;

    private final PlainCatalog catalog;
    private final Log log;
    private final boolean isResult;

    PickLine(PlainCatalog catalog, boolean isResult) {
        this.catalog = catalog;
        this.isResult = isResult;
        log = catalog.log();
    }

    EventPick read(Words words, TextFile.Line line) {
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
        double statedS = graded || words.get(10).equals(UNKNOWN) ? 0 : words.number(10, "the error");
        // NonLinLoc squares the error that it reads, and writes a negative one for "unknown".
        double errorS = isResult ? Math.max(statedS, 0) : Math.abs(statedS);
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
