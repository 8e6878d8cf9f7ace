"""The usual features of `late-arrival`, as libs/data/features defines them, for complete BTS and IEM files."""

from features.aircraft import aircraft
from features.congestion import congestion
from features.history import history
from features.legs import T, legs_of
from features.network import network
from features.schedule import schedule
from features.weather import weather
from job import Job


def with_features(flights: T, reports: T, job: Job) -> T:
    """Each group drops what it needed along the way, so that little more than the features is ever held."""
    legs = legs_of(flights)
    rows = history(legs, legs)
    rows = network(rows, legs)
    rows = schedule(rows, legs, job)
    rows = congestion(rows, legs)
    rows = aircraft(rows, legs)
    return weather(rows, reports)
