package io.hypoloc.pipeline.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The world outside a command.
 *
 * @param bundledEngine the Hypo71PC of this installation
 * @param showsProgress standard error is a terminal
 * @param isOwnProcess {@code out} is this process's standard output, which a child can inherit
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        Path bundledEngine,
        boolean showsProgress,
        boolean isOwnProcess) {

    public static void write(List<String> lines, OutputStream stream) throws IOException {
        for (String line : lines) {
            stream.write((Text.printable(line) + "\n").getBytes(UTF_8));
        }
    }

    public Terminal withVariable(String name, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(name, value);
        return new Terminal(in, out, err, changed, bundledEngine, showsProgress, isOwnProcess);
    }

    /** Writes lines of text to standard output. */
    public void print(List<String> lines) {
        try {
            write(lines, out);
            out.flush();
        } catch (IOException e) {
            throw Destination.failure("standard output", e);
        }
    }
}
