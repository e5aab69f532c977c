package io.hypoloc.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.internal.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @TempDir
    Path folder;

    @Property(seed = "6", tries = 5)
    void aBufferGivesBackWhatItTookBeyondItsMemory(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<Long, String> texts = new HashMap<>();
        try (TempBuffer buffer = new TempBuffer()) {
            while (buffer.size() < 7_000_000) {
                String text = ("é" + random.nextLong()).repeat(random.nextInt(400));
                texts.put(buffer.size(), text);
                buffer.writeText(text);
                buffer.writeDecimals(-0.25 * text.length());
            }
            texts.forEach((position, text) -> {
                TempBuffer.Reader reader = buffer.at(position);
                assertThat(reader.text()).isEqualTo(text);
                assertThat(reader.decimal()).isEqualTo(-0.25 * text.length());
            });
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            int from = random.nextInt(5_000_000);
            buffer.copyTo(copy, from, buffer.size());
            TempBuffer.Reader reader = buffer.at(from);
            byte[] expected = new byte[(int) buffer.size() - from];
            for (int i = 0; i < expected.length; i++) {
                expected[i] = (byte) reader.read();
            }
            assertThat(Arrays.mismatch(copy.toByteArray(), expected)).isEqualTo(-1);
        }
    }

    @Test
    void aBufferOfSeveralFilesIsDrainedWhole() throws IOException {
        byte[] block = new byte[1_000_003];
        new Random(18).nextBytes(block);
        java.util.zip.CRC32 written = new java.util.zip.CRC32();
        java.util.zip.CheckedOutputStream drained =
                new java.util.zip.CheckedOutputStream(OutputStream.nullOutputStream(), new java.util.zip.CRC32());
        try (TempBuffer buffer = new TempBuffer()) {
            for (int i = 0; i < 140; i++) {
                buffer.write(block);
                written.update(block);
            }
            long beforeBoundary = (1 << 26) - 7;
            buffer.drainTo(drained, 0, beforeBoundary);
            buffer.drainTo(drained, beforeBoundary, beforeBoundary + 20);
            buffer.drainTo(drained, beforeBoundary + 20, buffer.size());
        }
        assertThat(drained.getChecksum().getValue()).isEqualTo(written.getValue());
    }

    @Test
    void aFileThatIsNotCommittedLeavesTheOldOneAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "old");
        try (WholeFile whole = new WholeFile(file)) {
            whole.stream().write(new byte[100_000]);
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result");
    }

    @Test
    void savingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        WholeFile.save(link, "new".getBytes(UTF_8));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void gzipIsFoundByContentAndAllItsMembersAreRead() throws IOException {
        ByteArrayOutputStream two = new ByteArrayOutputStream();
        two.write(gzip("first ".getBytes(UTF_8)));
        two.write(gzip("second".getBytes(UTF_8)));
        assertThat(InputFile.of("x.txt", two.toByteArray()).bytes(100))
                .asString(UTF_8)
                .isEqualTo("first second");
    }

    @Test
    void gzipThatIsCutOrExpandsWithoutEndIsRefused() throws IOException {
        byte[] zeros = gzip(new byte[80_000_000]);
        assertThatThrownBy(() -> InputFile.of("big.gz", zeros).bytes(Limits.TABLE_FILE_BYTES))
                .hasMessageContaining("big.gz")
                .hasMessageContaining("300 times");
        assertThatThrownBy(
                        () -> InputFile.of("cut.gz", Arrays.copyOf(zeros, 500)).bytes(Limits.TABLE_FILE_BYTES))
                .hasMessageContaining("ends too early");
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
