package io.hypoloc.calibration.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MlocFilesTest {
    private static final String NUMBERS = " 41.1 20.2 7 30 0.5 0.8 0.4 0.1";

    private final List<String> warnings = new ArrayList<>();
    private final Log log = Log.of(warnings::add);

    private static String hdf(
            int day,
            int hour,
            int minute,
            double second,
            double latitudeDeg,
            double longitudeDeg,
            String depthFlags,
            String id) {
        return String.format(
                Locale.ROOT,
                "2011  3 %2d %2d %2d %5.2f %9.5f %10.5f   8.50 %s 10.00 4.1mb %10s   12   28    3   0.90  0.10  1.2  1.5   0.4  80.1  44.0 120  0.90  30  1.40    4.0 UE01\n",
                day,
                hour,
                minute,
                second,
                latitudeDeg,
                longitudeDeg,
                depthFlags,
                id);
    }

    private Cluster three() {
        return HdfFile.read(
                "a.hdf",
                hdf(1, 23, 59, 59.9, 41, 20, "cf", "") + hdf(2, 7, 0, 1, 41, 20, "e ", "") + "\n"
                        + hdf(3, 7, 0, 30, 41, 20, "c ", "third"),
                new FitOptions(0.8, null),
                log);
    }

    private List<GroundTruth> truths(String commands) {
        return new MlocCommands("a.cfil", commands).truths(three(), log);
    }

    @Test
    void standardErrorsOfAnHdfFileComeToNinetyPercent() {
        List<Member> members = three().members();
        // F(1, 30) at 90 % is 2.8807 in the tables.
        double factor = 0.9 * 29 / 30 * 2.8807 / 0.8;
        assertThat(members).extracting(Member::id).containsExactly("1", "2", "third");
        assertThat(members.get(0).variances().depthKm2()).isCloseTo(1.5 * 1.5 * factor, within(1e-3));
        assertThat(members.get(0).variances().timeS2()).isCloseTo(0.01 * factor, within(1e-5));
        assertThat(members.get(0).variances().ellipse().minorAzimuthDeg()).isCloseTo(-60, within(1e-9));
        assertThat(members.get(1).variances().depthKm2()).isNull();
        assertThat(members.get(1).depthCode()).isEqualTo("e");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.hdf_dcal,UE01", "a.hdf_cal.gz,UE01", "standard input,CH01"})
    void calibratedErrorsStandAsTheyAre(String name, String code) {
        Cluster cluster =
                HdfFile.read(name, hdf(1, 2, 3, 4, 41, 20, "cf", "").replace("UE01", code), FitOptions.NONE, log);
        assertThat(cluster.members().get(0).variances().depthKm2()).isEqualTo(2.25);
        assertThat(warnings).singleElement().asString().contains("counted twice");
    }

    @Property(tries = 100, seed = "1")
    void anyHypocentreIsReadFromItsColumns(
            @ForAll @IntRange(max = 6000) int centiseconds,
            @ForAll @DoubleRange(min = -90, max = 90) double latitudeDeg,
            @ForAll @DoubleRange(min = -180, max = 180) double longitudeDeg) {
        String line = hdf(31, 23, 59, centiseconds / 100.0, latitudeDeg, longitudeDeg, "c ", "x");
        assertThat(HdfFile.recognises(line)).isTrue();
        assertThat(HdfFile.read("a.hdf", line, FitOptions.NONE, log)
                        .members()
                        .get(0)
                        .hypocenter())
                .isEqualTo(new Hypocenter(
                        Instant.parse("2011-03-31T23:59:00Z").plusMillis(10L * centiseconds),
                        latitudeDeg,
                        longitudeDeg,
                        8.5));
    }

    @Property(tries = 300, seed = "2")
    void aLineThatHasSlippedIsRefusedOrMeansTheSame(@ForAll @IntRange(max = 160) int column, @ForAll boolean insert) {
        String line = hdf(12, 13, 14, 15.16, -41.12345, -120.54321, "cf", "");
        Assume.that(line.charAt(column) == ' ');
        Member clean =
                HdfFile.read("a.hdf", line, FitOptions.NONE, log).members().get(0);
        try {
            String slipped = line.substring(0, column) + (insert ? "  " : "") + line.substring(column + 1);
            assertThat(HdfFile.read("a.hdf", slipped, FitOptions.NONE, log).members())
                    .containsExactly(clean);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("a.hdf:1: the ").hasMessageContaining("columns");
        }
    }

    @Test
    void commandsFollowMembAndKillAndTheLastWins() {
        String commands = """
                ctyp 3 ! optimal
                memb
                cale 1 1 1@
                cali 0,0,0.4,@ ! after midnight
                memb kill too few readings
                calh 5 5 5@
                kill on
                memb
                calh 6 6 6@
                kill off
                memb
                comm calh 7 0 0@
                  MEMB\r
                calt 7 0 31@
                """.replace("@", NUMBERS);
        assertThat(new MlocCommands("a.cfil", commands).type()).contains(Choices.Type.OPTIMAL);
        assertThat(truths(commands))
                .extracting(truth -> truth.id() + " " + truth.kind() + " " + truth.time() + " " + truth.place())
                .containsExactly("1 E 2011-03-02T00:00:00.400Z a.cfil:4", "third T 2011-03-03T07:00:31Z a.cfil:14");
    }

    @Test
    void withoutMembACommandFindsItsEventByTime() {
        assertThat(truths("calf 0 0 20" + NUMBERS)).extracting(GroundTruth::id).containsExactly("1");
        assertThat(warnings).isEmpty();
        assertThat(truths("  9 2011  3  3 calf 7 0 2" + NUMBERS))
                .extracting(GroundTruth::id)
                .containsExactly("third");
        assertThat(warnings).singleElement().asString().contains("left-over");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calf 7 0 2@                      | 1 | several events, such as 2 and third
            calf 9 0 2@                      | 1 | no event is within 60 s
            memb;memb                        | 2 | open 2 events; expected the 3
            calh 7 0 2@;memb;memb;memb       | 1 | belongs to no event
            memb;calx 7 0 2@;memb;memb       | 2 | the kind is "x"
            memb;calh 7 0@;memb;memb         | 2 | 10 numbers; expected eleven
            memb;calh 7 0 NaN@;memb;memb     | 2 | expected a finite number
            memb;calh 7 61 2@;memb;memb      | 2 | the time is 7 61 2
            calh 0 0 2 91 0 1 0 1 1 1 1      | 1 | latitude 91
            calh 0 0 2 41 20 1 0 0 1 1 1     | 1 | expected both above 0
            calh 0 0 2 41 20 1 0 1 1 -1 1    | 1 | the depth error is -1
            ctyp 4                           | 1 | expected 1, 2 or 3
            """)
    void aBadCommandIsRefusedWithItsLine(String commands, int line, String cause) {
        assertThatThrownBy(() -> truths(commands.replace("@", NUMBERS).replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.cfil:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void anAxisOfAHundredKilometresAndBlankDepthErrorsAreRead() {
        String line = hdf(1, 0, 0, 1, 41, 20, "cf", "");
        String text = line.replace("  1.40    4.0", "123.45  349.0")
                + line.replace("  1.40    4.0", " *****  349.0")
                + line.replace("  1.2  1.5", " ".repeat(10));
        List<Member> members =
                HdfFile.read("a.hdf", text, new FitOptions(0.8, null), log).members();
        for (Member member : members.subList(0, 2)) {
            assertThat(member.variances().ellipse().semiMajorKm()).isCloseTo(123.45, within(0.02));
        }
        assertThat(members.get(2).variances().depthKm2()).isNull();
        assertThat(warnings).singleElement().asString().contains("a.hdf:3", "no error");
    }
}
