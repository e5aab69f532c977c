package io.hypoloc.hypo71.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.hypoloc.model.EngineException;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedEngineTest {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    private static URLClassLoader jars;

    @TempDir
    Path temporary;

    @BeforeAll
    static void pack(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("engine.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("io/hypoloc/engine/this-machine/Hypo71PC"));
            Files.copy(TestData.engine(), out);
        }
        jars = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
    }

    @AfterAll
    static void closeJar() throws IOException {
        jars.close();
    }

    private Engine open(String platform, ProcessRunner runner, Path under) {
        return BinaryEngine.packed(new PackedEngine(jars, platform, runner), List.of(), runner, under);
    }

    private Engine open(ProcessRunner runner) {
        return open("this-machine", runner, temporary);
    }

    private Path onlyFolder() throws IOException {
        try (Stream<Path> listed = Files.list(temporary)) {
            List<Path> folders = listed.toList();
            assertThat(folders).hasSize(1);
            return folders.get(0);
        }
    }

    @Test
    void theEngineLivesInAPrivateFolderUntilItIsClosed() throws IOException {
        try (Engine engine = open(new ExecRunner())) {
            SelfTest.run(engine, LIMIT);

            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(onlyFolder())))
                    .isEqualTo("rwx------");
            assertThat(onlyFolder().resolve("Hypo71PC")).hasSameBinaryContentAs(TestData.engine());
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void anEngineThatACleanerRemovedIsUnpackedAgain() throws IOException {
        try (Engine engine = open(new ExecRunner())) {
            FileUtils.deleteDirectory(onlyFolder().toFile());
            SelfTest.run(engine, LIMIT);
            Files.delete(onlyFolder().resolve("Hypo71PC"));
            SelfTest.run(engine, LIMIT);

            assertThat(onlyFolder().resolve("Hypo71PC")).isExecutable();
        }
    }

    @Test
    void enginesThatAreUnpackedAtOnceAllRun() throws Exception {
        Callable<Void> use = () -> {
            try (Engine engine = open(new ExecRunner())) {
                SelfTest.run(engine, LIMIT);
                return null;
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(8);
        for (Future<Void> used : threads.invokeAll(Collections.nCopies(32, use))) {
            used.get();
        }
        threads.shutdown();

        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aCopyThatIsStillHeldOpenIsWaitedFor() throws IOException {
        ProcessRunner runner = mock(ProcessRunner.class);
        when(runner.run(any(), any(), any(), any()))
                .thenThrow(new IOException("Cannot run program: error=26, Text file busy"))
                .thenReturn(new ProcessRunner.Exit(0, false, List.of(), List.of()));

        open(runner).close();

        verify(runner, times(2)).run(any(), any(), any(), any());
    }

    @Test
    void aFolderThatForbidsProgramsIsNamedWithTheRemedy() throws IOException {
        ProcessRunner runner = mock(ProcessRunner.class);
        when(runner.run(any(), any(), any(), any()))
                .thenThrow(new IOException("Cannot run program: error=13, Permission denied"));

        assertThatThrownBy(() -> open(runner))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll("under " + temporary + ":", "noexec", "-Djava.io.tmpdir");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aMissingFolderIsNamedWithTheRemedy() {
        assertThatThrownBy(() -> open("this-machine", new ExecRunner(), temporary.resolve("missing")))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll("cannot unpack", "missing", "-Djava.io.tmpdir");
    }

    @Test
    void anotherPlatformIsToldWhichJarItNeeds() {
        assertThatThrownBy(() -> open("darwin-arm64", new ExecRunner(), temporary))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("io.hypoloc:hypoloc-engine with the classifier darwin-arm64");
        assertThat(temporary).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-x86_64",
        "Linux, aarch64, linux-aarch64",
        "Mac OS X, aarch64, darwin-arm64",
        "Mac OS X, x86_64, darwin-x86_64",
        "FreeBSD, amd64, freebsd-amd64"
    })
    void aPlatformIsNamedAsUnameNamesIt(String osName, String osArch, String platform) {
        assertThat(PackedEngine.platform(osName, osArch)).isEqualTo(platform);
    }
}
