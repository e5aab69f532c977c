package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            "deck",
            "compare",
            "check",
            "convert",
            "delays",
            "invert",
            "cluster",
            "calibrate",
            "report");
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

    static int run(String[] args, Terminal terminal) {
        return status(args, terminal).exitCode();
    }

    private static Status status(String[] args, Terminal terminal) {
        Console console = new Console(terminal);
        try {
            return dispatch(args, terminal, console);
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
            if (Arrays.asList(args).contains("--debug")) {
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

    private static Status dispatch(String[] args, Terminal terminal, Console console) {
        Map<String, String> keys = new LinkedHashMap<>();
        List<String> options = new ArrayList<>();
        for (String arg : args) {
            Matcher key = KEY_OPTION.matcher(arg);
            if (key.matches() && !args[0].equals("compare")) {
                keys.put(key.group(1), key.group(2));
            } else {
                options.add(arg);
            }
        }
        // Inspecting every command's options would slow each start.
        CommandLine line = commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        CommandLine.ParseResult parsed = line.parseArgs(options.toArray(String[]::new));
        CommandLine.ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested()) {
            terminal.print(List.of("hypoloc " + version()));
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(FormatHelp.explain(chosen.commandSpec().commandLine())
                    .getUsageMessage(CommandLine.Help.Ansi.OFF)
                    .lines()
                    .toList());
        } else if (chosen.commandSpec().userObject() instanceof Subcommand command) {
            Status status = command.run(new Session(terminal, console, version(), keys), console);
            console.summariseWarnings();
            return status;
        } else {
            terminal.err().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Status.BAD_INPUT;
        }
        return Status.DONE;
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<String> names) {
        CommandLine line = new CommandLine(new HypolocCommand());
        for (String name : names) {
            line.addSubcommand(
                    switch (name) {
                        case "relocate" -> new RelocateCommand();
                        case "external" -> new ExternalCommand();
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
