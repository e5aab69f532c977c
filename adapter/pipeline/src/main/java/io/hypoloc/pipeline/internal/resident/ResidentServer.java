package io.hypoloc.pipeline.internal.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntBiFunction;
import org.apache.commons.io.IOUtils;

/**
 * Runs commands for the clients of a listening socket, each on a thread and with streams of its own. When in doubt it hangs
 * up: the client then runs the command in a new process.
 */
public final class ResidentServer {
    /** Between two signs of life to a waiting client. */
    private static final Duration TICK = Duration.ofMillis(250);

    /** A client has the whole call at hand before it connects. */
    private static final Duration LONGEST_SENDING = Duration.ofSeconds(10);

    /** By then every client has given up. */
    private static final Duration LONGEST_CALL = Duration.ofMinutes(3);

    private final ServerSocketChannel listener;
    private final Path bundledEngine;
    private final Duration idleLimit;
    private final ToIntBiFunction<List<String>, Terminal> command;
    private final Set<Client> clients = ConcurrentHashMap.newKeySet();
    private volatile long lastActiveNanos = System.nanoTime();

    /** {@code command} takes a call's arguments, and returns its exit status. */
    public ResidentServer(
            ServerSocketChannel listener,
            Path bundledEngine,
            Duration idleLimit,
            ToIntBiFunction<List<String>, Terminal> command) {
        this.listener = listener;
        this.bundledEngine = bundledEngine;
        this.idleLimit = idleLimit;
        this.command = command;
    }

    /** Returns when the server has been idle for too long, has lost its working folder, or has a call that hangs. */
    public void serve() throws IOException {
        Thread watch = new Thread(this::watch, "hypoloc-watch");
        watch.setDaemon(true);
        watch.start();
        ExecutorService workers = Executors.newCachedThreadPool();
        try (listener) {
            while (true) {
                Client client = new Client(listener.accept());
                clients.add(client);
                workers.execute(client::serve);
            }
        } catch (ClosedChannelException ended) {
            clients.forEach(Client::hangUp);
        } finally {
            workers.shutdown();
        }
    }

    private void watch() {
        Path workingFolder = Path.of("").toAbsolutePath();
        try {
            while (clients.isEmpty()
                    ? !isOver(lastActiveNanos, idleLimit) && Files.isDirectory(workingFolder)
                    : clients.stream().noneMatch(client -> isOver(client.startNanos, LONGEST_CALL))) {
                clients.forEach(Client::tick);
                Thread.sleep(TICK.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            IOUtils.closeQuietly(listener);
        }
    }

    private static boolean isOver(long startNanos, Duration limit) {
        return System.nanoTime() - startNanos > limit.toNanos();
    }

    /** Java has no plainer way to tell. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** One connection, which carries one call. */
    private final class Client {
        private final SocketChannel socket;
        private final long startNanos = System.nanoTime();
        private boolean isWorking;
        private boolean hasSent;

        Client(SocketChannel socket) {
            this.socket = socket;
        }

        void serve() {
            try (socket) {
                Call call = new Call(new BufferedInputStream(Channels.newInputStream(socket)));
                setWorking(true);
                byte[] answer = run(call);
                setWorking(false);
                // Ending kills the engines, and what a search made of that is not its answer.
                if (!isShuttingDown()) {
                    socket.write(ByteBuffer.wrap(answer));
                }
            } catch (IOException clientIsGone) {
                // There is no one left to tell.
            } finally {
                lastActiveNanos = System.nanoTime();
                clients.remove(this);
            }
        }

        private byte[] run(Call call) throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            int status = command.applyAsInt(
                    call.arguments(),
                    new Terminal(
                            new ByteArrayInputStream(call.input()),
                            out,
                            new PrintStream(err, true, UTF_8),
                            call.environment(),
                            bundledEngine,
                            false,
                            false));
            return Call.answer(status, out, err);
        }

        private synchronized void setWorking(boolean working) {
            hasSent = true;
            isWorking = working;
        }

        synchronized void tick() {
            try {
                if (isWorking) {
                    socket.write(ByteBuffer.wrap(new byte[] {Call.WORKING}));
                } else if (!hasSent && isOver(startNanos, LONGEST_SENDING)) {
                    hangUp();
                }
            } catch (IOException clientIsGone) {
                isWorking = false;
            }
        }

        void hangUp() {
            IOUtils.closeQuietly(socket);
        }
    }
}
