package io.hypoloc.database.internal;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which events to read: those with these IDs; else those whose preferred origin lies in the time window; else those that
 * refer to these origins. An origin that no event refers to then comes alone.
 *
 * @param begin inclusive, and like {@code end} compared in whole seconds, as scevtls does
 */
public record EventSelection(
        List<String> eventIds,
        @Nullable Instant begin,
        @Nullable Instant end,
        List<String> originIds) {
    boolean hasWindow() {
        return begin != null || end != null;
    }
}
