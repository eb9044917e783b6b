"""Prints the microseconds a point that SciPy's vectorised ncx2.cdf takes over a table."""

import json
import sys
import timeit

import numpy as np
from scipy.stats import ncx2

# One long vector, so that the cost of the call itself does not count against SciPy.
COPIES = 200
RUNS = 10

rows = np.tile(np.genfromtxt(sys.argv[1], delimiter=",", names=True), COPIES)
k = 10 ** (rows["k_db"] / 10)
threshold = 2 * (k + 1) * 10 ** (-rows["margin_db"] / 10)
seconds = min(timeit.repeat(lambda: ncx2.cdf(threshold, 2, 2 * k), number=1, repeat=RUNS))
print(json.dumps([1e6 * seconds / len(rows)]))
