package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The solutions of a print or punch file, for comparison. */
public final class ClassicResults {
    private static final Pattern PUNCH_HEADING = Pattern.compile("\\s*DATE +ORIGIN +LAT (.) +LONG (.) .*");
    private static final Pattern PUNCH_LINE =
            Pattern.compile("(?s)[ \\d]{5}\\d.[- \\d]\\d[ \\d]\\d[ \\d]{3}\\.\\d\\d.{3}[-NSns ].{9}[-EWew ].*");
    private static final Pattern STARTS_LIKE_ONE = Pattern.compile("(?s)\\s*\\d{5,6} [ \\d]\\d[ \\d]\\d.*");

    private ClassicResults() {}

    /** A file copied from a web page or a mail has no-break spaces, whose UTF-8 would shift the columns. */
    private static String withPlainBlanks(String text) {
        return Text.plain(text.replace("\u00C2\u00A0", " "));
    }

    public static boolean recognises(String saved) {
        String text = withPlainBlanks(saved);
        return PrintFile.isOne(text)
                || text.lines()
                        .limit(20)
                        .anyMatch(line -> PUNCH_HEADING.matcher(line).matches()
                                || PUNCH_LINE.matcher(line).matches());
    }

    /** {@code start} is the file's first part, which shows its kind. */
    public static List<Solution> read(String name, String start, Stream<String> saved, int pivotYear, Log log) {
        Iterator<String> lines = saved.map(ClassicResults::withPlainBlanks).iterator();
        CardDates dates = new CardDates(pivotYear);
        if (!PrintFile.isOne(withPlainBlanks(start))) {
            return punched(name, new Lines(lines), dates, log);
        }
        List<Solution> solutions = new ArrayList<>();
        PrintFile.scan(name, lines, part -> {
            for (Printed event : part.events()) {
                if (event instanceof Printed.Solved solved) {
                    try {
                        add(solutions, solved.summary(), dates, false, name + ":" + solved.line(), log);
                    } catch (IllegalArgumentException e) {
                        throw new InputException(name + ":" + solved.line() + ": " + e.getMessage(), e);
                    }
                }
            }
        });
        return solutions;
    }

    /** The heading has the hemispheres of the first station, which need not be those of an event. */
    private static List<Solution> punched(String name, Lines lines, CardDates dates, Log log) {
        List<Solution> solutions = new ArrayList<>();

        boolean south = false;
        boolean west = false;

        while (lines.hasNext()) {
            String line = lines.next();
            String place = name + ":" + lines.number();
            Matcher heading = PUNCH_HEADING.matcher(line.toUpperCase(Locale.ROOT));
            try {
                if (heading.matches()) {
                    south = heading.group(1).equals("S");
                    west = heading.group(2).equals("W");
                } else if (PUNCH_LINE.matcher(line).matches()) {
                    // Some programs put the hemisphere where Hypo71 has a hyphen.
                    String letters = (line.charAt(20) + "" + line.charAt(30)).toUpperCase(Locale.ROOT);
                    Summary summary = Summary.punched(
                            line,
                            letters.contains("S") || (south && !letters.contains("N")),
                            letters.contains("W") || (west && !letters.contains("E")));
                    add(solutions, summary, dates, !letters.matches("[NS][EW]"), place, log);
                } else if (STARTS_LIKE_ONE.matcher(line).matches()) {
                    throw new IllegalArgumentException(
                            "found " + Text.quote(line) + "; expected a solution in the punch file's columns");
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        }
        return solutions;
    }

    private static void add(
            List<Solution> solutions, Summary summary, CardDates dates, boolean unsigned, String place, Log log) {
        Hypocenter at = summary.hypocenter(dates.hourStart(summary));
        if (at == null) {
            log.warn(
                    "unprintable solutions",
                    place + ": the solution has asterisks or NaN for its time or place, and is left out");
        } else {
            solutions.add(Solution.of(null, at, summary.rmsS(), unsigned));
        }
    }
}
