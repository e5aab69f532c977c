package io.hypoloc.hypo71.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.StationLine;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.card.Cards;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On what the classic program really printed, judged by geodesics. */
class ClassicAzimuthsTest {
    @ParameterizedTest
    @CsvSource({
        "engine-faults/01-south-azimuth,",
        "engine-faults/02-equator,157",
        "engine-faults/03-greenwich-west-first,239",
        "engine/25-north-west,"
    })
    void wrongAzimuthsAndGapsAreMendedAndRightOnesKept(String name, Double gapDeg) throws IOException {
        List<String> deck = Files.readAllLines(TestData.reference(name + "/HYPO71.INP"));
        Printed.Solved classic =
                (Printed.Solved) PrintFile.parse("f", Files.readString(TestData.reference(name + "/HYPO71.PRT")))
                        .events()
                        .get(0);
        Hypocenter at = classic.summary().hypocenter(Instant.EPOCH);
        List<PhaseCard> cards = classic.table().stream()
                .map(line -> new PhaseCard(station(deck, line.station()), null, null))
                .toList();

        List<StationLine> mended = ClassicAzimuths.mend(cards, classic.table(), at);

        for (int i = 0; i < cards.size(); i++) {
            assertThat(Geodesy.wrapDeg(mended.get(i).azimuthDeg()
                            - Geodesy.course(at, cards.get(i).station()).azimuthDeg()))
                    .isBetween(-1.0, 1.0);
        }
        assertThat(ClassicAzimuths.mend(cards, mended, at)).isEqualTo(mended);
        assertThat(ClassicAzimuths.gapDeg(mended, classic.summary().gapDeg()))
                .isCloseTo(gapDeg == null ? classic.summary().gapDeg() : gapDeg, within(1.0));
        assertThat(ClassicAzimuths.quality(classic, classic.summary().gapDeg(), at.depthKm()))
                .isEqualTo(classic.summary().quality());
    }

    private static Station station(List<String> deck, String name) {
        String card = deck.stream()
                .filter(line -> line.startsWith("  " + name))
                .findFirst()
                .orElseThrow();
        double latitudeDeg = Cards.Site.LATITUDE_DEGREES.read(card) + Cards.Site.LATITUDE_MINUTES.read(card) / 60;
        double longitudeDeg = Cards.Site.LONGITUDE_DEGREES.read(card) + Cards.Site.LONGITUDE_MINUTES.read(card) / 60;
        return new Station(
                new SensorId("", name, ""),
                card.charAt(13) == 'S' ? -latitudeDeg : latitudeDeg,
                card.charAt(22) == 'E' ? longitudeDeg : -longitudeDeg,
                0);
    }
}
