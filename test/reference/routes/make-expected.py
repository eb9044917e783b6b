"""Works out the planned examples from their JSON with SciPy and mpmath, sharing no code with the product.

    python3 make-expected.py ITU_FOLDER > expected.csv
    python3 make-expected.py ITU_FOLDER rates > expected-rates.csv

ITU_FOLDER holds the line tables of P.676 and the coefficients of P.838. Only what the examples use is covered:
tracking dishes, circular polarisation, Hufnagel-Valley turbulence, background aerosol and 1550 nm.
The lasers follow Gamma-Gamma, whatever law the files name.
"""
import csv, json, sys
from pathlib import Path
import mpmath
import numpy as np
from numpy import arccos, arcsin, arctan2, cos, exp, log, log10, pi, radians, sin, sqrt
from scipy import integrate, optimize, special, stats

ITU = Path(sys.argv[1])
OXYGEN, VAPOUR = (np.loadtxt(ITU / f'p676-{gas}-lines.csv', delimiter=',', skiprows=1).T[:, :, None] for gas in ('oxygen', 'water-vapour'))
RAIN = list(csv.DictReader(open(ITU / 'p838-coefficients.csv')))
DVB_S2 = list(csv.DictReader(open(Path(__file__).parents[1] / 'dvb-s2.csv')))
A, E2 = 6378.137, 6.69437999014e-3
AEROSOL = {  # LOWTRAN 7 background, 11 to 25 km, in 1e-4 per km at 550 nm
    'spring-summer': [7.99, 6.41, 5.17, 4.42, 3.95, 3.82, 4.25, 5.2, 5.81, 5.89, 5.02, 4.2, 3, 1.98, 1.31],
    'autumn-winter': [7.14, 6.64, 6.23, 6.45, 6.43, 6.41, 6, 5.62, 4.91, 4.23, 3.52, 2.95, 2.42, 1.9, 1.5]}
either = lambda outages: -np.expm1(sum(np.log1p(-min(p, 1 - 1e-16)) for p in outages))


def place(node):
    """Earth-centred km, the local vertical, and the height in km."""
    p = node['position']
    lat, lon, h = radians(p['latitudeDeg']), radians(p['longitudeDeg']), p.get('altitudeKm') or p['heightM'] / 1e3
    up, n = np.array([cos(lat) * cos(lon), cos(lat) * sin(lon), sin(lat)]), A / sqrt(1 - E2 * sin(lat) ** 2)
    return (n + h) * up - [0, 0, E2 * n * sin(lat)], up, h


def height(point):
    p, lat = np.hypot(*point[:2]), 0
    for _ in range(8):
        n = A / sqrt(1 - E2 * sin(lat) ** 2)
        lat = arctan2(point[2] + E2 * n * sin(lat), p)
    return p / cos(lat) - n


def atmosphere(h):
    g = 6356.766 * h / (6356.766 + h)
    t = np.select([g <= 11, g <= 20], [288.15 - 6.5 * g, 216.65], 196.65 + g)
    return t, np.select([g <= 11, g <= 20], [1013.25 * (t / 288.15) ** (34.1632 / 6.5), 226.3226 * exp(-34.1632 * (g - 11) / 216.65)], 54.7498 * (216.65 / t) ** 34.1632)


