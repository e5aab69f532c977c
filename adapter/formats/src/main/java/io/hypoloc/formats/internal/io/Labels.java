package io.hypoloc.formats.internal.io;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.SensorId;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Stations under one word, as the plain-text formats name them. */
public final class Labels {
    private static final Pattern CODES = Pattern.compile(
            "([A-Za-z0-9]{0,2})(?:\\.([\\w-]+)(?:\\.([\\w-]{0,2})(?:\\.([\\w?*]{0,3}))?)?|_(.+)_(--|[A-Za-z0-9]{1,2}))");

    /** This ending leaves no doubt, so the network may have any length. */
    private static final Pattern WITHOUT_LOCATION = Pattern.compile("([A-Za-z0-9]*)_(.+)_--");

    private Labels() {}

    /** A sensor, and the channel if its label names one. */
    public record Stream(SensorId sensor, String channel) {}

    /** NET.STA, NET.STA.LOC, NET.STA.LOC.CHA and NET_STA_LOC are taken apart. Any other label is the station's code. */
    public static Stream parse(String label) {
        Matcher codes = label.indexOf('.') < 0 && label.indexOf('_') < 0 ? null : CODES.matcher(label);
        Matcher unlocated = label.endsWith("_--") ? WITHOUT_LOCATION.matcher(label) : null;
        if (unlocated != null && unlocated.matches()) {
            return new Stream(new SensorId(unlocated.group(1), unlocated.group(2), ""), "");
        }
        if (codes == null
                || !codes.matches()
                || (codes.group(1).isEmpty() && codes.group(3) == null && codes.group(6) == null)) {
            return new Stream(new SensorId("", label, ""), "");
        }
        boolean dotted = codes.group(2) != null;
        String location = requireNonNullElse(codes.group(dotted ? 3 : 6), "");
        return new Stream(
                new SensorId(codes.group(1), codes.group(dotted ? 2 : 5), location(location)),
                requireNonNullElse(codes.group(4), ""));
    }

    /** Data centres write "--" for no location code. */
    public static String location(String code) {
        return code.equals("--") ? "" : code;
    }

    /** NET_STA_LOC, or the station's code if it has no other and cannot pass for several. */
    public static String full(SensorId sensor) {
        return word(
                sensor.network().isEmpty() && sensor.location().isEmpty() && standsAlone(sensor.station())
                        ? sensor.station()
                        : sensor.network() + "_" + sensor.station() + "_"
                                + (sensor.location().isEmpty() ? "--" : sensor.location()));
    }

    /** The station's code alone, unless another of these sensors has it too. */
    public static Map<SensorId, String> shortest(Set<SensorId> sensors) {
        Map<String, Long> uses =
                sensors.stream().collect(Collectors.groupingBy(SensorId::station, Collectors.counting()));
        return sensors.stream()
                .collect(Collectors.toMap(
                        sensor -> sensor,
                        sensor -> uses.getOrDefault(sensor.station(), 1L) > 1 || !standsAlone(sensor.station())
                                ? full(sensor)
                                : word(sensor.station())));
    }

    private static boolean standsAlone(String code) {
        return parse(code).sensor().station().equals(code);
    }

    /** A text as one field that cannot pass for a comment or a command; "?" if it is empty. */
    public static String word(String text) {
        StringBuilder word = new StringBuilder(text);
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c <= ' '
                    || Character.isISOControl(c)
                    || ";|,\">".indexOf(c) >= 0
                    || (i == 0 && "#*!".indexOf(c) >= 0)) {
                word.setCharAt(i, '_');
            }
        }
        return text.isEmpty() ? "?" : word.toString();
    }
}
