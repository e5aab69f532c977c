package io.hypoloc.pipeline.internal.seiscomp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.session.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A configuration file with a marked block of hypoloc's lines at its end. Every other byte stays as it is, so the texts here
 * have one character per byte.
 *
 * @param found empty if there is no such file
 * @param users the file without the block
 * @param lines what the block is to hold; none for no block
 */
record EditedFile(Path path, String found, String users, List<String> lines) {
    private static final String BEGIN = "# Begin of the lines by hypoloc setup; hypoloc setup --undo removes them.";
    private static final String END = "# End of the lines by hypoloc setup.";
    private static final String BACKUP = ".before-hypoloc";
    private static final Pattern BLOCK =
            Pattern.compile("(?s)(?:\\r?\\n)?" + Pattern.quote(BEGIN) + "(.*?)" + Pattern.quote(END) + "(?:\\r?\\n)?");
    private static final Pattern OWN_LINE = Pattern.compile("\\s*((plugins|ExternalLocator\\.profiles)\\s*=.*)?");

    static EditedFile read(Path path) {
        String found = "";
        if (Files.exists(path)) {
            try (InputFile file = InputFile.open(path)) {
                found = new String(file.bytes(Limits.SETTINGS_FILE_BYTES), ISO_8859_1);
            }
        }
        String users = found;
        for (Matcher block = BLOCK.matcher(users); block.find(); block = BLOCK.matcher(users)) {
            for (String line : block.group(1).lines().toList()) {
                if (!OWN_LINE.matcher(line).matches()) {
                    throw new InputException(
                            path + ": found another line among those by hypoloc setup; move it out from"
                                    + " between the two comments that mark them, or it would be lost");
                }
            }
            String before = users.substring(0, block.start());
            String after = users.substring(block.end());
            users = before + (before.isEmpty() || before.endsWith("\n") || after.isEmpty() ? "" : "\n") + after;
        }
        if (users.contains(BEGIN) || users.contains(END)) {
            throw new InputException(path + ": found only one of the two comments that mark the lines by hypoloc setup;"
                    + " remove it and those lines by hand");
        }
        return new EditedFile(path, found, users, List.of());
    }

    EditedFile with(List<String> block) {
        if (users.indexOf('\0') >= 0) {
            throw new InputException(path + ": found UTF-16 or binary data; expected text that SeisComP can read");
        }
        return new EditedFile(path, found, users, block);
    }

    /** The file as it is to be. */
    String text() {
        return Text.decode(edited().getBytes(ISO_8859_1));
    }

    boolean changes() {
        return !edited().equals(found);
    }

    private String edited() {
        if (lines.isEmpty()) {
            return users;
        }
        String block = "\n" + BEGIN + "\n" + String.join("\n", lines) + "\n" + END + "\n";
        return users + new String(block.getBytes(UTF_8), ISO_8859_1);
    }

    /** Fails if {@link #save} would, so that several files change together or not at all. */
    void requireWritable() {
        try {
            Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
            new WholeFile(path).close();
        } catch (IOException e) {
            throw Destination.failure(path.toString(), e);
        }
    }

    /** A copy beside the file, with its permissions, since it may hold a password. No earlier backup is replaced. */
    Optional<Path> backUp() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        Path backup = Path.of(path + BACKUP);
        try {
            for (int copy = 2; Files.exists(backup) && Files.mismatch(path, backup) >= 0; copy++) {
                backup = Path.of(path + BACKUP + "." + copy);
            }
            return Optional.of(
                    Files.exists(backup) ? backup : Files.copy(path, backup, StandardCopyOption.COPY_ATTRIBUTES));
        } catch (IOException e) {
            throw Destination.failure(backup.toString(), e);
        }
    }

    /** A file that held nothing but the block, and had no backup, was made by setup and goes with it. */
    void save() {
        try {
            if (edited().isEmpty() && !Files.exists(Path.of(path + BACKUP))) {
                Files.delete(path);
            } else {
                WholeFile.save(path, edited().getBytes(ISO_8859_1));
            }
        } catch (IOException e) {
            throw Destination.failure(path.toString(), e);
        }
    }
}
