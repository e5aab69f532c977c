package io.hypoloc.model.internal;

import io.hypoloc.model.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** An origin's doubts as one line, for a table's cell or a comment: "poor fit: RMS 2.04 s; rival solution: 12 km away". */
public final class DoubtText {
    private DoubtText() {}

    /** Empty if there are none. */
    public static String write(List<Doubt> doubts) {
        StringJoiner text = new StringJoiner("; ");
        for (Doubt doubt : doubts) {
            text.add(doubt.text());
        }
        return text.toString();
    }

    /** Any words count as a doubt, so that those of a later release or of an analyst are kept. */
    public static List<Doubt> read(String text) {
        List<Doubt> doubts = new ArrayList<>();
        for (String part : text.split(";", -1)) {
            int colon = part.indexOf(':');
            if (colon >= 0 && !part.substring(0, colon).isBlank()) {
                doubts.add(new Doubt(part.substring(0, colon), part.substring(colon + 1)));
            } else if (!part.isBlank()) {
                doubts.add(new Doubt(part, ""));
            }
        }
        return doubts;
    }
}
