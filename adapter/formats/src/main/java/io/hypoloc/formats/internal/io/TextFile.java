package io.hypoloc.formats.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.internal.Text;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;

/** A text that can be read several times. It waits in a temporary buffer, so a large one costs no memory. */
public final class TextFile implements Closeable {
    private final String name;
    private final TempBuffer bytes = new TempBuffer();
    private final Charset charset;

    /** A line, numbered from 1. */
    public record Line(String fileName, int number, String text) {
        /** "FILE:LINE". */
        public String place() {
            return fileName + ":" + number;
        }
    }

    public TextFile(InputFile file) {
        name = file.name();
        Charset wide = file.utf16();
        try {
            file.stream().transferTo(bytes);
        } catch (IOException e) {
            close();
            throw InputFile.unreadable(name, e);
        }
        charset = wide != null ? wide : isUtf8() ? UTF_8 : ISO_8859_1;
    }

    public static TextFile of(String name, String text) {
        return new TextFile(InputFile.of(name, text.getBytes(UTF_8)));
    }

    public String name() {
        return name;
    }

    /** From the start. */
    public BufferedReader reader() {
        return new BufferedReader(new InputStreamReader(bytes.stream(), charset), 1 << 15);
    }

    /** Without byte-order marks, which joined files have within, nor the end-of-file mark of DOS. */
    public Iterable<Line> lines() {
        return () -> {
            int[] number = {0};
            return reader().lines()
                    .map(text -> new Line(
                            name,
                            ++number[0],
                            Text.plain(text).replace("\uFEFF", "").replace("\u001A", "")))
                    .iterator();
        };
    }

    private boolean isUtf8() {
        try (Reader strict = new InputStreamReader(bytes.stream(), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException notUtf8) {
            return false;
        }
    }

    @Override
    public void close() {
        bytes.close();
    }
}
