package io.hypoloc.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are appended and later read at any position. Past a few megabytes they move to files that have no name,
 * so memory stays bounded and not even a killed process leaves anything behind. For one thread.
 */
public final class TempBuffer extends OutputStream {
    private static final int MEMORY_BYTES = 1 << 21;
    private static final int SEGMENT_BYTES = 1 << 26;
    private static final int PAGE_BITS = 12;
    private static final int PAGE_BYTES = 1 << PAGE_BITS;
    private static final int PAGES = 1 << 10;

    private byte[] tail = new byte[1 << 13];
    private int tailBytes;
    private long filedBytes;
    private final List<FileChannel> segments = new ArrayList<>();
    private final byte[] @Nullable [] pages = new byte[PAGES][];
    private final long[] pageNumbers = new long[PAGES];

    public long size() {
        return filedBytes + tailBytes;
    }

    @Override
    public void write(int value) {
        if (tailBytes == tail.length) {
            makeRoom();
        }
        tail[tailBytes++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (tailBytes == tail.length) {
                makeRoom();
            }
            int count = Math.min(length - done, tail.length - tailBytes);
            System.arraycopy(bytes, offset + done, tail, tailBytes, count);
            tailBytes += count;
            done += count;
        }
    }

    /** Seven bits to a byte, so that small numbers are short. */
    public void writeNumber(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            write((int) (rest | 0x80));
            rest >>>= 7;
        }
        write((int) rest);
    }

    public void writeText(@Nullable String text) {
        if (text == null) {
            write(0);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        writeNumber(bytes.length + 1L);
        write(bytes);
    }

    public void writeTexts(@Nullable String... texts) {
        for (String text : texts) {
            writeText(text);
        }
    }

    public void writeDecimals(@Nullable Double... values) {
        for (Double value : values) {
            writeFlag(value != null);
            if (value != null) {
                writeNumber(Double.doubleToRawLongBits(value));
            }
        }
    }

    public void writeFlag(boolean flag) {
        write(flag ? 1 : 0);
    }

    public void writeTime(@Nullable Instant time) {
        writeFlag(time != null);
        if (time != null) {
            writeNumber(time.getEpochSecond());
            writeNumber(time.getNano());
        }
    }

    /** A flag, and then the value if there is one. */
    public <T> void writeOptional(@Nullable T value, Consumer<T> writer) {
        writeFlag(value != null);
        if (value != null) {
            writer.accept(value);
        }
    }

    public <T> void writeList(Collection<T> items, Consumer<T> writer) {
        writeNumber(items.size());
        items.forEach(writer);
    }

    public Reader at(long position) {
        return new Reader(position);
    }

    /** All that has been written so far. */
    public InputStream stream() {
        Reader reader = at(0);
        return new InputStream() {
            @Override
            public int read() {
                return reader.position < size() ? reader.read() : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                int count = (int) Math.min(length, size() - reader.position);
                reader.fill(bytes, offset, count);
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    public void copyTo(OutputStream out, long from, long to) throws IOException {
        copy(out, from, to, false);
    }

    /** The same for the last use of all bytes up to {@code to}. Freeing them as it goes halves the disk space of a run. */
    public void drainTo(OutputStream out, long from, long to) throws IOException {
        copy(out, from, to, true);
    }

    private void copy(OutputStream out, long from, long to, boolean frees) throws IOException {
        long position = from;
        long filedEnd = Math.min(to, filedBytes);
        byte[] buffer = new byte[(int) Math.max(0, Math.min(filedEnd - from, 1 << 18))];
        while (position < filedEnd) {
            int count = (int)
                    Math.min(Math.min(buffer.length, filedEnd - position), SEGMENT_BYTES - position % SEGMENT_BYTES);
            if (count < PAGE_BYTES) {
                at(position).fill(buffer, 0, count);
            } else {
                readFully(ByteBuffer.wrap(buffer, 0, count), position);
            }
            out.write(buffer, 0, count);
            position += count;
            if (frees && position >= SEGMENT_BYTES) {
                segments.get((int) (position / SEGMENT_BYTES) - 1).close();
            }
        }
        if (position < to) {
            out.write(tail, (int) (position - filedBytes), (int) (to - position));
        }
    }

    @Override
    public void close() {
        segments.forEach(IOUtils::closeQuietly);
    }

    private void makeRoom() {
        if (tail.length < MEMORY_BYTES) {
            tail = Arrays.copyOf(tail, 2 * tail.length);
            return;
        }
        try {
            if (filedBytes % SEGMENT_BYTES == 0) {
                segments.add(FileChannel.open(
                        Files.createTempFile("hypoloc-", ".tmp"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE));
            }
            ByteBuffer bytes = ByteBuffer.wrap(tail);
            while (bytes.hasRemaining()) {
                filedBytes += segments.get(segments.size() - 1).write(bytes, filedBytes % SEGMENT_BYTES);
            }
            tailBytes = 0;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Within one segment. */
    private void readFully(ByteBuffer buffer, long position) {
        try {
            IOUtils.readFully(
                    segments.get((int) (position / SEGMENT_BYTES)).position(position % SEGMENT_BYTES), buffer);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private byte[] page(long number) {
        int slot = (int) number & (PAGES - 1);
        byte[] page = pages[slot];
        if (page == null || pageNumbers[slot] != number) {
            page = new byte[PAGE_BYTES];
            readFully(ByteBuffer.wrap(page), number * PAGE_BYTES);
            pages[slot] = page;
            pageNumbers[slot] = number;
        }
        return page;
    }

    private static EngineException failure(IOException e) {
        return new EngineException(
                "cannot use a temporary file in " + System.getProperty("java.io.tmpdir") + " (TMPDIR): "
                        + Text.cause(e),
                e);
    }

    /** Reads back what the write methods wrote. */
    public final class Reader {
        private long position;

        private Reader(long position) {
            this.position = position;
        }

        public int read() {
            long at = position++;
            return 0xFF
                    & (at >= filedBytes
                            ? tail[(int) (at - filedBytes)]
                            : page(at >> PAGE_BITS)[(int) at & (PAGE_BYTES - 1)]);
        }

        public long number() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                int next = read();
                value |= (next & 0x7FL) << shift;
                if (next < 0x80) {
                    return value;
                }
            }
        }

        public @Nullable String text() {
            int length = (int) number() - 1;
            if (length < 0) {
                return null;
            }
            byte[] bytes = new byte[length];
            fill(bytes, 0, length);
            return new String(bytes, UTF_8);
        }

        /** A text that was not null. */
        public String word() {
            return requireNonNull(text());
        }

        public boolean flag() {
            return read() == 1;
        }

        public @Nullable Double decimal() {
            return flag() ? Double.longBitsToDouble(number()) : null;
        }

        /** A decimal that was not null. */
        public double value() {
            return requireNonNull(decimal());
        }

        public @Nullable Instant time() {
            return flag() ? Instant.ofEpochSecond(number(), number()) : null;
        }

        public <T> List<T> list(Supplier<T> reader) {
            int count = (int) number();
            List<T> items = count == 0 ? List.of() : new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                items.add(reader.get());
            }
            return items;
        }

        private void fill(byte[] bytes, int start, int length) {
            for (int done = 0; done < length; ) {
                boolean filed = position < filedBytes;
                byte[] source = filed ? page(position >> PAGE_BITS) : tail;
                int offset = (int) (filed ? position & (PAGE_BYTES - 1) : position - filedBytes);
                int count = Math.min(length - done, source.length - offset);
                System.arraycopy(source, offset, bytes, start + done, count);
                done += count;
                position += count;
            }
        }
    }
}
