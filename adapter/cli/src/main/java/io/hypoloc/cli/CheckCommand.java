package io.hypoloc.cli;

import io.hypoloc.model.internal.locator.CheckReport;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.pipeline.internal.locators.Check;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what the configuration amounts to, and what is wrong with it. */
@Command(
        name = "check",
        sortOptions = false,
        customSynopsis = "hypoloc check [OPTION]...",
        description =
                "Show each profile's effective settings, what is wrong with them, and whether the engine runs. Status 1 on an error.")
final class CheckCommand implements Subcommand {
    @Mixin
    private ProfileOptions profile;

    @Mixin
    private EngineOptions engine;

    @Mixin
    private ConfigOptions config;

    @Override
    public int run(Session session) {
        Terminal terminal = session.terminal();
        CheckReport report = Check.run(
                profile.options(engine.choice(terminal, null, null)),
                config.load(session, "screloc"),
                terminal.environment(),
                (settings, idPattern) -> new Stamps(settings, idPattern, false, id -> false, session));
        terminal.print(report.lines());
        return report.count(Finding.Severity.ERROR) > 0 ? Status.NEGATIVE : Status.DONE;
    }
}
