package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Thousands of damaged decks against the engine built with bounds and overflow checks. */
class DamagedDecksTest {
    private static final int DECKS_PER_SEED = 500;
    private static final List<String> EXTREMES = List.of(
            "99999", "-9999", "9e37", "-9e37", "1e-38", "0", "0.", ".00001", "-1", "-.01", "9.e9", "60.00", "     ");
    private static final List<String> CARDS = List.of(
            "",
            " ###",
            " $$$",
            " ***",
            "$",
            "     **          19",
            "                 19",
            "1",
            "RESET TEST(04)=0.",
            "RESET TEST(11)=0.",
            "RESET TEST(05)=0.",
            "RESET TEST(06)=0.",
            "RESET TEST(10)=-1.",
            "RESET TEST(13)=9e37",
            "RESET TEST(20)=9e37",
            "  0.010-999.00");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyRunEndsWithAResultOrAMessage(long seed) throws IOException {
        List<String> decks = new ArrayList<>();
        for (String folder : List.of("engine", "engine-faults")) {
            TestData.cases(folder)
                    .forEach(
                            name -> decks.add(EngineRun.read(TestData.reference(folder + "/" + name + "/HYPO71.INP"))));
        }
        List<Integer> statuses = IntStream.range(0, DECKS_PER_SEED)
                .parallel()
                .mapToObj(i -> {
                    Random random = new Random(new Random(seed * DECKS_PER_SEED + i).nextLong());
                    return check(
                            damaged(decks.get(random.nextInt(decks.size())), random),
                            random.nextInt(8) == 0 ? "--dialect=usgs" : "--dialect=seiscomp");
                })
                .toList();
        // Damage that always stopped the engine at its first card would test nothing.
        assertThat(Collections.frequency(statuses, 0)).isBetween(DECKS_PER_SEED / 3, DECKS_PER_SEED - 20);
    }

    private static int check(String deck, String option) {
        EngineRun run = EngineRun.of(TestData.checkedEngine(), deck, EngineRun.NAMES, option);
        assertThat(run.errors().lines()).as(deck).allMatch(line -> line.startsWith("Hypo71PC: "));
        assertThat(run.status()).as(deck).isEqualTo(run.errors().contains("Hypo71PC: error: ") ? 2 : 0);
        assertThat(run.print() + run.punch() + run.output()).as(deck).doesNotContain("NaN", "Inf");
        assertThat(run.solutions()).as(deck).hasSize((int) run.output()
                .lines()
                .filter(line -> line.contains(" located at "))
                .count());
        return run.status();
    }

    private static String damaged(String deck, Random random) {
        List<String> lines = new ArrayList<>(deck.lines().toList());
        for (int harms = 1 + random.nextInt(4); harms > 0 && !lines.isEmpty(); harms--) {
            int index = random.nextInt(lines.size());
            String line = lines.get(index);
            int column = random.nextInt(line.length() + 1);
            switch (random.nextInt(10)) {
                case 0 -> lines.subList(index, lines.size()).clear();
                case 1 -> lines.remove(index);
                case 2 -> lines.add(random.nextInt(lines.size()), line);
                case 3 -> lines.add(random.nextBoolean() ? 0 : index, CARDS.get(random.nextInt(CARDS.size())));
                case 4 ->
                    lines.set(index, random.nextBoolean() ? " " + line : line.substring(Math.min(1, line.length())));
                case 5 -> lines.set(index, overwritten(line, column, String.valueOf((char) random.nextInt(256))));
                case 6 -> lines.set(index, overwritten(line, column, String.valueOf(random.nextInt(10))));
                default -> lines.set(index, withExtremeNumber(line, random));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static String withExtremeNumber(String line, Random random) {
        List<Integer> ends = Pattern.compile("\\.\\d{0,3}")
                .matcher(line)
                .results()
                .map(java.util.regex.MatchResult::end)
                .toList();
        String value = String.format("%5s", EXTREMES.get(random.nextInt(EXTREMES.size())));
        return ends.isEmpty()
                ? line
                : overwritten(line, Math.max(0, ends.get(random.nextInt(ends.size())) - value.length()), value);
    }

    private static String overwritten(String line, int column, String text) {
        return line.substring(0, column) + text + line.substring(Math.min(line.length(), column + text.length()));
    }
}
