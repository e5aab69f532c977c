package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Picks and stations that are written apart must find each other again. */
class ExportsFitTest {
    private static final List<String> CODES = List.of(
            "N1001",
            "S1001",
            "1001",
            "HEAD",
            "L1_07",
            "ST-07",
            "A",
            "007",
            "PHASE",
            "QUALITY",
            "LONGSTATION",
            "ALFA",
            "RESE",
            "10");
    private static final List<String> PICK_FORMATS =
            List.of("scml", "quakeml", "csv", "hypodd", "nlloc", "cards", "nordic", "nordic2");

    private static byte[] written(Inventory inventory, StationFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(inventory.epochs(), out, new Losses());
        return out.toByteArray();
    }

    @Property(tries = 25, seed = "14")
    void everyPickComesBackAtItsOwnStationInEveryPairOfFormats(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder stations = new StringBuilder("network,station,latitude,longitude,elevation_m\n");
        StringBuilder picks = new StringBuilder("event_id,network,station,location,phase,time\n");
        List<Integer> latitudes = new ArrayList<>();
        int latitude = 10;
        for (String code : CODES) {
            for (String network : List.of("XX", "Y1")) {
                boolean isFirst = latitudes.isEmpty();
                if (isFirst || random.nextInt(3) == 0) {
                    stations.append(network + "," + code + "," + ++latitude + ",7.5,100\n");
                    if (isFirst || random.nextBoolean()) {
                        picks.append("1," + network + "," + code + "," + (random.nextBoolean() ? "00" : "")
                                + ",P,2024-03-01T12:00:" + latitude + ".5\n");
                        latitudes.add(latitude);
                    }
                }
            }
        }
        Inventory inventory = new Sample(stations.toString()).inventory();
        for (String name : PICK_FORMATS) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Conversion.convert(
                    new Sample(picks.toString()).file(),
                    Formats.named(name).orElseThrow(),
                    Conventions.USUAL,
                    inventory,
                    out,
                    Log.SILENT);
            List<Pick> back = new Sample(out.toByteArray()).onsets();
            assertThat(back).as(name).hasSameSizeAs(latitudes);
            for (StationFormat format : StationFormat.written()) {
                Inventory listed = new Sample(written(inventory, format)).inventory();
                for (int i = 0; i < back.size(); i++) {
                    Station found =
                            listed.find(back.get(i).sensor(), back.get(i).time());
                    // An alias is known only to cards. Beside another format its pick may be left without a station.
                    // Nordic takes the alias where the code does not do.
                    boolean isAlias = name.equals("cards")
                            || (name.startsWith("nordic")
                                    && !CODES.contains(back.get(i).sensor().station()));
                    if (found != null || isAlias == (format == StationFormat.CARDS)) {
                        assertThat(found)
                                .as("%s in %s and %s", back.get(i).sensor(), name, format)
                                .isNotNull()
                                .extracting(at -> (int) Math.round(at.latitudeDeg()))
                                .isEqualTo(latitudes.get(i));
                    }
                }
            }
        }
    }

    @Test
    void anScmlStationHasASensorLocation() throws IOException {
        Inventory inventory = new Sample("station,latitude,longitude,elevation_m\nA,46,7,100\n").inventory();
        assertThat(new String(written(inventory, StationFormat.SCML), UTF_8)).contains("<sensorLocation ");
    }
}
