package io.hypoloc.pipeline.internal.seiscomp;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.session.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where the commands of setup find stations that are never out of date. */
final class LiveInventory {
    private LiveInventory() {}

    /** Empty if the configuration names a database, which a command then finds by itself and without a password in it. */
    static Optional<Path> folderInPlaceOfDatabase(Path root, String module, Session session) {
        Map<String, String> environment = session.terminal().environment();
        String cause = "the configuration names no database";
        try {
            if (StationInput.areConfigured(ModuleProfile.settingsOf(module, environment), environment)) {
                return Optional.empty();
            }
        } catch (InputException e) {
            cause = Text.withoutPasswords(String.valueOf(e.getMessage()));
        }
        Optional<Path> folder = Optional.of(root.resolve("etc/inventory")).filter(Files::isDirectory);
        session.messages()
                .warn(
                        "stations",
                        cause + ". "
                                + folder.map(path -> "So hypoloc will read the stations from " + path
                                                + "; if that is not the inventory in use,")
                                        .orElse("So hypoloc will find no stations when SeisComP calls it;")
                                + " set the key database and run setup again");
        return folder;
    }
}
