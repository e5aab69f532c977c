package io.hypoloc.formats.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** An input, unpacked if it is gzip, whose start can be looked at before it is read. */
public final class InputFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    /** The byte-order mark of UTF-8, read as Latin-1. */
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    private static final int HEAD_BYTES = 4096;
    private static final int START_BYTES = 1 << 18;
    /** Small files may expand as they like. */
    private static final long FREE_EXPANSION_BYTES = 32 << 20;

    private final String name;
    private final long sizeBytes;
    private final Counted raw;
    private final BufferedInputStream stream;
    private final String head;

    private InputFile(String name, InputStream source, long sizeBytes) throws IOException {
        this.name = name;
        this.sizeBytes = sizeBytes;
        raw = new Counted(source, null);
        BufferedInputStream buffered = new BufferedInputStream(raw, BUFFER_BYTES);
        byte[] start = peek(buffered, HEAD_BYTES);
        boolean gzip = start.length > 1 && start[0] == 0x1f && start[1] == (byte) 0x8b;
        stream = gzip
                ? new BufferedInputStream(
                        new Counted(new GZIPInputStream(new Unending(buffered), BUFFER_BYTES), raw), BUFFER_BYTES)
                : buffered;
        head = Text.decode(gzip ? peek(stream, HEAD_BYTES) : start).replace(UTF_8_MARK, "");
    }

    /** Opens a path, a {@code file://} URL, or {@code -} for standard input. */
    public static InputFile open(String source, InputStream standardInput) {
        String name = source.equals("-") ? "standard input" : pathOf(source);
        try {
            if (source.equals("-")) {
                return new InputFile(name, standardInput, 0);
            }
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw new InputException(name + ": found a folder; expected a file");
            }
            // A channel's stream would ask a pipe for its size, which fails.
            boolean regular = Files.isRegularFile(path) || !Files.exists(path);
            return new InputFile(
                    name,
                    regular ? Files.newInputStream(path) : new java.io.FileInputStream(path.toFile()),
                    regular ? Files.size(path) : 0);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** SeisComP's options name a file by its path or by a {@code file://} URL. */
    public static String pathOf(String source) {
        return source.replaceFirst("^file://", "");
    }

    public static InputFile open(Path file) {
        return open("file://" + file, InputStream.nullInputStream());
    }

    public static InputFile of(String name, byte[] content) {
        return of(name, new ByteArrayInputStream(content), content.length);
    }

    public static InputFile of(String name, TempBuffer content) {
        return of(name, content.stream(), content.size());
    }

    /** The same, where closing the input frees the buffer. */
    public static InputFile owning(String name, TempBuffer content) {
        InputStream stream = new ProxyInputStream(content.stream()) {
            @Override
            public void close() {
                content.close();
            }
        };
        return of(name, stream, content.size());
    }

    private static InputFile of(String name, InputStream content, long sizeBytes) {
        try {
            return new InputFile(name, content, sizeBytes);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public String name() {
        return name;
    }

    public InputStream stream() {
        return stream;
    }

    /** The first few thousand characters. */
    public String head() {
        return head;
    }

    /** Much more of the same, before anything is read. */
    public String start() {
        try {
            return Text.decode(peek(stream, START_BYTES)).replace(UTF_8_MARK, "");
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The lines of {@link #start}. */
    public List<TextFile.Line> firstLines() {
        List<TextFile.Line> lines = new ArrayList<>();
        Text.plain(start()).lines().forEach(text -> lines.add(new TextFile.Line(name, lines.size() + 1, text)));
        return lines;
    }

    public boolean isXml() {
        return head.stripLeading().startsWith("<");
    }

    /** The share that has been read, or 0 if the size is unknown. */
    public double fractionRead() {
        return sizeBytes == 0 ? 0 : (double) raw.bytes / sizeBytes;
    }

    /** All of it. A file over the limit is refused before any of it is held in memory. */
    public byte[] bytes(int limitBytes) {
        try (TempBuffer content = new TempBuffer()) {
            if (sizeBytes > limitBytes || IOUtils.copyLarge(stream, content, 0, limitBytes + 1L) > limitBytes) {
                throw new InputException(name + ": over the limit of " + limitBytes + " bytes for this kind of file");
            }
            return IOUtils.toByteArray(content.stream(), (int) content.size());
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Null for any other encoding. To be asked before anything is read. */
    @Nullable
    Charset utf16() {
        try {
            return Text.utf16(peek(stream, Text.TELLING_BYTES));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** For text in fixed columns: a character per byte, unless it is UTF-16. */
    public static String columns(byte[] bytes) {
        String text = new String(bytes, requireNonNullElse(Text.utf16(bytes), ISO_8859_1));
        return text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text;
    }

    /** The same, for a file of any size. */
    public BufferedReader columnReader() throws IOException {
        if (new String(peek(stream, UTF_8_MARK.length()), ISO_8859_1).equals(UTF_8_MARK)) {
            stream.skipNBytes(UTF_8_MARK.length());
        }
        return new BufferedReader(new InputStreamReader(stream, requireNonNullElse(utf16(), ISO_8859_1)), BUFFER_BYTES);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(stream);
    }

    public static InputException unreadable(String name, IOException e) {
        String cause = e instanceof EOFException
                ? "the gzip data ends too early"
                : e instanceof ZipException ? "damaged gzip data" : Text.cause(e);
        return new InputException(name + ": cannot read: " + cause, e);
    }

    private static byte[] peek(BufferedInputStream in, int bytes) throws IOException {
        in.mark(bytes);
        byte[] start = in.readNBytes(bytes);
        in.reset();
        return start;
    }

    /** Counts bytes, and refuses to give out far more than went in. */
    private static final class Counted extends ProxyInputStream {
        private final @Nullable Counted packed;
        private long bytes;

        Counted(InputStream in, @Nullable Counted packed) {
            super(in);
            this.packed = packed;
        }

        @Override
        protected void afterRead(int count) throws IOException {
            bytes += Math.max(count, 0);
            if (packed != null && bytes > FREE_EXPANSION_BYTES && bytes > Limits.GZIP_EXPANSION * packed.bytes) {
                throw new IOException(
                        "the gzip data expands more than " + Limits.GZIP_EXPANSION + " times, which is the limit");
            }
        }
    }

    /** Java's gzip reader stops after a member unless more is "available", which on a pipe is a matter of luck. */
    private static final class Unending extends ProxyInputStream {
        Unending(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
