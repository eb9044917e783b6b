"""Writes joint-rain.csv: seeded layouts of gateways at one end or two, each out while its rain passes a threshold.

The link is out while all gateways of an end are. The chances are orthants of the joint normal law, by SciPy's
quasi-Monte-Carlo rule (Genz), which the product does not use. Run it with no arguments; it needs NumPy and SciPy.
"""
import csv
import random
from pathlib import Path

import numpy as np
from scipy.stats import multivariate_normal, norm

random.seed(14)


def all_out(places_km, shares):
    apart_km = np.hypot(*np.moveaxis(places_km[:, None] - places_km[None], 2, 0))
    correlations = 0.75 * np.exp(-apart_km / 30) + 0.25 * np.exp(-apart_km / 500)
    law = multivariate_normal(cov=correlations, seed=1, maxpts=2_000_000, abseps=1e-30, releps=1e-5)
    return law.cdf(norm.ppf(shares))


with open(Path(__file__).with_name("joint-rain.csv"), "w", newline="") as file:
    table = csv.writer(file, lineterminator="\n")
    table.writerow(["ends", "east_km", "north_km", "shares", "expected_outage"])
    for counts in [(3,), (3,), (4,), (5,), (6,), (2, 2), (1, 3), (3, 3), (3, 3), (4, 2)]:
        ends = np.repeat(range(len(counts)), counts)
        spread_km, between_km = random.choice([10, 40]), random.choice([50, 300])
        places = np.array([[round(between_km * end + random.uniform(0, spread_km), 1), round(random.uniform(0, spread_km), 1)] for end in ends])
        shares = np.array([float(f"{10 ** random.uniform(-3.5, -2):.2g}") for _ in ends])
        outage = sum(all_out(places[ends == end], shares[ends == end]) if count > 1 else shares[ends == end][0] for end, count in enumerate(counts))
        if len(counts) > 1:
            outage -= all_out(places, shares)
        table.writerow([*(" ".join(map(str, values)) for values in (ends, *places.T, shares)), f"{outage:.5g}"])
