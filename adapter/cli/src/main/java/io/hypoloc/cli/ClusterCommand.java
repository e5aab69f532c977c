package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import picocli.CommandLine.Command;

/** Holds the name of a command that is not built yet. */
@Command(name = "cluster", description = "Relocate the events of a cluster relative to each other.")
final class ClusterCommand implements Subcommand {
    @Override
    public int run(Session session) {
        throw new InputException("cluster is not built yet");
    }
}
