package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;

/** A command of hypoloc, with its options already set. It hands them to the pipeline. */
interface Subcommand {
    /** {@code console} takes the session's messages; the options say how many it shows. */
    Status run(Session session, Console console);

    /** The terminal that the session is to have. */
    default Terminal surroundings(Terminal terminal) {
        return terminal;
    }
}
