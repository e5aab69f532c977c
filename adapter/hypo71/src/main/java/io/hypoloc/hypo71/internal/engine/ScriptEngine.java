package io.hypoloc.hypo71.internal.engine;

import static java.util.Objects.requireNonNull;

import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The user's SeisComP script. Its file names are fixed, so runs take turns under a lock. */
public final class ScriptEngine implements Engine {
    private final Path script;
    private final Path deckFile;
    private final Path printFile;
    private final ProcessRunner runner;
    private final Workspace workspace;

    public ScriptEngine(Settings settings, ProcessRunner runner) {
        script =
                settings.path(PluginKeys.SCRIPT_FILE, "@DATADIR@/hypo71/run.sh").toAbsolutePath();
        deckFile = settings.path(PluginKeys.INPUT_FILE, "@DATADIR@/hypo71/" + ClassicFiles.DECK)
                .toAbsolutePath();
        printFile = settings.path(PluginKeys.OUTPUT_FILE, "@DATADIR@/hypo71/" + ClassicFiles.PRINT)
                .toAbsolutePath();
        ClassicFiles.requireExecutable(script, "script");
        this.runner = runner;
        // The script works elsewhere, but an interrupt must end it all the same.
        workspace = new Workspace(runner, Path.of(System.getProperty("java.io.tmpdir")));
    }

    @Override
    public <T> T run(InputStream deck, Detail detail, Duration timeLimit, Reader<T> reader) {
        try {
            return ClassicFiles.underLock(
                    deckFile, printFile, () -> workspace.inNewFolder(unused -> reader.read(runAlone(deck, timeLimit))));
        } catch (IOException e) {
            throw new EngineException("cannot run the script " + script + " on " + deckFile + ": " + Text.cause(e), e);
        }
    }

    private LeftFiles runAlone(InputStream deck, Duration timeLimit) throws IOException {
        Path punchFile = printFile.resolveSibling(ClassicFiles.PUNCH);
        // Were the script to fail, the last run's files must not pass for this one's.
        Files.deleteIfExists(printFile);
        Files.deleteIfExists(punchFile);
        Files.createDirectories(requireNonNull(deckFile.getParent()));
        try (OutputStream out = Files.newOutputStream(deckFile)) {
            deck.transferTo(out);
        }
        ProcessRunner.Exit exit =
                runner.run(List.of(script.toString()), Path.of("").toAbsolutePath(), "", timeLimit);
        return new LeftFiles(printFile, punchFile, exit);
    }

    @Override
    public boolean isClassic() {
        return true;
    }

    @Override
    public String name() {
        return script.toString();
    }

    @Override
    public void close() {
        workspace.close();
    }
}
