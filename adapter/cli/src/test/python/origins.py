"""Prints what ObsPy reads of each event's preferred origin: a line per value, as ORIGIN, PATH and VALUE."""

import sys
import warnings

import obspy
from obspy.io.quakeml.core import _validate


def flatten(prefix, thing):
    for name, value in thing.items():
        if hasattr(value, "items"):
            yield from flatten(f"{prefix}{name}.", value)
        elif value is not None and not isinstance(value, list):
            yield prefix + name, value


def values(origin):
    yield from flatten("", origin)
    for number, comment in enumerate(origin.comments):
        yield f"comment{number}", comment.text
    for number, arrival in enumerate(origin.arrivals):
        yield from flatten(f"arrival{number}.", arrival)
        yield from flatten(f"arrival{number}.pick.", arrival.pick_id.get_referred_object())


if not _validate(sys.argv[1], verbose=True):
    sys.exit("not valid QuakeML")
# ObsPy only warns of a value that it cannot use.
warnings.simplefilter("error", UserWarning)
for number, event in enumerate(obspy.read_events(sys.argv[1], format="QUAKEML")):
    for path, value in values(event.preferred_origin()):
        print(number, path, value, sep="\t")
