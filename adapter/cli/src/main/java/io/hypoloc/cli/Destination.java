package io.hypoloc.cli;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Where a result goes: a file, or standard output. Nothing arrives there before {@link #commit}. */
final class Destination implements Closeable {
    private final String name;
    private final OutputStream standardOutput;
    private final @Nullable WholeFile file;
    private final TempBuffer pending = new TempBuffer();

    /** Something that writes a result. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** No path, or "-", is standard output. */
    Destination(@Nullable Path path, Terminal terminal) {
        standardOutput = terminal.out();
        name = isStandardOutput(path) ? "standard output" : String.valueOf(path);
        try {
            file = path == null || isStandardOutput(path) ? null : new WholeFile(path);
        } catch (IOException e) {
            throw new InputException(name + ": cannot write: " + Text.cause(e), e);
        }
    }

    /** Opening /dev/stdout anew would replace the file that the shell has redirected it to. */
    static boolean isStandardOutput(@Nullable Path path) {
        return path == null || path.toString().equals("-") || path.toString().equals("/dev/stdout");
    }

    static boolean isSame(@Nullable Path one, @Nullable Path other) {
        return (one == null || other == null || isStandardOutput(one))
                ? isStandardOutput(one) && isStandardOutput(other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    /** For a result that is written as the run goes on. */
    OutputStream stream() {
        return pending;
    }

    /** Delivers what {@code content} writes, then what went to {@link #stream}, before or meanwhile. */
    void commit(Content content) {
        try {
            OutputStream out = file != null ? file.stream() : new BufferedOutputStream(standardOutput, 1 << 16);
            content.writeTo(out);
            pending.copyTo(out, 0, pending.size());
            out.flush();
            if (file != null) {
                file.commit();
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** The same as gzip, if {@code packed}, for a result that all comes from {@code content}. */
    void commit(boolean packed, Content content) {
        commit(out -> {
            OutputStream stream = packed ? new GZIPOutputStream(out, 1 << 16) : out;
            content.writeTo(stream);
            if (stream instanceof GZIPOutputStream gzip) {
                gzip.finish();
            }
        });
    }

    static EngineException failure(String name, IOException e) {
        return new EngineException("cannot write " + name + ": " + Text.cause(e), e);
    }

    @Override
    public void close() {
        pending.close();
        if (file != null) {
            file.close();
        }
    }
}
