package io.hypoloc.hypo71;

import static io.hypoloc.hypo71.Events.TRUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import io.hypoloc.hypo71.internal.engine.BinaryEngine;
import io.hypoloc.hypo71.internal.engine.ExecRunner;
import io.hypoloc.hypo71.internal.engine.ProcessRunner;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.hypo71.internal.search.UserFiles;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.DepthSearch.Stage;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondSearchTest {
    /** P picks at twelve stations near the source, and a far one whose pick comes before all of theirs. */
    private static LocationRequest misledBy(double distanceKm) {
        List<Observation> observations = Events.around(TRUTH, "S", 12);
        observations.removeIf(observation -> observation.phase().equals("S"));
        Station far = Geodesy.stationFrom(TRUTH, new SensorId("XX", "FAR", ""), new Geodesy.Course(distanceKm, 40));
        observations.add(Events.observe(TRUTH, far, "P", -distanceKm / 6 - 5));
        return new LocationRequest("e", observations);
    }

    private static Outcome locate(LocationRequest request, boolean legacy, String... settings) {
        try (Locator locator = Events.locator(Events.profile(legacy, settings))) {
            return locator.locate(request);
        }
    }

    private static List<Stage> stages(Outcome outcome) {
        return Events.origin(outcome).depthSearch().trials().stream()
                .map(DepthSearch.Trial::stage)
                .toList();
    }

    @Test
    void anEarlyPickAtAFarStationCostsUnderAHundredMetres() {
        Outcome outcome = locate(misledBy(190), false);

        Events.assertRecovers(outcome, TRUTH);
        assertThat(outcome.notices()).extracting(Notice::code).contains("L6");
        assertThat(stages(outcome)).containsExactly(Stage.TRIAL, Stage.TRIAL, Stage.FINAL, Stage.SECOND_SEARCH);
        assertThat(Events.origin(outcome).depthSearch().marks()).isEmpty();
    }

    @Test
    void legacyAndTheKeyTurnItOff() {
        Outcome plugin = locate(misledBy(190), true);

        assertThat(Events.origin(plugin).quality().rmsS()).isGreaterThan(1);
        assertThat(stages(plugin)).endsWith(Stage.FINAL);
        assertThat(locate(misledBy(190), false, "SECOND_SEARCH_RMS=none")).isEqualTo(plugin);
    }

    @Test
    void anEventWhoseEveryTrialStartedBeyondReachIsLocated() {
        assertThat(locate(misledBy(400), true)).isInstanceOf(Outcome.NotLocated.class);
        Events.assertRecovers(locate(misledBy(400), false), TRUTH);
    }

    @Test
    void noSecondRunGivesWeightBeyondTheMaximumDistance() {
        List<Observation> observations = Events.around(TRUTH, "S", 8);

        assertThat(locate(new LocationRequest("e", observations, Prior.of(TRUTH), null, 4.0), false, "TEST(04)=0.5"))
                .isInstanceOf(Outcome.NotLocated.class);
    }

    @Test
    void aFixedDepthStaysFixed() {
        Origin origin =
                Events.origin(locate(new LocationRequest("e", misledBy(400).observations(), null, 7.25, null), false));

        assertThat(origin.hypocenter().depthKm()).isEqualTo(7.25);
        assertThat(origin.fixed()).containsExactly(Origin.Fixed.DEPTH);
    }

    @Test
    void aPoorFitThatNoStartImprovesKeepsEveryDigit() {
        List<Observation> observations = Events.around(TRUTH, "S", 5);
        observations.set(7, Events.observe(TRUTH, observations.get(7).station(), "S", 4));
        LocationRequest request = new LocationRequest("e", observations);
        Outcome outcome = locate(request, false);

        assertThat(Events.origin(outcome).quality().rmsS()).isGreaterThan(0.5);
        assertThat(outcome).isEqualTo(locate(request, true));
    }

    @Test
    void soundEventsStartNoProcessAndMisledOnesShareTheirs() {
        List<LocationRequest> sound = Events.sequence(20, -1);
        List<LocationRequest> one = new ArrayList<>(sound);
        one.add(misledBy(190));
        List<LocationRequest> ten = new ArrayList<>(sound);
        ten.addAll(Collections.nCopies(10, misledBy(190)));

        assertThat(processes(sound, false)).isEqualTo(processes(sound, true));
        assertThat(processes(ten, false)).isGreaterThan(processes(ten, true)).isEqualTo(processes(one, false));
    }

    private static int processes(List<LocationRequest> requests, boolean legacy) {
        ProcessRunner runner = mock(ProcessRunner.class, delegatesTo(new ExecRunner()));
        try (Locator locator = Events.locator(
                Events.profile(legacy),
                BinaryEngine.bundled(TestData.engine(), List.of(), runner),
                Hypo71Locator.DEFAULT_TIME_LIMIT)) {
            locator.locate(requests);
        }
        return mockingDetails(runner).getInvocations().size();
    }

    @Test
    void theDeckThatIsLeftIsTheResultsAndTheLogTellsOfEveryRun(@TempDir Path folder) throws IOException {
        List<Observation> observations = Events.around(TRUTH, "S", 5);
        observations.set(7, Events.observe(TRUTH, observations.get(7).station(), "S", 4));
        Settings settings = new Settings(
                Map.of(
                        "hypo71.inputFile", new Setting("hypo71.inputFile", List.of("deck"), "", null),
                        "hypo71.logFile", new Setting("hypo71.logFile", List.of("log"), "", null)),
                setting -> folder.resolve(setting.text()));
        List<String> decks = new ArrayList<>();
        for (boolean legacy : List.of(true, false)) {
            try (Hypo71Locator locator = new Hypo71Locator(
                    Events.profile(legacy),
                    BinaryEngine.bundled(TestData.engine(), List.of(), new ExecRunner()),
                    Hypo71Locator.DEFAULT_TIME_LIMIT,
                    UserFiles.of(settings, null, Files::write, Log.SILENT),
                    Log.SILENT)) {
                locator.locate(List.of(new LocationRequest("e", observations), misledBy(190)));
                locator.leaveFilesOf(new LocationRequest("e", observations));
            }
            decks.add(Files.readString(folder.resolve("deck")));
        }

        assertThat(decks.get(1)).isEqualTo(decks.get(0));
        assertThat(Files.readString(folder.resolve("log")))
                .contains("SECOND SEARCH", "The final run had an RMS of")
                .containsOnlyOnce(", taken");
    }

    @Test
    void theFinalRunStartsFromTheUnroundedDepthOnRequest() {
        LocationRequest request =
                new LocationRequest("e", Events.around(new Hypocenter(Events.NOON, 46, 7, 8.4), "S", 8));

        assertThat(finalStartKm(locate(request, false))).isEqualTo(8);
        assertThat(finalStartKm(locate(request, false, "EXACT_START_DEPTH=true")))
                .isBetween(8.2, 8.6);
        assertThat(finalStartKm(locate(request, true, "EXACT_START_DEPTH=true")))
                .isEqualTo(8);
    }

    private static double finalStartKm(Outcome outcome) {
        return Events.origin(outcome).depthSearch().trials().get(2).startKm();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "0,5", "off"})
    void aLimitThatIsNoneIsRefused(String limit) {
        assertThatThrownBy(() -> Events.profile(false, "SECOND_SEARCH_RMS=" + limit))
                .hasMessageContainingAll("SECOND_SEARCH_RMS", limit, "or none");
    }
}
