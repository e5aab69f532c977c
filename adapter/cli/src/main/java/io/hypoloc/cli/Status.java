package io.hypoloc.cli;

/** Exit statuses. */
final class Status {
    static final int DONE = 0;
    static final int NEGATIVE = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private Status() {}
}
