package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.inputs.StationReader;
import io.hypoloc.pipeline.internal.resident.KeptStations;
import io.hypoloc.pipeline.internal.resident.ResidentServer;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The process that the client of {@code external --resident} starts. Each call goes the way of a new process, and so reads the
 * configuration and the profile again. Only the parsed command line and the stations are kept.
 */
final class Resident {
    /** The one argument by which the client asks for it. */
    static final String COMMAND = "resident-server";

    /** Every --fixed-depth makes another command line. */
    private static final int MOST_COMMAND_LINES = 32;

    private static final String IDLE_S = "3600";

    private final StationReader stations = new KeptStations();
    private final Map<List<String>, HypolocCommand.Parsed> commandLines = new ConcurrentHashMap<>();

    private Resident() {}

    /** The client has opened the socket, and passes it as standard input. */
    static Status serve(Terminal terminal) {
        try {
            if (!(System.inheritedChannel() instanceof ServerSocketChannel listener)) {
                new Console(terminal).error("the server is started by hypoloc external --resident");
                return Status.BAD_INPUT;
            }
            startProcessesDirectly();
            String idleS = terminal.environment().getOrDefault("HYPOLOC_SERVER_IDLE", "");
            Duration idleLimit =
                    Duration.ofMillis(Math.round(1000 * Double.parseDouble(idleS.isEmpty() ? IDLE_S : idleS)));
            new ResidentServer(listener, terminal.bundledEngine(), idleLimit, new Resident()::run).serve();
            return Status.DONE;
        } catch (IOException socketFailed) {
            // The clients notice, and start another.
            return Status.FAILED;
        }
    }

    /** Java's usual way goes through a helper program, which costs time and stops working when Java is updated meanwhile. */
    private static void startProcessesDirectly() {
        if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < 25) {
            System.setProperty("jdk.lang.Process.launchMechanism", "VFORK");
        }
    }

    private int run(List<String> arguments, Terminal terminal) {
        if (commandLines.size() > MOST_COMMAND_LINES) {
            commandLines.clear();
        }
        return HypolocCommand.run(
                arguments,
                () -> commandLines.computeIfAbsent(arguments, key -> HypolocCommand.parse(key, stations)),
                terminal);
    }
}
