package io.hypoloc.hypo71.internal.profile;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The keys of a profile file. */
public enum Key {
    TEST_01(Fallback.DEFAULT_FILE),
    TEST_02(Fallback.DEFAULT_FILE),
    TEST_03(Fallback.DEFAULT_FILE),
    TEST_04(Fallback.DEFAULT_FILE),
    TEST_05(Fallback.DEFAULT_FILE),
    TEST_06(Fallback.DEFAULT_FILE),
    TEST_07(Fallback.NO_EFFECT),
    TEST_08(Fallback.NO_EFFECT),
    TEST_09(Fallback.NO_EFFECT),
    TEST_10(Fallback.DEFAULT_FILE),
    TEST_11(Fallback.DEFAULT_FILE),
    TEST_12(Fallback.DEFAULT_FILE),
    TEST_13(Fallback.DEFAULT_FILE),
    TEST_15(Fallback.DEFAULT_FILE),
    TEST_20(Fallback.DEFAULT_FILE),
    CRUSTAL_VELOCITY_MODEL(Fallback.NONE),
    CRUSTAL_DEPTH_MODEL(Fallback.NONE),
    ZTR(Fallback.DEFAULT_FILE),
    XNEAR(Fallback.DEFAULT_FILE),
    XFAR(Fallback.DEFAULT_FILE),
    POS(Fallback.DEFAULT_FILE),
    KNST(Fallback.DEFAULT_FILE),
    INST(Fallback.DEFAULT_FILE),
    KAZ(Fallback.NONE),
    USE_TRIAL_POSITION(Fallback.NONE),
    EXACT_START_DEPTH(Fallback.DEFAULT_FILE),
    SECOND_SEARCH_RMS(Fallback.DEFAULT_FILE),
    WEIGHT_UNCERTAINTY_BOUNDARIES(Fallback.NONE),
    STATION_DELAYS(Fallback.NONE),
    CONFIDENCE_LEVEL(Fallback.DEFAULT_FILE),
    KFM(Fallback.DEFAULT_FILE),
    IPRN(Fallback.DEFAULT_FILE),
    KTEST(Fallback.NONE),
    KMS(Fallback.NONE),
    KSORT(Fallback.NONE),
    IQ(Fallback.DEFAULT_FILE_ONLY),
    IPUN(Fallback.DEFAULT_FILE_ONLY),
    IMAG(Fallback.NO_EFFECT),
    IPRO(Fallback.NO_EFFECT),
    ZRES(Fallback.NO_EFFECT),
    DISABLE_LAST_LOC(Fallback.NO_EFFECT);

    /** Where a value comes from when the profile omits it. */
    enum Fallback {
        NONE,
        DEFAULT_FILE,
        DEFAULT_FILE_ONLY,
        NO_EFFECT
    }

    private static final String TEST = "TEST_";

    private final Fallback fallback;

    Key(Fallback fallback) {
        this.fallback = fallback;
    }

    Fallback fallback() {
        return fallback;
    }

    /** The number of a TEST value, or 0. */
    int testNumber() {
        return name().startsWith(TEST) ? Integer.parseInt(name().substring(TEST.length())) : 0;
    }

    /** As a profile spells it. */
    @Override
    public String toString() {
        return testNumber() == 0 ? name() : "TEST(" + name().substring(TEST.length()) + ")";
    }

    /** Whatever its case and blanks, and with TEST(1) for TEST(01). */
    static @Nullable Key named(String spelling) {
        String name = spelling.toUpperCase(Locale.ROOT).replace(" ", "");
        if (name.startsWith("TEST(") && name.endsWith(")")) {
            name = TEST
                    + (name.length() == "TEST(1)".length() ? "0" : "")
                    + name.substring(TEST.length(), name.length() - 1);
        }
        for (Key key : values()) {
            if (key.name().equals(name)) {
                return key;
            }
        }
        return null;
    }
}
