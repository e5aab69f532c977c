package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.formats.internal.catalog.InventoryFolder;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A dump of the inventory that is older than SeisComP's own files, and may so hold a station at its old place. */
final class StaleDump {
    private StaleDump() {}

    static void warn(Path dump, Map<String, String> environment, Log log) {
        newerFile(dump, environment)
                .filter(newer -> isScml(dump))
                .ifPresent(newer -> log.warn(
                        "old inventories",
                        dump + " is older than " + newer + ", so its stations may be out of date;"
                                + " dump it again, or read SeisComP's database with -d URL"));
    }

    /** The first file of the installation's etc/inventory that was written after {@code dump}, unless that is one of them. */
    static Optional<Path> newerFile(Path dump, Map<String, String> environment) {
        String root = environment.getOrDefault("SEISCOMP_ROOT", "");
        Path folder = Path.of(root, "etc", "inventory");
        if (root.isEmpty() || !Files.isRegularFile(dump) || !Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return Optional.empty();
        }
        try {
            if (dump.toRealPath().startsWith(folder.toRealPath())) {
                return Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        long dumpedMs = dump.toFile().lastModified();
        return new InventoryFolder(folder)
                .files().stream()
                        .filter(file -> file.toFile().lastModified() > dumpedMs)
                        .findFirst();
    }

    private static boolean isScml(Path file) {
        try (InputFile input = InputFile.open(file)) {
            return input.isXml() && input.head().contains("-schema/0.");
        }
    }
}
