package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The world outside a command.
 *
 * @param bundledEngine the Hypo71PC of this installation
 * @param showsProgress standard error is a terminal
 * @param isOwnProcess {@code out} is this process's standard output, which a child can inherit
 */
record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        Path bundledEngine,
        boolean showsProgress,
        boolean isOwnProcess) {

    InputFile open(String source) {
        return InputFile.open(source, in);
    }

    /** Writes lines of text to standard output. */
    void print(List<String> lines) {
        try {
            for (String line : lines) {
                out.write((Console.printable(line) + "\n").getBytes(UTF_8));
            }
            out.flush();
        } catch (IOException e) {
            throw Destination.failure("standard output", e);
        }
    }
}
