package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.database.internal.DatabaseUrl;
import io.hypoloc.database.internal.EventSelection;
import io.hypoloc.database.internal.SeisCompDatabase;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.ScmlDocument;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.pipeline.internal.session.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds SeisComP's database as its programs do, and reads it as SCML. */
record Databases(Settings settings, Map<String, String> environment) {
    private static final Pattern SERVER =
            Pattern.compile("(?:\\w+://)?(?:.*@)?(\\[.*]|[^:/]*)(?::\\d*)?(?:/([^?]*).*)?");

    /** The first of: {@code option}, which is -d; the key database; the one that the local scmaster would hand out. */
    Optional<DatabaseUrl> find(@Nullable String option) {
        return Optional.ofNullable(option)
                .map(text -> Setting.of("--database", text, "--database"))
                .or(() -> settings.find("database"))
                .or(this::ofScmaster)
                .map(this::parse);
    }

    DatabaseUrl parse(Setting url) {
        return DatabaseUrl.parse(url.text(), url.place(), file -> path(url, file), environment);
    }

    /** A path that is part of a setting's text. */
    Path path(Setting setting, String file) {
        return settings.path(new Setting(setting.key(), List.of(file), setting.place(), setting.folder()));
    }

    private Optional<Setting> ofScmaster() {
        Configuration scmaster = new Configuration(environment);
        scmaster.readLayers("scmaster");
        if (scmaster.files().stream().noneMatch(file -> file.endsWith("scmaster.cfg"))) {
            return Optional.empty();
        }
        Setting connection = settings.find("connection.server").orElse(Setting.of("", "localhost", "default"));
        Matcher server = SERVER.matcher(connection.text());
        // A workstation has scmaster's shipped defaults too, which say nothing of the server's database.
        if (!server.matches() || !isThisMachine(server.group(1))) {
            throw new InputException(connection.place() + ": connection.server names another machine, whose scmaster"
                    + " hypoloc cannot ask for its database; name that with -d URL or the key database,"
                    + " or give files with --inventory-db and --ep");
        }
        String queue = server.group(2) == null || server.group(2).isEmpty() ? "production" : server.group(2);
        String processors = "queues." + queue + ".processors.messages";
        Settings keys = scmaster.settings();
        String scheme = keys.text(processors + ".dbstore.driver", "mysql") + "://";
        return keys.find(processors + ".dbstore.read")
                .filter(read -> keys.list(processors).contains("dbstore"))
                .map(read -> new Setting(read.key(), List.of(scheme + read.text()), read.place(), read.folder()));
    }

    private static boolean isThisMachine(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        if (name.matches("|localhost(\\.localdomain)?|127(\\.\\d+){3}|\\[::1]")) {
            return true;
        }
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"))
                    .strip()
                    .equalsIgnoreCase(name);
        } catch (IOException notLinux) {
            return false;
        }
    }

    InputFile inventory(DatabaseUrl url) {
        try (SeisCompDatabase database = new SeisCompDatabase(url)) {
            return ScmlDocument.of(
                    url.toString(), database.minorVersion(), out -> database.writeInventory(settings, out));
        }
    }

    InputFile events(DatabaseUrl url, EventSelection selection, Messages messages) {
        try (SeisCompDatabase database = new SeisCompDatabase(url)) {
            return ScmlDocument.of(url.toString(), database.minorVersion(), out -> {
                if (database.writeEvents(selection, out, done -> messages.progress("Querying", done, 0)) == 0) {
                    messages.warnAlways(url + ": found no origin in this selection");
                }
            });
        }
    }
}
