"""Prints the microseconds that mpmath's Meijer G, at default precision, takes on each row of a table."""

import csv
import json
import sys
import time

from mpmath import gamma, inf, meijerg
from mpmath.libmp import NoConvergence

RUNS = 3
SLOW_SECONDS = 0.02


def outage(alpha, beta, gamma2, margin_db):
    x = alpha * beta * 10 ** (-margin_db / 10)
    scale = gamma(alpha) * gamma(beta)
    if gamma2 == inf:
        return meijerg([[1], []], [[alpha, beta], [0]], x) / scale
    return gamma2 * meijerg([[1], [gamma2 + 1]], [[gamma2, alpha, beta], [0]], x) / scale


def fastest_seconds(inputs):
    """A row far slower than the median is timed once; one that fails counts the time it took to give up."""
    fastest = float("inf")
    for _ in range(RUNS):
        start = time.process_time()
        try:
            outage(*inputs)
        except (NoConvergence, ValueError):
            pass
        fastest = min(fastest, time.process_time() - start)
        if fastest > SLOW_SECONDS:
            break
    return fastest


COLUMNS = ("alpha", "beta", "gamma2", "margin_db")
with open(sys.argv[1], newline="") as table:
    rows = [[float(row[name]) for name in COLUMNS] for row in csv.DictReader(table)]
print(json.dumps([1e6 * fastest_seconds(row) for row in rows]))
