package io.hypoloc.hypo71.internal.profile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.hypo71.internal.profile.Profiles.Precision;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    private static final String CRUST = "CRUSTAL_VELOCITY_MODEL = 5.4, 6.1\nCRUSTAL_DEPTH_MODEL = 0.0, 4.0\n";

    @TempDir
    Path folder;

    private LoadedProfile load(String profile, String defaults, boolean legacy) throws IOException {
        Files.writeString(folder.resolve("p.conf"), profile);
        Files.writeString(folder.resolve("d.conf"), defaults);
        Settings settings = new Settings(
                Map.of(Profiles.DEFAULT_FILE, new Setting(Profiles.DEFAULT_FILE, List.of("d.conf"), "cfg:1", null)),
                setting -> folder.resolve(setting.text()));
        return new Profiles(
                        settings,
                        legacy ? Precision.PLUGIN : Precision.CARDS,
                        io.hypoloc.formats.internal.csv.CsvSource::read)
                .load(folder.resolve("p.conf"), Map.of());
    }

    private Profile profile(String text) throws IOException {
        return load(text, "", false).require(Log.SILENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFOur crust\r\n\r\ncrustal_velocity_model=5.40,6.10 # km/s # P\r\nCrustal_Depth_Model\t=\t0.0; 04.0\r\ntest(3) = .2",
                "CRUSTAL_VELOCITY_MODEL = 5.4,\n# the lower crust\n  6.1\nCRUSTAL_DEPTH_MODEL = 9.\nCRUSTAL_DEPTH_MODEL = \"0. 4.\"\n\nremark",
            })
    void aProfileTypedAnotherWayIsTheSameProfile(String text) throws IOException {
        assertThat(profile(text)).isEqualTo(profile(CRUST));
    }

    @Property(seed = "16", tries = 200)
    void anyTextIsReadWithoutAnException(
            @ForAll @StringLength(max = 40) @Chars({'Z', 'T', 'R', '=', '#', '\n', ',', '5', '.', '-', 'e', ' ', '('})
                    String text) {
        ProfileFile file = ProfileFile.parse("f", CRUST + "ZTR = " + text, false);
        List<Finding> findings = new ArrayList<>();
        Profile profile = new ProfileBuilder("f", file.values(), Precision.CARDS, findings)
                .build(new Origin.Method("", ""), false);
        assertThat(!profile.search().trialDepthsKm().isEmpty()
                        || findings.stream()
                                .anyMatch(finding -> finding.message().startsWith("ZTR is")))
                .isTrue();
    }

    @Test
    void onlySomeKeysFallBackToTheDefaultFile() throws IOException {
        Profile profile = load(
                        CRUST + "IQ = 4\nKNST =",
                        "XFAR = 333.\nKAZ = 1\nIQ = 3\nKNST = 1\nUSE_TRIAL_POSITION = true",
                        false)
                .require(Log.SILENT);
        assertThat(profile.weighting()).isEqualTo(new Profile.Weighting(50, 333, 0, List.of()));
        assertThat(profile.printing().iq()).isEqualTo(3);
        assertThat(profile.printing().iprn()).isZero();
        assertThat(profile.usesS()).isFalse();
        assertThat(profile.search().useTrialPosition()).isFalse();
        assertThatThrownBy(() -> load("POS = 1.7", CRUST, false).require(Log.SILENT))
                .hasMessageContaining("needs its own crust");
    }

    @ParameterizedTest
    @CsvSource({"false,100,32", "true,0.01,0.032"})
    void aNumberMeansWhatItSaysUnlessLegacy(boolean legacy, double test10, double mohoKm) throws IOException {
        LoadedProfile loaded = load("TEST(10) = 100\n" + CRUST.replace("4.0", "32"), "", legacy);
        assertThat(loaded.require(Log.SILENT).tests()).containsEntry(10, test10);
        assertThat(loaded.candidate().layers().get(1).topKm()).isEqualTo(mohoKm);
        assertThat(loaded.findings())
                .anyMatch(finding -> finding.toString()
                        .contains("p.conf:1: TEST(10): 100 has no decimal point, so the plugin read it as 0.01"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CRUSTAL_DEPTH_MODEL = 0., 4., 9.|has 3 depths but",
                "CRUSTAL_DEPTH_MODEL = 4., 2.5|layer 2 starts at 2.5 km, above layer 1 (4 km)",
                "CRUSTAL_VELOCITY_MODEL = 5400, 6100|speeds in km/s",
                "POS = 1,73|a point for decimals",
                "POS = 0.58|above 1",
                "ZTR = 2,5; 7,5|points for decimals",
                "ZTR = 5,,10|before every comma",
                "XFAR = 200 km|one number",
                "ZTR = 5, deep|\"deep\"",
                "INST = 9|0 or 1",
                "TEST(20) = 0.|metres per unit",
                "ZTR = 5000|depths from"
            })
    void aBadValueIsOneLineWithItsPlace(String line, String message) {
        assertThatThrownBy(() -> profile(CRUST + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("p.conf:3: ")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void listsPastTheirLimitsAreRefused() {
        assertThatThrownBy(() -> profile(CRUST + "ZTR = 1" + ", 2".repeat(200))).hasMessageContaining("at most 200");
        assertThatThrownBy(() -> profile(CRUST + "CRUSTAL_DEPTH_MODEL = 1." + ", 2.".repeat(500)))
                .hasMessageContaining("at most 500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "tectonic", "volcanic"})
    void theBundledProfilesDrawNoWarning(String name) {
        assertThat(new Profiles(
                                new Settings(Map.of(), setting -> folder),
                                Precision.CARDS,
                                io.hypoloc.formats.internal.csv.CsvSource::read)
                        .load(name, Map.of())
                        .findings())
                .isEmpty();
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @CsvSource({"default,default.hypo71.conf", "tectonic,profile.tectonic.conf", "volcanic,profile.volcanic.conf"})
    void theBundledProfilesHaveThePluginsValues(String name, String file) throws IOException {
        Path shipped = TestData.external("public/legacy-profiles/hypo71/profiles");
        Profile plugin = load(
                        Files.readString(shipped.resolve(file), ISO_8859_1),
                        Files.readString(shipped.resolve("default.hypo71.conf"), ISO_8859_1),
                        false)
                .candidate();
        assertThat(new Profiles(
                                new Settings(Map.of(), setting -> folder),
                                Precision.CARDS,
                                io.hypoloc.formats.internal.csv.CsvSource::read)
                        .load(name, Map.of())
                        .candidate())
                .usingRecursiveComparison()
                .ignoringFields("method", "misreadByPlugin")
                .isEqualTo(plugin);
    }
}
