package io.hypoloc.formats.internal.config;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Setting;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SeisComP's folders, and the {@code @NAME@} variables that stand for them in paths. */
public final class PathVariables {
    private static final Pattern VARIABLE = Pattern.compile("@([A-Z]+DIR)@|\\$\\{([^}]*)}");
    private static final Map<String, String> UNDER_ROOT = Map.of(
            "ROOTDIR",
            "",
            "DATADIR",
            "/share",
            "SYSTEMCONFIGDIR",
            "/etc",
            "DEFAULTCONFIGDIR",
            "/etc/defaults",
            "KEYDIR",
            "/etc/key");

    private final Map<String, String> environment;

    public PathVariables(Map<String, String> environment) {
        this.environment = environment;
    }

    /** The folder that a variable stands for; null if it is unknown or needs a SEISCOMP_ROOT that is not set. */
    @Nullable
    String folder(String variable) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String local = environment.getOrDefault("SEISCOMP_LOCAL_CONFIG", "");
        String config = local.isEmpty() ? home + "/.seiscomp" : local;
        String root = environment.getOrDefault("SEISCOMP_ROOT", "");
        return switch (variable) {
            case "HOMEDIR" -> home;
            case "CONFIGDIR" -> config;
            case "LOGDIR" -> config + "/log";
            default -> root.isEmpty() || !UNDER_ROOT.containsKey(variable) ? null : root + UNDER_ROOT.get(variable);
        };
    }

    /** A relative path is taken from the working folder, as in SeisComP, or else from the configuration file's. */
    public Path resolve(Setting setting) {
        Path path = expand(setting);
        Path folder = setting.folder();
        return folder != null && !Files.exists(path) && Files.exists(folder.resolve(path))
                ? folder.resolve(path)
                : path;
    }

    Path expand(Setting setting) {
        String text =
                setting.text().startsWith("~/") ? "@HOMEDIR@" + setting.text().substring(1) : setting.text();
        String expanded = VARIABLE.matcher(text).replaceAll(match -> {
            String folder = match.group(1) == null ? null : folder(match.group(1));
            if (folder == null) {
                boolean needsRoot = match.group(1) != null && UNDER_ROOT.containsKey(match.group(1));
                throw new InputException(setting.place() + ": " + setting.key() + " uses " + match.group()
                        + (needsRoot ? ", but SEISCOMP_ROOT is not set" : ", which is not defined"));
            }
            return Matcher.quoteReplacement(folder);
        });
        try {
            return Path.of(expanded);
        } catch (InvalidPathException e) {
            throw new InputException(
                    setting.place() + ": " + setting.key() + " is no path on this system: " + e.getReason(), e);
        }
    }
}
