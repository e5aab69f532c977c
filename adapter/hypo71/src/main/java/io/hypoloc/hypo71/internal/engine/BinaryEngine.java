package io.hypoloc.hypo71.internal.engine;

import static java.util.Objects.requireNonNull;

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
    private final Program program;
    private final @Nullable List<String> options;
    private final ProcessRunner runner;
    private final Workspace workspace;

    /** Where the binary is. */
    interface Program {
        /** Its path. It may be put into {@code workFolder}, which is private and lasts as long as the engine. */
        Path in(Path workFolder) throws IOException;

        String name();
    }

    private record Installed(Path path) implements Program {
        static Installed at(Path path) {
            ClassicFiles.requireExecutable(path, "engine");
            return new Installed(path.toAbsolutePath());
        }

        @Override
        public Path in(Path workFolder) {
            return path;
        }

        @Override
        public String name() {
            return path.toString();
        }
    }

    private BinaryEngine(Program program, @Nullable List<String> options, ProcessRunner runner, Path temporary) {
        this.program = program;
        this.options = options;
        this.runner = runner;
        this.workspace = new Workspace(runner, temporary);
    }

    /** hypoloc's own engine, which takes options. */
    public static BinaryEngine bundled(Path program, List<String> options, ProcessRunner runner) {
        return new BinaryEngine(Installed.at(program), List.copyOf(options), runner, temporaryFolder());
    }

    /** The same from the class path. It is unpacked and tried now, so that a fault shows before the first event. */
    public static BinaryEngine packed(List<String> options, ProcessRunner runner) {
        String platform = PackedEngine.platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        return packed(
                new PackedEngine(BinaryEngine.class.getClassLoader(), platform, runner),
                options,
                runner,
                temporaryFolder());
    }

    static BinaryEngine packed(PackedEngine program, List<String> options, ProcessRunner runner, Path temporary) {
        BinaryEngine engine = new BinaryEngine(program, List.copyOf(options), runner, temporary);
        try {
            engine.workspace.inNewFolder(engine::programFor);
            return engine;
        } catch (IOException e) {
            engine.close();
            throw new EngineException(
                    "cannot unpack the engine under " + temporary + ": " + Text.cause(e)
                            + "; name another folder with -Djava.io.tmpdir=FOLDER",
                    e);
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    private static Path temporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    private Path programFor(Path runFolder) throws IOException {
        return program.in(requireNonNull(runFolder.getParent()));
    }

    /** A user's engine, which is given nothing that the classic program would not understand. */
    public static BinaryEngine classic(Path program, ProcessRunner runner) {
        return new BinaryEngine(Installed.at(program), null, runner, temporaryFolder());
    }

    @Override
    public <T> T run(InputStream deck, Detail detail, Duration timeLimit, Reader<T> reader) {
        try {
            return workspace.inNewFolder(folder -> {
                List<String> command =
                        new ArrayList<>(List.of(programFor(folder).toString()));
                if (options != null) {
                    command.addAll(options);
                    command.add("--print=" + detail.name().toLowerCase(Locale.ROOT));
                }
                Files.copy(deck, folder.resolve(ClassicFiles.DECK));
                ProcessRunner.Exit exit = runner.run(
                        command, folder, ClassicFiles.names(ClassicFiles.DECK, ClassicFiles.PRINT), timeLimit);
                return reader.read(
                        new LeftFiles(folder.resolve(ClassicFiles.PRINT), folder.resolve(ClassicFiles.PUNCH), exit));
            });
        } catch (IOException e) {
            throw new EngineException(
                    "cannot run the engine " + name() + " in a folder under " + temporaryFolder() + " (TMPDIR): "
                            + Text.cause(e),
                    e);
        }
    }

    @Override
    public boolean isClassic() {
        return options == null;
    }

    @Override
    public String name() {
        return program.name();
    }

    @Override
    public void close() {
        workspace.close();
    }
}