def gas_db(f, hs, hp, rho0, el):
    q = exp(.01) - 1
    lo, hi = np.floor(100 * log(1e4 * hs * q + 1) + 1), np.ceil(100 * log(1e4 * hp * q + 1) + 1)
    dh = (hp - hs) * exp(.01) * q / (exp(hi / 100) - exp(lo / 100)) * exp((np.arange(lo, hi) - 1) / 100)
    h = hs + np.cumsum(dh) - dh
    T, P = atmosphere(h + dh / 2)
    e = np.maximum(rho0 * exp(-(h + dh / 2) / 2) * T / 216.7, 2e-6 * P)
    pd, t, r = P - e, 300 / T, 6371 + h
    n = 1 + 1e-6 * (77.6 * pd / T + 72 * e / T + 3.75e5 * e / T ** 2)
    shape = lambda f0, w, d: f / f0 * sum((w - d * x) / (x ** 2 + w ** 2) for x in (f0 - f, f0 + f))
    f0, a1, a2, a3, a4, a5, a6 = OXYGEN
    lines = (a1 * 1e-7 * pd * t ** 3 * exp(a2 * (1 - t)) * shape(f0, np.hypot(a3 * 1e-4 * (pd * t ** (.8 - a4) + 1.1 * e * t), 1.5e-3), (a5 + a6 * t) * 1e-4 * P * t ** .8)).sum(0)
    f0, b1, b2, b3, b4, b5, b6 = VAPOUR
    w = b3 * 1e-4 * (pd * t ** b4 + b5 * e * t ** b6)
    lines += (b1 * .1 * e * t ** 3.5 * exp(b2 * (1 - t)) * shape(f0, .535 * w + sqrt(.217 * w ** 2 + 2.1316e-12 * f0 ** 2 / t), 0)).sum(0)
    wd = 5.6e-4 * P * t ** .8
    gamma = .182 * f * (lines + f * pd * t ** 2 * (6.14e-5 / (wd * (1 + (f / wd) ** 2)) + 1.4e-12 * pd * t ** 1.5 / (1 + 1.9e-5 * f ** 1.5)))
    apparent = el
    for _ in range(12):
        b = n[0] * r[0] * cos(apparent) / n
        psi = (arcsin(b / r) - arcsin(b / (r + dh))).sum()
        apparent += el - arctan2((6371 + hp) * cos(psi) - r[0], (6371 + hp) * sin(psi))
    return (gamma * (sqrt((r + dh) ** 2 - b ** 2) - sqrt(r ** 2 - b ** 2))).sum()


def rain_curve(f, el, lat, hs, rate, top):
    def fit(quantity):
        rows = [{k: float(v) for k, v in row.items() if k != 'quantity'} for row in RAIN if row['quantity'] == quantity]
        return sum(r['a'] * exp(-((log10(f) - r['b']) / r['c']) ** 2) for r in rows) + rows[0]['slope'] * log10(f) + rows[0]['offset']
    kh, kv = 10 ** fit('k_h'), 10 ** fit('k_v')
    g = (kh + kv) / 2 * rate ** ((kh * fit('alpha_h') + kv * fit('alpha_v')) / (kh + kv))
    depth, s, chi = top - hs, sin(el), max(0, 36 - abs(lat))
    lg = depth / s * cos(el)
    lr = depth / s * min(1, 1 / (1 + .78 * sqrt(lg * g / f) - .38 * (1 - exp(-2 * lg))))
    a = g * lr / (1 + sqrt(s) * (31 * (1 - exp(-np.degrees(el) / (1 + chi))) * sqrt(lr * g) / f ** 2 - .45))
    return lambda p: a * (p / .01) ** -(.655 + .033 * log(p) - .045 * log(a) - (p < 1) * .005 * chi * (1 - p) * s)


def cloud_db_per_kg(f):
    t = 300 / 273.75 - 1
    e0, fp = 77.66 + 103.3 * t, 20.2 - 146 * t + 316 * t * t
    eps = .9329 * e0 / (1 - 1j * f / fp) + (.0671 * e0 - 3.52) / (1 - 1j * f / (39.8 * fp)) + 3.52
    return .819 * f * eps.imag / abs(2 + eps) ** 2 * (.1522 * exp(-(f + 23.9589) ** 2 / 3299.1) + 11.51 * exp(-(f - 219.2096) ** 2 / 2759500) - 10.4912)


def carrier(hop, is_up):
    """A direction's modem, its bandwidth in MHz and its number of polarisations."""
    modem = hop['modem'] if is_up or hop['downlinkModem'] == 'same' else hop['downlinkModem']
    return modem, (not is_up and hop['downlinkBandwidthMhz']) or hop['bandwidthMhz'], 1 + ('dual' in hop['polarisation'])


def ladder(hop, is_up):
    """Pairs of rate and C/N: each MODCOD, with a roll-off of 0.2 and 1 dB of margin, or the ends of the 3GPP NR bound."""
    modem, mhz, count = carrier(hop, is_up)
    if modem == 'dvb-s2':
        return [(count * float(row['efficiency_bits_per_symbol']) * mhz / 1.2, float(row['esn0_db']) + 1 - 10 * log10(1.2)) for row in DVB_S2]
    return [(count * (.4 if is_up else .6) * mhz * np.log2(1 + 10 ** (db / 10)), db) for db in (-10, 22 if is_up else 30)]


