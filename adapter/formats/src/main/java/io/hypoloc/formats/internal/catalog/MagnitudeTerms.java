package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.cards.StationCard;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a file of stations says of magnitudes.
 *
 * @param tests its TEST values, under keys such as TEST(07)
 * @param durationCorrections of its station cards, by the station's name in capitals
 */
public record MagnitudeTerms(List<Setting> tests, Map<String, Double> durationCorrections) {
    public static final MagnitudeTerms NONE = new MagnitudeTerms(List.of(), Map.of());

    public static MagnitudeTerms of(DeckSetup deck) {
        return of(deck.durationTests(), deck.stations());
    }

    private static MagnitudeTerms of(List<Setting> tests, List<StationCard> cards) {
        Map<String, Double> corrections = new HashMap<>();
        cards.forEach(card -> corrections.putIfAbsent(card.name().toUpperCase(Locale.ROOT), card.durationCorrection()));
        return new MagnitudeTerms(tests, corrections);
    }

    /** The file has been read for its stations or its crust, so what is wrong with it has been said. */
    public static MagnitudeTerms read(Path path) {
        try (InputFile file = InputFile.open(path)) {
            FileStart start = new FileStart(file);
            StationFormat format = StationFormat.find(start);
            if (format != StationFormat.CARDS) {
                return format == StationFormat.SEISAN
                        ? new MagnitudeTerms(NetworkSetups.seisanTests(path), Map.of())
                        : NONE;
            }
            try (TextFile text = new TextFile(file)) {
                return Formats.find(start) instanceof DeckFormat
                        ? of(new DeckSetup(text.name(), text.lines().iterator(), Log.SILENT))
                        : of(List.of(), StationCard.readable(text));
            }
        }
    }
}
