package io.hypoloc.model;

/**
 * A reason not to trust an origin, in plain words. A locator gives those that only it can see; hypoloc adds those that
 * follow from the residuals and the errors.
 *
 * @param kind a few words that stay the same between releases: one of the constants, or a locator's own
 * @param detail what was found, such as {@code "RMS 2.04 s"}; may be empty
 */
public record Doubt(String kind, String detail) {
    /** The residuals are larger than picking and the model explain. */
    public static final String POOR_FIT = "poor fit";

    /** A few picks disagree with all others. */
    public static final String CONTRADICTING_PICKS = "contradicting picks";

    /** The picks allow a wide range of hypocentres. */
    public static final String POORLY_CONSTRAINED = "poorly constrained";

    /** The method is not made for this layout of source and stations. */
    public static final String UNSUITED_GEOMETRY = "unsuited geometry";

    /** Another hypocentre, well apart from this one, fits about as well. */
    public static final String RIVAL_SOLUTION = "rival solution";

    /** The origin cannot be right, and has the status {@code rejected}. */
    public static final String ABSURD_SOLUTION = "absurd solution";

    /** Results separate doubts by semicolons and keep them on one line, so those characters are replaced. */
    public Doubt {
        kind = oneLine(kind).replace(':', ',');
        detail = oneLine(detail);
        if (kind.isEmpty()) {
            throw new IllegalArgumentException("the doubt \"" + detail + "\" has no kind");
        }
    }

    /** As results spell it, such as {@code "poor fit: RMS 2.04 s"}. */
    public String text() {
        return detail.isEmpty() ? kind : kind + ": " + detail;
    }

    private static String oneLine(String text) {
        return text.replace(';', ',').replace('\n', ' ').replace('\r', ' ').strip();
    }
}
