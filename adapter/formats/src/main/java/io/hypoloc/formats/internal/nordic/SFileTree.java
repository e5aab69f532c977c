package io.hypoloc.formats.internal.nordic;

import io.hypoloc.model.internal.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/**
 * A folder that holds a SEISAN database, such as REA/BASE_/2013/09/01-0411-15L.S201309. Only its S-files count: the
 * catalogues, the selections and the backups beside them hold the same events again.
 */
public final class SFileTree {
    private static final Pattern S_FILE = Pattern.compile("(?i).*\\.S((?:\\d\\d)?\\d\\d(?:0[1-9]|1[0-2]))(?:\\.gz)?");

    /** The database into which SEISAN moves the events that an analyst deletes. */
    private static final Path DELETED = Path.of("DELET");

    private static final int EXAMPLES = 3;

    private SFileTree() {}

    public static boolean isSFile(Path file) {
        return S_FILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** The S-files among a folder's members, in the order of time. {@code log} hears of the others. */
    public static List<Path> select(Path folder, List<Path> members, Log log) {
        Map<String, Path> byTime = new TreeMap<>();
        List<Path> others = new ArrayList<>();
        int deleted = 0;
        for (Path member : members) {
            String name = String.valueOf(member.getFileName());
            Matcher parts = S_FILE.matcher(name);
            Path within = folder.relativize(member);
            if (!parts.matches()) {
                others.add(within);
            } else if (StreamSupport.stream(within.spliterator(), false).anyMatch(DELETED::equals)) {
                deleted++;
            } else {
                // Names with a year of two digits are from before 2000.
                String month = parts.group(1).length() == 4 ? "19" + parts.group(1) : parts.group(1);
                byTime.put(month + name + " " + within, member);
            }
        }
        if (deleted > 0) {
            log.warn(
                    "files without events",
                    folder + ": the deleted events in DELET are passed over (" + deleted
                            + "); name that folder to have them read");
        }
        if (!others.isEmpty()) {
            String examples =
                    others.stream().limit(EXAMPLES).map(Path::toString).collect(Collectors.joining(", "));
            log.warn(
                    "files without events",
                    folder + " holds S-files, so only those are read, and not "
                            + (others.size() > EXAMPLES ? others.size() + " other files such as " : "") + examples
                            + "; name a file to have it read too");
        }
        return List.copyOf(byTime.values());
    }
}
