package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import io.hypoloc.hypo71.internal.engine.BinaryEngine;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.ExecRunner;
import io.hypoloc.hypo71.internal.engine.ProcessRunner;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Engines that are foreign, broken or unlucky. Most are scripts around the real one. */
@Timeout(120)
class EngineFailureTest {
    private static final Profile PROFILE = Events.profile(false);
    private static final Duration LIMIT = Hypo71Locator.DEFAULT_TIME_LIMIT;

    @TempDir
    Path folder;

    private List<Outcome> locate(String script, Duration limit, List<LocationRequest> requests) throws IOException {
        return locate(
                BinaryEngine.classic(TestData.script(folder.resolve("engine"), script), new ExecRunner()),
                limit,
                requests);
    }

    private static List<Outcome> locate(Engine engine, Duration limit, List<LocationRequest> requests) {
        try (Locator locator = Events.locator(PROFILE, engine, limit)) {
            return locator.locate(requests);
        }
    }

    private static List<Outcome> expected(List<LocationRequest> requests) {
        try (Locator locator = Events.locator(PROFILE)) {
            return new ArrayList<>(locator.locate(requests));
        }
    }

    private static void assertOnlyOneFails(
            List<Outcome> outcomes, List<LocationRequest> requests, int failing, String cause) {
        List<Outcome> expected = expected(requests);
        assertThat(outcomes.get(failing))
                .isInstanceOfSatisfying(
                        Outcome.NotLocated.class,
                        failure -> assertThat(failure.explanation()).contains(cause));
        expected.set(failing, outcomes.get(failing));
        assertThat(outcomes).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kill -KILL $$|killed by signal 9",
                "echo 'Segmentation fault' >&2; exit 11|status 11 (Segmentation fault)",
                "exit 0|no print file",
                "$ENGINE; head -c 2500 HYPO71.PRT >half; mv half HYPO71.PRT; exit|unfinished",
                "$ENGINE; grep -v '^ BAD3' HYPO71.PRT >fewer; mv fewer HYPO71.PRT; exit|incomplete"
            })
    void theEventThatBreaksTheEngineIsIsolated(String fault, String cause) throws IOException {
        List<LocationRequest> requests = Events.sequence(20, 13);
        assertOnlyOneFails(
                locate("if grep -q BAD0 HYPO71.INP; then " + fault + "; fi\nexec $ENGINE", LIMIT, requests),
                requests,
                13,
                cause);
    }

    @Test
    void aSmallBatchTakesOneProcessForAllTrialDepthsAndSurvivesItsFailure() throws IOException {
        List<LocationRequest> requests = Events.sequence(3, 1);
        List<Outcome> depthByDepth = locate("exec $ENGINE", LIMIT, requests);
        Path starts = folder.resolve("starts");
        String counting = "echo >>'" + starts + "'; exec $ENGINE \"$@\"";
        assertThat(locate(bundled(counting), LIMIT, requests)).isEqualTo(depthByDepth);
        assertThat(Files.readAllLines(starts)).hasSize(2);
        assertOnlyOneFails(
                locate(bundled("grep -q BAD0 HYPO71.INP && exit 11; exec $ENGINE \"$@\""), LIMIT, requests),
                requests,
                1,
                "status 11");
    }

    private Engine bundled(String script) throws IOException {
        return BinaryEngine.bundled(TestData.script(folder.resolve("engine"), script), List.of(), new ExecRunner());
    }

    @Test
    void aHangingEngineIsKilledWithItsChildren() throws IOException {
        List<LocationRequest> requests = Events.sequence(6, 2);
        Path children = folder.resolve("children");
        List<Outcome> outcomes = locate(
                "if grep -q BAD0 HYPO71.INP; then sleep 600 & echo $! >>'" + children + "'; wait; fi\nexec $ENGINE",
                Duration.ofSeconds(2),
                requests);
        assertOnlyOneFails(outcomes, requests, 2, "time limit");
        // An orphan that was killed can linger as a zombie, which has no command.
        assertThat(Files.readAllLines(children))
                .hasSize(2)
                .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(child -> child.info().command())
                        .isEmpty());
    }

    @Test
    void resultsInAnotherOrderAreNeverGivenToTheWrongEvents() throws IOException {
        // Two events of one minute with the same stations, which only their tags tell apart.
        List<LocationRequest> twins = Stream.of(6, 12)
                .map(depthKm -> new LocationRequest(
                        "at " + depthKm, Events.around(new Hypocenter(Events.NOON, 46, 7, depthKm), "S", 6)))
                .toList();
        String swap =
                "$ENGINE; awk '/DATE    ORIGIN/ { n++ } { part[n] = part[n] $0 \"\\n\" } END { printf \"%s%s\", part[2], part[1] }' HYPO71.PRT >x; mv x HYPO71.PRT";
        assertThat(locate(swap, LIMIT, twins)).isEqualTo(expected(twins));
    }

    @Test
    void aUsersEngineIsKeptWithinTheClassicLimits() throws IOException {
        List<LocationRequest> requests = new ArrayList<>();
        IntStream.range(0, 5)
                .forEach(i -> requests.add(
                        new LocationRequest("e" + i, Events.around(Events.TRUTH, "" + (char) ('A' + i), 100))));
        requests.add(new LocationRequest("dense", Events.around(Events.TRUTH, "Z", 151)));
        List<Outcome> outcomes = locate(
                "[ $# = 0 ] && [ $(grep -c '^  .\\{11\\}[NS]' HYPO71.INP) -le 299 ] || { echo >'" + folder
                        + "/exceeded'; exit 1; }\nexec $ENGINE",
                LIMIT,
                requests);
        assertOnlyOneFails(outcomes, requests, 5, "302 readings exceed");
        assertThat(folder.resolve("exceeded")).doesNotExist();
    }

    @Test
    void nothingThatFollowsInsufficientDataIsTrusted() throws IOException {
        List<LocationRequest> requests = new ArrayList<>(Events.sequence(4, -1));
        requests.set(1, new LocationRequest("out of reach", requests.get(1).observations(), null, null, 1.0));
        String spoil = "$ENGINE; sed '/INSUFFICIENT/,$s/ 46-/ 47-/' HYPO71.PRT >x; mv x HYPO71.PRT";
        assertThat(locate(spoil, LIMIT, requests)).isEqualTo(expected(requests));
    }

    @Test
    void anEngineThatNeverWorksIsOneErrorAndNoSearchForACulprit() throws IOException {
        ProcessRunner runner = mock(
                ProcessRunner.class,
                call -> call.getMethod().getName().equals("run")
                        ? new ProcessRunner.Exit(132, false, List.of(), List.of())
                        : null);
        assertThatThrownBy(() -> locate(
                        BinaryEngine.bundled(TestData.engine(), List.of(), runner), LIMIT, Events.sequence(40, -1)))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("does not work")
                .hasMessageContaining("signal 4");
        verify(runner, times(2)).run(any(), any(), any(), any());
    }

    @Test
    void anEngineKilledOnceCostsNothing() throws IOException {
        ProcessRunner runner = spy(new ExecRunner());
        doAnswer(call -> new ProcessRunner.Exit(137, false, List.of(), List.of()))
                .doCallRealMethod()
                .when(runner)
                .run(any(), any(), any(), any());
        List<LocationRequest> requests = Events.sequence(10, -1);
        assertThat(locate(BinaryEngine.bundled(TestData.engine(), List.of(), runner), LIMIT, requests))
                .isEqualTo(expected(requests));
    }

    @Test
    void aBatchTakesOneProcessPerTrialDepthAndOneMore() throws IOException {
        ProcessRunner runner = spy(new ExecRunner());
        assertThat(locate(BinaryEngine.bundled(TestData.engine(), List.of(), runner), LIMIT, Events.sequence(40, -1)))
                .hasOnlyElementsOfType(Outcome.Located.class);
        verify(runner, times(3)).run(any(), any(), any(), any());
    }

    @Test
    void anEngineThatCannotBeStartedSaysWhy() throws IOException {
        assertThatThrownBy(() -> BinaryEngine.classic(folder.resolve("none"), new ExecRunner()))
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> BinaryEngine.classic(Files.createFile(folder.resolve("text")), new ExecRunner()))
                .hasMessageContaining("not executable");
        ProcessRunner runner = mock(ProcessRunner.class);
        doThrow(new IOException("Cannot allocate memory")).when(runner).run(any(), any(), any(), any());
        assertThatThrownBy(() -> locate(BinaryEngine.classic(TestData.engine(), runner), LIMIT, Events.sequence(1, -1)))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("Cannot allocate memory");
    }
}
