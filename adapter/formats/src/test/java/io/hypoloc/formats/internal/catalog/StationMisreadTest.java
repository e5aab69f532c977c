package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.DateOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of stations that could be read in a wrong way. */
class StationMisreadTest {
    private static final String FDSN =
            "#Network|Station|Location|Channel|Latitude|Longitude|Elevation|Depth|StartTime/n";

    private static Sample sample(String text) {
        return new Sample(text.startsWith("<") ? text : text.replace("/n", "\n"));
    }

    private static List<Station> stations(Sample sample) {
        return sample.inventory().epochs().stream()
                .map(Inventory.Epoch::station)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# columns: station longitude latitude elevation/nA 13.25 42.5 500",
                "# station lon (deg) lat (deg) elev (m)/nA 13.25 42.5 500",
                "* Station name   Longitude (deg E)   Latitude (deg N)   Elevation [km]/nA 13.25 42.5 0.5",
                "# station name lon lat elev/nA 13.25 42.5 500",
                "# Format: sta, lon, lat, elev/nA 13.25 42.5 500",
                "% sta lon lat elev_km/nA,13.25,42.5,0.5",
                "# Our stations, with latitude and longitude/nA 42.5 13.25 500 1",
                "station,lat,lon,elev,name/nA,42.5,13.25,500,\"Monte\" Rosa"
            })
    void aHeaderIsReadAsPeopleWriteIt(String text) {
        byte[] wide = text.replace("/n", "\n").getBytes(UTF_16BE);
        for (Sample sample : List.of(sample(text), new Sample(wide))) {
            assertThat(stations(sample)).containsExactly(new Station(new SensorId("", "A", ""), 42.5, 13.25, 500));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# Each line has the longitude, then the latitude/nA 13.25 42.5 500|f:1: found \"# Each line",
                "# Kennung lon lat Höhe/nA 13.25 42.5 500|f:1: found \"# Kennung lon lat",
                "# name x y z/nA 13.25 42.5 500|name x y z",
                "# elevations in feet/nsta,lat,lon,elev/nA,42.5,13.25,500|elevations in feet",
                "# longitude is positive west/nA 42.5 113.25 500|positive west",
                "10.02 45.1 XX ALFA HHZ 250|coordinates before the codes",
                "10.02 45.1 XX ALFA 0.250|coordinates before the codes",
                "35.5 -117.5 XX ALFA HHZ 0.250|coordinates before the codes",
                "# latitudes come first/n45.1 10.02 XX ALFA HHZ 0.250|coordinates before the codes",
                "# heights in m/n10.02 45.1 XX ALFA HHZ 2|coordinates before the codes",
                "INCLUDE nowhere.in/nLOCGAU 0.2 0.0|f:1: INCLUDE nowhere.in is left out: no such file",
                "GT_PLFD 1.0e-3 0/nLOCGAU 0.2 0.0|the format is unknown"
            })
    void whatIsNotUnderstoodIsRefusedAndQuoted(String text, String cause) {
        assertThatThrownBy(sample(text)::inventory)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A 42.5 13.25 -12345/nB 42.5 13.5 300",
                "sta,lat,lon,elev/nA,42.5,13.25,-999/nB,42.5,13.5,300",
                "sta,lat,lon,elev/nA,42.5,13.25,-99999",
                FDSN + "XX|A||HHZ|42.5|13.25|-9999|0|",
                "GTSRCE A LATLON 42.5 13.25 0 -12.345",
                "  AAA 4615.00S  730.00E9999  0.00",
                "<seiscomp xmlns='http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.12' version='0.12'><Inventory><network code='XX'>"
                        + "<station code='A'><latitude>4</latitude><longitude>7</longitude><elevation>-12345</elevation></station>"
                        + "</network></Inventory></seiscomp>"
            })
    void aNullMarkerIsNoElevation(String text) {
        Sample sample = sample(text);
        assertThat(stations(sample).get(0).elevationM()).isZero();
        assertThat(sample.warnings()).contains("taken for \"unknown\"");
    }

    @Test
    void theSeaFloorKeepsItsDepths() {
        Sample sample = sample("A 42.5 13.25 -999/nB 42.5 13.5 -5200");
        assertThat(stations(sample)).extracting(Station::elevationM).containsExactly(-999.0, -5200.0);
        assertThat(sample.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sta,lat,lon,elev,Sensor depth (km)/nA,42.5,13.25,250,0.15",
                FDSN + "XX|A|00|HHZ|42.5|13.25|250|0|/nXX|A|10|HHZ|42.5|13.25|250|150|",
                "<seiscomp xmlns='http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.12' version='0.12'><Inventory><network code='XX'>"
                        + "<station code='A'><latitude>4</latitude><longitude>7</longitude><elevation>250</elevation>"
                        + "<sensorLocation code=''><stream code='HHZ'><depth>150</depth></stream></sensorLocation></station>"
                        + "</network></Inventory></seiscomp>"
            })
    void aBoreholeSensorAtGroundLevelIsNamed(String text) {
        Sample sample = sample(text);
        assertThat(stations(sample)).extracting(Station::elevationM).containsOnly(250.0);
        assertThat(sample.warnings()).contains("(150 m)", "not subtracted");
    }

    @Test
    void aSensorBelowItsStationIsNotDoubtedButOneAtItsLevelIs() {
        Sample right = new Sample(StationFilesTest.STATIONXML);
        Sample wrong = new Sample(StationFilesTest.STATIONXML.replace("1250", "1400"));
        right.inventory();
        wrong.inventory();
        assertThat(right.warnings()).isEmpty();
        assertThat(wrong.warnings()).contains("XX.AAA.00 (150 m)");
    }

    @Test
    void fdsnTextKeepsItsLocationCodes() {
        assertThat(stations(sample(FDSN + "XX|A|1|HHZ|4|7|5|0|/nXX|A|01|HHZ|4|7|50|0|/nXX|B|DEEP|HHZ|4|7|5|0|")))
                .extracting(station -> station.id().location())
                .containsExactly("1", "01", "DEEP");
    }

    @Test
    void aControlFileBringsTheStationsOfTheFilesThatItIncludes(@TempDir Path folder) throws IOException {
        Path control = Files.writeString(folder.resolve("control.in"), "INCLUDE list.in\nLOCGAU 0.2 0.0\n");
        Path list = Files.writeString(folder.resolve("list.in"), "GTSRCE A LATLON 46 7 0 0.5\nINCLUDE list.in\n");
        Inventories all = new Inventories(DateOrder.UNKNOWN, Log.SILENT);
        all.add(control);
        assertThat(all.inventory(Inventory.Preference.AUTO).epochs())
                .extracting(Inventory.Epoch::station)
                .containsExactly(new Station(new SensorId("", "A", ""), 46, 7, 500));
        assertThat(all.paths()).containsExactly(control, list);
    }
}
