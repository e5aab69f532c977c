package io.hypoloc.cli;

import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.config.PathVariables;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where the stations are. */
final class StationOptions {
    private static final Pattern DATABASE_URL = Pattern.compile("(?!file://)[A-Za-z][A-Za-z0-9+]*://.*");

    @Option(
            names = {"--inventory-db", "--stations"},
            paramLabel = "FILE",
            arity = "1..*",
            parameterConsumer = Sources.class,
            order = 2,
            description = "The stations: files or folders of SCML, StationXML, FDSN text, CSV or station lines.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--station-position",
            paramLabel = "WHOSE",
            order = 24,
            description =
                    "Whose coordinates a pick gets: auto (default: its channel's, else the station's), channel or station.")
    private Inventory.Preference preference = Inventory.Preference.AUTO;

    @Option(
            names = {"-d", "--database"},
            paramLabel = "URL",
            hidden = true)
    private @Nullable String database;

    /** Takes the names that a shell makes of a pattern, and leaves a misspelt option to be reported as one. */
    static final class Sources implements CommandLine.IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(
                Stack<String> args, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            if (args.isEmpty() || args.peek().startsWith("--")) {
                throw new CommandLine.ParameterException(
                        command.commandLine(), "--inventory-db (or --stations) needs a file or a folder");
            }
            List<String> sources = option.getValue();
            do {
                sources.add(args.pop());
            } while (command.positionalParameters().isEmpty()
                    && !args.isEmpty()
                    && !args.peek().startsWith("-"));
        }
    }

    boolean isGiven() {
        return !sources.isEmpty();
    }

    /** {@code standardInputIsFree} says whether a source may be "-". */
    Inventory read(Session session, boolean standardInputIsFree) {
        return read(session, standardInputIsFree, new Inventories(Timestamps.DateOrder.UNKNOWN, session.console()));
    }

    /** Adds to {@code stations}, which may hold those of a deck. */
    Inventory read(Session session, boolean standardInputIsFree, Inventories stations) {
        if (sources.isEmpty() && !stations.isEmpty()) {
            return stations.inventory(preference);
        }
        if (sources.isEmpty() && database == null && !session.keys().containsKey("database")) {
            throw new InputException("--inventory-db (or --stations) is missing; name a file or a folder of stations");
        }
        // The URL is not repeated, since it holds a password.
        if (sources.isEmpty() || sources.stream().anyMatch(DATABASE_URL.asMatchPredicate())) {
            throw new InputException("hypoloc does not read databases; dump the inventory with "
                    + "\"scxmldump -I -f -d URL -o inventory.xml\" and pass --inventory-db inventory.xml");
        }
        if (sources.contains("-") && !standardInputIsFree) {
            throw new InputException("standard input holds the events, so --inventory-db must name a file");
        }
        for (String source : sources) {
            if (source.equals("-")) {
                try (InputFile file = session.terminal().open(source)) {
                    stations.add(file);
                }
            } else {
                stations.add(path(source, session));
            }
        }
        return stations.inventory(preference);
    }

    private static Path path(String source, Session session) {
        return new PathVariables(session.terminal().environment())
                .resolve(new Setting("--inventory-db", List.of(source.replaceFirst("^file://", "")), "option", null));
    }
}
