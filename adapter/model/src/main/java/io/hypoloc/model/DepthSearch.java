package io.hypoloc.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a search from several starting depths says about the depth that it found.
 *
 * @param trials in the order in which they ran; none if the depth was given or the locator does not search that way
 * @param marks the reasons to doubt the depth
 */
public record DepthSearch(List<Trial> trials, Set<Mark> marks) {
    public static final DepthSearch NONE = new DepthSearch(List.of(), Set.of());

    public DepthSearch {
        trials = List.copyOf(trials);
        marks = marks.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(marks));
    }

    /** A sign that the picks do not determine the depth. */
    public enum Mark {
        /** The winning trial never left its starting depth. */
        STUCK,
        /** The source is pressed against the shallowest depth allowed. */
        CEILING,
        /** Another trial fits about as well at another depth. */
        RIVAL;

        /** As results spell it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One starting depth and what came of it.
     *
     * @param end absent if the trial failed
     * @param best it fitted best
     * @param failure why it has no end
     */
    public record Trial(
            double startKm,
            @Nullable End end,
            boolean best,
            @Nullable String failure) {}

    /** Where a trial stopped, with its weighted RMS and its horizontal and vertical standard errors. */
    public record End(
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            @Nullable Double rmsS,
            @Nullable Double erhKm,
            @Nullable Double erzKm) {}

    public boolean isUnresolved() {
        return !marks.isEmpty();
    }

    /** The marks' words with blanks between; empty if there are none. */
    public String markWords() {
        StringJoiner words = new StringJoiner(" ");
        for (Mark mark : marks) {
            words.add(mark.word());
        }
        return words.toString();
    }
}
