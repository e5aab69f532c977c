package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.station.Site;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.Inventory;
import java.time.Instant;
import java.util.List;

/** Writes positions as an SCML inventory. */
public final class InventoryWriter {
    private static final String EARLIEST = "1900-01-01T00:00:00.000000Z";

    private final Elements out;
    private final Losses losses;
    private int count;

    private InventoryWriter(Elements out, Losses losses) {
        this.out = out;
        this.losses = losses;
    }

    public static void write(List<Inventory.Epoch> epochs, TempBuffer buffer, Losses losses) {
        Markup markup = new Markup(buffer).raw(Markup.DECLARATION.strip());
        Elements out = new ElementWriter(markup, "", true, 0);
        InventoryWriter writer = new InventoryWriter(out, losses);
        Schema.CONVERTED.openRoot(out).open("Inventory");
        Site.of(epochs).forEach((network, sites) -> {
            out.open("network")
                    .attribute("publicID", "Network/" + network)
                    .attribute("code", network)
                    .text("start", EARLIEST);
            for (Site site : sites) {
                writer.open("station", site.own().station().id().station(), site.own());
                // SeisComP knows a station only through a sensor location.
                for (Inventory.Epoch sensor : site.sensors().isEmpty() ? List.of(site.own()) : site.locations(losses)) {
                    writer.open("sensorLocation", sensor.station().id().location(), sensor);
                    out.close("sensorLocation");
                }
                out.close("station");
            }
            out.close("network");
        });
        out.close("Inventory").close("seiscomp");
        markup.raw('\n').flush();
    }

    private void open(String element, String code, Inventory.Epoch epoch) {
        Station at = epoch.station();
        boolean open = epoch.start().equals(Instant.MIN);
        losses.changeIf(open, "an epoch without a start begins in 1900");
        out.open(element)
                .attribute("publicID", element + "/" + at.id() + "/" + ++count)
                .attribute("code", code);
        out.text("start", open ? EARLIEST : Timestamps.format(epoch.start()));
        out.text("end", epoch.end().equals(Instant.MAX) ? null : Timestamps.format(epoch.end()));
        out.number("latitude", at.latitudeDeg())
                .number("longitude", at.longitudeDeg())
                .number("elevation", at.elevationM());
    }
}
