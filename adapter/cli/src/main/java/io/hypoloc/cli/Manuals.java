package io.hypoloc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the man page and the shell completion from the commands' own descriptions. The build runs it. */
final class Manuals {
    private Manuals() {}

    /** Takes the paths of the man page and of the completion script. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), manPage());
        Files.writeString(Path.of(args[1]), AutoComplete.bash("hypoloc", HypolocCommand.commandLine()));
    }

    static String manPage() {
        StringBuilder page = new StringBuilder(".TH HYPOLOC 1 \"\" \"hypoloc " + HypolocCommand.version() + "\"\n");
        page.append(
                ".SH NAME\nhypoloc \\- locate earthquakes from arrival times\n.SH SYNOPSIS\n.B hypoloc\n.IR COMMAND \" [\" OPTION ]...\n.SH COMMANDS\n");
        for (CommandLine command : HypolocCommand.commandLine().getSubcommands().values()) {
            CommandSpec spec = FormatHelp.explain(command).getCommandSpec();
            page.append(".SS ")
                    .append(roff(spec.usageMessage().customSynopsis()))
                    .append('\n');
            page.append(roff(spec.usageMessage().description())).append('\n');
            OptionTopics.of(spec).values().stream()
                    .flatMap(List::stream)
                    .forEach(option -> page.append(".TP\n\\fB")
                            .append(roff(String.join(", ", option.names())))
                            .append("\\fR")
                            .append(option.arity().max() == 0 ? "" : " \\fI" + roff(option.paramLabel()) + "\\fR")
                            .append('\n')
                            .append(roff(option.description()))
                            .append('\n'));
        }
        return page.append("""
                .SH EXIT STATUS
                0 done, even if some events were not located; 1 a negative result; 2 bad usage, configuration or input;
                3 the engine or hypoloc failed.
                .SH ENVIRONMENT
                .TP
                .BR SEISCOMP_ROOT ", " SEISCOMP_LOCAL_CONFIG
                Where SeisComP's configuration is.
                .TP
                .B TMPDIR
                Where work files go.
                .TP
                .BR JAVA_HOME ", " HYPOLOC_JAVA_OPTS
                The Java runtime, and further options for it.
                .SH SEE ALSO
                The manual is in share/doc of the installation.
                .B Hypo71PC \\-\\-help
                describes the engine.
                """).toString();
    }

    private static String roff(String... lines) {
        return "\\&" + String.join(" ", lines).replace("\\", "\\e").replace("-", "\\-");
    }
}
