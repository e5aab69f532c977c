package io.hypoloc.pipeline.internal.session;

/** How a run ended. */
public enum Status {
    DONE(0),
    /** Nothing was located, two results differ, or a check found errors. */
    NEGATIVE(1),
    BAD_INPUT(2),
    /** The engine or hypoloc itself failed. */
    FAILED(3);

    private final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    public static Status of(boolean isPositive) {
        return isPositive ? DONE : NEGATIVE;
    }

    public int exitCode() {
        return exitCode;
    }
}
