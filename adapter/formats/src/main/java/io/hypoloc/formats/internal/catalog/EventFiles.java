package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.nordic.NordicFormat;
import io.hypoloc.formats.internal.nordic.SFileTree;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The events of several files and folders, as one catalogue. No event of one file joins another's. */
public final class EventFiles implements AutoCloseable {
    private final Function<String, InputFile> opener;
    private final Log log;
    private final Map<String, CatalogFormat> files = new LinkedHashMap<>();
    private final TempBuffer joined = new TempBuffer();
    private final CatalogFormat format;

    /** In a folder, files without events are passed over with a warning. */
    public EventFiles(List<String> sources, Function<String, InputFile> opener, Log log) {
        this.opener = opener;
        this.log = log;
        Set<Path> seen = new HashSet<>();
        for (String source : sources) {
            Path path = Path.of(InputFile.pathOf(source));
            boolean isFolder = Files.isDirectory(path);
            if (source.equals("-") || (!isFolder && Files.exists(path) && !Files.isRegularFile(path))) {
                throw new InputException(source + ": a pipe must be the only source of events");
            }
            for (Path member : isFolder ? members(path) : List.of(path)) {
                if (seen.add(member.toAbsolutePath().normalize())) {
                    add(member.toString(), isFolder);
                }
            }
        }
        if (files.isEmpty()) {
            throw new InputException(String.join(", ", sources) + ": found no file of events");
        }
        Set<CatalogFormat> formats = Set.copyOf(files.values());
        format = formats.size() == 1
                ? formats.iterator().next()
                : formats.stream().allMatch(NordicFormat.class::isInstance)
                        ? Formats.named("nordic2").orElseThrow()
                        : table();
    }

    /** In the order in which they are read. */
    private List<Path> members(Path path) {
        InventoryFolder folder = new InventoryFolder(path);
        List<Path> members = folder.members();
        if (members.stream().anyMatch(SFileTree::isSFile)) {
            return SFileTree.select(path, members, log);
        }
        List<Path> read = new ArrayList<>();
        for (Path member : members) {
            String objection = folder.objection(member);
            if (objection == null) {
                read.add(member);
            } else {
                log.warn("files without events", member + " " + objection);
            }
        }
        return read;
    }

    /** Whether it is a folder with SEISAN's S-files, at any depth. */
    public static boolean holdsSFiles(Path path) {
        return Files.isDirectory(path)
                && new InventoryFolder(path).members().stream().anyMatch(SFileTree::isSFile);
    }

    /** Whether these are more than a single file. */
    public static boolean areSeveral(List<String> sources) {
        return sources.size() > 1
                || sources.stream().anyMatch(source -> Files.isDirectory(Path.of(InputFile.pathOf(source))));
    }

    private static CatalogFormat table() {
        return Formats.named("picks").orElseThrow();
    }

    private void add(String name, boolean isInFolder) {
        try (InputFile file = opener.apply(name)) {
            FileStart start = new FileStart(file);
            CatalogFormat found = Formats.find(start);
            if (isInFolder && (found == null || (found instanceof XmlFormat && StationFormat.isAllThatIsIn(start)))) {
                log.warn("files without events", name + " holds no events in a known format, and is passed over");
                return;
            }
            CatalogFormat own = found != null ? found : Formats.detect(file);
            if (own instanceof DeckFormat) {
                throw new InputException(
                        name + ": a deck has its own stations and crust, so it must be the only file of events");
            }
            files.put(name, own);
        }
    }

    /** That of all files. If they differ, it is Nordic2 for SEISAN's two layouts, and otherwise the table of picks. */
    public CatalogFormat format() {
        return format;
    }

    /** XML files as one document; of plain text the first file, which only lends its name. */
    public InputFile document() {
        String first = files.keySet().iterator().next();
        if (!(format instanceof XmlFormat xml) || files.size() == 1) {
            return opener.apply(first);
        }
        Losses losses = new Losses();
        try {
            xml.join(
                    files.keySet().stream()
                            .<Supplier<InputFile>>map(name -> () -> opener.apply(name))
                            .toList(),
                    joined,
                    losses);
        } catch (IOException e) {
            throw InputFile.unreadable(first, e);
        }
        losses.report("the joined " + format, log);
        return InputFile.of(first + " and " + Text.count(files.size() - 1, "further file"), joined);
    }

    /** Null for XML, which is read from {@link #document}. */
    public @Nullable Catalog readText(ReadOptions options) {
        if (format instanceof XmlFormat) {
            return null;
        }
        PlainCatalog catalog = new PlainCatalog(format, options);
        try {
            files.forEach((name, own) -> read(name, own, catalog));
            return catalog;
        } catch (RuntimeException e) {
            catalog.close();
            throw e;
        }
    }

    private void read(String name, CatalogFormat own, PlainCatalog catalog) {
        try (InputFile file = opener.apply(name);
                TempBuffer rows = new TempBuffer()) {
            if (own instanceof TextFormat text) {
                text.readInto(catalog, file);
            } else {
                Conversion.convert(file, table(), catalog.conventions(), rows, log);
                ((TextFormat) table()).readInto(catalog, InputFile.of(name, rows));
            }
        } catch (InputException e) {
            // An S-file is one event, and one bad event never costs another.
            if (files.size() == 1 || !SFileTree.isSFile(Path.of(name))) {
                throw e;
            }
            log.warn("unreadable files", e.getMessage() + "; the other files are read all the same");
        } catch (IOException e) {
            throw InputFile.unreadable(name, e);
        }
    }

    @Override
    public void close() {
        joined.close();
    }
}
