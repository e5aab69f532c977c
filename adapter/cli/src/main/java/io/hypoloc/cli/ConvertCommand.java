package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import picocli.CommandLine.Command;

/** Holds the name of a command that is not built yet. */
@Command(name = "convert", description = "Convert events or stations to another format.")
final class ConvertCommand implements Subcommand {
    @Override
    public int run(Session session) {
        throw new InputException("convert is not built yet");
    }
}
