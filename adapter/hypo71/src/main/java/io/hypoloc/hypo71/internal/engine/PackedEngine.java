package io.hypoloc.hypo71.internal.engine;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The Hypo71PC in the jar hypoloc-engine. Each locator unpacks a copy into its private work folder, so no other process
 * can see or replace it, and it goes with that folder.
 */
final class PackedEngine implements BinaryEngine.Program {
    private static final String NAME = "Hypo71PC";
    private static final Duration TRIAL_LIMIT = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(20);
    private static final int MOST_TRIALS = 250;

    private final ClassLoader jars;
    private final String platform;
    private final ProcessRunner runner;
    private @Nullable Path unpacked;

    PackedEngine(ClassLoader jars, String platform, ProcessRunner runner) {
        this.jars = jars;
        this.platform = platform;
        this.runner = runner;
    }

    /** As scripts/build names it from uname, such as linux-x86_64. */
    static String platform(String osName, String osArch) {
        String system = osName.startsWith("Mac")
                ? "darwin"
                : osName.toLowerCase(Locale.ROOT).split(" ", -1)[0];
        String machine = switch (osArch) {
            case "amd64" -> system.equals("freebsd") ? osArch : "x86_64";
            case "aarch64" -> system.equals("linux") ? osArch : "arm64";
            default -> osArch;
        };
        return system + "-" + machine;
    }

    @Override
    public synchronized Path in(Path workFolder) throws IOException {
        // A cleaner of old temporary files may take the copy of a locator that is kept for days.
        if (unpacked == null || !Files.isRegularFile(unpacked)) {
            unpacked = null;
            Path program = unpack(workFolder);
            tryOut(program, workFolder);
            unpacked = program;
        }
        return unpacked;
    }

    @Override
    public String name() {
        return NAME + " of hypoloc-engine";
    }

    private Path unpack(Path folder) throws IOException {
        Path draft = folder.resolve(NAME + ".part");
        try (InputStream packed = jars.getResourceAsStream("io/hypoloc/engine/" + platform + "/" + NAME)) {
            if (packed == null) {
                throw new EngineException("the class path has no Hypo71 engine for " + platform
                        + "; add io.hypoloc:hypoloc-engine with the classifier " + platform
                        + ", from a hypoloc built on such a machine, or pass the path of a " + NAME);
            }
            Files.copy(packed, draft, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("r-x------"));
        return Files.move(draft, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * A process that another thread started while the copy was being written holds it open for a moment, and until then
     * Linux refuses to run it (ETXTBSY, error 26). Once it has run, nothing holds it any more.
     */
    private void tryOut(Path program, Path folder) {
        for (int trial = 1; ; trial++) {
            try {
                ProcessRunner.Exit exit = runner.run(List.of(program.toString(), "--help"), folder, "", TRIAL_LIMIT);
                if (!exit.succeeded()) {
                    throw new EngineException("the engine " + name() + " for " + platform + " " + exit.describe());
                }
                return;
            } catch (IOException e) {
                boolean isBusy = String.valueOf(e.getMessage()).matches("(?s).*error(=|: )26\\b.*");
                if (!isBusy || trial == MOST_TRIALS) {
                    throw new EngineException(
                            "cannot run the engine that was unpacked under " + folder.getParent() + ": "
                                    + Text.cause(e) + ". If that folder is mounted noexec, name another with"
                                    + " -Djava.io.tmpdir=FOLDER, or pass the path of an installed " + NAME,
                            e);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
