package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.config.PathVariables;
import io.hypoloc.model.internal.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which configuration to read. */
final class ConfigOptions {
    @Option(
            names = "--config-file",
            paramLabel = "FILE",
            order = 60,
            description = "Read this file in place of SeisComP's six. Any key can also be set as --KEY=VALUE.")
    private @Nullable String file;

    @Option(
            names = "--module",
            paramLabel = "NAME",
            order = 61,
            description = "Read NAME.cfg after each global.cfg (default: screloc; scolv for external).")
    private @Nullable String module;

    @Option(
            names = "--plugins",
            paramLabel = "LIST",
            order = 105,
            description = "Accepted for screloc's sake; no effect.")
    @Nullable
    String plugins;

    @Option(
            names = "--console",
            paramLabel = "BOOL",
            arity = "0..1",
            order = 106,
            description = "Likewise; messages always go to standard error.")
    @Nullable
    String console;

    @Mixin
    private LoggingOptions logging;

    /** Reads the files, then lays the command line's keys over them. */
    Configuration load(Session session, String defaultModule) {
        logging.apply(session.console(), Console.WARNINGS);
        Configuration configuration = new Configuration(session.terminal().environment());
        if (file != null) {
            configuration.read(new PathVariables(session.terminal().environment())
                    .resolve(new Setting("--config-file", List.of(file), "option", null)));
        } else {
            configuration.readLayers(requireNonNullElse(module, defaultModule));
        }
        session.keys().forEach((key, value) -> configuration.set(key, value, "--" + key));
        logging.apply(
                session.console(),
                configuration
                        .settings()
                        .find("logging.level")
                        .map(level -> (int) level.number())
                        .orElse(Console.WARNINGS));
        return configuration;
    }
}
