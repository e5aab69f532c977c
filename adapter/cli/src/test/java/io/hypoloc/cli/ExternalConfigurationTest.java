package io.hypoloc.cli;

import static io.hypoloc.cli.SeisCompTree.TECTONIC;
import static io.hypoloc.cli.SeisCompTree.solution;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A SeisComP that was switched over by hand. */
class ExternalConfigurationTest {
    @TempDir
    Path root;

    private SeisCompTree tree;
    private List<String> ours;

    @BeforeEach
    void createTree() throws IOException {
        tree = SeisCompTree.create(root);
        ours = solution(tree.external("--profile", root.resolve("share/profile.conf")));
    }

    private Cli relocate(Object... options) throws IOException {
        return tree.run(
                        "relocate",
                        "--ep",
                        "-",
                        "--inventory-db",
                        root.resolve("etc/inventory"),
                        "--format=csv",
                        options)
                .succeeded();
    }

    private String entry(String name, String options) {
        return name + ":\"" + root.resolve("hypoloc") + " external --inventory-db " + root.resolve("etc/inventory")
                + " " + options + "\"";
    }

    @ParameterizedTest
    @ValueSource(strings = {"global", "scolv", "screloc"})
    void aConfiguredProfileGoesBeforeTheBundledOneWhicheverFileHasIt(String holder) throws IOException {
        assertThat(solution(tree.external("--profile", "tectonic"))).isNotEqualTo(ours);
        tree.write("etc/" + holder + ".cfg", TECTONIC);
        assertThat(solution(tree.external("--profile", "tectonic"))).isEqualTo(ours);
        assertThat(relocate("--profile", "tectonic").rows().get(0)).containsEntry("earth_model", "ours");
    }

    @Test
    void screlocsDefaultControlFileCountsWhereScolvHasNone() throws IOException {
        tree.write("etc/screloc.cfg", "hypo71.defaultControlFile = @DATADIR@/profile.conf");
        assertThat(solution(tree.external())).isEqualTo(ours);
    }

    @Test
    void aProfileOnWhichTheProgramsDisagreeDrawsAWarning() throws IOException {
        tree.write("etc/screloc.cfg", TECTONIC);
        assertThat(tree.external("--profile", "tectonic", "--module", "scolv").err())
                .contains("is configured for screloc and not for scolv");
        tree.write("etc/scolv.cfg", TECTONIC.replace("ours", "manual"));
        Cli reply = tree.external("--profile", "tectonic");
        assertThat(reply.err()).contains("configure the profile tectonic differently", "--module");
        assertThat(reply.out()).contains("<earthModelID>manual<");
        assertThat(tree.external("--profile", "tectonic", "--module", "screloc").err())
                .doesNotContain("differently");
    }

    @Test
    void theLocatorExternalStandsForItsEntry() throws IOException {
        tree.write(
                "etc/global.cfg",
                TECTONIC + "reloc.locator = External\nreloc.profile = fast\nExternalLocator.profiles = "
                        + entry("fast", "--profile tectonic --set POS=1.9"));
        assertThat(solution(tree.external("--profile", "tectonic"))).isEqualTo(ours);
        assertThat(tree.external().succeeded().out()).doesNotContain("<earthModelID>ours<");
        Cli relocated = relocate();
        assertThat(relocated.rows().get(0)).containsEntry("earth_model", "ours");
        assertThat(relocated.err()).contains("but not its --set");
    }

    @Test
    void checkFollowsEveryEntryAndTheMethodsThatSceventPrefers() throws IOException {
        tree.write(
                "etc/global.cfg",
                TECTONIC + "hypo71.profile.tectonic.methodID = Hypo71PC\nExternalLocator.profiles = "
                        + String.join(
                                ", ",
                                entry("good", "--resident --profile tectonic"),
                                entry("example", "--profile volcanic"),
                                entry("typo", "--profile tektonic"),
                                entry("option", "--profil tectonic"),
                                entry("dump", "--inventory-db gone.xml"),
                                "moved:\"/no where/hypoloc external\"",
                                "bare"));
        tree.write("etc/screloc.cfg", "reloc.locator = External\nreloc.profile = tectonic");
        tree.write("etc/scevent.cfg", "eventAssociation.methods = Hypo71, LOCSAT");
        Cli check = tree.run("check");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .contains(
                        "good locates with methodID Hypo71PC and earthModelID ours",
                        "entry example: no profile volcanic is configured",
                        "entry typo: unknown profile",
                        "entry option: Unknown option",
                        "gone.xml",
                        "entry moved: the program /no is missing",
                        "entry bare: found no command",
                        "scolv does not have locext",
                        "reloc.profile names no entry",
                        "scevent.cfg:1: eventAssociation.methods has Hypo71 but not Hypo71PC")
                .doesNotContain("entry good");
        tree.write("etc/scevent.cfg", "eventAssociation.methods = Hypo71, Hypo71PC");
        assertThat(tree.run("check").out()).doesNotContain("eventAssociation");
    }

    @Test
    void externalLeavesTheSameFilesAsRelocate() throws IOException {
        tree.write("etc/global.cfg", TECTONIC);
        tree.external("--profile", "tectonic", "--hypo71.outputFile=@ROOTDIR@/one/HYPO71.PRT")
                .succeeded();
        relocate("--profile", "tectonic", "--hypo71.outputFile=@ROOTDIR@/all/HYPO71.PRT");
        for (String name : List.of("HYPO71.INP", "HYPO71.PRT", "HYPO71.OUT")) {
            assertThat(root.resolve("one").resolve(name))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(root.resolve("all").resolve(name));
        }
    }

    @Test
    void theCauseOfAFailureGoesToTheLogFile() throws IOException {
        tree.external("--profile", "tektonic").assertRefused(2, "unknown profile");
        assertThat(root.resolve("home/.seiscomp/log/HYPO71.LOG"))
                .content()
                .contains("[error] hypoloc external: unknown profile");
        tree.write("etc/screloc.cfg", TECTONIC + "hypo71.logFile = @ROOTDIR@/own.log");
        tree.external("--profile", "tectonic", "--max-dist=1").assertRefused(1, "not located");
        assertThat(root.resolve("own.log")).content().containsPattern("\\[error] .*not located: .*XFAR");
    }
}
