package io.hypoloc.formats.internal.nordic;

import io.hypoloc.model.internal.card.Field;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a phase line, in one of the two layouts.
 *
 * @param title the line of type 7
 */
record PhaseLayout(String title, Field channel, Onset onset, Clock clock, Measures measures, Field takeOff) {
    static final PhaseLayout NORDIC = new PhaseLayout(
            " STAT SP IPHASW D HRMM SECON CODA AMPLIT PERI AZIMU VELO AIN AR TRES W  DIS CAZ7",
            new Field("channel", 7, 8),
            new Onset(
                    new Field("onset", 10, 10),
                    new Field("phase", 11, 14),
                    new Field("weight code", 15, 15),
                    new Field("mark of an automatic pick", 16, 16),
                    new Field("polarity", 17, 17)),
            new Clock(new Field("hour", 19, 20), new Field("minute", 21, 22), new Field("second", 23, 28)),
            new Measures(new Field("coda", 30, 33), new Field("amplitude", 34, 40), new Field("period", 41, 45)),
            new Field("take-off angle", 57, 60));

    static final PhaseLayout NORDIC2 = new PhaseLayout(
            " STAT COM NTLO IPHASE   W HHMM SS.SSS   PAR1  PAR2 AGA OPE  AIN  RES W  DIS CAZ7",
            new Field("channel", 7, 9),
            new Onset(
                    new Field("onset", 16, 16),
                    new Field("phase", 17, 24),
                    new Field("weight code", 25, 25),
                    new Field("mark of an automatic pick", 26, 26),
                    new Field("polarity", 44, 44)),
            new Clock(new Field("hour", 27, 28), new Field("minute", 29, 30), new Field("second", 31, 37)),
            new Measures(new Field("coda", 38, 44), new Field("amplitude", 38, 44), new Field("period", 45, 50)),
            new Field("take-off angle", 59, 63));

    /** Of both layouts. */
    static final Field STATION = new Field("station", 2, 6);

    static final Field RESIDUAL = new Field("residual", 64, 68);
    static final Field TENTHS_OF_WEIGHT = new Field("weight", 69, 70);
    static final Field DISTANCE = new Field("distance", 71, 75);
    static final Field AZIMUTH = new Field("azimuth", 77, 79);

    /** Of Nordic alone. A name of over four letters pushes the weight code aside. */
    static final Field LONG_PHASE = new Field("phase", 11, 18);

    static final Field LONG_PHASE_CODE = new Field("weight code", 9, 9);
    static final Field LONG_SECONDS = new Field("second", 23, 29);
    static final Field USUAL_PERIOD = new Field("period", 42, 45);
    static final Field ARRAY_READING = new Field("back azimuth and apparent velocity", 46, 56);
    static final Field AZIMUTH_RESIDUAL = new Field("azimuth residual", 61, 63);

    /** Of Nordic2 alone. */
    static final Field NETWORK = new Field("network", 11, 12);

    static final Field LOCATION = new Field("location", 13, 14);
    static final Field ANALYST = new Field("agency and operator", 52, 58);

    record Onset(Field quality, Field phase, Field code, Field automatic, Field polarity) {}

    record Clock(Field hour, Field minute, Field seconds) {
        private static final Pattern TIME = Pattern.compile("[ \\d]{3}\\d *-?(\\d+\\.?\\d*|\\.\\d+) *");

        boolean isBlank(String line) {
            return hour.isBlank(line) && minute.isBlank(line) && seconds.isBlank(line);
        }

        boolean holdsTime(String line) {
            return TIME.matcher(hour.raw(line) + minute.raw(line) + seconds.raw(line))
                    .matches();
        }
    }

    record Measures(Field coda, Field amplitude, Field period) {}

    boolean isNordic2() {
        return title.equals(NORDIC2.title);
    }

    /** Null if the line is no title, or one that does not tell. */
    static @Nullable PhaseLayout ofTitle(String line) {
        return startsWith(line, " STAT COM NTLO") ? NORDIC2 : startsWith(line, " STAT SP") ? NORDIC : null;
    }

    private static boolean startsWith(String line, String words) {
        return line.regionMatches(true, 0, words, 0, words.length());
    }

    /** Null if the line has a time in the columns of neither. */
    static @Nullable PhaseLayout ofPhase(String line) {
        return NORDIC.clock.holdsTime(line) ? NORDIC : NORDIC2.clock.holdsTime(line) ? NORDIC2 : null;
    }
}
