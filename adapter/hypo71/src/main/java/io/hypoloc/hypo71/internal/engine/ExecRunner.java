package io.hypoloc.hypo71.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.internal.Text;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteException;
import org.apache.commons.exec.ProcessDestroyer;
import org.apache.commons.exec.PumpStreamHandler;
import org.apache.commons.exec.Watchdog;
import org.jspecify.annotations.Nullable;

/** Runs processes through Commons Exec. */
public final class ExecRunner implements ProcessRunner {
    /** How long a child that outlives its parent may hold the pipes open. */
    private static final Duration PIPE_GRACE = Duration.ofSeconds(1);

    private static final int KEPT_BYTES = 16 << 20;

    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    @Override
    public Exit run(List<String> command, Path folder, String input, Duration timeLimit) throws IOException {
        CommandLine line = new CommandLine(new File(command.get(0))) {
            /** Commons Exec would turn a backslash in the path into a slash. */
            @Override
            public String getExecutable() {
                return command.get(0);
            }
        };
        command.subList(1, command.size()).forEach(argument -> line.addArgument(argument, false));
        Capture output = new Capture();
        Capture errors = new Capture();
        PumpStreamHandler streams = new Pumps(output, errors, input);
        streams.setStopTimeout(PIPE_GRACE);
        Guard guard = new Guard(timeLimit);
        DefaultExecutor executor = DefaultExecutor.builder()
                .setWorkingDirectory(folder.toFile())
                .setExecuteStreamHandler(streams)
                .get();
        executor.setExitValues(null);
        executor.setProcessDestroyer(guard);
        int status;
        try {
            status = executor.execute(line);
        } catch (ExecuteException pipesHeldOpen) {
            status = guard.status();
        }
        return new Exit(status, guard.timedOut, output.lines(), errors.lines());
    }

    @Override
    public void stopAll() {
        stopped = true;
        running.forEach(ExecRunner::killWithChildren);
    }

    /** Commons Exec's own watchdog kills only the direct child, which behind a script is the shell. */
    private static void killWithChildren(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    /** Watches one process from its start to its end. */
    private final class Guard implements ProcessDestroyer {
        private final Watchdog watchdog;
        private @Nullable Process process;
        private volatile boolean timedOut;

        Guard(Duration timeLimit) {
            watchdog = Watchdog.builder().setTimeout(timeLimit).get();
        }

        @Override
        public boolean add(Process started) {
            process = started;
            running.add(started);
            watchdog.addTimeoutObserver(expired -> {
                timedOut = started.isAlive();
                killWithChildren(started);
            });
            watchdog.start();
            if (stopped) {
                killWithChildren(started);
            }
            return true;
        }

        @Override
        public boolean remove(Process ended) {
            watchdog.stop();
            if (ended.isAlive()) {
                killWithChildren(ended);
            }
            return running.remove(ended);
        }

        @Override
        public int size() {
            return running.size();
        }

        int status() {
            return process == null || process.isAlive() ? -1 : process.exitValue();
        }
    }

    /** The input is far smaller than a pipe, so it needs no thread of its own. */
    private static final class Pumps extends PumpStreamHandler {
        private final String input;

        Pumps(OutputStream output, OutputStream errors, String input) {
            super(output, errors);
            this.input = input;
        }

        @Override
        public void setProcessInputStream(OutputStream pipe) {
            try (pipe) {
                pipe.write(input.getBytes(UTF_8));
            } catch (IOException endedWithoutReading) {
                // Its exit status and its files tell whether that was a failure.
            }
        }
    }

    /** Keeps the start of a stream, so that a runaway process cannot fill the memory. */
    private static final class Capture extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, Math.min(length, KEPT_BYTES - size()));
        }

        List<String> lines() {
            return size() == 0 ? List.of() : Text.decode(toByteArray()).lines().toList();
        }
    }
}
