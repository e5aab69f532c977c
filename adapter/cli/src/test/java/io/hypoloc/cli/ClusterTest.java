package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.across;
import static io.hypoloc.cli.ClusterRun.largest;
import static io.hypoloc.cli.ClusterRun.lessTheirMean;
import static io.hypoloc.cli.ClusterRun.mean;
import static io.hypoloc.cli.ClusterRun.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.SyntheticCluster;
import io.hypoloc.testkit.SyntheticCluster.Onset;
import io.hypoloc.testkit.SyntheticCluster.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code cluster} on picks that are wrong, few or oddly placed. */
class ClusterTest {
    private final SyntheticCluster exact = new SyntheticCluster(Plan.usual(0, false), 7);

    @TempDir
    Path folder;

    private List<Onset> picks(int number) {
        return exact.events().get(number - 1).picks();
    }

    private ClusterRun edited(String file, UnaryOperator<String> edit, Object... more) throws IOException {
        Path path = exact.write(folder).resolve(file);
        Files.writeString(path, edit.apply(Files.readString(path)));
        return new ClusterRun(
                folder, exact, Cli.run(ClusterRun.arguments(folder), "-o", folder.resolve("cluster.csv"), more));
    }

    @Test
    void blundersAndOutliersAreRemovedAndNamed() throws IOException {
        List<Double> errorsS = List.of(20.0, -3600.0, 1.5, -0.45, 0.35);
        for (int i = 0; i < errorsS.size(); i++) {
            List<Onset> picks = picks(i + 1);
            int first = picks.indexOf(picks.stream()
                    .filter(pick -> pick.phase().equals("P"))
                    .skip(i)
                    .findFirst()
                    .orElseThrow());
            picks.set(first, picks.get(first).later(errorsS.get(i)));
        }
        ClusterRun run = ClusterRun.of(exact, folder, "--arrivals", folder.resolve("arrivals.csv"));

        assertThat(largest(run.errors())).isLessThan(0.001);
        List<Map<String, String>> arrivals = Cli.rows(folder.resolve("arrivals.csv"));
        List<Map<String, String>> removed = arrivals.stream()
                .filter(row -> row.get("time_used").equals("false"))
                .toList();
        assertThat(arrivals).hasSize(20 * 24);
        assertThat(removed)
                .extracting(row -> row.get("reason"))
                .containsExactly("blunder", "blunder", "blunder", "outlier", "outlier");
        assertThat(removed)
                .extracting(row -> Math.rint(100 * number(row, "residual_s")) / 100)
                .isEqualTo(errorsS);
        assertThat(run.figure("dof")).isEqualTo(20 * 24 - 5 - 32);
    }

    @Test
    void aStationWithAWrongClockDoesNotMoveTheCluster() throws IOException {
        exact.events().forEach(event -> event.picks().replaceAll(pick -> pick.station() == 2 ? pick.later(30) : pick));
        ClusterRun run = ClusterRun.of(exact, folder);
        assertThat(largest(run.errors())).isLessThan(0.001);
        assertThat(run.cli().err()).contains("XX.ST03 P", "removed 0 ");
    }

    @Test
    void startsMayBeMissingOrFarOff() throws IOException {
        assertThat(largest(ClusterRun.of(exact, folder, "--ignore-initial-location")
                        .errors()))
                .isLessThan(0.001);
        assertThat(largest(edited("events.xml", xml -> xml.replaceFirst("<latitude><value>46", "<latitude><value>47"))
                        .errors()))
                .isLessThan(0.001);
        assertThat(largest(edited("events.xml", xml -> xml.replaceAll("<depth><value>[^<]*", "<depth><value>0"))
                        .errors()))
                .isLessThan(0.001);
    }

    @Test
    void anEventWithTooFewPicksIsRefusedByNameOrLeftOutWithItsReason() throws IOException {
        picks(5).subList(3, 24).clear();
        ClusterRun.of(exact, folder).cli().assertRefused(2, "Origin/5 (it shares 3 station-phases", "--drop-weak");
        assertThat(folder.resolve("cluster.csv")).doesNotExist();
        assertThat(ClusterRun.of(exact, folder, "--drop-weak", "--strict").cli().status())
                .isEqualTo(1);

        ClusterRun run = ClusterRun.of(exact, folder, "--drop-weak");
        assertThat(run.rows().get(4)).containsEntry("status", "too_few_picks").containsEntry("event_id", "Event/5");
        assertThat(run.calibratedErrors()).hasSize(19);
        assertThat(largest(run.calibratedErrors())).isLessThan(0.001);
        assertThat(Cli.rows(folder.resolve("out/events.csv")).get(4).get("reason"))
                .contains("it shares 3");
        assertThat(Files.readString(folder.resolve("out/calibration.cal"))).containsPattern("\n  4 .*\n  6 ");
    }

