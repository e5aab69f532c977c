package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.seiscomp.ProfileKeys;
import io.hypoloc.pipeline.internal.session.Session;
import java.util.Optional;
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

    boolean readsLayers() {
        return file == null;
    }

    /** Absent unless the configuration is that of scolv or screloc. */
    Optional<ProfileKeys> profileKeys(String defaultModule) {
        return Optional.of(requireNonNullElse(module, defaultModule))
                .filter(name -> readsLayers() && (name.equals("scolv") || name.equals("screloc")))
                .map(name -> new ProfileKeys(name, module != null));
    }

    /** For a command that locates a catalogue as screloc does. */
    void load(Session session, Console messages, LocatorOptions options) {
        load(session, messages, "screloc");
        profileKeys("screloc").ifPresent(keys -> keys.complete(options, false, session));
    }

    /** Reads the files, then lays the command line's keys over them. */
    void load(Session session, Console messages, String defaultModule) {
        logging.apply(messages, Console.WARNINGS);
        session.readConfiguration(file, requireNonNullElse(module, defaultModule));
        logging.apply(
                messages,
                session.settings()
                        .find("logging.level")
                        .map(level -> (int) level.number())
                        .orElse(Console.WARNINGS));
    }
}
