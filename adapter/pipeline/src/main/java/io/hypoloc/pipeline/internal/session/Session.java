package io.hypoloc.pipeline.internal.session;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.config.PathVariables;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.event.Conventions;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The surroundings of one run: the terminal, the messages and the configuration. */
public final class Session {
    private final Terminal terminal;
    private final Messages messages;
    private final String version;
    private final Map<String, String> keys;
    private final Configuration configuration;
    private final InputGuard guard = new InputGuard();

    /** {@code keys} are those that the command line sets as --key=value. */
    public Session(Terminal terminal, Messages messages, String version, Map<String, String> keys) {
        this(terminal, messages, version, keys, new Configuration(terminal.environment()));
    }

    private Session(
            Terminal terminal,
            Messages messages,
            String version,
            Map<String, String> keys,
            Configuration configuration) {
        this.terminal = terminal;
        this.messages = messages;
        this.version = version;
        this.keys = keys;
        this.configuration = configuration;
    }

    /** The same configuration, with the messages going elsewhere. */
    public Session withMessages(Messages others) {
        return new Session(terminal, others, version, keys, configuration);
    }

    /** Reads a file, or else SeisComP's files for a module; then lays the command line's keys over them. */
    public void readConfiguration(@Nullable String file, String module) {
        if (file != null) {
            configuration.read(path("--config-file", file));
        } else {
            configuration.readLayers(module);
        }
        configuration.files().forEach(guard::reads);
        applyKeys();
    }

    /** For a command that reads no configuration file. */
    public void applyKeys() {
        keys.forEach((key, value) -> set(key, value, "--" + key));
    }

    public boolean hasKey(String key) {
        return keys.containsKey(key);
    }

    /** Many of screloc's options are keys by another name. Commas separate the items of the value. */
    public void set(String key, String value, String option) {
        configuration.set(key, value, option);
    }

    /** The same for a value that is one text, commas and all. */
    public void setText(String key, String value, String option) {
        configuration.setText(key, value, option);
    }

    /** With SeisComP's variables expanded. */
    public Path path(String option, String text) {
        return new PathVariables(terminal.environment()).resolve(Setting.of(option, text, "option"));
    }

    /** A path, or "-" for standard input. */
    public InputFile open(String source) {
        InputFile file = InputFile.open(source, terminal.in());
        if (!source.equals("-") || terminal.isOwnProcess()) {
            guard.reads(Path.of(source.equals("-") ? "/dev/stdin" : file.name()));
        }
        return file;
    }

    /** To be told of every file that is read other than through {@link #open}. */
    public InputGuard guard() {
        return guard;
    }

    /** Shows a progress bar while the file is read. */
    public ReadOptions reading(InputFile file, ReadOptions.Purpose purpose, Conventions conventions) {
        return new ReadOptions(
                purpose, conventions, () -> messages.progress("Reading", file.fractionRead(), 0), messages);
    }

    public Settings settings() {
        return configuration.settings();
    }

    public Configuration configuration() {
        return configuration;
    }

    public Terminal terminal() {
        return terminal;
    }

    public Messages messages() {
        return messages;
    }

    public String version() {
        return version;
    }
}
