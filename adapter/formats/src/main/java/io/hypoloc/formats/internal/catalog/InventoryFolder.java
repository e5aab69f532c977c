package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Inventory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder of stations: which of its files count. SeisComP's etc/inventory has stricter rules than any other. */
public final class InventoryFolder {
    private static final int DEEPEST = 6;
    private static final Path SEISCOMP = Path.of("etc", "inventory");
    /** What editors and their users call the old version of a file. */
    private static final Pattern BACKUP =
            Pattern.compile("(?i).*~|.*\\.(bak|backup|old|orig|save)([-_.]?\\d[-\\d]*)?(\\.gz)?|.*\\.xml\\.[-_\\d]+");

    private final Path path;
    private final boolean isSeisComPs;
    private final Map<Identity, Listing> listed = new HashMap<>();

    /** What makes two entries the same for SeisComP. */
    private record Identity(SensorId id, boolean isStation, Instant start) {}

    private record Listing(Path file, List<Inventory.Epoch> epochs) {}

    public InventoryFolder(Path path) {
        this.path = path;
        try {
            isSeisComPs = path.toAbsolutePath().normalize().endsWith(SEISCOMP)
                    || path.toRealPath().endsWith(SEISCOMP);
        } catch (IOException e) {
            throw InputFile.unreadable(path.toString(), e);
        }
    }

    public boolean isSeisComPs() {
        return isSeisComPs;
    }

    /** The files that are read. */
    public List<Path> files() {
        return members().stream().filter(member -> objection(member) == null).toList();
    }

    /** Those, and the others that the user should hear of. */
    List<Path> members() {
        try (Stream<Path> all = Files.walk(path, isSeisComPs ? 1 : DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(member -> isSeisComPs ? !member.equals(path) : Files.isRegularFile(member))
                    .filter(member -> !("/" + path.relativize(member)).contains("/.")
                            || (isSeisComPs && member.toString().endsWith(".xml")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputFile.unreadable(path.toString(), e);
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(path.toString(), requireNonNull(e.getCause()));
        }
    }

    /** Why a member is not read, whatever it holds; null if it is. */
    @Nullable
    String objection(Path member) {
        String name = String.valueOf(member.getFileName());
        if (isSeisComPs) {
            return name.endsWith(".xml") && Files.isRegularFile(member)
                    ? null
                    : "is no file that ends in .xml, and is passed over, as SeisComP does";
        }
        return BACKUP.matcher(name).matches() ? "is named as a backup, and is passed over" : null;
    }

    /** SeisComP refuses to merge files that disagree about one epoch, so neither is known to be in its database. */
    void refuseConflicts(Path file, List<Inventory.Epoch> epochs) {
        Map<Identity, List<Inventory.Epoch>> own = new LinkedHashMap<>();
        epochs.forEach(epoch -> own.computeIfAbsent(
                        new Identity(epoch.station().id(), epoch.anyLocation(), epoch.start()),
                        key -> new ArrayList<>())
                .add(epoch));
        own.forEach((identity, versions) -> {
            Listing earlier = listed.putIfAbsent(identity, new Listing(file, versions));
            if (earlier != null && Collections.disjoint(earlier.epochs, versions)) {
                throw new InputException(earlier.file + " and " + file + " give " + identity.id
                        + " different positions or ends for the epoch from " + identity.start
                        + "; SeisComP refuses such a folder too. Correct or remove one of the two");
            }
        });
    }
}
