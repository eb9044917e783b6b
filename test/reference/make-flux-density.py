"""Works out the flux-density of one downlink with vectors and a search over azimuth, sharing no code with the product.

    python3 make-flux-density.py > flux-density.csv

A platform at 20 km tracks a station 1.5 km up that sees it at 25 degrees. It has 2 W, 1 dB of loss and a 0.3 m dish
of efficiency 0.6, and sends 250 MHz of DVB-S2 with a roll-off of 0.2 at 31.15 GHz. The last row has the least margin.
"""
import numpy as np
from numpy import cos, degrees, log10, pi, radians, sin
from scipy import optimize

GROUND_M, PLATFORM = 6372.5e3, np.array([0, 0, 6391e3])
WAVELENGTH_M = 299792458 / 31.15e9
EIRP_DBW = 10 * log10(2 * 0.6 * (pi * 0.3 / WAVELENGTH_M) ** 2) - 1
BEAMWIDTH_DEG = 70 * WAVELENGTH_M / 0.3


def ground(central, azimuth=0):
    return GROUND_M * np.array([sin(central) * cos(azimuth), sin(central) * sin(azimuth), cos(central)])


def angle_deg(a, b):
    return degrees(np.arctan2(np.linalg.norm(np.cross(a, b)), a @ b))


def central_angle(arrival_deg):
    miss = lambda central: 90 - angle_deg(ground(central), PLATFORM - ground(central)) - arrival_deg
    return optimize.brentq(miss, 0, 0.2, xtol=1e-16)


AXIS = ground(central_angle(25), radians(70)) - PLATFORM


def flux(arrival_deg, azimuths_deg=range(0, 360, 5)):
    central = central_angle(arrival_deg)
    rays = [ground(central, radians(azimuth)) - PLATFORM for azimuth in azimuths_deg]
    loss_db = min(min(12 * (angle_deg(ray, AXIS) / BEAMWIDTH_DEG) ** 2, 30) for ray in rays)
    return EIRP_DBW - loss_db - 10 * log10(250 / 1.2 * 4 * pi * rays[0] @ rays[0])


def limit(t):
    return 0.875 * t - 143 if t < 8 else 2.58 * t - 156.6 if t < 20 else 0.375 * t - 112.5 if t < 60 else -90


margin = lambda t: limit(t) - flux(t, [70])
coarse = min(np.linspace(0, 90, 1801), key=margin)
least = optimize.minimize_scalar(margin, bounds=(coarse - 0.05, coarse + 0.05), options={'xatol': 1e-9}).x
print('arrival_deg,flux_dbw_m2_mhz,margin_db')
for t in [0, 1, 5, 10, 19, 21, 22, 23, 24, 25, 26, 27, 28, 29, 45, 75, 90, least]:
    print(f'{t:.6g},{flux(t):.8f},{limit(t) - flux(t):.8f}')