def required_snr_db(hop, is_up, rate):
    modem, mhz, count = carrier(hop, is_up)
    if modem == 'dvb-s2':
        return min(db for mbps, db in ladder(hop, is_up) if mbps >= rate)
    return max(-10, 10 * log10(2 ** (rate / (count * (.4 if is_up else .6) * mhz)) - 1))


def radio_hop(hop, ground, hap):
    """A function from a rate to the hop's margin and its two-way outage."""
    (g, up, hs), (h, _, hp), climate, dish = place(ground), place(hap), ground['climate'], ground['radio']
    km = np.linalg.norm(h - g)
    el, tc = arcsin((h - g) @ up / km), climate['temperatureC']
    T = tc + 273.15
    e = climate['humidityPercent'] / 100 * (1 + 1e-4 * (7.2 + atmosphere(hs)[1] * (.032 + 5.9e-6 * tc ** 2))) * 6.1121 * exp((18.678 - tc / 234.5) * tc / (tc + 257.14))

    def way(f, tx, rx):
        _, mhz, count = carrier(hop, tx is dish)
        wave = .299792458 / f
        gas, cloud = gas_db(f, hs, hp, 216.7 * e / T * exp(hs / 2), el), cloud_db_per_kg(f) * climate['cloudWaterKgM2'] / sin(el)
        gains = sum(10 * log10(r['dishEfficiency'] * (pi * r['dishDiameterM'] / wave) ** 2) - r['radioLossDb'] for r in (tx, rx))
        noise = 10 * log10(1.380649e-23 * rx['systemTemperatureK'] * mhz * 1e6) + 30
        snr = tx['radioPowerDbm'] - 10 * log10(count) + gains - 20 * log10(4e3 * pi * km / wave) - gas - noise
        x = 1.22 * dish['dishEfficiency'] * dish['dishDiameterM'] ** 2 * f * (sqrt(sin(el) ** 2 + 2.35e-4) + sin(el)) / 2000
        sigma = (3.6e-3 + 1e-4 * (72 * e / T + 3.75e5 * e / T ** 2)) * f ** (7 / 12) / sin(el) ** 1.2
        sigma *= sqrt(3.86 * (x * x + 1) ** (11 / 12) * sin(11 / 6 * arctan2(1, x)) - 7.08 * x ** (5 / 6))
        rain, k = rain_curve(f, el, ground['position']['latitudeDeg'], hs, climate['rainRateMmH'], climate['rainHeightKm']), 10 ** (hop['kDb'] / 10)
        peak = exp(optimize.minimize_scalar(lambda u: -rain(exp(u)), bounds=(log(.001), log(5)), method='bounded', options={'xatol': 1e-9}).x)
        sky = lambda db: 275 - 272.3 * 10 ** (-db / 10)

        def outage(p, margin):
            wet = cloud + (p <= 5) * rain(np.maximum(p, peak))
            drop = np.hypot(wet, (p <= 50) * sigma * np.polyval([-.061, .072, -1.71, 3], log10(p)))
            if rx is dish:
                drop += 10 * log10(1 + (sky(gas + wet) - sky(gas)) / rx['systemTemperatureK'])
            return stats.ncx2.cdf(2 * (k + 1) * 10 ** (np.minimum(drop - margin, 10) / 10), 2, 2 * k)
        return snr, peak, outage

    snrs, peaks, (up_out, down_out) = zip(way(hop['uplinkFrequencyGhz'], dish, hap['radio']), way(hop['downlinkFrequencyGhz'], hap['radio'], dish))
    spans = [np.geomspace(low * (1 + 1e-12), high, points) for low, high, points in ((max(peaks), 5, 6001), (5, 50, 601), (50, 100, 3))]

    def at(rate):
        up, down = (snr - required_snr_db(hop, is_up, rate) for snr, is_up in zip(snrs, (True, False)))
        return min(up, down), (max(peaks) + sum(integrate.simpson(1 - (1 - up_out(p, up)) * (1 - down_out(p, down)), x=p) for p in spans)) / 100
    return at


