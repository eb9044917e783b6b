"""Writes stated-chains.csv: seeded chains of radio, laser and radio, by methods that the product does not use.

The laser's law comes from the Bessel-function density of Gamma-Gamma fading, the radio's from SciPy's noncentral
chi-square, and every figure is an expectation over densities. Run it with no arguments; it needs NumPy and SciPy.
"""
import csv
import random
from math import atan2, cos, erf, exp, expm1, log, pi, sqrt
from pathlib import Path

import numpy as np
from scipy.integrate import quad
from scipy.interpolate import CubicSpline, make_interp_spline
from scipy.special import chndtr, erfc, gammaln, i0e, kve

random.seed(11)
STEP = 0.02
T = np.arange(-60, 30, STEP)  # ln SNR
CUTS = [0, *(10.0**-n for n in range(7, 0, -1)), 0.5, 1]


def between(low, high):
    return float(f"{random.uniform(low, high):.4g}")


def laser_law(row):
    """Alpha, beta, gamma2, and the share of the light that arrives with no fading."""
    L, k, w0, theta0 = 1e3 * row["distance_km"], 2e9 * pi / row["wavelength_nm"], row["beam_radius_m"], row["theta0"]
    h = 1e3 * row["altitude_km"]
    cn2 = 0.00594 * (row["wind_mps"] / 27) ** 2 * (1e-5 * h) ** 10 * exp(-h / 1000) + 2.7e-16 * exp(-h / 1500) + 1.7e-14 * exp(-h / 100)
    spread = theta0**2 + (2 * L / (k * w0**2)) ** 2
    w, theta = w0 * sqrt(spread), theta0 / spread
    lam = 2 * L / (k * w**2)
    sR2 = 1.23 * cn2 * k ** (7 / 6) * L ** (11 / 6)
    sB2 = 3.86 * sR2 * (0.4 * ((1 + 2 * theta) ** 2 + 4 * lam**2) ** (5 / 12) * cos(5 / 6 * atan2(1 + 2 * theta, 2 * lam))
                        - 11 / 16 * lam ** (5 / 6))
    wLT = w * sqrt(1 + 1.33 * sR2 * lam ** (5 / 6))
    q = (2 * pi * w0 * (0.16 * k * k * L * cn2) ** 0.6) ** 2
    m = lambda x: theta0 + (1 - theta0) * x
    kernel = lambda x: x * x * (m(x) ** (-1 / 3) - (q / (1 + q * m(x) ** 2)) ** (1 / 6))
    spe2 = 7.25 * L**3 * w0 ** (-1 / 3) * cn2 * sum(quad(kernel, a, b, epsabs=0, epsrel=1e-11)[0] for a, b in zip(CUTS, CUTS[1:]))
    alpha = 1 / (4.42 * sR2 * (2 * L / (k * wLT**2)) ** (5 / 6) * spe2 / wLT**2
                 + expm1(0.49 * sB2 / (1 + 0.56 * (1 + theta) * sB2**1.2) ** (7 / 6)))
    beta = 1 / expm1(0.51 * sB2 / (1 + 0.69 * sB2**1.2) ** (5 / 6))
    wz = row["spot_radius_m"]
    v = sqrt(pi / 2) * row["aperture_diameter_m"] / 2 / wz
    gamma2 = wz**2 * sqrt(pi) * erf(v) / (2 * v * exp(-v * v)) / (2 * row["jitter_m"]) ** 2
    return alpha, beta, gamma2, erf(v) ** 2 * 10 ** (-row["attenuation_db_per_km"] * row["distance_km"] / 10)


def laser(row):
    """The density and the distribution function of ln SNR."""
    a, b, g, share = laser_law(row)
    n = 2 if row["detection"] == "direct" else 1

    def turbulence(s):  # the density of ln XY
        root = 2 * sqrt(a * b) * np.exp(s / 2)
        scaled = kve(a - b, root)
        logs = log(2) + (a + b) / 2 * (log(a * b) + s) - gammaln(a) - gammaln(b) - root + np.log(scaled)
        return np.where(np.isfinite(scaled), np.exp(logs), 0)  # it overflows only far under the least double

    ds = 0.002
    s = np.arange(-70, 9, ds)
    nodes, weights = np.polynomial.legendre.leggauss(6)
    offsets = (nodes + 1) * ds / 2
    cells = turbulence(s[:, None] + offsets) * weights * ds / 2
    below = np.concatenate([[0], np.cumsum(cells.sum(1))[:-1]])
    missed = cells @ np.exp(-g * offsets)  # P(XY > z and XYH < z), from the top down
    for index in range(len(s) - 2, -1, -1):
        missed[index] += exp(-g * ds) * missed[index + 1]
    shift = log(10) * row["optical_snr_db"] / 10 + n * log(share)

    def spline(values):
        logs = CubicSpline(s, np.log(np.maximum(values, 1e-300)))
        return lambda t: np.exp(logs(np.clip((t - shift) / n, s[0], s[-1])))

    return spline(g * missed / n), spline(below + missed)


