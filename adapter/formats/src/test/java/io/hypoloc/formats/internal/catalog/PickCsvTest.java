package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PickCsvTest {
    private static final String HEADER = "event_id,station,phase,time";
    private static final List<String> CLEAN =
            List.of("XX.AAA.00 P 2024-03-21T16:05:06.250Z", "XX.BBB.00 S 2024-03-21T16:05:08.500Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "event_id,network,station,location,channel,phase,time\n7,XX,AAA,00,HHZ,P,2024-03-21T16:05:06.25Z\n7,XX,BBB,00,HHN,S,2024-03-21T16:05:08.5Z\n",
                "Picks of März;;;\nsep=;\n\nEvent;Net;Sta;Loc;Phase;Time (UTC)\n;;;;;\n7;XX;AAA;0;p;21.03.2024 16:05:06,25\n\n7;XX;BBB;0;s;21.03.2024 16:05:08,5\n",
                ",station_id,phase_time,phase_score,phase_type,event_index\n0,XX.AAA.00.HH,2024-03-21T16:05:06.250,0.9,P,7.0\n1,XX.BBB.00.HH,2024-03-21T16:05:08.500,0.8,S,7.0\n2,XX.BBB.00.HH,2024-03-21T17:00:00.000,0.3,P,-1\n",
                "id\ttimestamp\ttype\tevent_idx\nXX.AAA.00.HH\t2024-03-21 17:05:06.25+01:00\tp\t7\nXX.BBB.00.HH\t2024-03-21 11:05:08.5 -0500\ts\t7\n",
                "event_idx,station,time,phase,time_pick\n7,XX.AAA.00,1711037104,P,1711037106.25\n7,XX.BBB.00,1711037104,S,1711037108.5\n",
                "evid sta phase time\n7 XX_AAA_00 P 20240321160506.25\n7  XX_BBB_00 S 2024-081T16:05:08.5\n",
                "EVENT_ID|NET.STA.LOC.CHA|PHASE|DATE|TIME\n7|XX.AAA.00.HHZ|P|3/21/2024|4:05:06.25 PM\n7|XX.BBB.00.HHZ|S|21-Mar-2024|16:05:08.5\n",
                "event,sta,phase,year,month,day,hour,min,sec\n7,XX.AAA.00,P,24,3,21,16,5,6.25\n7,XX.BBB.00,S,2024,3,21,16,4,68.5\n",
                "event,station,p_time,s_time\n7,XX.AAA.00,\"March 21, 2024 16:05:06.25\",\n7,XX.BBB.00,NaT,2024/03/21 16:05:08.5 UTC\n",
                "```csv\n" + HEADER + "\n7,XX.AAA.00,P,２０２４-03-21T16:05:06.25\n" + HEADER
                        + "\n# checked\n7,XX.BBB.00,S,2024-03-21T16:05:08.5\nTotal,,,\n```\n",
                "id,station,phase,time\n7,XX.AAA.00,P,2024-03-21T16:05:06.25\n7,XX.BBB.00,S,2024-03-21T16:05:08.5\n"
            })
    void everyWayOfSavingThePicksGivesTheSameEvent(String text) {
        List<Sample> samples = new ArrayList<>(Sample.savings(text));
        samples.add(new Sample(text.getBytes(text.contains("ä") ? ISO_8859_1 : UTF_8)));
        for (Sample sample : samples) {
            assertThat(sample.picks()).isEqualTo(CLEAN);
            assertThat(sample.origins()).extracting(EventOrigin::id).containsExactly("7");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|1,A,P,01/02/2024 10:00:01|f:2: \"01/02/2024 10:00:01\" is ambiguous",
                "|1,A,P,13/02/2024 10:00:01/n2,A,P,02/14/2024 10:00:01|another order",
                "|2.02403E+11,A,P,2024-03-21T16:05:06|rounded by a spreadsheet",
                "|1,A,P,05:06.3|a spreadsheet may have cut it off",
                "|1,A,P,2024-03-21 16:05|with seconds",
                "|1,A,P,45372.67021|turned it into a number",
                "|1,A,P,16:05:06.25|expected a date",
                "|1,A,P,2024-03-21 16:05:06 CET|is no time",
                "|1,A,P,2024-03-21T16:05:06,25|decimal commas",
                ",weight|1,A,P,2024-03-21T16:05:06,0/n1,B,P,2024-03-21T16:05:07,1|name it weight_code",
                ",uncertainty|1,A,P,2024-03-21T16:05:06,50|uncertainty_ms",
                ",origin_depth|1,A,P,2024-03-21T16:05:06,8200|origin_depth_m",
                ",time|1,A,P,2024-03-21T16:05:06,2024-03-21T16:05:07|two columns"
            })
    void whatIsAmbiguousIsRefusedWithItsCause(String columns, String rows, String cause) {
        Sample sample = new Sample(HEADER + (columns == null ? "" : columns) + "\n" + rows.replace("/n", "\n"));
        assertThatThrownBy(sample::events)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("f:")
                .hasMessageContaining(cause);
    }

    @Test
    void theOrderOfDayAndMonthComesFromAnotherRowOrFromTheUser() {
        String ambiguous = HEADER + "\n1,A,P,01/02/2024 10:00:01\n";
        assertThat(new Sample(ambiguous + "2,A,P,02/13/2024 10:00:01").picks()).startsWith("A P 2024-01-02T10:00:01Z");
        assertThat(new Sample(ambiguous + "2,A,P,13/02/2024 10:00:01").picks()).startsWith("A P 2024-02-01T10:00:01Z");
        assertThat(new Sample(ambiguous)
                        .with(new Conventions(1960, List.of(), DateOrder.DMY))
                        .picks())
                .containsExactly("A P 2024-02-01T10:00:01Z");
    }

    @ParameterizedTest
    @CsvSource({"weight,0,2,0,2", "weight,1,0.2,0,2", "weight_code,0,1,0,1", "time_weight,0,1,4,0", "wt,4,9,4,4"})
    void weightsBecomeCodesByWhatTheColumnHolds(
            String column, String first, String second, int firstCode, int secondCode) {
        Sample sample = new Sample(HEADER + "," + column + "\n1,A,P,2024-03-21T16:05:06," + first
                + "\n1,B,P,2024-03-21T16:05:07," + second);
        assertThat(sample.arrivals())
                .extracting(arrival -> arrival.pick().pick().weightCode(), EventArrival::used)
                .containsExactly(tuple(firstCode, firstCode < 4), tuple(secondCode, secondCode < 4));
    }

    @ParameterizedTest
    @CsvSource({"uncertainty,0.05", "Error (ms),50", "uncertainty_s,0.05 s", "sigma,'\"0,05\"'"})
    void anUncertaintyIsInSeconds(String column, String cell) {
        assertThat(new Sample(HEADER + "," + column + "\n1,A,P,2024-03-21T16:05:06," + cell)
                        .onsets()
                        .get(0)
                        .uncertainty()
                        .symmetricS())
                .isEqualTo(0.05);
    }

    @Test
    void theRowsOfAnEventNeedNotBeTogetherAndABadOneCostsOnlyItself() {
        Sample sample = new Sample(HEADER
                + "\nb,A,P,2024-03-21T16:05:06\na,A,P,2024-03-21T17:05:06\nb,B,P,soon\nb,C,P,2024-03-21T16:05:07\n");
        assertThat(sample.origins())
                .extracting(EventOrigin::id, entry -> entry.arrivals().size())
                .containsExactly(tuple("b", 3), tuple("a", 1));
        assertThat(sample.picks().get(1)).startsWith("f:4: ").contains("\"soon\"");
        sample.as("quakeml");
        assertThat(sample.warnings()).contains("f:4: ");
    }

    @Test
    void picksWithoutAnEventColumnMustBeOfOneEvent() {
        String one = "station,phase,time\nA,P,2024-03-21T16:05:06\nB,P,2024-03-21T16:05:07\n";
        assertThat(new Sample(one).origins())
                .singleElement()
                .extracting(EventOrigin::prior)
                .isNull();
        assertThatThrownBy(new Sample(one + "A,P,2024-03-21T16:06:06")::events)
                .hasMessageContainingAll("f:4: ", "more than one P", "event_id");
    }

    @Test
    void timesThatAllLostTheirFractionsDrawAWarning() {
        Sample sample = new Sample(HEADER + "\n1,A,P,2024-03-21 16:05:06".repeat(4));
        assertThat(sample.picks()).hasSize(4);
        assertThat(sample.warnings()).contains("may have rounded the times");
    }

    @Test
    void aMissingColumnIsNamed() {
        assertThatThrownBy(new Sample("station,when,phase\nA,2024-03-21T16:05:06,P")::events)
                .hasMessageContainingAll("f:1: ", "none for the pick_time");
    }

    @Test
    void noCellThatIsWrittenStartsAFormula() {
        Sample sample = new Sample("PUBLIC_ID =cmd|x\n@SUM ? +1 i -P U 20240301 1259 1.5 GAU 0.02 -1 -1 -1\n");
        String table = sample.as("picks");
        assertThat(table).doesNotContainPattern("[\n,]\"?[=+@-]");
        assertThat(new Sample(table).events()).isEqualTo(sample.events());
    }
}
