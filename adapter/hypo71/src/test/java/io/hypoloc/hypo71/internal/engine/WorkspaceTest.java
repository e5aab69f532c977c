package io.hypoloc.hypo71.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    @Test
    void aWorkFolderThatWasRemovedIsMadeAnew(@TempDir Path parent) throws IOException {
        Workspace workspace = new Workspace(new ExecRunner(), parent);
        FileUtils.deleteDirectory(workspace.inNewFolder(Path::getParent).toFile());

        boolean exists = workspace.inNewFolder(Files::isDirectory);
        workspace.close();

        assertThat(exists).isTrue();
        assertThat(parent).isEmptyDirectory();
    }
}
