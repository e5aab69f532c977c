package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import picocli.CommandLine.Command;

/** Holds the name of a command that is not built yet. */
@Command(name = "calibrate", description = "Shift a cluster onto ground truth.")
final class CalibrateCommand implements Subcommand {
    @Override
    public int run(Session session) {
        throw new InputException("calibrate is not built yet");
    }
}
