package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HelpTest {
    @Test
    void relocateShowsTwoExamplesAndThenTheEverydayOptions() {
        String help = Cli.run("relocate", "--help").succeeded().out();

        assertThat(help)
                .containsSubsequence(
                        "hypoloc relocate --events picks.csv",
                        "hypoloc relocate --ep events.xml",
                        "Everyday options:",
                        "--model",
                        "Selecting events:",
                        "--max-gap",
                        "SeisComP:",
                        "--config-file",
                        "Messages:");
        assertThat(help).doesNotContain("Options of relocate", "${");
    }

    @Test
    void everyOptionOfEveryCommandIsListedOnce() {
        for (CommandLine command : HypolocCommand.commandLine().getSubcommands().values()) {
            CommandLine.Model.CommandSpec spec = command.getCommandSpec();

            assertThat(OptionTopics.of(spec).values().stream().flatMap(List::stream))
                    .containsExactlyInAnyOrderElementsOf(spec.options().stream()
                            .filter(option -> !option.hidden())
                            .toList());
        }
    }
}
