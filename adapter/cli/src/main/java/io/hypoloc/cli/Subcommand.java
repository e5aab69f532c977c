package io.hypoloc.cli;

/** A command of hypoloc, with its options already set. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Session session);
}
