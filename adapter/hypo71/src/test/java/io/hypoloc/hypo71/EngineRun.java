package io.hypoloc.hypo71;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** One run of the real Hypo71PC, as SeisComP starts it. */
record EngineRun(int status, String print, String punch, String output, String errors) {
    static final String NAMES = "HYPO71.INP\nHYPO71.PRT\nHYPO71.OUT\n\n\n\n";

    static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static EngineRun of(String deck, String... options) {
        return of(TestData.engine(), deck, NAMES, options);
    }

    static EngineRun of(Path engine, String deck, String names, String... options) {
        try {
            Path folder = Files.createTempDirectory("engine-test");
            Files.writeString(folder.resolve("HYPO71.INP"), deck, ISO_8859_1);
            List<String> command = new ArrayList<>(List.of(engine.toString()));
            command.addAll(List.of(options));
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectInput(
                            Files.writeString(folder.resolve("input"), names).toFile())
                    .redirectOutput(folder.resolve("out").toFile())
                    .redirectError(folder.resolve("err").toFile())
                    .start();
            if (!process.waitFor(30, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("the engine hangs on the deck in " + folder);
            }
            assertThat(read(folder.resolve("HYPO71.INP")))
                    .as("the deck afterwards")
                    .isEqualTo(deck);
            EngineRun run = new EngineRun(
                    process.exitValue(),
                    read(folder.resolve("HYPO71.PRT")),
                    read(folder.resolve("HYPO71.OUT")),
                    read(folder.resolve("out")),
                    read(folder.resolve("err")));
            FileUtils.deleteDirectory(folder.toFile());
            return run;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static List<Printed.Solved> solutions(String print) {
        return PrintFile.parse("print", print).events().stream()
                .filter(Printed.Solved.class::isInstance)
                .map(Printed.Solved.class::cast)
                .toList();
    }

    List<Printed.Solved> solutions() {
        return solutions(print);
    }

    Summary summary(int index) {
        return solutions().get(index).summary();
    }

    /** Without the false solution line, made of uninitialised memory, that follows "insufficient data". */
    static String withoutFalseLines(String classicPrint) {
        return classicPrint.replaceAll("(?m)^.*\\x00.*\\|.*\n", "");
    }

    /** Equal but for the azimuths of station lines, which must be the classic ones mirrored, within the rounding. */
    void assertEqualButUnmirrored(String classicPrint) {
        List<String> classic = classicPrint.lines().toList();
        List<String> own = print.lines().toList();
        assertThat(own).hasSameSizeAs(classic);
        for (int i = 0; i < own.size(); i++) {
            String line = classic.get(i);
            if (line.length() == 139 && !line.contains("STN")) {
                double mirroredDeg = 180 - Double.parseDouble(line.substring(11, 15));
                assertThat(Geodesy.wrapDeg(Double.parseDouble(own.get(i).substring(11, 15)) - mirroredDeg))
                        .isBetween(-1.0, 1.0);
                line = line.substring(0, 11) + own.get(i).substring(11, 15) + line.substring(15);
            }
            assertThat(own.get(i)).isEqualTo(line);
        }
    }
}
