package io.hypoloc.cli;

import io.hypoloc.model.internal.Inventory;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where the stations are. */
final class StationOptions {

    @Option(
            names = {"--inventory-db", "--stations"},
            paramLabel = "FILE",
            arity = "1..*",
            parameterConsumer = Sources.class,
            order = 2,
            description =
                    "The stations: files or folders of SCML, StationXML, FDSN text or CSV, or the station file of another locator, such as STATION0.HYP. Default: those of the database.")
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
            order = 3,
            description =
                    "SeisComP's database: mysql://USER:PASSWORD@HOST/NAME, postgresql://... or sqlite3://PATH. Default: as SeisComP is configured.")
    private @Nullable String database;

    /** Takes the names that a shell makes of a pattern, and leaves a misspelt option to be reported as one. */
    static final class Sources implements CommandLine.IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(
                Stack<String> args, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            if (args.isEmpty() || args.peek().startsWith("--")) {
                String[] names = ((CommandLine.Model.OptionSpec) option).names();
                throw new CommandLine.ParameterException(
                        command.commandLine(), names[0] + " (or " + names[1] + ") needs a file or a folder");
            }
            List<String> sources = option.getValue();
            do {
                sources.add(args.pop());
            } while (command.positionalParameters().isEmpty()
                    && !args.isEmpty()
                    && !args.peek().startsWith("-"));
        }
    }

    StationInput input() {
        return new StationInput(sources, preference, database);
    }
}
