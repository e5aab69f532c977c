package io.hypoloc.inversion.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.internal.Layered;
import java.util.ArrayList;
import java.util.List;

/**
 * A crust and its station delays as one vector of parameters: log Vp of each layer, log Vp/Vs of each layer, and then
 * the P and the S delay of each site, in seconds. Immutable.
 */
final class Earth {
    private final Crust crust;
    private final Form form;
    private final double[] values;
    private final Layered rays;
    private final double vpVs;

    /** What a locator can hold. */
    enum Form {
        /** A Vp/Vs for each layer, and an S delay for each site. */
        GENERAL,
        /** One Vp/Vs, and S delays that are so many times those of P. */
        HYPO71
    }

    private Earth(Crust shape, Form form, double[] values) {
        int count = shape.layers().size();
        List<Crust.Layer> layers = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            layers.add(new Crust.Layer(
                    shape.layers().get(i).topKm(), Math.exp(values[i]), Math.exp(values[i] - values[count + i])));
        }
        crust = new Crust(layers, shape.ceilingKm());
        this.form = form;
        this.values = values;
        rays = new Layered(crust);
        vpVs = crust.vpVs();
    }

    /** In Hypo71's form all layers get the median Vp/Vs. */
    static Earth of(Crust crust, Form form, StationDelays delays, Network network) {
        int layers = crust.layers().size();
        double vpVs = crust.vpVs();
        double[] values = new double[2 * layers + 2 * network.sites().size()];
        for (int i = 0; i < layers; i++) {
            values[i] = Math.log(crust.layers().get(i).vpKmS());
            values[layers + i] =
                    Math.log(form == Form.HYPO71 ? vpVs : crust.layers().get(i).vpVs());
        }
        int next = 2 * layers;
        for (Network.Site site : network.sites()) {
            for (Wave wave : Wave.values()) {
                values[next++] = requireNonNullElse(delays.delayS(site.station().id(), wave, vpVs), 0.0);
            }
        }
        return new Earth(crust, form, values);
    }

    Earth with(double[] newValues) {
        return new Earth(crust, form, newValues);
    }

    /** A copy. */
    double[] values() {
        return values.clone();
    }

    double value(int parameter) {
        return values[parameter];
    }

    int parameters() {
        return values.length;
    }

    int layers() {
        return crust.layers().size();
    }

    int sites() {
        return values.length / 2 - layers();
    }

    int vpParameter(int layer) {
        return layer;
    }

    int ratioParameter(int layer) {
        return layers() + layer;
    }

    /** In Hypo71's form both waves depend on that of P. */
    int delayParameter(int site, Wave wave) {
        return 2 * layers() + 2 * site + (form == Form.GENERAL && wave == Wave.S ? 1 : 0);
    }

    /** How many times its parameter the delay of a wave is. */
    double delayFactor(Wave wave) {
        return form == Form.HYPO71 && wave == Wave.S ? vpVs : 1;
    }

    double delayS(int site, Wave wave) {
        return delayFactor(wave) * values[delayParameter(site, wave)];
    }

    Crust crust() {
        return crust;
    }

    Form form() {
        return form;
    }

    Layered rays() {
        return rays;
    }
}
