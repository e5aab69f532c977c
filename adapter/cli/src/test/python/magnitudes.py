"""Prints what ObsPy reads of each event's preferred magnitude, following every reference: a line for it and one per reading."""

import sys
import warnings

import obspy
from obspy.io.quakeml.core import _validate

if not _validate(sys.argv[1], verbose=True):
    sys.exit("not valid QuakeML")
# ObsPy only warns of a value that it cannot use.
warnings.simplefilter("error", UserWarning)
for event in obspy.read_events(sys.argv[1], format="QUAKEML"):
    magnitude = event.preferred_magnitude()
    if magnitude is None:
        continue
    print(magnitude.magnitude_type, magnitude.mag, magnitude.station_count, magnitude.origin_id == event.preferred_origin_id)
    for part in magnitude.station_magnitude_contributions:
        reading = part.station_magnitude_id.get_referred_object()
        amplitude = reading.amplitude_id.get_referred_object()
        pick = amplitude.pick_id.get_referred_object()
        print(reading.waveform_id.station_code, reading.mag, f"{amplitude.generic_amplitude:.3g}", amplitude.unit, pick.phase_hint, pick.polarity)
