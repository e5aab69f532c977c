package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.Finding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The file that STATION_DELAYS names. */
final class DelayFile {
    private DelayFile() {}

    /**
     * No delays if the key is unset or the file has an error, which goes to the findings.
     *
     * @param profile the file that holds the key; absent if the command line gave it
     */
    static StationDelays read(
            Value value, @Nullable Path profile, Settings settings, Function<Path, Table> csv, List<Finding> findings) {
        if (DelayTable.meansNone(value.text())) {
            return StationDelays.NONE;
        }
        try {
            Path file = find(value, profile, settings);
            StationDelays delays =
                    DelayTable.read(csv.apply(file), (place, message) -> findings.add(Finding.warning(place, message)));
            findings.add(Finding.note(
                    value.place(),
                    file + " holds " + Text.count(delays.entries().size(), "station delay")));
            return delays;
        } catch (InputException e) {
            findings.add(Finding.error("", String.valueOf(e.getMessage())));
            return StationDelays.NONE;
        }
    }

    /** Beside the profile first: delays belong to its crust, and the working folder may hold another's. */
    private static Path find(Value value, @Nullable Path profile, Settings settings) {
        Path named = settings.path(Setting.of(value.key().toString(), value.text(), value.place()));
        Path beside = profile == null ? named : profile.resolveSibling(named);
        if (!Files.exists(beside) && !Files.exists(named)) {
            throw new InputException(value.place() + ": " + value.key() + " names " + beside
                    + ", which does not exist; hypoloc delays makes such a file");
        }
        return Files.exists(beside) ? beside : named;
    }
}
