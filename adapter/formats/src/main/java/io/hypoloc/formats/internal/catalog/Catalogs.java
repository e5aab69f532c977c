package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.CardEvents;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.csv.PickCsv;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.hypodd.HypoDdPhases;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.nonlinloc.NllocObservations;
import io.hypoloc.formats.internal.quakeml.QuakeMlCatalog;
import io.hypoloc.formats.internal.quakeml.QuakeMlResult;
import io.hypoloc.formats.internal.scml.ScmlCatalog;
import io.hypoloc.formats.internal.scml.ScmlResult;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and writes events in any format. */
public final class Catalogs {
    private Catalogs() {}

    /**
     * A catalogue, and the rest of its file if that is a deck.
     */
    public record Contents(Catalog catalog, @Nullable DeckSetup deck) {}

    /** The format of a file, by its content. */
    public static EventFormat formatOf(InputFile file) {
        return new Detector(file).requireEvents();
    }

    /** {@code progress} is called now and then while the file is read. */
    public static Catalog read(InputFile file, Catalog.Copy copy, Conventions conventions, Runnable progress, Log log) {
        return readAll(file, copy, conventions, progress, log).catalog();
    }

    public static Contents readAll(
            InputFile file, Catalog.Copy copy, Conventions conventions, Runnable progress, Log log) {
        EventFormat format = formatOf(file);
        return switch (format) {
            case SCML -> new Contents(new ScmlCatalog(file, copy, progress, log), null);
            case QUAKEML -> new Contents(new QuakeMlCatalog(file, copy, progress, log), null);
            default -> readPlain(file, format, conventions, log);
        };
    }

    private static Contents readPlain(InputFile file, EventFormat format, Conventions conventions, Log log) {
        PlainCatalog catalog = new PlainCatalog(file.name(), format, conventions, log);
        DeckSetup deck = null;
        try (TextFile text = new TextFile(file)) {
            switch (format) {
                case PICKS -> PickCsv.read(text, conventions, catalog, log);
                case HYPODD -> HypoDdPhases.read(text, conventions, catalog, log);
                case NLLOC -> NllocObservations.read(text, catalog, log);
                default -> {
                    Iterator<TextFile.Line> lines = text.lines().iterator();
                    deck = format == EventFormat.DECK ? new DeckSetup(text.name(), lines, log) : null;
                    catalog.unread().dropIf(deck != null, "the stations, layers and control values of a deck");
                    new CardEvents(lines, deck, conventions, catalog, log).read();
                }
            }
            catalog.requireReadable();
            return new Contents(catalog, deck);
        } catch (RuntimeException e) {
            catalog.close();
            throw e;
        }
    }

    /** To be written in its own format. XML must have been read with a copy. */
    public static CatalogUpdate amend(Catalog catalog, CatalogUpdate.Policy policy) {
        if (catalog instanceof PlainCatalog plain) {
            return new PlainResult(plain, policy, plain.format());
        }
        return catalog instanceof ScmlCatalog scml
                ? new ScmlResult(scml, policy)
                : new QuakeMlResult((QuakeMlCatalog) catalog, policy);
    }

    /** To be written in any format but that of a deck. One that holds one origin per event gets the new one. */
    public static CatalogUpdate amend(
            Catalog catalog, CatalogUpdate.Policy policy, EventFormat target, Conventions conventions) {
        if (catalog instanceof PlainCatalog plain) {
            return new PlainResult(plain, policy, target);
        }
        CatalogUpdate own = amend(
                catalog,
                target.isXml() ? policy : new CatalogUpdate.Policy(policy.replace(), policy.dropFailures(), true));
        return target == catalog.format() ? own : new ConvertedResult(own, catalog.format(), target, conventions);
    }

    /** To any format but that of a deck. Returns the number of events. */
    public static int convert(InputFile file, EventFormat target, Conventions conventions, OutputStream out, Log log)
            throws IOException {
        EventFormat source = formatOf(file);
        if (source.isXml() && source != target) {
            return new Conversion(target, conventions, log).fromXml(file, source, out);
        }
        try (Catalog catalog = read(file, Catalog.Copy.AS_IT_IS, conventions, () -> {}, log)) {
            if (catalog instanceof PlainCatalog plain) {
                plain.warnOfUnreadableLines();
                new Conversion(target, conventions, log).fromPlain(plain, (entries, tree) -> {}, out);
                return plain.eventCount();
            }
            try (CatalogUpdate unchanged = amend(catalog, new CatalogUpdate.Policy(false, false, false))) {
                unchanged.writeTo(out, log);
            }
            return catalog.entries(Set.of(), false).size();
        }
    }
}
