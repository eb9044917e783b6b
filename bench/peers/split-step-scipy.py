"""Prints the milliseconds that SciPy takes over one field, in complex64 on one core, and its scintillation index.

The argument is the layered air, its grid and the aperture, as JSON. Whatever stays the same is made beforehand.
"""

import json
import sys
import timeit

import numpy as np
from scipy import fft, special

RUNS = 15

job = json.loads(sys.argv[1])
air, size, step = job["air"], job["grid"]["size"], job["grid"]["stepM"]
fractions, fresnel = air["fractions"], air["fresnelLengthM"]
random = np.random.default_rng(1)


def wavenumbers(count, spacing):
    along = 2 * np.pi * fft.fftfreq(count, spacing)
    return np.maximum(np.hypot(along[:, None], along[None, :]), 1e-9)


kappa = wavenumbers(size, step)


def amplitude(u):
    strength = air["rytovVariance"] / (2.25 * (u * (1 - u)) ** (5 / 6) * fresnel ** (5 / 3) * len(fractions))
    x = kappa * air["innerScaleM"] / (3.3 * u)
    bump = np.maximum(0, 1 + 1.802 * x - 0.254 * x ** (7 / 6)) * np.exp(-x * x)
    rms = np.sqrt(2 * np.pi * 0.033 * strength * u ** (5 / 3) * kappa ** (-11 / 3) * bump) * 2 * np.pi / (size * step)
    rms[0, 0] = 0
    return rms.astype(np.float32)


amplitudes = [amplitude(u)[:, : size // 2 + 1] * np.float32(np.sqrt(0.5)) for u in fractions]
for half in amplitudes:
    half[:, 0] *= np.sqrt(2)
propagators = [
    np.exp(-0.5j * (kappa * fresnel) ** 2 * (1 / u - 1 / later)).astype(np.complex64)
    for u, later in zip(fractions, fractions[1:] + [1])
]
rim = wavenumbers(2 * size, step / 2)[:, : size + 1] * job["apertureDiameterM"] / 2
disc = (2 * special.j1(rim) / rim).astype(np.float32)
kept = np.r_[: size // 2, -size // 2 : 0]
phasor = np.empty((size, size), np.complex64)


def received_power():
    field = np.ones((size, size), np.complex64)
    for layer, (rms, propagator) in enumerate(zip(amplitudes, propagators)):
        noise = random.standard_normal((size, size + 2), np.float32).view(np.complex64)
        phase = fft.irfft2(noise * rms, norm="forward", overwrite_x=True)
        np.cos(phase, out=phasor.real)
        np.sin(phase, out=phasor.imag)
        field *= phasor
        spectrum = fft.fft2(field, norm="forward", overwrite_x=True)
        spectrum *= propagator
        if layer < len(fractions) - 1:
            field = fft.ifft2(spectrum, norm="forward", overwrite_x=True)
    padded = np.zeros((2 * size, 2 * size), np.complex64)
    padded[np.ix_(kept, kept)] = spectrum
    fine = fft.ifft2(padded, norm="forward", overwrite_x=True)
    return fft.irfft2(fft.rfft2(fine.real**2 + fine.imag**2) * disc, overwrite_x=True)


seconds = min(timeit.repeat(received_power, number=1, repeat=RUNS))
print(json.dumps([1000 * seconds, float(np.mean([received_power().var() for _ in range(4)]))]))
