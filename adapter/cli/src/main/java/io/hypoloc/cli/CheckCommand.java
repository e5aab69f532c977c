package io.hypoloc.cli;

import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.relocate.Check;
import io.hypoloc.pipeline.internal.seiscomp.ExternalCheck;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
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
    public Status run(Session session, Console console) {
        LocatorOptions options = profile.options(engine.choice(session.terminal(), null, null));
        config.load(session, console, options);
        return Check.run(options, new ExternalCheck(config.readsLayers(), HypolocCommand::configureExternal), session);
    }
}
