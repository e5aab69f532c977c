package io.hypoloc.robust.internal;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a profile. */
public final class RobustSettings {
    /** As in Hypo71's profiles. */
    static final String DELAYS = "STATION_DELAYS";

    private static final List<String> NAMES = Stream.concat(
                    Stream.of("tableType", "tableModel", DELAYS, "confLevel", "minDepth", "maxDepth", "fitErrorModel"),
                    Arrays.stream(ErrorTerm.values()).map(term -> term.key))
            .toList();

    final double confidence;
    final Setting delays;
    final Setting minDepth;
    final Setting maxDepth;
    final ErrorModel errors;
    /** The terms of the error model that are not to be fitted. */
    final Set<ErrorTerm> held = EnumSet.noneOf(ErrorTerm.class);

    private final Setting backEnd;
    private final Setting model;
    private final List<Setting> effective;

    /** Refuses an unknown name or a bad value, with its place. */
    public RobustSettings(List<Setting> given) {
        Parameters p = new Parameters(RobustLocator.NAME, NAMES, given);
        backEnd = p.get("tableType", "libtau");
        model = p.get("tableModel", "iasp91");
        delays = p.get(DELAYS, "");
        confidence =
                p.number("confLevel", "0.9", value -> value >= 0.5 && value <= 0.99, "a probability from 0.5 to 0.99");
        minDepth = p.get("minDepth", "");
        maxDepth = p.get("maxDepth", "");
        Double topKm = depthKm(minDepth);
        Double bottomKm = depthKm(maxDepth);
        if (topKm != null && bottomKm != null && bottomKm <= topKm) {
            throw maxDepth.refusal("a depth below minDepth, which is " + minDepth.text() + " km");
        }
        boolean fits = p.get("fitErrorModel", "true").flag();
        errors = ErrorTerm.model(term -> value(p, term));
        for (ErrorTerm term : ErrorTerm.values()) {
            if (!fits
                    || given.stream()
                            .anyMatch(set -> set.key().equalsIgnoreCase(term.key)
                                    && !set.text().isEmpty())) {
                held.add(term);
            }
        }
        effective = p.effective();
    }

    private static double value(Parameters p, ErrorTerm term) {
        String usual = Numbers.format(term.usual);
        return term == ErrorTerm.DEGREES_OF_FREEDOM
                ? p.number(
                        term.key,
                        usual,
                        value -> ErrorModel.DEGREES_OF_FREEDOM.stream().anyMatch(known -> known == value),
                        "3, 7, 15 or 31")
                : p.number(
                        term.key,
                        usual,
                        value -> value >= term.least && value <= term.most,
                        "a number from " + Numbers.format(term.least) + " to " + Numbers.format(term.most));
    }

    static @Nullable Double depthKm(Setting setting) {
        return setting.text().isEmpty() ? null : setting.number();
    }

    boolean fitsAnything() {
        return held.size() < ErrorTerm.values().length;
    }

    public Setting backEnd() {
        return backEnd;
    }

    public Setting model() {
        return model;
    }

    /** Every setting with its value and place. */
    public List<Setting> effective() {
        return effective;
    }
}
