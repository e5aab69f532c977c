package io.hypoloc.pipeline.internal.session;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a result goes: a file, packed if its name ends in .gz, or standard output. Nothing arrives before {@link #commit}. */
public final class Destination implements Closeable {
    private final String name;
    private final OutputStream standardOutput;
    private final @Nullable WholeFile file;

    /** Something that writes a result. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** No path, or "-", is standard output. A file that the run reads, before or after this call, is refused. */
    public Destination(@Nullable Path path, Session session) {
        this(path, session, null);
    }

    /** {@code heldInput} names an input of which the result holds all, and which it may therefore replace. */
    public Destination(@Nullable Path path, Session session, @Nullable String heldInput) {
        if (path != null && !isStandardOutput(path) && (heldInput == null || !isSameFile(path, Path.of(heldInput)))) {
            session.guard().replaces(path);
        }
        standardOutput = session.terminal().out();
        name = isStandardOutput(path) ? "standard output" : String.valueOf(path);
        try {
            file = path == null || isStandardOutput(path) ? null : new WholeFile(path);
        } catch (IOException e) {
            throw new InputException(name + ": cannot write: " + Text.cause(e), e);
        }
    }

    /** For an option that asks for a further file; null if it is not given. {@code others} are the run's other outputs. */
    public static @Nullable Destination further(
            String option, @Nullable Path path, Session session, @Nullable Path... others) {
        if (path != null && Stream.of(others).anyMatch(other -> isSame(path, other))) {
            throw new InputException(option + " names the same place as another result; expected a file of its own");
        }
        return path == null ? null : new Destination(path, session);
    }

    private static boolean isSame(Path one, @Nullable Path other) {
        if (other == null || isStandardOutput(one)) {
            return isStandardOutput(one) && isStandardOutput(other);
        }
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize()) || isSameFile(one, other);
    }

    private static boolean isSameFile(Path one, Path other) {
        Object identity = InputGuard.identity(one);
        return identity != null && identity.equals(InputGuard.identity(other));
    }

    /** Opening /dev/stdout anew would replace the file that the shell has redirected it to. */
    public static boolean isStandardOutput(@Nullable Path path) {
        return path == null
                || List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1").contains(path.toString());
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot create the folder: " + Text.cause(e), e);
        }
    }

    public static Content table(List<String> header, Consumer<CsvTable> rows) {
        return out -> {
            CsvTable table = new CsvTable(out, header);
            rows.accept(table);
            table.flush();
        };
    }

    public void commit(Content content) {
        try {
            OutputStream out = file != null ? file.stream() : new BufferedOutputStream(standardOutput, 1 << 16);
            content.writeTo(out);
            out.flush();
            if (file != null) {
                file.commit();
            }
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            // The CSV library reports a failed write in this way.
            throw failure(name, requireNonNull(e.getCause()));
        }
    }

    public static EngineException failure(String name, IOException e) {
        return new EngineException("cannot write " + name + ": " + Text.cause(e), e);
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
