package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.hypoinverse.HypoinverseStations;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.nordic.SeisanStationFile;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.formats.internal.velest.VelestStations;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.locator.NetworkSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what decks and station files bring beside positions. Their stations are read, and judged, by {@link Inventories}. */
public final class NetworkSetups {
    private NetworkSetups() {}

    /** What a file can bring, by its format. */
    public enum Kind {
        NOTHING,
        DELAYS,
        /** With its delays and settings. */
        CRUST
    }

    /** Nothing for a pipe, which can be read only once. */
    public static Kind kind(Path file) {
        if (!Files.isRegularFile(file)) {
            return Kind.NOTHING;
        }
        try (InputFile input = InputFile.open(file)) {
            FileStart start = new FileStart(input);
            StationFormat format = input.isXml() ? null : StationFormat.find(start);
            if (format == StationFormat.SEISAN) {
                // The list of stations may be longer than the start of the file.
                try (TextFile text = new TextFile(input)) {
                    return seisan(text).hasCrust() ? Kind.CRUST : Kind.DELAYS;
                }
            }
            return format != null && format.bringsSetup()
                    ? Kind.DELAYS
                    : !input.isXml() && new DeckFormat().recognises(start) ? Kind.CRUST : Kind.NOTHING;
        }
    }

    /** Null for a file that brings nothing. */
    public static @Nullable NetworkSetup read(Path file, Log log) {
        if (kind(file) == Kind.NOTHING) {
            return null;
        }
        try (InputFile input = InputFile.open(file)) {
            StationFormat format = StationFormat.find(new FileStart(input));
            try (TextFile text = new TextFile(input)) {
                StationList unheard = new StationList(text.name(), Log.SILENT);
                if (format == StationFormat.SEISAN) {
                    return seisan(text).setup();
                }
                if (format == StationFormat.HYPOINVERSE) {
                    return NetworkSetup.ofDelays(file, new HypoinverseStations(text, unheard, Log.SILENT).delays());
                }
                if (format == StationFormat.VELEST) {
                    return NetworkSetup.ofDelays(file, new VelestStations(text, unheard, Log.SILENT).delays());
                }
                DeckSetup deck = new DeckSetup(text.name(), text.lines().iterator(), log);
                return NetworkSetup.ofDeck(file, deck.profile(), deck.delays());
            }
        }
    }

    /** The TEST values of magnitudes in a STATION0.HYP; none for a file of another kind. */
    public static List<Setting> seisanTests(Path file) {
        try (InputFile input = InputFile.open(file)) {
            if (StationFormat.find(new FileStart(input)) != StationFormat.SEISAN) {
                return List.of();
            }
            try (TextFile text = new TextFile(input)) {
                return seisan(text).magnitudeTests();
            }
        }
    }

    private static SeisanStationFile seisan(TextFile text) {
        return new SeisanStationFile(text, new StationList(text.name(), Log.SILENT), Log.SILENT);
    }
}