def radio(row):
    K, shift = 10 ** (row["k_db"] / 10), log(10) * row["rf_snr_db"] / 10
    power = lambda t: (K + 1) * np.exp(np.minimum(t - shift, 8))
    density = lambda t: power(t) * np.exp(-(np.sqrt(power(t)) - sqrt(K)) ** 2) * i0e(2 * np.sqrt(K * power(t)))
    return density, lambda t: chndtr(2 * power(t), 2, 2 * K)


def amplified_outage(hops, total):
    """P(sum of ln(1 + 1 / snr) > total), by the trapezoid rule in the logit of the first hop's share."""
    (density, below), *rest = hops
    log_snr = lambda u: -np.log(np.expm1(u))
    if not rest:
        return below(log_snr(total))
    v = np.arange(-28, 28, 0.08)
    own, left = total[..., None] / (1 + np.exp(-v)), total[..., None] / (1 + np.exp(v))
    terms = density(log_snr(own)) / -np.expm1(-own) * amplified_outage(rest, left) * own * left / total[..., None]
    return below(log_snr(total)) + 0.08 * terms.sum(-1)


def amplified_mean(hops, of):
    """The mean of a function of the far end's SNR, as a sum over all three hops' SNRs."""
    (laser_density, _), (radio_density, _), _ = hops
    noise = lambda t: np.log1p(np.exp(-t))
    t = np.arange(-20, 13, 0.12)
    pair, shares = noise(t)[:, None] + noise(t), 0.12 * radio_density(t)
    # Given the laser's SNR, the mean over the radios is smooth. It turns fastest where the errors die away.
    coarse = 2.5 + np.sinh(np.arange(-4.84, 4.05, 0.035))
    given = [shares @ of(1 / np.expm1(noise(laser_t) + pair)) @ shares for laser_t in coarse]
    return STEP * laser_density(T) @ np.exp(make_interp_spline(coarse, np.log(given), k=9)(T))


def figures(row):
    hops = [laser(row), radio(row), radio(row)]
    bpsk = lambda snr: erfc(np.sqrt(snr)) / 2
    bits = lambda snr: np.log1p(snr) / log(2)
    rates = [STEP * density(T) @ bpsk(np.exp(T)) for density, _ in hops]
    above = [1 - below(T) for _, below in hops]
    weakest = sum(density(T) * above[index - 1] * above[index - 2] for index, (density, _) in enumerate(hops))
    threshold = 10 ** (row["threshold_db"] / 10)
    return dict(
        ber_bpsk=-np.expm1(np.log1p(-2 * np.array(rates)).sum()) / 2,
        capacity_bps_hz=STEP * weakest @ bits(np.exp(T)),
        outage=-np.expm1(sum(np.log1p(-below(log(threshold))) for _, below in hops)),
        outage_af=amplified_outage(hops, np.array(log(1 + 1 / threshold))),
        ber_bpsk_af=amplified_mean(hops, bpsk),
        capacity_af_bps_hz=amplified_mean(hops, bits))


def chain(detection):
    return dict(
        rf_snr_db=between(5, 40), k_db=between(-2, 16), optical_snr_db=between(*((50, 90) if detection == "direct" else (26, 50))),
        threshold_db=between(-3, 8), distance_km=between(100, 800), altitude_km=between(17, 22), wind_mps=between(8, 38),
        attenuation_db_per_km=between(0.001, 0.015), wavelength_nm=random.choice([850, 1064, 1550]),
        beam_radius_m=between(0.01, 0.05), theta0=random.choice([0, 1]), aperture_diameter_m=between(0.1, 0.4),
        spot_radius_m=between(1, 2.5), jitter_m=between(0.1, 0.8), detection=detection)


with open(Path(__file__).with_name("stated-chains.csv"), "w", newline="") as file, np.errstate(all="ignore"):
    table = csv.writer(file, lineterminator="\n")
    for index in range(24):
        row = chain(["direct", "heterodyne"][index % 2])
        found = figures(row)
        if index == 0:
            table.writerow([*row, *(f"expected_{name}" for name in found)])
        table.writerow([*row.values(), *(f"{value:.10g}" for value in found.values())])
