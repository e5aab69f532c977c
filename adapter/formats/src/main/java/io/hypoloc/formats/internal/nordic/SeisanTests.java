package io.hypoloc.formats.internal.nordic;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Cards;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The RESET TEST lines of STATION0.HYP. Their numbers are SEISAN's own, so none of them is handed to Hypo71. */
final class SeisanTests {
    private static final Pattern MEANT = Pattern.compile("(?i)\\s*RESET\\s*TEST.*");
    private static final Pattern RESET =
            Pattern.compile("(?i)\\s*RESET\\s*TEST\\s*\\(\\s*(\\d{1,3})\\s*\\)\\s*=\\s*([^\\s!#]+).*");

    /** Hypo71 has none with a higher number. */
    private static final int LAST_OF_HYPO71 = 20;

    private static final int DATUM = 40;

    /** Of the coda magnitude, and of ML. */
    private static final Set<Integer> OF_MAGNITUDES = Set.of(7, 8, 9, 75, 76, 77, 78);

    private final Map<Integer, Stated> tests = new TreeMap<>();

    private record Stated(String text, String place) {}

    static boolean recognises(String line) {
        return MEANT.matcher(line).matches();
    }

    static boolean isBeyondHypo71(String line) {
        Matcher parts = RESET.matcher(line);
        return parts.matches() && Integer.parseInt(parts.group(1)) > LAST_OF_HYPO71;
    }

    /** Of a repeated number, the last counts. */
    void read(TextFile.Line line, Log log) {
        Matcher parts = RESET.matcher(line.text());
        if (parts.matches()) {
            tests.put(Integer.valueOf(parts.group(1)), new Stated(parts.group(2), line.place()));
        } else {
            log.warn(
                    "unreadable lines",
                    line.place() + ": found " + Text.quote(line.text().strip())
                            + "; expected RESET TEST(number)=value, so the line is ignored");
        }
    }

    boolean countsFromHighestStation() {
        return tests.containsKey(DATUM) && value(DATUM) != 0;
    }

    /** The numbers of those that change nothing here. */
    List<Integer> unused() {
        return tests.keySet().stream()
                .filter(number -> number != DATUM && !OF_MAGNITUDES.contains(number))
                .toList();
    }

    /** Under keys such as TEST(07) and TEST(75). */
    List<Setting> ofMagnitudes() {
        return tests.entrySet().stream()
                .filter(test -> OF_MAGNITUDES.contains(test.getKey()))
                .map(test -> Setting.of(
                        "TEST(" + Cards.Reset.INDEX.zeroPadded(test.getKey()) + ")",
                        test.getValue().text,
                        test.getValue().place))
                .toList();
    }

    private double value(int number) {
        Stated stated = requireNonNull(tests.get(number));
        Double value = Numbers.parse(stated.text);
        if (value == null) {
            throw new InputException(
                    stated.place + ": TEST(" + number + ") is " + Text.quote(stated.text) + "; expected a number");
        }
        return value;
    }
}
