package io.hypoloc.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/** Where the tests find the project, its built product and its data. */
public final class TestData {
    /** The tag of the tests that need HYPOLOC_DATA. */
    public static final String EXTERNAL = "external-data";

    private TestData() {}

    public static Path project(String path) {
        return Path.of(System.getProperty("hypoloc.root")).resolve(path);
    }

    /** A reference case that is part of the project. */
    public static Path reference(String path) {
        return project("testdata").resolve(path);
    }

    /** The names of the cases in a folder of {@link #reference}. */
    public static List<String> cases(String folder) throws IOException {
        try (Stream<Path> cases = Files.list(reference(folder))) {
            return cases.filter(Files::isDirectory)
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    /** A file of HYPOLOC_DATA. Without that setting the calling test is skipped. */
    public static Path external(String path) {
        String folder = System.getProperty("hypoloc.data", "");
        assumeTrue(!folder.isEmpty() && !folder.startsWith("${"), "HYPOLOC_DATA is not set");
        return Path.of(folder).resolve(path);
    }

    /** The engine as it is shipped. */
    public static Path engine() {
        return built("target/hypoloc/bin/Hypo71PC");
    }

    /** The engine with bounds and overflow checks. */
    public static Path checkedEngine() {
        return built("target/engine/checked/Hypo71PC");
    }

    public static Path launcher() {
        return built("target/hypoloc/bin/hypoloc");
    }

    /** An executable shell script, in which ENGINE is the real engine. */
    public static Path script(Path file, String body) throws IOException {
        // The project's own path may have blanks, which the scripts would have to quote.
        Path link = file.resolveSibling(".engine");
        Files.deleteIfExists(link);
        Files.writeString(file, "#!/bin/sh\nENGINE='" + Files.createSymbolicLink(link, engine()) + "'\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        return file;
    }

    private static Path built(String path) {
        if (!Files.isExecutable(project(path))) {
            throw new IllegalStateException(path + " is missing; scripts/test builds it");
        }
        return project(path);
    }
}
