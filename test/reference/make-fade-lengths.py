"""Counts fades on the 600 km ray of turbulence-fade.csv, whose own lengths there rest on few fades.

    python3 make-fade-lengths.py > fade-lengths.csv

It shares no code with the product, and takes some minutes. The levels are that table's. Each field has screens of its
own, and is seen twice, a millimetre of air apart. The standard error is from how the fields differ.
"""
import numpy as np
from scipy import fft, special

LENGTH, ALTITUDE, WIND, K, INNER = 600e3, 21e3, 24, 2 * np.pi / 1550e-9, 0.1
CASES = [(0.15, 1e-2, 13.27), (0.15, 1e-3, 16.63), (0.3, 1e-2, 10.97), (0.3, 1e-3, 13.74)]
LAYERS, SIZE, FIELDS, DRIFT, EARTH = 14, 1024, 240, 1e-3, 6371e3

u = (np.arange(140000) + 0.5) / 140000
h = np.sqrt((EARTH + ALTITUDE) ** 2 - LENGTH**2 * u * (1 - u)) - EARTH
cn2 = 0.00594 * (WIND / 27) ** 2 * (1e-5 * h) ** 10 * np.exp(-h / 1000) + 2.7e-16 * np.exp(-h / 1500)
weight = cn2 * (u * (1 - u)) ** (5 / 6) * LENGTH / u.size
layer = np.minimum((LAYERS * weight.cumsum() / weight.sum()).astype(int), LAYERS - 1)
places = np.bincount(layer, weight * u) / np.bincount(layer, weight)
strengths = np.bincount(layer, weight) / (places * (1 - places)) ** (5 / 6)
step = min(np.sqrt(LENGTH / K), (1.46 * K**2 * np.mean(cn2 * u ** (5 / 3)) * LENGTH) ** -0.6) / 8

along = 2 * np.pi * fft.fftfreq(SIZE, step)
kappa = np.maximum(np.hypot(along[:, None], along), 1e-9)
amplitudes, propagators = [], []
for place, later, strength in zip(places, [*places[1:], 1], strengths):
    x = kappa / place * INNER / 3.3
    bump = np.maximum(0, 1 + 1.802 * x - 0.254 * x ** (7 / 6)) * np.exp(-x * x)
    rms = np.sqrt(2 * np.pi * K**2 * 0.033 * strength * place ** (5 / 3) * kappa ** (-11 / 3) * bump) * along[1]
    rms[0, 0] = 0
    amplitudes.append(rms.astype(np.float32))
    propagators.append(np.exp(-0.5j * kappa**2 * LENGTH * (1 / place - 1 / later) / K).astype(np.complex64))
fine = 2 * np.pi * fft.fftfreq(2 * SIZE, step / 2)
rim = np.maximum(np.hypot(fine[:, None], fine[: SIZE + 1]), 1e-9) / 2
discs = {d: (2 * special.j1(rim * d) / (rim * d)).astype(np.float32) for d, _, _ in CASES}
kept = np.r_[: SIZE // 2, -SIZE // 2 : 0]


def powers(spectra, drift):
    field = np.ones((SIZE, SIZE), np.complex64)
    for screen, place, propagator in zip(spectra, places, propagators):
        phase = fft.ifft2(screen * np.exp(-1j * along * drift / place).astype(np.complex64), norm='forward').real
        spectrum = fft.fft2(field * (np.cos(phase) + 1j * np.sin(phase)), norm='forward') * propagator
        field = fft.ifft2(spectrum, norm='forward')
    padded = np.zeros((2 * SIZE, 2 * SIZE), np.complex64)
    padded[np.ix_(kept, kept)] = spectrum
    intensity = fft.rfft2(np.abs(fft.ifft2(padded, norm='forward')) ** 2)
    return {d: fft.irfft2(intensity * disc) for d, disc in discs.items()}


random = np.random.default_rng(1)
counts = np.zeros((len(CASES), 2, FIELDS))
for index in range(FIELDS):
    spectra = [rms * random.standard_normal((SIZE, 2 * SIZE), np.float32).view(np.complex64) for rms in amplitudes]
    before, after = powers(spectra, 0), powers(spectra, DRIFT)
    for case, (d, _, fade_db) in enumerate(CASES):
        was, now = (power[d] < 10 ** (-fade_db / 10) for power in (before, after))
        counts[case, :, index] = was.mean(), (was != now).mean() / (2 * DRIFT)

print('distance_km,aperture_diameter_m,share,share_seen,expected_fade_length_m,standard_error_m')
for (d, share, _), (under, crossings) in zip(CASES, counts):
    length = under.mean() / crossings.mean()
    error = (under - length * crossings).std() / crossings.mean() / np.sqrt(FIELDS)
    print(f'{LENGTH / 1e3:g},{d},{share},{under.mean():.3g},{length:.3g},{error:.1g}')
