package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.model.internal.event.DateOrder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StationFilesTest {
    private static final Instant NOW = Instant.parse("2024-03-01T00:00:00Z");
    private static final SensorId SENSOR = new SensorId("XX", "AAA", "00");
    static final String STATIONXML = """
            <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.2"><Source>s</Source><Network code="XX">
            <Station code="AAA" startDate="2000-01-01T00:00:00" endDate="2020-01-01T00:00:00"><Latitude>1</Latitude><Longitude>1</Longitude><Elevation>1</Elevation></Station>
            <Station code="AAA" startDate="2020-01-01T00:00:00Z"><Latitude>-46.25</Latitude><Longitude>7.5</Longitude><Elevation unit="METERS">1400</Elevation>
            <Channel code="HHZ" locationCode="00"><Latitude>-46.25</Latitude><Longitude>7.5</Longitude><Elevation>1250</Elevation><Depth>150</Depth>
            <Response><Stage><Latitude>9</Latitude></Stage></Response></Channel></Station></Network></FDSNStationXML>
            """;

    static Stream<String> files() {
        return Stream.of(
                STATIONXML,
                "#Network | Station | Latitude | Longitude | Elevation | SiteName | StartTime | EndTime\nXX|AAA|1|1|1|Old|2000-01-01T00:00:00|2020-01-01T00:00:00\nXX|AAA|-46.25|7.5|1250|\"Col, 2|2020-01-01T00:00:00|\n",
                "#Network|Station|Location|Channel|Latitude|Longitude|Elevation|Depth|Azimuth|Dip|Instrument|Scale|ScaleFreq|ScaleUnits|SampleRate|StartTime|EndTime\nXX|AAA|--|HHZ|-46.25|7.5|1400|0|0|-90|a|1|1|M/S|100|2020-01-01T00:00:00|\nXX|AAA|00|HHZ|-46.25|7.5|1250|150|0|-90|a|1|1|M/S|100|2020-01-01T00:00:00|\n",
                "Our network\n\nName;Code;Location;Lat (°);Lon (°);Elev [km]\nCol;AAA;Upper valley;-46,25;7,5;1,25\n",
                "id,latitude,longitude,elevation(m)\nXX.AAA.00.HH,46.25° S,E7.5,1 250\n",
                "```\nsta,lat,lon,elevation\naaa,\u221246.25,7.5,1250 m\n```\n",
                "station lat lon elev\nAAA -46.25 7.5 1250\n",
                "# label lat lon elev\nXXAAA\t-46.25\t7.5\t1250 # on the col\nBBB 1 1\n",
                "station,Latitude (S),Longitude (E),altitude\nAAA,46.25,7.5,1250\n",
                "AAA,-46.25,7.5,1250\n",
                "sta,lat_deg,lat_min,N/S,lon_deg,lon_min,E/W,elev\nAAA,46,15.0,S,7,30,E,1250\n",
                "  AAA 4615.  S  7  30.E1250\n",
                "CONTROL 1 54321\n#GTSRCE AAA XYZ 0 0 0 0\nGTSRCE  XX_AAA_00  LATLON  -46.25  7.5  0.15  1.400\nLOCSRCE BBB LATLON 1 1 0 0\n",
                "  AAA 4615.00S  730.00E1250  0.00\n   BB  1 1.00N  1 1.00W   0\n");
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormatGivesTheSensorsOwnPosition(String text) {
        for (Sample sample : Sample.savings(text)) {
            assertThat(new StationFinder(sample.inventory(), Log.SILENT).find(SENSOR, "HHZ", NOW))
                    .isEqualTo(new Station(SENSOR, -46.25, 7.5, 1250));
        }
    }

    @Test
    void aColumnOfDegreesWestCountsWestward() {
        assertThat(new Sample("sta,Lat (°N),Lon (°W)\nAAA,19.4,155.3\n")
                        .inventory()
                        .find(new SensorId("", "AAA", ""), NOW)
                        .longitudeDeg())
                .isEqualTo(-155.3);
    }

    @ParameterizedTest
    @MethodSource("io.hypoloc.formats.internal.catalog.StationFormat#written")
    void whatIsWrittenReadsBack(StationFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Losses losses = new Losses();
        format.write(new Sample(STATIONXML).inventory().epochs(), out, losses);
        List<String> told = new ArrayList<>();
        losses.report("it", Log.of(told::add));
        Inventory back = new Sample(out.toByteArray()).inventory();
        Station now = back.find(SENSOR, NOW);
        assertThat(List.of(now.latitudeDeg(), now.longitudeDeg())).containsExactly(-46.25, 7.5);
        assertThat(now.elevationM()).isEqualTo(told.toString().contains("sensors that lie apart") ? 1400 : 1250);
        assertThat(back.find(new SensorId("XX", "AAA", ""), NOW.minus(Duration.ofDays(3650)))
                        .latitudeDeg())
                .isEqualTo(told.toString().contains("last position only") ? -46.25 : 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GTSRCE AAA LATLONDM 43 52.88 N 7 35.89 E 0.0 0.300|f:1: the coordinate type is \"LATLONDM\"",
                "GTSRCE AAA LATLON 43 7 0 1250|expected km",
                "sta,lat,lon,elevation/nA,46,7,1.254/nB,46,7,0.83|elevation_m or elevation_km",
                "A 46 7 1.254|as if in km",
                "sta,lat,lon,elevation/nA,46.1,7.2,\"1,250\"|ambiguous",
                "sta,Latitude (S),Longitude (W)/nA,-46,7|either a sign or N or S",
                "name,x,y,z/nA,7.5,46.2,100|no columns named latitude and longitude",
                "sta;Station lon WGS84;Station lat WGS84/nA;7.5;46.2|f:1: found the header",
                "sta,lat,lon/nA,146,7|latitude 146",
                "sta,lat,lon/nA,46 15 00,7|decimal degrees",
                "net,lat,lon,elev/nXX,46,7,100|none for the station",
                "sta,lat,lon,start/nA,46,7,01/02/2020|--date-order",
                "id,time,latitude,longitude/n1,2024-03-01T00:00:00,46,7|a table of events",
                "0.0 4.8 2.7/n3.0 5.5 3.1|the format is unknown"
            })
    void whatIsDoubtfulIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(new Sample(text.replace("/n", "\n"))::inventory)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFolderIsReadWholeAndTheLaterOfTwoPositionsCounts(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("README"), "Our stations");
        Files.writeString(folder.resolve(".old.dat"), "CCC 3 3 30");
        Files.writeString(folder.resolve("a.dat"), "AAA 1 1 10\nBBB 2 2 20\nBAD 2 east 20");
        Files.writeString(
                Files.createDirectory(folder.resolve("new")).resolve("b.csv"), "sta,lat,lon,elev\nBBB,2.5,2,20");
        List<String> warnings = new ArrayList<>();
        Inventories stations = new Inventories(DateOrder.UNKNOWN, Log.of(warnings::add));
        stations.add(folder);
        Inventory inventory = stations.inventory(Inventory.Preference.AUTO);
        assertThat(inventory.epochs()).hasSize(3);
        assertThat(inventory.find(new SensorId("", "BBB", ""), NOW).latitudeDeg())
                .isEqualTo(2.5);
        assertThat(String.join("\n", warnings))
                .contains("README holds no stations", "a.dat:3: BAD is left out", "BBB is listed at two places");
    }
}
