package io.hypoloc.cli;

import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.config.PathVariables;
import io.hypoloc.formats.internal.io.InputFile;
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
            } while (!args.isEmpty() && !args.peek().startsWith("-"));
        }
    }

    boolean isGiven() {
        return !sources.isEmpty();
    }

    /** {@code standardInputIsFree} says whether a source may be "-". */
    Inventory read(Session session, boolean standardInputIsFree) {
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
        Inventories stations = new Inventories(session.console());
        for (String source : sources) {
            try (InputFile file = session.terminal()
                    .open(source.equals("-") ? source : path(source, session).toString())) {
                stations.add(file);
            }
        }
        return stations.inventory();
    }

    private static Path path(String source, Session session) {
        return new PathVariables(session.terminal().environment())
                .resolve(new Setting("--inventory-db", List.of(source.replaceFirst("^file://", "")), "option", null));
    }
}
