"""Holds what ObsPy reads of Nordic files against what it reads of the QuakeML, which is named first."""

import sys

import obspy

# ObsPy's name for Nordic's letter C.
TYPES = {"Mc": "Md"}


def near(what, one, other, tolerance):
    if abs(one - other) > tolerance:
        sys.exit(f"{what}: {one} in QuakeML, {other} in Nordic")


def same(what, one, other):
    if one != other:
        sys.exit(f"{what}: {one} in QuakeML, {other} in Nordic")


def compare_origins(one, other):
    # Each tolerance is half of the last digit that Nordic has.
    near("time", one.time, other.time, 0.00051)
    near("latitude", one.latitude, other.latitude, 0.0000051)
    near("longitude", one.longitude, other.longitude, 0.0000051)
    near("depth", one.depth, other.depth, 0.51)
    near("RMS", one.quality.standard_error, other.quality.standard_error, 0.00051)
    near("gap", one.quality.azimuthal_gap, other.quality.azimuthal_gap, 0.51)
    same("arrivals", len(one.arrivals), len(other.arrivals))
    for first, second in zip(one.arrivals, other.arrivals):
        same("pick", pick(first), pick(second))
        near("residual", first.time_residual, second.time_residual, 0.0051)


def pick(arrival):
    found = arrival.pick_id.get_referred_object()
    return found.waveform_id.station_code, arrival.phase, found.time, found.polarity


def amplitudes_m(event):
    return [one.generic_amplitude for one in event.amplitudes if one.unit == "m"]


expected = obspy.read_events(sys.argv[1])
for name in sys.argv[2:]:
    events = obspy.read_events(name, format="NORDIC")
    same("events", len(expected), len(events))
    for truth, event in zip(expected, events):
        compare_origins(truth.preferred_origin(), event.preferred_origin())
        same("types", [one.magnitude_type for one in truth.magnitudes],
             [TYPES.get(one.magnitude_type, one.magnitude_type) for one in event.magnitudes])
        for size, read in zip(truth.magnitudes, event.magnitudes):
            near("magnitude", size.mag, read.mag, 0.0051)
        same("amplitudes", len(amplitudes_m(truth)), len(amplitudes_m(event)))
        for size, read in zip(amplitudes_m(truth), amplitudes_m(event)):
            near("amplitude", size, read, 1e-6 * size)
    print(f"{len(events)} events, {sum(len(one.preferred_origin().arrivals) for one in events)} arrivals,",
          f"{sum(len(one.magnitudes) for one in events)} magnitudes",
          f"and {sum(len(amplitudes_m(one)) for one in events)} amplitudes agree")
