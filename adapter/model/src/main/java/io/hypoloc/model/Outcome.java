package io.hypoloc.model;

import java.util.List;

/** An event that cannot be located is an ordinary result. Exceptions are for broken files and installations. */
public sealed interface Outcome {
    List<Notice> notices();

    /** Success. */
    record Located(Origin origin, List<Notice> notices) implements Outcome {
        public Located {
            notices = List.copyOf(notices);
        }
    }

    /** Failure, with its cause in words. */
    record NotLocated(Reason reason, String explanation, List<Notice> notices) implements Outcome {
        public NotLocated {
            notices = List.copyOf(notices);
        }

        public NotLocated(Reason reason, String explanation) {
            this(reason, explanation, List.of());
        }
    }

    /** Why an event was not located. */
    enum Reason {
        TOO_FEW_PICKS,
        NO_SOLUTION,
        BAD_INPUT,
        BEYOND_LIMIT,
        ENGINE_FAILED
    }
}
