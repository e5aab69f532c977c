package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import picocli.CommandLine.Command;

/** Holds the name of a command that is not built yet. */
@Command(name = "delays", description = "Derive station delays from a catalogue.")
final class DelaysCommand implements Subcommand {
    @Override
    public int run(Session session) {
        throw new InputException("delays is not built yet");
    }
}
