package org.tipring.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a rig of its own. */
public abstract class RigTest {
    @TempDir
    protected Path folder;

    protected Rig rig;

    @BeforeEach
    final void makeRig() {
        rig = new Rig(folder);
    }

    @AfterEach
    final void closeRig() throws IOException {
        rig.close();
    }
}
