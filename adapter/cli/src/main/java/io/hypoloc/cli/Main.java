package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** The entry point of {@code bin/hypoloc}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // FreeMarker would otherwise search the class path for logging libraries.
        System.setProperty("org.freemarker.loggerLibrary", "none");
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                System.getenv(),
                Path.of(System.getProperty("hypoloc.home", "."), "bin", "Hypo71PC"),
                Boolean.getBoolean("hypoloc.progress"),
                true);
        boolean isServer = args.length == 1 && args[0].equals(Resident.COMMAND);
        System.exit(isServer ? Resident.serve(terminal).exitCode() : HypolocCommand.run(args, terminal));
    }
}
