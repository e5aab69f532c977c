package io.hypoloc.pipeline.internal.seiscomp;

import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.hypo71.internal.search.LogFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;

/** Notes why {@code external} failed, since scolv tells the analyst only that it did. */
public final class FailureLog {
    static final String USUAL_FILE = "@LOGDIR@/HYPO71.LOG";

    private FailureLog() {}

    /** Writes to the plugin's log file. Where there is no sign of SeisComP, only to one that is named. */
    public static void add(String cause, Session session) {
        Settings settings = session.settings();
        try {
            if (settings.find(PluginKeys.LOG_FILE).isPresent()
                    || session.terminal().environment().containsKey("SEISCOMP_ROOT")
                    || Files.isDirectory(session.path("the log folder", "@LOGDIR@"))) {
                LogFile.append(
                        settings.path(PluginKeys.LOG_FILE, USUAL_FILE),
                        LogFile.stamp(Instant.now(), "error") + "hypoloc external: " + Text.printable(cause) + "\n");
            }
        } catch (IOException | InputException unwritable) {
            // The cause is on standard error too, and a second complaint would only hide it.
        }
    }
}