def sun_share(sight, keep_out):
    sun, dr = arcsin(sin(radians(23.44)) * sin(np.linspace(0, 2 * pi, 2000000, endpoint=False))), arcsin(sight[2])
    return arccos(np.clip((cos(radians(keep_out)) - sin(sun) * sin(dr)) / (cos(sun) * cos(dr)), -1, 1)).mean() / pi


def laser_way(hop, sender, receiver, state):
    """The outage of one direction in one state while the ray is clear, and the ray's lowest height."""
    start, end, tx, rx = place(sender)[0], place(receiver)[0], sender['optical'], receiver['optical']
    L, k, w0, D = 1e3 * np.linalg.norm(end - start), 2 * pi / 1550e-9, tx['beamRadiusM'], rx['apertureDiameterM']
    u = np.linspace(0, 1, 20001)
    x = (1 - cos(pi * u)) / 2
    h = height(end[:, None] + np.outer(start - end, x))
    along = lambda y: integrate.simpson(y * pi / 2 * sin(pi * u), x=u)
    cn2 = .00594 * (state['windMps'] / 27) ** 2 * (h / 100) ** 10 * exp(-h) + 2.7e-16 * exp(-h / 1.5)
    mean = lambda f: along(cn2 * f)
    theta0, lambda0 = 1 + L * sqrt((tx['divergenceUrad'] / 2e6) ** 2 - (2 / (k * w0)) ** 2) / w0, 2 * L / (k * w0 ** 2)
    w, theta, U = w0 * np.hypot(theta0, lambda0), theta0 / (theta0 ** 2 + lambda0 ** 2), k ** (7 / 6) * L ** (11 / 6)
    lam, spread, d2 = 2 * L / (k * w * w), 8 / 3 * mean(x ** (5 / 3)), k * D * D / (4 * L)
    sb2 = 8.7 * U * mean(((lam * x * x + 1j * x * (1 - (1 - theta) * x)) ** (5 / 6)).real - lam ** (5 / 6) * x ** (5 / 3))
    wlt = w * sqrt(1 + 1.33 * 1.23 * U * spread * lam ** (5 / 6))
    q, m = (2 * pi * w0 * (.16 * k * k * L * spread) ** .6) ** 2, theta0 + (1 - theta0) * x
    wander = 7.25 * L ** 3 * w0 ** (-1 / 3) * mean(x * x * (m ** (-1 / 3) - (q / (1 + q * m * m)) ** (1 / 6)))
    large = .49 * sb2 / (1 + .18 * d2 + .56 * (1 + theta) * sb2 ** 1.2) ** (7 / 6)
    small = .51 * sb2 * (1 + .69 * sb2 ** 1.2) ** (-5 / 6) / (1 + .9 * d2 + .62 * d2 * sb2 ** 1.2)
    a = 1 / (4.42 * 1.23 * U * 11 / 6 * mean(x ** (5 / 6)) * (2 * L / (k * wlt ** 2)) ** (5 / 6) * wander / wlt ** 2 + np.expm1(large))
    b, v = 1 / np.expm1(small), sqrt(pi / 2) * D / 2 / wlt
    g = wlt ** 2 * sqrt(pi) * special.erf(v) / (2 * v * exp(-v * v)) / (2e-6 * L * tx['jitterUrad']) ** 2
    T, P = atmosphere(h)
    beta = 1.856e-4 * P / 1013.25 * 273.15 / T + .112e-4 * exp(np.interp(h, range(11, 26), log(AEROSOL[state['season']])))
    received = tx['laserPowerDbm'] - tx['opticsLossDb'] - rx['opticsLossDb'] - 4.3429e-3 * L * along(beta) + 20 * log10(special.erf(v))
    z = 10 ** ((rx['sensitivityDbm'] - received) / 10) * hop['dataRateGbps'] / rx['referenceRateGbps']
    with mpmath.workdps(40):
        return float(g * mpmath.meijerg([[1], [g + 1]], [[g, a, b], [0]], a * b * z) / (mpmath.gamma(a) * mpmath.gamma(b))), h.min()


def laser_hop(hop, one, other, states):
    """The two-way outage in each state."""
    line = place(other)[0] - place(one)[0]
    sun = sum(sun_share(sign * line / np.linalg.norm(line), end['optical']['sunKeepOutDeg']) for sign, end in ((1, one), (-1, other)))
    ways = [(laser_way(hop, one, other, state), laser_way(hop, other, one, state)) for state in states]
    return [1 if out[1] < state['cloudTopKm'] else either([sun, out[0], back[0]]) for state, (out, back) in zip(states, ways)]


