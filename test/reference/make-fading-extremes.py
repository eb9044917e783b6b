"""Writes optical-fading-extremes.csv and rician-extremes.csv with mpmath, at seeded random points.

Usage: python3 make-fading-extremes.py [FOLDER [SEED]]. It takes a few minutes.
"""

import csv
import random
import sys
from pathlib import Path

import mpmath as mp

mp.mp.dps = 45
INF = float("inf")
SMALLEST = mp.mpf("1e-290")


def log_uniform(low, high):
    return float("%.4g" % (low * (high / low) ** random.random()))


def poisson_weights(mean, count):
    weights = [mp.exp(-mean)]
    for n in range(1, count):
        weights.append(weights[-1] * mean / n)
    return weights


def poisson_lead(first, second, lead):
    """The chance that a Poisson count of mean `first` is at least `lead` above one of mean `second`."""
    largest = max(first, second)
    count = int(largest + 45 * mp.sqrt(largest) + 200)
    total = at_most = 0
    for ahead, behind in zip(poisson_weights(first, count)[lead:], poisson_weights(second, count)):
        at_most += behind
        total += ahead * at_most
    return total


def rician_outage(k_db, margin_db):
    k = 10 ** (mp.mpf(k_db) / 10)
    return poisson_lead((k + 1) * 10 ** (-mp.mpf(margin_db) / 10), k, 1)


def inverted_mellin(shapes, g, b, log_z):
    """Adaptive quadrature along two straight lines, always right of s = 0, at a precision that absorbs cancellation."""
    constant = sum(mp.loggamma(a) for a in shapes)

    def log_integrand(s):
        turbulence = sum(s * mp.log(a) + mp.loggamma(a - s) for a in shapes) - constant
        pointing = 0 if g == INF else b * b * s / (2 * (g - s)) - mp.log(1 - s / g)
        return s * log_z + turbulence + pointing - mp.log(s)

    pole = min(shapes + [g])
    low, high = mp.mpf(0), pole
    for _ in range(90):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        low, high = (low, right) if log_integrand(left) < log_integrand(right) else (left, high)
    c = (low + high) / 2
    peak = log_integrand(c)
    width = 1 / mp.sqrt(mp.diff(log_integrand, c, 2))

    corner = c + 1j * width
    path = [c, corner]
    while mp.re(log_integrand(path[-1]) - peak) + mp.log(abs(path[-1] - c) / width) > -55:
        path.append(corner + (0.4 + 1j) * width * (2 ** (len(path) - 1) - 1))

    def scaled(s):
        with mp.workdps(45):
            return mp.exp(log_integrand(s) - peak) / width

    with mp.workdps(22):
        value, error = mp.quad(scaled, path, method="gauss-legendre", error=True)
    assert error < 1e-16 * abs(value.imag)
    return value.imag * width * mp.exp(peak) / mp.pi


def optical_outage(alpha, beta, gamma2, boresight_sigmas, margin_db):
    shapes = [mp.mpf(shape) for shape in (alpha, beta) if shape != INF]
    g, b, log_z = mp.mpf(gamma2), mp.mpf(boresight_sigmas), -mp.mpf(margin_db) * mp.log(10) / 10
    if not shapes:
        return poisson_lead(b * b / 2, -g * log_z, 0) if log_z < 0 else 1
    outage = inverted_mellin(shapes, g, b, log_z)

    # Where the closed form of Michailidis et al. 2018 is practical, it must agree.
    if b == 0 and max(shapes) < 60 and g < 60:
        x = mp.fprod(shapes) * mp.exp(log_z)
        closed = g * mp.meijerg([[1], [g + 1]], [shapes + [g], [0]], x) / mp.fprod(map(mp.gamma, shapes))
        assert abs(closed / outage - 1) < 1e-15
    return outage


def random_optical():
    largest = random.choice([50, 1e3, 1e8, 1e12])
    alpha, beta, g = (log_uniform(0.05, largest) for _ in range(3))
    kind = random.choice(["any", "alike", "whole", "one shape", "no jitter", "much jitter", "no turbulence"])
    if kind == "alike":
        beta, g = alpha * 1.25, log_uniform(0.3, 30) * alpha**0.5
    elif kind == "whole":
        alpha = random.randint(1, 50)
        beta, g = alpha + random.randint(0, 3), alpha + random.randint(0, 3)
    elif kind == "one shape":
        beta = INF
    elif kind == "no jitter":
        g = INF
    elif kind == "much jitter":
        g = log_uniform(1e-4, 0.1)
    elif kind == "no turbulence":
        alpha = beta = INF
    b = 0 if g == INF or random.random() < 0.5 else log_uniform(0.1, 300 if alpha == INF else 3000)

    loss = 0.5 / alpha + 0.5 / beta + (1 + b * b / 2) / g
    spread = (1 / alpha + 1 / beta + (1 + b * b) / g**2) ** 0.5
    near_underflow = max(random.uniform(33, 37), random.uniform(550, 670) / min(alpha, beta, g) / spread)
    deviations = random.choice([random.uniform(-3, 3), random.uniform(3, 36), log_uniform(1, 600), near_underflow])
    return alpha, beta, g, b, float("%.9g" % (4.343 * (loss + deviations * spread)))


def random_rician():
    k_db = round(random.choice([random.uniform(-30, 30), random.uniform(8, 50)]), 2)
    deviations = random.choice([random.uniform(-4, 4), random.uniform(4, 60), log_uniform(40, 500)])
    return k_db, float("%.6g" % (deviations * 6 / (1 + 10 ** (k_db / 10)) ** 0.5))


def write(path, header, count, draw, outage):
    with open(path, "w", newline="") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(header + ["expected_outage"])
        while count > 0:
            inputs = draw()
            if not -20 < inputs[-1] < 3000:
                continue
            value = outage(*inputs)
            if SMALLEST < value < 1:
                table.writerow([*inputs, mp.nstr(value, 16)])
                count -= 1


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    random.seed(int(sys.argv[2]) if len(sys.argv) > 2 else 2018)
    optical_header = ["alpha", "beta", "gamma2", "boresight_sigmas", "margin_db"]
    write(folder / "optical-fading-extremes.csv", optical_header, 250, random_optical, optical_outage)
    write(folder / "rician-extremes.csv", ["k_db", "margin_db"], 120, random_rician, rician_outage)
