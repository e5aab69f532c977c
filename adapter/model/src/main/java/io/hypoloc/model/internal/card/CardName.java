package io.hypoloc.model.internal.card;

import io.hypoloc.model.SensorId;
import java.util.Locale;
import java.util.Set;

/** The four characters that name a station on a card. */
public final class CardName {
    private static final int WIDTH = 4;
    private static final int NAMES = 36 * 36 * 36 * 36;

    private CardName() {}

    /** The end of a long code tells stations apart more often than its start. Failing that, a hash of all codes. */
    public static String invent(SensorId id, Set<String> taken) {
        String name = end(id.station());
        int number = Math.floorMod(id.toString().hashCode() * 0x9E3779B1, NAMES);
        while (!isUsable(name) || !taken.add(name)) {
            name = Integer.toString(NAMES + number, 36).substring(1).toUpperCase(Locale.ROOT);
            number = (number + 1) % NAMES;
        }
        return name;
    }

    public static String end(String code) {
        return code.substring(Math.max(0, code.length() - WIDTH));
    }

    /** Only letters and digits, so that no code can pass for a separator or another kind of card. */
    public static boolean isUsable(String code) {
        for (int i = 0; i < code.length(); i++) {
            if (code.charAt(i) > 'z' || !Character.isLetterOrDigit(code.charAt(i))) {
                return false;
            }
        }
        return !code.isEmpty() && code.length() <= WIDTH;
    }
}