    @Test
    void unconnectedPartsAreRefusedByName() throws IOException {
        exact.events()
                .forEach(event -> event.picks().removeIf(pick -> (pick.station() % 2 == 0) == (event.number() > 17)));
        ClusterRun.of(exact, folder).cli().assertRefused(2, "Origin/18, Origin/19, Origin/20 (", "unconnected");
    }

    @Test
    void aPartThatHangsByOnePickIsNamed() throws IOException {
        Onset bridge = picks(20).stream()
                .filter(pick -> pick.station() % 2 == 1)
                .findFirst()
                .orElseThrow();
        exact.events()
                .forEach(event -> event.picks()
                        .removeIf(pick -> !pick.equals(bridge) && (pick.station() % 2 == 1) == (event.number() > 17)));
        assertThat(ClusterRun.of(exact, folder).cli().succeeded().err())
                .contains("Origin/19 is loosely tied")
                .doesNotContain("Origin/17");
    }

    @Test
    void partsWithFewerPicksThanUnknownsAreRefused() throws IOException {
        SyntheticCluster full = new SyntheticCluster(new Plan(20, 16, 32, 0, false, 46, 7), 7);
        for (SyntheticCluster.Event event : full.events()) {
            // Each of the last two pairs has four P of its own, and one pick in common with the rest.
            int own = event.number() > 18 ? 2 : 0;
            event.picks()
                    .removeIf(pick -> event.number() <= 16
                            ? pick.station() % 2 == 0
                            : pick.phase().equals("S")
                                    || (pick.station() % 4 != own && (pick.station() != 1 || event.number() % 2 == 1)));
        }
        Cli refused = ClusterRun.of(full, folder).cli();
        refused.assertRefused(2, "Origin/19, Origin/20", "too few stations");
        assertThat(refused.err()).doesNotContain("Origin/16");
    }

    @Test
    void fixedDepthsStayAndHaveNoVariance() throws IOException {
        ClusterRun run = ClusterRun.of(exact, folder, "--fixed-depth", "9");
        assertThat(run.rows())
                .allSatisfy(row -> assertThat(row)
                        .containsAllEntriesOf(Map.of("depth_km", "9.000000", "cov_zz", "", "cov_nz", "")));
        assertThat(across(run.calibratedErrors()).max().orElseThrow()).isLessThan(1);
    }

    @Test
    void aDepthThatPressesAgainstTheModelsTopIsHeldThere() throws IOException {
        ClusterRun run = edited("hypoloc.cfg", text -> text.replace("minDepth = 0", "minDepth = 8"));
        assertThat(run.cli().err()).contains("is held at 8.00 km");
        for (int i = 0; i < 20; i++) {
            double trueKm = exact.events().get(i).truth().depthKm();
            assertThat(number(run.rows().get(i), "depth_km")).isCloseTo(Math.max(trueKm, 8), within(0.2));
            assertThat(run.rows().get(i).get("cov_zz").isEmpty())
                    .isEqualTo(number(run.rows().get(i), "depth_km") < 8.003);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 19})
    void freeDepthsAreFoundRelativeToFixedOnes(int fixed) throws IOException {
        SyntheticCluster biased = new SyntheticCluster(Plan.usual(0.3, false), 7);
        Path events = biased.write(folder).resolve("events.xml");
        String xml = Files.readString(events);
        for (SyntheticCluster.Event event : biased.events().subList(0, fixed)) {
            xml = xml.replace(
                    "<value>" + event.start().depthKm() + "</value></depth>",
                    "<value>" + event.truth().depthKm() + "</value></depth><depthType>operator assigned</depthType>");
        }
        Files.writeString(events, xml);
        Cli cli = Cli.run(
                ClusterRun.arguments(folder), "--reloc.adoptFixedDepth=true", "-o", folder.resolve("cluster.csv"));
        assertThat(cli.err()).contains("relative to those");
        // The path errors move the epicentres alike, which changes the rays a little.
        assertThat(new ClusterRun(folder, biased, cli).errors())
                .allSatisfy(error -> assertThat(error[2]).isCloseTo(0, within(0.15)));
    }

    @Test
    void anEventThatStartsAboveTheStationsDoesNotEndInTheAir() throws IOException {
        Path config = exact.write(folder).resolve("hypoloc.cfg");
        Files.writeString(config, Files.readString(config).replace("minDepth = 0", "minDepth = -3"));
        Path events = folder.resolve("events.xml");
        Files.writeString(events, Files.readString(events).replaceFirst("<depth><value>[^<]*", "<depth><value>-2"));
        Cli cli = Cli.run(ClusterRun.arguments(folder), "-o", folder.resolve("cluster.csv"));
        assertThat(largest(new ClusterRun(folder, exact, cli).errors())).isLessThan(0.001);
    }

