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
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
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

    public static Kind kind(Path file) {
        return open(file, Kind.NOTHING, (format, text) -> switch (format) {
            case SEISAN -> seisan(text).hasCrust() ? Kind.CRUST : Kind.DELAYS;
            case CARDS -> Kind.CRUST;
            default -> Kind.DELAYS;
        });
    }

    /** Of files and folders of stations, the files that bring something. */
    public static List<Path> among(List<Path> sources) {
        return sources.stream()
                .flatMap(NetworkSetups::members)
                .filter(file -> kind(file) != Kind.NOTHING)
                .toList();
    }

    private static Stream<Path> members(Path source) {
        if (!Files.isDirectory(source)) {
            return Stream.of(source);
        }
        InventoryFolder folder = new InventoryFolder(source);
        return folder.isSeisComPs() ? Stream.of() : folder.files().stream();
    }

    /** Null for a file that brings nothing. */
    public static @Nullable NetworkSetup read(Path file, Log log) {
        return open(file, Optional.<NetworkSetup>empty(), (format, text) -> Optional.of(setup(file, format, text, log)))
                .orElse(null);
    }

    /** The TEST values of magnitudes in a STATION0.HYP; none for a file of another kind. */
    public static List<Setting> seisanTests(Path file) {
        return open(
                file,
                List.of(),
                (format, text) -> format == StationFormat.SEISAN ? seisan(text).magnitudeTests() : List.of());
    }

    private static NetworkSetup setup(Path file, StationFormat format, TextFile text, Log log) {
        return switch (format) {
            case SEISAN -> seisan(text).setup();
            case HYPOINVERSE ->
                NetworkSetup.ofDelays(file, new HypoinverseStations(text, unheard(text), Log.SILENT).delays());
            case VELEST -> NetworkSetup.ofDelays(file, new VelestStations(text, unheard(text), Log.SILENT).delays());
            default -> {
                DeckSetup deck = new DeckSetup(text.name(), text.lines().iterator(), log);
                yield NetworkSetup.ofDeck(file, deck.profile(), deck.delays());
            }
        };
    }

    /** {@code ifNone} is for any other file, and for a pipe, which can be read only once. */
    private static <T> T open(Path file, T ifNone, BiFunction<StationFormat, TextFile, T> reader) {
        if (!Files.isRegularFile(file)) {
            return ifNone;
        }
        try (InputFile input = InputFile.open(file)) {
            StationFormat format = input.isXml() ? null : formatOf(new FileStart(input));
            if (format == null) {
                return ifNone;
            }
            try (TextFile text = new TextFile(input)) {
                return reader.apply(format, text);
            }
        }
    }

    /** CARDS stands for a whole deck. Every run asks this of several files, so the full detection only confirms. */
    private static @Nullable StationFormat formatOf(FileStart start) {
        StationFormat likely = VelestStations.recognises(start)
                ? StationFormat.VELEST
                : SeisanStationFile.recognises(start.lines())
                        ? StationFormat.SEISAN
                        : HypoinverseStations.recognises(start) ? StationFormat.HYPOINVERSE : null;
        if (likely != null && likely == StationFormat.find(start)) {
            return likely;
        }
        return new DeckFormat().recognises(start) ? StationFormat.CARDS : null;
    }

    private static SeisanStationFile seisan(TextFile text) {
        return new SeisanStationFile(text, unheard(text), Log.SILENT);
    }

    private static StationList unheard(TextFile text) {
        return new StationList(text.name(), Log.SILENT);
    }
}
