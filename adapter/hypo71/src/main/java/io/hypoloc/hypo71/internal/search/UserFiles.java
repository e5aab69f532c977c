package io.hypoloc.hypo71.internal.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.hypoloc.hypo71.internal.engine.ClassicFiles;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that users open: the last deck and its output, the log, and with --keep-runs those of every run. */
public final class UserFiles {
    private static final String TOPIC = "files that could not be left";
    private static final int LONGEST_NAME = 120;

    private final @Nullable Path deckFile;
    private final @Nullable Path printFile;
    private final @Nullable Path logFile;
    private final @Nullable Path runsFolder;
    private final Saver saver;
    private final Log log;
    private final Set<String> runFolders = ConcurrentHashMap.newKeySet();
    private volatile boolean logFailed;

    /** Writes a file whole or not at all. */
    public interface Saver {
        void save(Path file, byte[] content) throws IOException;
    }

    private UserFiles(
            @Nullable Path deckFile,
            @Nullable Path printFile,
            @Nullable Path logFile,
            @Nullable Path runsFolder,
            Saver saver,
            Log log) {
        this.deckFile = deckFile;
        this.printFile = printFile;
        this.logFile = logFile;
        this.runsFolder = runsFolder;
        this.saver = saver;
        this.log = log;
    }

    public static UserFiles none() {
        return new UserFiles(null, null, null, null, Files::write, Log.SILENT);
    }

    /** A file is left only where its key is set. These files are a courtesy, so trouble with them is a warning. */
    public static UserFiles of(Settings settings, @Nullable Path runsFolder, Saver saver, Log log) {
        if (runsFolder != null) {
            try {
                Files.createDirectories(runsFolder);
            } catch (IOException e) {
                throw new InputException(
                        "--keep-runs " + runsFolder + ": cannot create the folder: " + Text.cause(e), e);
            }
        }
        return new UserFiles(
                path(settings, PluginKeys.INPUT_FILE, log),
                path(settings, PluginKeys.OUTPUT_FILE, log),
                path(settings, PluginKeys.LOG_FILE, log),
                runsFolder,
                saver,
                log);
    }

    private static @Nullable Path path(Settings settings, String key, Log log) {
        try {
            return settings.find(key)
                    .map(settings::path)
                    .map(Path::toAbsolutePath)
                    .orElse(null);
        } catch (InputException e) {
            log.warn(TOPIC, e.getMessage() + "; that file is not written");
            return null;
        }
    }

    boolean keepsRuns() {
        return runsFolder != null;
    }

    boolean keepsLog() {
        return logFile != null && !logFailed;
    }

    /** Writes FOLDER/ID/run-1.INP and so on. */
    @Nullable
    Recorder runKeeper(String id) {
        if (runsFolder == null) {
            return null;
        }
        String safe = id.substring(Math.max(0, id.length() - LONGEST_NAME)).replaceAll("[^A-Za-z0-9._-]|^[.-]|^$", "_");
        String name = safe;
        for (int copy = 2; !runFolders.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = safe + "-" + copy;
        }
        Path folder = runsFolder.resolve(name);
        AtomicInteger runs = new AtomicInteger();
        return (deck, printout) -> {
            String stem = "run-" + runs.incrementAndGet();
            try {
                if (runs.get() == 1) {
                    removeEarlierRuns(folder);
                }
                leave(folder.resolve(stem + ".INP"), deck);
                leave(folder.resolve(stem + ".PRT"), printout.print());
                leave(folder.resolve(stem + ".OUT"), printout.punch());
            } catch (IOException e) {
                throw new EngineException("cannot keep the runs in " + folder + ": " + Text.cause(e), e);
            }
        };
    }

    /** An earlier search may have had more runs, and its last would pass for this one's. */
    private static void removeEarlierRuns(Path folder) throws IOException {
        for (int run = 1; Files.deleteIfExists(folder.resolve("run-" + run + ".INP")); run++) {
            Files.deleteIfExists(folder.resolve("run-" + run + ".PRT"));
            Files.deleteIfExists(folder.resolve("run-" + run + ".OUT"));
        }
    }

    /** Has {@code search} run an event, and leaves the last of its runs. */
    void leaveLastRun(Consumer<Recorder> search) {
        if (deckFile == null && printFile == null) {
            return;
        }
        AtomicReference<Map.Entry<String, Engine.Printout>> last = new AtomicReference<>();
        search.accept((deck, printout) -> last.set(Map.entry(deck, printout)));
        Map.Entry<String, Engine.Printout> run = last.get();
        Path deck = deckFile != null ? deckFile : requireNonNull(printFile).resolveSibling(ClassicFiles.DECK);
        Path print = printFile != null ? printFile : deck.resolveSibling(ClassicFiles.PRINT);
        if (run == null) {
            return;
        }
        try {
            ClassicFiles.underLock(deck, print, () -> {
                leave(deck, run.getKey());
                leave(print, run.getValue().print());
                leave(print.resolveSibling(ClassicFiles.PUNCH), run.getValue().punch());
                return print;
            });
        } catch (IOException e) {
            log.warn(TOPIC, "cannot leave the last run in " + print.getParent() + ": " + Text.cause(e));
        }
    }

    /** One write per batch. */
    void appendToLog(String text) {
        Path file = requireNonNull(logFile);
        try {
            LogFile.append(file, text);
        } catch (IOException e) {
            logFailed = true;
            log.warn(TOPIC, "cannot write the log " + file + ": " + Text.cause(e));
        }
    }

    private void leave(Path file, String text) throws IOException {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        saver.save(file, text.getBytes(ISO_8859_1));
    }
}
