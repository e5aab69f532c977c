package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.InventoryReader;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.List;

/** Reads stations in any format. */
public final class Inventories {
    private final Log log;
    private final List<Inventory.Epoch> epochs = new ArrayList<>();

    public Inventories(Log log) {
        this.log = log;
    }

    public void add(InputFile file) {
        epochs.addAll(InventoryReader.epochs(file, log));
    }

    public Inventory inventory() {
        return new Inventory(epochs);
    }
}
