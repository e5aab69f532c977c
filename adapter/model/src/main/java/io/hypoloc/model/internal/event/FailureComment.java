package io.hypoloc.model.internal.event;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why an origin or an event was not located, as a comment on it. It is known by its text, because converters rewrite the IDs
 * of comments. Stored results hold this label, so it never changes.
 */
public final class FailureComment {
    private static final String LABEL = "not located by hypoloc (";
    private static final String BEFORE_EXPLANATION = "): ";

    private FailureComment() {}

    public static Origin.Comment of(Outcome.NotLocated failure) {
        return new Origin.Comment(
                "hypoloc::notLocated",
                LABEL + failure.reason().name().toLowerCase(Locale.ROOT) + BEFORE_EXPLANATION + failure.explanation());
    }

    public static boolean isOne(String text) {
        return text.startsWith(LABEL) && text.contains(BEFORE_EXPLANATION);
    }

    /** Null if none of the comments tells of a failure. */
    public static Outcome.@Nullable NotLocated find(List<Origin.Comment> comments) {
        for (Origin.Comment comment : comments) {
            String text = comment.text();
            if (isOne(text)) {
                int end = text.indexOf(BEFORE_EXPLANATION);
                return new Outcome.NotLocated(
                        reason(text.substring(LABEL.length(), end)), text.substring(end + BEFORE_EXPLANATION.length()));
            }
        }
        return null;
    }

    /** By the word that a result has as its status. */
    public static Outcome.Reason reason(String status) {
        return Stream.of(Outcome.Reason.values())
                .filter(reason -> reason.name().equalsIgnoreCase(status))
                .findFirst()
                .orElse(Outcome.Reason.NO_SOLUTION);
    }
}
