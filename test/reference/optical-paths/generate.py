"""Writes the tables beside it by SciPy's adaptive quadrature, from the formulas in docs/models/optical.md.

The inputs are seeded and go far beyond ordinary links. Run it with no arguments; it needs NumPy and SciPy.
"""
import csv
import random
from math import atan2, cos, erf, exp, expm1, log, log10, pi, radians, sin, sqrt
from pathlib import Path

import numpy as np
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

EARTH_KM = 6371
CUTS = [0, *(10.0**-n for n in range(7, 0, -1)), 0.5, *(1 - 10.0**-n for n in range(1, 8)), 1]
random.seed(2018)


def mean(f):
    return sum(quad(f, a, b, epsabs=0, epsrel=1e-10, full_output=1)[0] for a, b in zip(CUTS, CUTS[1:]))


def log_uniform(low, high):
    return float(f"{exp(random.uniform(log(low), log(high))):.4g}")


def hufnagel_valley(h, wind):
    return (0.00594 * (wind / 27) ** 2 * (1e-5 * h) ** 10 * exp(-h / 1000)
            + 2.7e-16 * exp(-h / 1500) + 1.7e-14 * exp(-h / 100))


def turbulence(L, k, w0, theta0, cn2, D, closed_form):
    lambda0 = 2 * L / (k * w0**2)
    w = w0 * sqrt(theta0**2 + lambda0**2)
    theta, lam = theta0 / (theta0**2 + lambda0**2), 2 * L / (k * w**2)
    U = k ** (7 / 6) * L ** (11 / 6)
    along = lambda f: mean(lambda x: cn2(x) * f(x))
    sR2 = 1.23 * U * 11 / 6 * along(lambda x: x ** (5 / 6))
    if closed_form:
        sB2 = 3.86 * sR2 * (0.4 * ((1 + 2 * theta) ** 2 + 4 * lam**2) ** (5 / 12)
                            * cos(5 / 6 * atan2(1 + 2 * theta, 2 * lam)) - 11 / 16 * lam ** (5 / 6))
    else:
        sB2 = 8.7 * U * along(lambda x: (complex(lam * x * x, x * (1 - (1 - theta) * x)) ** (5 / 6)).real
                              - lam ** (5 / 6) * x ** (5 / 3))
    spread = 8 / 3 * along(lambda x: x ** (5 / 3))
    wLT = w * sqrt(1 + 1.33 * 1.23 * U * spread * lam ** (5 / 6))
    q = (2 * pi * w0 / (0.16 * k * k * L * spread) ** (-3 / 5)) ** 2
    m = lambda x: theta0 + (1 - theta0) * x
    spe2 = 7.25 * L**3 * w0 ** (-1 / 3) * along(lambda x: x * x * (m(x) ** (-1 / 3) - (q / (1 + q * m(x) ** 2)) ** (1 / 6)))
    d2 = k * D * D / (4 * L)
    large = lambda s: 0.49 * s / (1 + 0.18 * d2 + 0.56 * (1 + theta) * s**1.2) ** (7 / 6)
    small = lambda s: 0.51 * s * (1 + 0.69 * s**1.2) ** (-5 / 6) / (1 + 0.9 * d2 + 0.62 * d2 * s**1.2)
    largest = lambda f: max(f(sB2), -minimize_scalar(lambda s: -f(s), bounds=(0, sB2), method="bounded").fun)
    wander = 4.42 * sR2 * (2 * L / (k * wLT**2)) ** (5 / 6) * spe2 / wLT**2
    return dict(
        rytov_variance=sR2, beam_rytov_variance=sB2, long_term_radius_m=wLT, wander_variance_m2=spe2,
        alpha=1 / (wander + expm1(large(sB2))), beta=1 / expm1(small(sB2)),
        safe_alpha=1 / (wander + expm1(largest(large))), safe_beta=1 / expm1(largest(small)),
        coherence_diameter_m=(0.423 * k * k * L * along(lambda x: (1 - x) ** (5 / 3))) ** (-3 / 5))