def parts(scenario):
    return zip(scenario['hops'], scenario['nodes'], scenario['nodes'][1:])


def print_outages():
    print('example,hop,expected_outage,expected_margin_db')
    for name in ('route', 'tropical', 'dateline'):
        scenario = example(name)
        radios, lasers = [], []
        for hop, one, other in parts(scenario):
            if hop['kind'] == 'radio':
                margin, outage = radio_hop(hop, *ground_first(one, other))(scenario['requiredRateMbps'])
                radios.append(outage)
                print(f"{name},{hop['id']},{outage:.6e},{margin:.5f}")
            else:
                lasers.append(laser_hop(hop, one, other, scenario['upperAir']['states']))
                print(f"{name},{hop['id']},{average(scenario, lasers[-1]):.6e},")
        print(f'{name},,{either(radios + [average(scenario, [either(state) for state in zip(*lasers)])]):.6e},')


def rates(scenario):
    """The mean rate and the rate at the target, of a chain with one laser."""
    radios = [radio_hop(hop, *ground_first(*ends)) for hop, *ends in parts(scenario) if hop['kind'] == 'radio']
    (laser, *ends), = (part for part in parts(scenario) if part[0]['kind'] == 'optical')
    light = {1e3 * gbps: average(scenario, laser_hop({**laser, 'dataRateGbps': gbps}, *ends, scenario['upperAir']['states']))
             for gbps in [laser['dataRateGbps'], *laser['fallbackRatesGbps']]}
    ladders = [list(light)] + [[mbps for mbps, _ in ladder(hop, is_up)] for hop in scenario['hops'] if hop['kind'] == 'radio' for is_up in (True, False)]
    edges = [0] + sorted({mbps for steps in ladders for mbps in steps if mbps <= min(map(max, ladders))})
    outage = lambda rate: either([at(rate)[1] for at in radios] + [light[min(mbps for mbps in light if mbps >= rate)]])
    if all(hop.get('modem') != '3gpp-nr' for hop in scenario['hops']):
        outages = np.array([outage(rate) for rate in edges[1:]])
        return np.diff(edges) @ (1 - outages), max([0] + [rate for rate, p in zip(edges[1:], outages) if p <= scenario['targetOutage']])
    mean = sum(integrate.quad(lambda rate: 1 - outage(rate), low, high, epsrel=1e-6)[0] for low, high in zip(edges, edges[1:]))
    return mean, optimize.bisect(lambda rate: outage(rate) - scenario['targetOutage'], edges[1], edges[-1], rtol=1e-8)


def print_rates():
    print('example,settings,expected_mean_mbps,expected_at_target_mbps')
    for name, settings in (
            ('route', {'targetOutage': 1e-4}),
            ('route', {'radioPowerDbm': 0, 'targetOutage': .02}),
            ('route', {'radioPowerDbm': 8, 'polarisation': 'dual-circular', 'downlinkBandwidthMhz': 150, 'targetOutage': .01}),
            ('route', {'laserPowerDbm': 0, 'fallbackRatesGbps': [.6, .2], 'targetOutage': .01}),
            ('route', {'radioPowerDbm': 3, 'modem': '3gpp-nr'}),
            ('tropical', {'downlinkModem': 'dvb-s2', 'modem': '3gpp-nr', 'targetOutage': .015})):
        scenario = example(name, lambda thing: {key: settings.get(key, value) for key, value in thing.items()})
        words = ' '.join(f"{key}={';'.join(map(str, np.atleast_1d(value)))}" for key, value in settings.items())
        print(name, words, *(f'{mbps:.7g}' for mbps in rates(scenario)), sep=',')


example = lambda name, edit=dict: json.loads((Path(__file__).parents[3] / f'examples/{name}.json').read_text(), object_hook=edit)
ground_first = lambda *ends: sorted(ends, key=lambda node: node['kind'])
average = lambda scenario, outages: np.average(outages, weights=[state['weight'] for state in scenario['upperAir']['states']])
print_rates() if 'rates' in sys.argv else print_outages()
