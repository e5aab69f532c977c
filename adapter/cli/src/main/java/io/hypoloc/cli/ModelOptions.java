package io.hypoloc.cli;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.velocity.ModelTable;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A crust from a plain table, so that no profile is needed. */
final class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            order = 11,
            description = "The crust: a line per layer with its top (km), Vp and perhaps Vs (km/s).")
    private @Nullable Path file;

    /** The model as BACKEND/MODEL; null without the option. */
    @Nullable
    String travelTimes() {
        return file == null ? null : "layered/" + requireFile(file).toAbsolutePath();
    }

    /** Lays the table's crust over every profile. */
    Profiles over(Profiles profiles, Log log) {
        return file == null ? profiles : over(profiles, file, log);
    }

    /** A layered model that is named by a file may be such a table. */
    static boolean isTable(String name) {
        if (!Files.isRegularFile(Path.of(name))) {
            return false;
        }
        try (InputFile file = InputFile.open(Path.of(name))) {
            return ModelTable.recognises(
                    file.firstLines().stream().map(TextFile.Line::text).toList());
        }
    }

    static Profiles over(Profiles profiles, Path table, Log log) {
        try (InputFile file = InputFile.open(table);
                TextFile text = new TextFile(file)) {
            return profiles.with(table, ModelTable.read(text, log).profile());
        }
    }

    private static Path requireFile(Path table) {
        if (Files.exists(table) && !Files.isRegularFile(table)) {
            throw new InputException(table + ": --model must name an ordinary file for any locator but Hypo71");
        }
        // Reading it says best what is wrong with it.
        try (InputFile file = InputFile.open(table);
                TextFile text = new TextFile(file)) {
            ModelTable.read(text, Log.SILENT);
            return table;
        }
    }
}