def planned():
    while True:
        km, tx, rx = log_uniform(1, 1100), log_uniform(15, 30), log_uniform(15, 30)
        if abs(tx - rx) > km:
            continue
        start = complex(EARTH_KM + tx)
        angle = np.arccos(((EARTH_KM + tx) ** 2 + (EARTH_KM + rx) ** 2 - km**2) / (2 * (EARTH_KM + tx) * (EARTH_KM + rx)))
        end = (EARTH_KM + rx) * complex(cos(angle), sin(angle))
        height = lambda x: abs(x * start + (1 - x) * end) - EARTH_KM
        if height(0.5) > 2 and random.random() < 0.1 + km / 500:
            break
    wind, nm, w0, D = log_uniform(5, 60), random.choice([850, 1064, 1550]), log_uniform(0.003, 0.2), log_uniform(0.02, 0.5)
    limit = nm * 1e-9 / (pi * w0)
    divergence, jitter = log_uniform(2.002e6 * limit, 2000), log_uniform(0.5, 50)
    L = 1000 * km
    theta0 = 1 + L * sqrt((divergence * 0.5e-6) ** 2 - limit**2) / w0
    found = turbulence(L, 2e9 * pi / nm, w0, theta0, lambda x: hufnagel_valley(1000 * height(x), wind), D, False)
    wz = found["long_term_radius_m"]
    v = sqrt(pi / 2) * D / 2 / wz
    found["gamma2"] = wz**2 * sqrt(pi) * erf(v) / (2 * v * exp(-v * v)) / (2e-6 * L * jitter) ** 2
    found["path_loss_db"] = km * mean(lambda x: 0.002 * exp((20 - height(x)) / 6)) - 20 * log10(erf(v))
    return dict(distance_km=km, tx_altitude_km=tx, rx_altitude_km=rx, wind_mps=wind, extinction_20km_db_per_km=0.002,
                scale_height_km=6, wavelength_nm=nm, beam_radius_m=w0, divergence_urad=divergence, jitter_urad=jitter,
                aperture_diameter_m=D), found


def stated():
    km, altitude, wind = log_uniform(5, 1500), log_uniform(12, 30), log_uniform(5, 60)
    nm, w0 = random.choice([850, 1064, 1550]), log_uniform(0.005, 0.3)
    theta0 = random.choice([0, 1, log_uniform(0.01, 1), log_uniform(1, 1e4)])
    cn2 = hufnagel_valley(1000 * altitude, wind)
    found = turbulence(1000 * km, 2e9 * pi / nm, w0, theta0, lambda x: cn2, 0, True)
    exact = turbulence(1000 * km, 2e9 * pi / nm, w0, theta0, lambda x: cn2, 0, False)
    kept = {name: found[name] for name in ("wander_variance_m2", "alpha", "beta")}
    kept["closed_form_ratio"] = found["beam_rytov_variance"] / exact["beam_rytov_variance"]
    return dict(distance_km=km, altitude_km=altitude, wind_mps=wind, wavelength_nm=nm, beam_radius_m=w0, theta0=theta0), kept


def sun(declination, keep_out):
    sin_sun = sin(radians(23.44)) * np.sin((np.arange(2_000_000) + 0.5) * 2 * pi / 2_000_000)
    sight = radians(declination)
    cos_hour = (cos(radians(keep_out)) - sin_sun * sin(sight)) / (np.sqrt(1 - sin_sun**2) * cos(sight))
    return dict(declination_deg=declination, keep_out_deg=keep_out), dict(share=np.arccos(cos_hour.clip(-1, 1)).mean() / pi)


def write(name, cases):
    with open(Path(__file__).with_name(name), "w", newline="") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow([*cases[0][0], *(f"expected_{column}" for column in cases[0][1])])
        table.writerows([*inputs.values(), *(f"{value:.10g}" for value in found.values())] for inputs, found in cases)


write("planned-paths.csv", [planned() for _ in range(80)])
write("stated-paths.csv", [stated() for _ in range(80)])
write("sun.csv", [sun(d, t) for d in (0, -10, 21.4, 23.44, -25, 50, 80) for t in (0.5, 2, 10, 45, 90, 170)])
