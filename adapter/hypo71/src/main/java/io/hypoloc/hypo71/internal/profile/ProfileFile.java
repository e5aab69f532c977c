package io.hypoloc.hypo71.internal.profile;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The assignments of one profile file, read as the plugin reads them. */
record ProfileFile(String name, Map<Key, Value> values, List<Finding> findings) {
    private static final Pattern FOREIGN_TEST = Pattern.compile("#\\s*(TEST\\((2[1-9]|[3-9]\\d)\\))\\s*=");

    static ProfileFile read(Path file, boolean legacy) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.SETTINGS_FILE_BYTES + 1);
            if (bytes.length > Limits.SETTINGS_FILE_BYTES) {
                throw new InputException(file + ": a profile is limited to " + Limits.SETTINGS_FILE_BYTES + " bytes");
            }
            return parse(file.toString(), Text.decode(bytes), legacy);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read the profile: " + Text.cause(e), e);
        }
    }

    static String bundledName(String name) {
        return "bundled " + name + ".conf";
    }

    static ProfileFile bundled(String name) {
        try (InputStream in = ProfileFile.class.getResourceAsStream("/io/hypoloc/hypo71/profiles/" + name + ".conf")) {
            return parse(bundledName(name), Text.decode(requireNonNull(in, name).readAllBytes()), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ProfileFile parse(String name, String text, boolean legacy) {
        ProfileFile file = new ProfileFile(name, new EnumMap<>(Key.class), new ArrayList<>());
        List<String> lines = Text.plain(text).lines().toList();
        int next = 0;
        while (next < lines.size()) {
            String line = withoutComment(lines.get(next++));
            String place = name + ":" + next;
            int equals = line.indexOf('=');
            if (equals < 0) {
                file.checkStrayLine(line, place);
                continue;
            }
            StringBuilder value = new StringBuilder(line.substring(equals + 1));
            // A line without "=" continues the value, up to an empty line.
            while (next < lines.size()
                    && !lines.get(next).isBlank()
                    && withoutComment(lines.get(next)).indexOf('=') < 0) {
                value.append(' ').append(withoutComment(lines.get(next++)));
            }
            file.assign(
                    line.substring(0, equals).strip(), unquoted(value.toString().strip()), place, legacy);
        }
        file.noteForeignTests(lines);
        return file;
    }

    private void assign(String spelling, String text, String place, boolean legacy) {
        Key key = Key.named(spelling);
        if (key == null) {
            findings.add(Finding.warning(place, "unknown key " + Text.quote(spelling) + " is ignored"));
            return;
        }
        if (!key.toString().equals(spelling)) {
            findings.add(Finding.warning(
                    place,
                    "the plugin ignores the spelling " + spelling
                            + (legacy ? ", and so does --legacy; write " : "; hypoloc takes it as ") + key));
            if (legacy) {
                return;
            }
        }
        Value value = new Value(key, text, place);
        Value earlier = values.put(key, value);
        if (earlier != null) {
            int before = earlier.items().size();
            findings.add(Finding.warning(
                    place,
                    key + " is repeated; this value replaces that of " + earlier.place()
                            + (before == value.items().size() ? "" : ", which has " + Text.count(before, "item"))));
        }
    }

    private void checkStrayLine(String line, String place) {
        if (line.isEmpty()) {
            return;
        }
        String word = line.split("[\\s:,;]", 2)[0];
        Key key = Key.named(word);
        if (key != null) {
            findings.add(Finding.error(place, "found " + Text.quote(line) + "; expected " + key + " = value"));
        } else if (Numbers.parse(word) != null && !values.isEmpty()) {
            findings.add(Finding.warning(
                    place,
                    "the numbers " + Text.quote(line) + " are ignored; an empty line ends the value before them"));
        } else {
            findings.add(Finding.note(place, Text.quote(line) + " is no assignment, and is ignored"));
        }
    }

    private void noteForeignTests(List<String> lines) {
        List<String> tests = new ArrayList<>();
        for (String line : lines) {
            Matcher matcher = FOREIGN_TEST.matcher(line);
            if (matcher.lookingAt()) {
                tests.add(matcher.group(1));
            }
        }
        if (!tests.isEmpty()) {
            findings.add(Finding.note(
                    name,
                    "the commented-out " + String.join(", ", tests)
                            + " belong to another program, such as SEISAN's; Hypo71 has none above TEST(20)"));
        }
    }

    private static String withoutComment(String line) {
        int hash = line.indexOf('#');
        return (hash < 0 ? line : line.substring(0, hash)).strip();
    }

    private static String unquoted(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }
}
