package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.inputs.StationReader;
import io.hypoloc.pipeline.internal.seiscomp.ExternalCheck;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Chooses the command, and turns every failure into one line and an exit status. */
@Command(
        name = "hypoloc",
        description = "Locates earthquakes from arrival times.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Exit status: 0 done; 1 a negative result; 2 bad usage, configuration or input; 3 the engine or hypoloc failed.",
            "'hypoloc COMMAND --help' lists the options of a command."
        })
final class HypolocCommand {
    private static final List<String> COMMANDS = List.of(
            "relocate",
            "external",
            "setup",
            "deck",
            "compare",
            "check",
            "convert",
            "delays",
            "invert",
            "cluster",
            "calibrate",
            "report");
    private static final String VERSION = version();

    /** Any configuration key can be set as --key=value. Keys have a dot, apart from these few. */
    private static final Pattern KEY_OPTION =
            Pattern.compile("(?s)--([\\w-]+\\.[^=\\s]+|agencyID|author|publicIDPattern|database)=(.*)");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private HypolocCommand() {}

    /**
     * A command line, with the options set in its command.
     *
     * @param keys those given as --key=value
     */
    record Parsed(CommandLine.ParseResult result, Map<String, String> keys) {
        CommandLine.ParseResult chosen() {
            return result.hasSubcommand() ? result.subcommand() : result;
        }

        Session session(Subcommand command, Terminal terminal, Console console) {
            return new Session(command.surroundings(terminal), console, VERSION, keys);
        }
    }

    static int run(String[] args, Terminal terminal) {
        return run(List.of(args), () -> parse(List.of(args), StationReader.FRESH), terminal);
    }

    static int run(List<String> args, Supplier<Parsed> parser, Terminal terminal) {
        return status(args, parser, terminal).exitCode();
    }

    /** Takes the arguments of {@code external} as far as reading its configuration. */
    static ExternalCheck.Command configureExternal(List<String> args, Terminal terminal) {
        try {
            Parsed parsed = parse(args, StationReader.FRESH);
            ExternalCommand command =
                    (ExternalCommand) parsed.chosen().commandSpec().userObject();
            Console console = new Console(terminal);
            return command.configure(parsed.session(command, terminal, console), console);
        } catch (CommandLine.ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    private static Status status(List<String> args, Supplier<Parsed> parser, Terminal terminal) {
        Console console = new Console(terminal);
        try {
            return dispatch(parser.get(), terminal, console);
        } catch (CommandLine.ParameterException e) {
            List<String> likely =
                    e instanceof CommandLine.UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            console.error(e.getMessage()
                    + (likely.isEmpty()
                            ? ""
                            : "; did you mean " + String.join(" or ", likely.subList(0, Math.min(3, likely.size())))
                                    + "?")
                    + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
            return Status.BAD_INPUT;
        } catch (RuntimeException | OutOfMemoryError e) {
            console.summariseWarnings();
            console.error(explain(e));
            if (args.contains("--debug")) {
                StringWriter trace = new StringWriter();
                e.printStackTrace(new PrintWriter(trace));
                terminal.err().print(Text.withoutPasswords(trace.toString()));
            }
            return e instanceof InputException || e instanceof InvalidPathException ? Status.BAD_INPUT : Status.FAILED;
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InputException
                || failure instanceof EngineException
                || failure instanceof InvalidPathException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "out of memory; allow more with, for example, HYPOLOC_JAVA_OPTS=-Xmx8g"
                : "a fault in hypoloc: " + failure + " (--debug shows where)";
    }

    static Parsed parse(List<String> args, StationReader stations) {
        Map<String, String> keys = new LinkedHashMap<>();
        List<String> options = new ArrayList<>();
        for (String arg : args) {
            Matcher key = KEY_OPTION.matcher(arg);
            if (key.matches() && !args.get(0).equals("compare")) {
                keys.put(key.group(1), key.group(2));
            } else {
                options.add(arg);
            }
        }
        // Inspecting every command's options would slow each start.
        CommandLine line = commandLine(
                !args.isEmpty() && COMMANDS.contains(args.get(0)) ? args.subList(0, 1) : COMMANDS, stations);
        return new Parsed(line.parseArgs(options.toArray(String[]::new)), keys);
    }

    private static Status dispatch(Parsed line, Terminal terminal, Console console) {
        CommandLine.ParseResult parsed = line.result();
        CommandLine.ParseResult chosen = line.chosen();
        if (parsed.isVersionHelpRequested()) {
            terminal.print(List.of("hypoloc " + version()));
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(FormatHelp.explain(chosen.commandSpec().commandLine())
                    .getUsageMessage(CommandLine.Help.Ansi.OFF)
                    .lines()
                    .toList());
        } else if (chosen.commandSpec().userObject() instanceof Subcommand command) {
            Status status = command.run(line.session(command, terminal, console), console);
            console.summariseWarnings();
            return status;
        } else {
            terminal.err().print(parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Status.BAD_INPUT;
        }
        return Status.DONE;
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS, StationReader.FRESH);
    }

    private static CommandLine commandLine(List<String> names, StationReader stations) {
        CommandLine line = new CommandLine(new HypolocCommand());
        for (String name : names) {
            line.addSubcommand(
                    switch (name) {
                        case "relocate" -> new RelocateCommand();
                        case "external" -> new ExternalCommand(stations);
                        case "setup" -> new SetupCommand();
                        case "deck" -> new DeckCommand();
                        case "compare" -> new CompareCommand();
                        case "convert" -> new ConvertCommand();
                        case "delays" -> new DelaysCommand();
                        case "invert" -> new InvertCommand();
                        case "cluster" -> new ClusterCommand();
                        case "calibrate" -> new CalibrateCommand();
                        case "report" -> new ReportCommand();
                        default -> new CheckCommand();
                    });
        }
        // A value that starts with @ is one of SeisComP's path variables, not a file of further options.
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(30);
    }

    static String version() {
        try (InputStream in = HypolocCommand.class.getResourceAsStream("version.txt")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
