package io.hypoloc.model;

import org.jspecify.annotations.Nullable;

/**
 * A pick as offered to a locator. One that cannot be used is offered too, so that it comes out again.
 *
 * @param pick absent if the catalogue lacks it
 * @param station absent if the inventory lacks it
 * @param exclusion why the pick is not to be used; absent if it is
 */
public record Observation(
        String pickId,
        String phase,
        @Nullable Pick pick,
        @Nullable Station station,
        @Nullable String exclusion) {
    public Observation {
        if (exclusion == null && (pick == null || station == null)) {
            throw new IllegalArgumentException(
                    "observation " + pickId + " cannot be used without its pick and station");
        }
    }

    public boolean used() {
        return exclusion == null;
    }
}