    /** Of the first 16 seeds, these two lift the cluster. */
    @ParameterizedTest
    @ValueSource(ints = {7, 14})
    void aClusterThatPathErrorsPressAgainstTheTopKeepsItsShape(int seed) throws IOException {
        SyntheticCluster biased = new SyntheticCluster(Plan.usual(0.5, false), seed);
        Path config = biased.write(folder).resolve("hypoloc.cfg");
        Files.writeString(config, Files.readString(config).replace("minDepth = 0", "minDepth = 6.5"));
        Cli cli = Cli.run(ClusterRun.arguments(folder), "-o", folder.resolve("cluster.csv"));
        assertThat(cli.err()).contains("the input's mean depth fits better").doesNotContain("depths are held");
        List<double[]> errors = new ClusterRun(folder, biased, cli).errors();
        assertThat(errors).allSatisfy(error -> assertThat(error[2]).isCloseTo(mean(errors)[2], within(0.3)));
    }

    @Test
    void theHypocentroidCanStayWhereItWas() throws IOException {
        double[] startKm = mean(exact.events().stream()
                .map(event -> ClusterRun.offset(event.truth(), event.start()))
                .toList());
        assertThat(mean(ClusterRun.of(exact, folder, "--hypocentroid", "fixed").errors()))
                .containsExactly(startKm, within(0.005));
        assertThat(mean(ClusterRun.of(exact, folder, "--hypocentroid", "epicentre")
                        .errors()))
                .containsExactly(new double[] {0, 0, startKm[2]}, within(0.02));
        ClusterRun.of(exact, folder, "--hypocentroid-range", "30,90")
                .cli()
                .assertRefused(2, "the hypocentroid has 0 station-phases");
    }

    @Test
    void givingUpIsANegativeResultThatSaysSo() throws IOException {
        Cli cli = ClusterRun.of(exact, folder, "--max-rounds", "1").cli();
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("gave up without convergence");
        assertThat(ClusterRun.rows(folder.resolve("cluster.csv")).get(0)).containsEntry("status", "not_converged");
    }

    @Test
    void aClusterOfOneOrPastTheLimitIsRefused() throws IOException {
        ClusterRun.of(exact, folder, "-O", "Origin/1").cli().assertRefused(2, "needs at least 2");
        ClusterRun.of(new SyntheticCluster(new Plan(5001, 2, 1, 0, false, 0, 0), 1), folder)
                .cli()
                .assertRefused(2, "limit of 5000 events");
    }

    @ParameterizedTest
    @ValueSource(strings = {"libtau/iasp91", "layered/PROFILE"})
    void anotherModelKeepsTheShape(String model) throws IOException {
        Path profile = Files.writeString(
                folder.resolve("crust.conf"),
                "CRUSTAL_VELOCITY_MODEL = 5.9, 6.1, 8\nCRUSTAL_DEPTH_MODEL = 0, 10, 35\nPOS = 1.72\n");
        ClusterRun run = ClusterRun.of(exact, folder, "--travel-times", model.replace("PROFILE", profile.toString()));
        // The speeds differ by 3 %, and the events lie up to 4 km from the centre.
        assertThat(across(lessTheirMean(run.errors())).max().orElseThrow()).isLessThan(0.3);
    }

    @Test
    void aRelocatedCatalogueCountsEachEventOnceAndFixedHypocenterCalibratesIt() throws IOException {
        Path timed = folder.resolve("timed.xml");
        ClusterRun run = ClusterRun.of(exact, folder);
        SyntheticCluster.Point site = exact.events().get(3).truth();
        Cli.run(
                        "relocate",
                        "--config-file",
                        folder.resolve("hypoloc.cfg"),
                        "--events",
                        folder.resolve("events.xml"),
                        "--stations",
                        folder.resolve("inventory.xml"),
                        "-O",
                        "Origin/4",
                        "-o",
                        timed,
                        "--locator",
                        "FixedHypocenter",
                        "--profile",
                        "homogeneous/uniform",
                        "--set",
                        "lat=" + site.latitudeDeg(),
                        "--set",
                        "lon=" + site.longitudeDeg(),
                        "--set",
                        "depth=" + site.depthKm())
                .succeeded();

        assertThat(Cli.run(ClusterRun.arguments(folder), "--events", timed)
                        .succeeded()
                        .out())
                .isEqualTo(Files.readString(folder.resolve("cluster.csv")));
        Files.copy(timed, folder.resolve("ground-truth.csv"), java.nio.file.StandardCopyOption.REPLACE_EXISTING);
        assertThat(largest(run.calibratedErrors())).isLessThan(0.001);
        assertThat(Cli.rows(folder.resolve("out/events.csv")).get(3))
                .containsEntry("calibration_type", "systematic")
                .containsEntry("code", "CH01");
    }
}
