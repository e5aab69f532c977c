package io.hypoloc.hypo71.internal.engine;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Hypo71PC binary, run in a private folder. */
public final class BinaryEngine implements Engine {
    private final Path program;
    private final @Nullable List<String> options;
    private final ProcessRunner runner;
    private final Workspace workspace;

    private BinaryEngine(Path program, @Nullable List<String> options, ProcessRunner runner) {
        ClassicFiles.requireExecutable(program, "engine");
        this.program = program.toAbsolutePath();
        this.options = options;
        this.runner = runner;
        this.workspace = new Workspace(runner, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** hypoloc's own engine, which takes options. */
    public static BinaryEngine bundled(Path program, List<String> options, ProcessRunner runner) {
        return new BinaryEngine(program, List.copyOf(options), runner);
    }

    /** A user's engine, which is given nothing that the classic program would not understand. */
    public static BinaryEngine classic(Path program, ProcessRunner runner) {
        return new BinaryEngine(program, null, runner);
    }

    @Override
    public <T> T run(InputStream deck, Detail detail, Duration timeLimit, Reader<T> reader) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        if (options != null) {
            command.addAll(options);
            command.add("--print=" + detail.name().toLowerCase(Locale.ROOT));
        }
        try {
            return workspace.inNewFolder(folder -> {
                Files.copy(deck, folder.resolve(ClassicFiles.DECK));
                ProcessRunner.Exit exit = runner.run(
                        command, folder, ClassicFiles.names(ClassicFiles.DECK, ClassicFiles.PRINT), timeLimit);
                return reader.read(
                        new LeftFiles(folder.resolve(ClassicFiles.PRINT), folder.resolve(ClassicFiles.PUNCH), exit));
            });
        } catch (IOException e) {
            throw new EngineException(
                    "cannot run the engine " + program + " in a folder under " + System.getProperty("java.io.tmpdir")
                            + " (TMPDIR): " + Text.cause(e),
                    e);
        }
    }

    @Override
    public boolean isClassic() {
        return options == null;
    }

    @Override
    public String name() {
        return program.toString();
    }

    @Override
    public void close() {
        workspace.close();
    }
}
