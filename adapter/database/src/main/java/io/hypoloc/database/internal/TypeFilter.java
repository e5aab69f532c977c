package io.hypoloc.database.internal;

import io.hypoloc.model.internal.Settings;
import java.util.List;

/** The types of networks, or of stations, that SeisComP's configuration lets into the inventory. */
record TypeFilter(List<String> whitelist, List<String> blacklist) {
    /** {@code kind} is nettype or statype. */
    static TypeFilter of(Settings settings, String kind) {
        return new TypeFilter(
                settings.list("inventory.whitelist." + kind), settings.list("inventory.blacklist." + kind));
    }

    boolean keeps(String type) {
        return (whitelist.isEmpty() || whitelist.contains(type)) && !blacklist.contains(type);
    }
}
