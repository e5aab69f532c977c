package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The amplitudes are made from a known ML, and the hypocentre is found to some 100 m, which is 0.01 of a magnitude. */
class MagnitudesTest {
    private static final Offset<Double> ROUNDING = within(0.015);
    /** Hypo71's formula for 100 s at the stations' mean distance of 13.5 km. */
    private static final double MD = -0.87 + 2 * 2 + 0.0035 * 13.5;

    @TempDir
    Path folder;

    private MeasuredEvent event() {
        return new MeasuredEvent(folder);
    }

    private Cli toCsv(String events, Object... options) {
        return event().relocate(events, "--format=csv", options).succeeded();
    }

    private static double number(Cli run, String column) {
        assertThat(run.rows().get(0).get(column)).as(run.err()).isNotEmpty();
        return Double.parseDouble(run.rows().get(0).get(column));
    }

    private static String amplitudes(String column, double perNm) {
        return MeasuredEvent.picks(column, i -> Double.toString(MeasuredEvent.nanometres(i) * perNm));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc", "Robust"})
    void everyLocatorGivesBothMagnitudesAndPrefersTheFirst(String locator) throws IOException {
        Path arrivals = folder.resolve("arrivals.csv");
        Cli run = toCsv(
                MeasuredEvent.withMeasurements(), "--magnitudes=ml,MD", "--locator", locator, "--arrivals", arrivals);

        assertThat(number(run, "magnitude"))
                .isCloseTo(MeasuredEvent.ML, ROUNDING)
                .isEqualTo(number(run, "ml"));
        assertThat(number(run, "md")).isCloseTo(MD, ROUNDING);
        assertThat(run.rows().get(0))
                .containsEntry("magnitude_type", "ML")
                .containsEntry("magnitude_stations", "6")
                .containsEntry("associated_phases", "12");
        assertThat(run.err())
                .contains("log A + 1.11 log R + 0.00189 R - 2.09 (from IASPEI's standard)")
                .doesNotContain("not used");
        assertThat(Cli.rows(arrivals)).hasSize(12).first().satisfies(row -> {
            assertThat(row)
                    .containsEntry("polarity", "positive")
                    .containsEntry("onset", "impulsive")
                    .containsEntry("station_md", "3.15");
            assertThat(Double.parseDouble(row.get("station_ml"))).isCloseTo(MeasuredEvent.ML, within(0.03));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml", "csv", "scml quakeml csv", "quakeml scml csv", "nordic2 quakeml"})
    void measurementsSurviveConversionAndNeverBecomeArrivals(String formats) {
        String events = MeasuredEvent.withMeasurements();
        for (String format : formats.split(" ")) {
            events = event().convert(events, format);
        }
        Cli run = toCsv(events, "--magnitudes=Md,ML");

        assertThat(number(run, "ml")).isCloseTo(MeasuredEvent.ML, ROUNDING);
        assertThat(number(run, "magnitude")).isCloseTo(MD, ROUNDING);
        assertThat(run.rows().get(0)).containsEntry("associated_phases", "12");
        assertThat(toCsv(events).rows().get(0))
                .containsEntry("associated_phases", "12")
                .containsEntry("magnitude", "");
    }

    @ParameterizedTest
    @CsvSource({"amplitude_nm,1", "Amplitude (µm),1e-3", "amp_m,1e-9"})
    void aUnitInTheHeaderCounts(String column, double perNm) {
        assertThat(number(toCsv(amplitudes(column, perNm), "--magnitudes=ML"), "ml"))
                .isCloseTo(MeasuredEvent.ML, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource({"nm,1", "m,1e-9", "wood-anderson,2080e-6"})
    void anUnknownUnitIsLeftOutUntilTheUserStatesIt(String unit, double perNm) {
        String events = amplitudes("amplitude", 2 * perNm);
        Cli unknown = toCsv(events, "--magnitudes=ML");
        Cli stated = toCsv(
                events,
                "--magnitudes=ML",
                "--set=magnitudes.amplitudeUnit=" + unit,
                "--set=magnitudes.peakToPeak=true");

        assertThat(unknown.rows().get(0)).containsEntry("magnitude", "");
        assertThat(unknown.err()).contains("6 amplitudes of unknown unit");
        assertThat(number(stated, "ml")).isCloseTo(MeasuredEvent.ML, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource({
        "mb,nm,of another type (mb)",
        "IAMs_20,nm,of another type (IAMs_20)",
        "AML,nm/s,no displacement (nm/s)",
        "AML,counts,no length (counts)",
        "AML,mm,may be the ground's or a Wood-Anderson trace's",
        "MLv,m,may be the ground's or a Wood-Anderson trace's"
    })
    void anAmplitudeThatIsNotSurelyForMlIsCountedByItsReason(String type, String unit, String reason) {
        Cli run = toCsv(
                MeasuredEvent.picks("amplitude,amplitude_type,amplitude_unit", i -> "5," + type + "," + unit),
                "--magnitudes=ML");

        assertThat(run.rows().get(0)).containsEntry("ml", "");
        assertThat(run.err()).contains("No ML", "Left out of ML: 6 amplitudes", reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml"})
    void seisCompsMillimetresAreThoseOfATrace(String format) {
        String table = MeasuredEvent.picks(
                "amplitude,amplitude_type,amplitude_unit", i -> MeasuredEvent.nanometres(i) * 2080e-6 + ",MLv,mm");
        String events = event().convert(event().convert(table, "scml"), format);

        assertThat(number(toCsv(events, "--magnitudes=ML"), "ml")).isCloseTo(MeasuredEvent.ML, ROUNDING);
        assertThat(number(toCsv(events, "--magnitudes=ML", "--set=magnitudes.woodAndersonGain=2800"), "ml"))
                .isCloseTo(MeasuredEvent.ML - Math.log10(2800 / 2080.0), ROUNDING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml"})
    void anAmplitudeNeedsNoPick(String format) {
        String events = event().convert(amplitudes("amplitude_nm", 1), format).replaceAll("<pickID>[^<]*</pickID>", "");

        assertThat(number(toCsv(events, "--magnitudes=ML"), "ml")).isCloseTo(MeasuredEvent.ML, ROUNDING);
    }

    @Test
    void amplitudesThatScmlTiesToNoEventAreNamedUnlessItHasOnlyOne() {
        String one = event().convert(MeasuredEvent.withMeasurements(), "scml")
                .replaceAll("pick of the event: q(?=</text>\\s*<id>[^<]*</id>\\s*</comment>\\s*</pick>)", "untied");
        String two = one.replace("</EventParameters>", "<event publicID=\"other\"/></EventParameters>");

        assertThat(number(toCsv(one, "--magnitudes=ML"), "ml")).isCloseTo(MeasuredEvent.ML, ROUNDING);
        assertThat(event().relocate(two, "--magnitudes=ML").err()).contains("6 amplitudes left out, since SCML ties");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quakeml", "scml", "csv"})
    void anAmplitudeOfNoTypeThatIsMeantForMbStaysOutOfMl(String format) {
        String forMb = event().convert(amplitudes("amplitude_nm", 1), "quakeml")
                .replace("<type>A</type>", "<magnitudeHint>mb</magnitudeHint>");

        assertThat(toCsv(event().convert(forMb, format), "--magnitudes=ML").err())
                .contains("No ML", "6 amplitudes of another type (mb)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml"})
    void aStoredResultGivesTheTablesColumnsOfMagnitudes(String format) {
        Cli table = toCsv(MeasuredEvent.withMeasurements(), "--magnitudes=Md,ML");
        String result = event().relocate(MeasuredEvent.withMeasurements(), "--magnitudes=Md,ML", "--format", format)
                .succeeded()
                .out();

        for (String stored : List.of(result, event().convert(table.out(), format))) {
            Map<String, String> row =
                    Cli.rows(event().convert(stored, "events")).get(0);
            assertThat(List.of(
                            "magnitude", "magnitude_type", "magnitude_stations", "magnitude_uncertainty", "ml", "md"))
                    .allSatisfy(column -> assertThat(row.get(column))
                            .as(column)
                            .isNotEmpty()
                            .isEqualTo(table.rows().get(0).get(column)));
        }
    }

    @Test
    void aStationCountsOnceAndAnOutlierNotAtAll() {
        String threeTimes = "q,,XX,S1,IAML,2024-03-01T12:00:09.1Z," + MeasuredEvent.nanometres(1) * 10 + "\n";
        Cli run = toCsv(
                MeasuredEvent.picks(
                                "amplitude_nm", i -> Double.toString(MeasuredEvent.nanometres(i) * (i == 0 ? 1000 : 1)))
                        + threeTimes.repeat(3),
                "--magnitudes=ML");

        // S1 has the mean of 2, 3, 3 and 3, and four other stations have 2.
        assertThat(number(run, "ml")).isCloseTo((2.75 + 4 * 2) / 5, ROUNDING);
        assertThat(run.rows().get(0)).containsEntry("magnitude_stations", "5");
        assertThat(run.err()).contains("1 amplitude far from the other stations' ML");
    }

    @Test
    void setOverridesTheConfigurationWhoseOtherKeysAreSeisComps() {
        Path config = event().write(
                        "global.cfg",
                        "magnitudes.ML.constant = -1.09\nmagnitudes.ML.logA0 = 0:-1.3\nmagnitudes.Md.constant = 9\n");
        Cli run = toCsv(
                MeasuredEvent.withMeasurements(),
                "--magnitudes=ML,Md",
                "--config-file",
                config,
                "--locator=StdLoc",
                "--set=test(07)=0.13");

        assertThat(number(run, "ml")).isCloseTo(MeasuredEvent.ML + 1, ROUNDING);
        assertThat(number(run, "md")).isCloseTo(MD + 1, ROUNDING);
        assertThat(run.err())
                .contains("IASPEI's standard and global.cfg", "magnitudes.ML.logA0 is not one of hypoloc's settings");
    }

    @Test
    void aProfileGivesTheCoefficientsOfMd() {
        Path profile = event().write(
                        "net.conf", "CRUSTAL_VELOCITY_MODEL = 6.,8.\nCRUSTAL_DEPTH_MODEL = 0.,50.\nTEST(08) = 3.\n");
        Cli run = toCsv(MeasuredEvent.withMeasurements(), "--magnitudes=Md", "--profile", profile);

        assertThat(number(run, "md")).isCloseTo(MD + 2, ROUNDING);
        assertThat(run.err()).contains("-0.87 + 3 log T + 0.0035 D", "net.conf");
    }

    @ParameterizedTest
    @CsvSource({
        "--magnitudes=Mw,--strict,expected Md",
        "--magnitudes=ML,--set=magnitudes.ML.constnt=1,has no setting magnitudes.ML.constnt",
        "--magnitudes=ML,--set=magnitudes.ML.constant=x,expected a number",
        "--magnitudes=ML,--set=magnitudes.amplitudeUnit=counts,expected one of"
    })
    void aBadTypeOrSettingIsRefused(String types, String option, String message) {
        event().relocate(MeasuredEvent.withMeasurements(), types, option).assertRefused(2, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "scml", "quakeml"})
    void theInputsMagnitudeIsCarriedWhereNoneIsComputed(String format) {
        String table = MeasuredEvent.picks(
                "origin_time,origin_latitude,origin_longitude,magnitude,magnitude_type",
                i -> "2024-03-01T12:00:00.1Z,45,10,3.1,Mw");

        assertThat(toCsv(event().convert(table, format), "--magnitudes=ML")
                        .rows()
                        .get(0))
                .containsEntry("magnitude", "3.1")
                .containsEntry("magnitude_type", "Mw")
                .containsEntry("magnitude_stations", "");
    }

    /** A first result, with an Md that its event prefers. */
    private String located(String format) {
        return event().relocate(MeasuredEvent.withMeasurements(), "--magnitudes=Md", "--format", format)
                .succeeded()
                .out();
    }

    @ParameterizedTest
    @CsvSource({
        "scml,scml,--set-preferred,ML", "scml,scml,--replace,ML", "scml,scml,--strict,Md",
                "scml,quakeml,--set-preferred,ML",
        "quakeml,quakeml,--set-preferred,ML", "quakeml,quakeml,--replace,ML", "quakeml,quakeml,--strict,Md",
                "quakeml,scml,--set-preferred,ML"
    })
    @Tag(TestData.EXTERNAL)
    void xmlIsValidAndPrefersTheMagnitudeOfItsPreferredOrigin(String from, String to, String option, String type)
            throws Exception {
        String input = located(from);
        String result = event().relocate(input, "--magnitudes=ML", "--format", to, option)
                .succeeded()
                .out();
        Xml.validate(input);
        Xml.validate(result);

        Xml root = Xml.parse(result);
        Xml event = root.all(to.equals("scml") ? "EventParameters/event" : "eventParameters/event")
                .get(0);
        String holder = to.equals("scml") ? "EventParameters/origin/" : "eventParameters/event/";
        assertThat(event.all("preferredMagnitudeID")).hasSize(1);
        assertThat(root.all(holder + "magnitude"))
                .filteredOn(found -> found.id().equals(event.text("preferredMagnitudeID")))
                .singleElement()
                .satisfies(preferred -> {
                    assertThat(preferred.text("type")).isEqualTo(type);
                    assertThat(preferred.text("originID")).isEqualTo(event.text("preferredOriginID"));
                    assertThat(preferred.all("stationMagnitudeContribution"))
                            .hasSize(6)
                            .allSatisfy(part -> assertThat(result)
                                    .contains("publicID=\"" + part.text("stationMagnitudeID") + "\""));
                });
        assertThat(root.all(holder + "stationMagnitude"))
                .allSatisfy(reading ->
                        assertThat(result).contains("<amplitude publicID=\"" + reading.text("amplitudeID") + "\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml", "csv", "hypodd"})
    void aStoredResultGivesItsMagnitudeBack(String format) {
        assertThat(event().convert(located(format), "geojson")).containsPattern("\"magnitude\": ?3\\.18\\b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void mdIsTheClassicProgramsWithADecksCoefficientsAndCorrections(String locator) throws IOException {
        Path classic = TestData.reference("engine/17-duration-magnitude");
        List<Map<String, String>> printed = Cli.rows(Cli.run("convert", classic.resolve("HYPO71.PRT"), "--format=csv")
                .succeeded()
                .out());
        Cli run = Cli.run(
                        "relocate",
                        "--events",
                        classic.resolve("HYPO71.INP"),
                        "--magnitudes=Md",
                        "--format=csv",
                        "--locator",
                        locator)
                .succeeded();

        assertThat(run.err()).contains("with the corrections of");
        assertThat(run.rows())
                .filteredOn(row -> !row.get("md").isEmpty())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(printed)
                        .filteredOn(pick -> pick.get("event_id").equals(row.get("id")))
                        .first()
                        .satisfies(pick -> assertThat(Double.parseDouble(row.get("md")))
                                .isCloseTo(Double.parseDouble(pick.get("magnitude")), ROUNDING)));
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void mdOfTheCorinthRiftIsTheClassicPrograms() {
        Path data = TestData.external("public/corinth-rift");
        Cli run = Cli.run(
                "relocate",
                "--events",
                data.resolve("2010-01-20.phs"),
                "--stations",
                data.resolve("flat.INP"),
                "--magnitudes=Md",
                "--format=csv");

        assertThat(number(run, "magnitude")).isCloseTo(2.39, ROUNDING);
        assertThat(run.err()).contains("1 coda duration at a station of unknown position (KALI)");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void mlOfTheSouthernAlpsIsSeisansWithTheCoefficientsOfItsStationFile() throws IOException {
        Path data = TestData.external("public/nordic");
        List<Double> stated = Files.readAllLines(data.resolve("select.out")).stream()
                .filter(line -> line.length() == 80 && line.endsWith("1"))
                .map(line -> Double.valueOf(line.substring(55, 59)))
                .toList();
        Cli run = Cli.run(
                        "relocate",
                        "--events",
                        data.resolve("select.out"),
                        "--stations",
                        data.resolve("STATION0.HYP"),
                        "--magnitudes=ML",
                        "--format=csv")
                .succeeded();
        List<Map<String, String>> rows = run.rows();
        double[] differences = IntStream.range(0, stated.size())
                .filter(i -> !rows.get(i).get("ml").isEmpty())
                .mapToDouble(i -> Math.abs(Double.parseDouble(rows.get(i).get("ml")) - stated.get(i)))
                .toArray();

        assertThat(run.err()).contains("log A + log R + 0.0041 R - 1 (from STATION0.HYP)");
        // One event has no amplitude above 0.
        assertThat(differences).hasSize(49);
        assertThat(Statistics.median(DoubleStream.of(differences))).isLessThan(0.15);
    }
}
