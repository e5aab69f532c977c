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
 * @param trials the runs in the order in which they were made, the final one included; none if the depth was given or
 *     the locator does not search that way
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
        RIVAL,
        /** The depth's own error spans the crust, or reaches the surface from well beneath it. */
        WIDE;

        /** As results spell it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The part of the search to which a run belongs. */
    public enum Stage {
        /** From one of the starting depths. */
        TRIAL,
        /** From the depth of the best trial. */
        FINAL,
        /** From another start, with a fit so much better that it replaced the final run. */
        SECOND_SEARCH
    }

    /**
     * One starting depth and what came of it.
     *
     * @param end absent if the trial failed
     * @param best it fitted best among those of the stage {@link Stage#TRIAL}
     * @param failure why it has no end
     */
    public record Trial(
            double startKm,
            @Nullable End end,
            boolean best,
            @Nullable String failure,
            Stage stage) {
        /** A run from one of the starting depths. */
        public Trial(double startKm, @Nullable End end, boolean best, @Nullable String failure) {
            this(startKm, end, best, failure, Stage.TRIAL);
        }
    }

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
