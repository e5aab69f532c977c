package io.hypoloc.cli;

import static io.hypoloc.cli.SeisCompTree.TECTONIC;
import static io.hypoloc.cli.SeisCompTree.solution;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetupTest {
    private static final List<String> MODULES = List.of("scolv", "screloc");

    @TempDir
    Path root;

    private SeisCompTree tree;

    @BeforeEach
    void createTree() throws IOException {
        tree = SeisCompTree.create(root);
    }

    /** Both programs load External, and its entry gives what the control file gives. */
    private void assertLocatesWith(String entry, String controlFile, String moduleWithKeys) throws IOException {
        List<String> expected = solution(
                tree.external("--module", moduleWithKeys, "--locator=Hypo71", "--profile", root.resolve(controlFile)));
        for (String module : MODULES) {
            assertThat(tree.settingsOf(module).list("plugins")).containsOnlyOnce("locext");
            assertThat(solution(tree.call(module, entry))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"etc/global", "etc/scolv", "etc/screloc", "home/.seiscomp/global", "home/.seiscomp/screloc"})
    void theCommandsUseTheUsersCrustWhicheverFileHasTheKeys(String file) throws IOException {
        tree.write(file + ".cfg", "plugins = hypo71\n" + TECTONIC);
        tree.append("etc/screloc.cfg", "reloc.locator = LOCSAT\nreloc.profile = iasp91\n");
        tree.setup("--write").succeeded();
        String module = file.endsWith("screloc") ? "screloc" : "scolv";
        assertLocatesWith("tectonic", "share/profile.conf", module);
        assertThat(tree.settingsOf(module).list("plugins")).contains("hypo71");
        assertThat(tree.run("check").succeeded().out())
                .contains("tectonic locates with methodID Hypo71 and earthModelID ours");
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"global", "scolv", "screloc"})
    void theShippedConfiguration(String holder) throws IOException {
        tree.copyPublic("legacy-profiles/hypo71.cfg", "etc/" + holder + ".cfg");
        tree.copyPublic("legacy-profiles/hypo71", "share/hypo71");
        assertThat(tree.setup("--write").succeeded().err()).contains("method Hypo71PC, where the plugin writes Hypo71");
        assertLocatesWith("Tectonic", "share/hypo71/profiles/profile.a.conf", holder);
        assertLocatesWith("ModelA", "share/hypo71/profiles/default.hypo71.conf", holder);
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"global", "scolv", "screloc"})
    void aVolcanoTeamsConfiguration(String holder) throws IOException {
        tree.copyPublic("volcsat/global.cfg", "home/.seiscomp/" + holder + ".cfg");
        tree.copyPublic("volcsat/profiles", "home/.seiscomp/hypo71/profiles");
        tree.setup("--write").succeeded();
        assertLocatesWith("default", "home/.seiscomp/hypo71/profiles/default.hypo71.conf", holder);
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"global", "scolv", "screloc"})
    void theNevadaConfiguration(String holder) throws IOException {
        tree.copyPublic("nevada-profiles/scolv.cfg", "etc/scolv.cfg");
        tree.copyPublic("nevada-profiles/global.cfg", "etc/" + holder + ".cfg");
        tree.copyPublic("nevada-profiles/profiles", "share/hypo71/profiles");
        assertThat(tree.setup("--write").succeeded().err()).containsPattern("basin-range: .*The plugin misreads");
        assertLocatesWith("basin-range", "share/hypo71/profiles/profile.basin-range.conf", holder);
        assertLocatesWith("iasp91", "share/hypo71/profiles/profile.iasp91.conf", holder);
    }

    /** The commands are only read here, never run. */
    @Test
    void theStationsComeFromTheDatabaseWhereOneIsNamedAndNoPasswordIsCopied() throws IOException {
        tree.write("etc/global.cfg", TECTONIC);
        String folder = "--inventory-db " + root.resolve("etc/inventory");
        assertThat(tree.setup().out()).contains(folder);
        tree.write(
                "etc/scmaster.cfg",
                "queues.production.processors.messages = dbstore\nqueues.production.processors.messages.dbstore {\n driver = sqlite3\n read = @ROOTDIR@/a.db\n}");
        assertThat(tree.setup().succeeded().out()).doesNotContain("--inventory-db");
        tree.append("etc/global.cfg", "connection.server = elsewhere.invalid/production\n");
        assertThat(tree.setup().out()).contains(folder);
        tree.append("etc/global.cfg", "database = mysql://sysop:secret@elsewhere.invalid/seiscomp\n");
        Cli setup = tree.setup().succeeded();
        assertThat(setup.out() + setup.err()).doesNotContain("--inventory-db", "secret");
    }

    @Test
    void eachProgramKeepsItsOwnVersionOfAProfile() throws IOException {
        tree.write("etc/global.cfg", TECTONIC);
        tree.write("etc/screloc.cfg", "hypo71.profile.tectonic.earthModelID = automatic");
        tree.setup("--write").succeeded();
        assertThat(tree.call("scolv", "tectonic").out()).contains("<earthModelID>ours<");
        assertThat(tree.call("screloc", "tectonic").out()).contains("<earthModelID>automatic<");
        assertThat(tree.entriesOf("screloc")).hasSize(1);
    }

    @Test
    void aDefaultControlFileAloneIsOfferedAsDefault() throws IOException {
        tree.write("etc/screloc.cfg", "hypo71.defaultControlFile = @DATADIR@/profile.conf\nreloc.profile = iasp91\n");
        tree.setup("--write").succeeded();
        assertLocatesWith("default", "share/profile.conf", "screloc");
    }

    @Test
    void otherProgramsKeepTheirEntriesAndAnOldOneForHypolocIsReplaced() throws IOException {
        tree.write("etc/global.cfg", TECTONIC + "ExternalLocator.profiles = tectonic:\"/bin/true --x\"\n");
        tree.write("etc/scolv.cfg", "ExternalLocator.profiles = mine:\"/bin/true\"\n");
        tree.setup("--write").succeeded();
        assertThat(tree.entriesOf("screloc"))
                .extracting(ExternalEntry::name)
                .containsExactly("tectonic", "tectonic-hypoloc");
        assertThat(tree.entriesOf("scolv")).extracting(ExternalEntry::name).containsExactly("mine", "tectonic-hypoloc");

        tree.write(
                "etc/global.cfg", TECTONIC + "ExternalLocator.profiles = tectonic:\"hypoloc external\", b:/bin/true\n");
        tree.setup("--write").succeeded();
        assertThat(tree.entriesOf("screloc")).extracting(ExternalEntry::name).containsExactly("b", "tectonic");
        assertThat(tree.entriesOf("screloc").get(1).command()).contains("--resident");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# Réseau, in Latin-1\r\n", "database.note = no newline at the end"})
    void aSecondWriteChangesNothingAndUndoRestoresEveryByte(String ending) throws IOException {
        byte[] original = (TECTONIC + ending).getBytes(ISO_8859_1);
        Path file = Files.write(root.resolve("etc/global.cfg"), original);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        String printed = tree.setup().succeeded().out();
        assertThat(printed).contains("plugins = ${plugins}, locext", "hypoloc external --resident");
        assertThat(file).hasBinaryContent(original);

        tree.setup("--write").succeeded();
        byte[] written = Files.readAllBytes(file);
        assertThat(new String(written, ISO_8859_1)).contains(printed.substring(printed.indexOf('\n')));
        assertThat(tree.setup("--write").succeeded().err()).contains("nothing was changed");
        assertThat(file).hasBinaryContent(written);
        Path backup = root.resolve("etc/global.cfg.before-hypoloc");
        assertThat(backup).hasBinaryContent(original);
        assertThat(List.of(Files.getPosixFilePermissions(file), Files.getPosixFilePermissions(backup)))
                .containsOnly(PosixFilePermissions.fromString("rw-------"));

        tree.setup("--undo").succeeded();
        assertThat(file).hasBinaryContent(original);
        assertThat(root.resolve("etc").toFile().list())
                .containsOnly("global.cfg", "global.cfg.before-hypoloc", "inventory");
    }

    @Test
    void undoKeepsLaterEditsAndRemovesAFileThatSetupMade() throws IOException {
        Path screloc = tree.write("etc/screloc.cfg", TECTONIC + "plugins = hypo71");
        tree.setup("--write").succeeded();
        tree.append("etc/screloc.cfg", "reloc.locator = External\n");
        assertThat(tree.setup("--undo").succeeded().err()).contains("still has reloc.locator = External");
        assertThat(screloc).hasContent(TECTONIC + "plugins = hypo71\nreloc.locator = External\n");
        assertThat(root.resolve("etc/global.cfg")).doesNotExist();
    }

    @Test
    void whatCannotBeDoneSafelyIsRefused() throws IOException {
        Cli.run("setup").assertRefused(2, "SEISCOMP_ROOT is not set");
        tree.setup().assertRefused(2, "no Hypo71 profile");
        Path file = tree.write("etc/global.cfg", TECTONIC);
        tree.setup("--write", "--undo").assertRefused(2, "give one");
        tree.setup("--write", "--launcher", Files.createSymbolicLink(root.resolve("a b"), TestData.launcher()))
                .assertRefused(2, "path with a blank", "--launcher");
        assertThat(file).hasContent(TECTONIC);

        tree.setup("--write").succeeded();
        String written = Files.readString(file);
        tree.write("etc/global.cfg", written.replace("# End", "agencyID = X\n# End"));
        tree.setup("--undo").assertRefused(2, "would be lost");
        tree.write("etc/global.cfg", written.substring(0, written.indexOf("# End")));
        tree.setup("--undo").assertRefused(2, "only one of the two comments");
    }
}
