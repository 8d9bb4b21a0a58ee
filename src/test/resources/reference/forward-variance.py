"""Writes forward-variance.csv: calls on VIX and on forward variance swaps, by methods that the engine does not use.

    python3 forward-variance.py > forward-variance.csv

Heston and Bates integrate scipy's noncentral chi-square. The 3/2 model integrates its mean variance over time, and then against that law.
Bergomi's factors are integrated on a fixed, fine grid. Drimus's model, over one period, inverts a Mellin transform.
Values are undiscounted, in index points or in variance, and good to about 1e-10 of the mean.
"""
import numpy as np
from scipy import integrate, optimize, special, stats

WINDOW = 30 / 365
rng = np.random.default_rng(14)


def spread(least, most):
    return float(f"{least * (most / least) ** rng.random():.4g}")


def uniform(least, most):
    return round(rng.uniform(least, most), 3)


def decayed(rate, years):
    return -np.expm1(-rate * years) / rate if rate else years


def quad(f, edges):
    return sum(integrate.quad(f, a, b, epsabs=1e-14, epsrel=1e-12, limit=400)[0] for a, b in zip(edges, edges[1:]) if b > a)


def gauss(edges, points):
    x, w = special.roots_legendre(points)
    edges = np.asarray(edges, float)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + x)).ravel(), (half * w).ravel()


def heston(index, expiry, start, end, jumps):
    if rng.random() < 0.3:  # the size of a fit to March 2020
        v0, kappa, theta, sigma = uniform(0.3, 0.9), uniform(3, 10), uniform(0.05, 0.15), uniform(2, 5)
    else:
        v0, kappa, theta, sigma = spread(0.01, 0.2), spread(0.2, 8), spread(0.02, 0.12), spread(0.1, 2.5)
    model = f"v0:{v0},kappa:{kappa},theta:{theta},sigma:{sigma},rho:-0.7"
    slope = np.exp(-kappa * (start - expiry)) * decayed(kappa, end - start) / (end - start)
    floor = theta * (1 - slope)
    if jumps:
        rate, mean, deviation = spread(0.1, 4), uniform(-0.25, 0.1), spread(0.03, 0.25)
        model += f",jumpIntensity:{rate},jumpMean:{mean},jumpVolatility:{deviation}"
        floor += rate * (2 * (np.expm1(mean + deviation**2 / 2) - mean) if index else mean**2 + deviation**2)
    scale = sigma**2 * decayed(kappa, expiry) / 4
    law = stats.ncx2(4 * kappa * theta / sigma**2, v0 * np.exp(-kappa * expiry) / scale, scale=scale)
    value = (lambda y: 100 * np.sqrt(y)) if index else (lambda y: y)
    square = (lambda x: (x / 100) ** 2) if index else (lambda x: x)
    levels = [value(floor + slope * max(law.mean() + n * law.std(), 0)) for n in (-9, -3, 0, 3, 9, 30, 100, 2000)]

    def call(strike):
        least = max(strike, value(floor))
        edges = [least] + [x for x in levels if x > least]
        return least - strike + quad(lambda x: law.sf((square(x) - floor) / slope), edges)

    return ("BATES" if jumps else "HESTON"), model, call


def three_halves(index, expiry, start, end):
    v0, kappa, theta, sigma = spread(0.02, 0.5), spread(1, 40), spread(0.03, 0.3), spread(2, 12)
    order = 1 + 2 * kappa / sigma**2
    points, weights = gauss(np.r_[0, 0.5 ** np.arange(56, 0, -1), 1 - 0.25 ** np.arange(1, 19), 1], 10)

    def variation(v, years):
        """The integral over time of E v, which is 2 / sigma^2 times that of (1 - s)^(order - 1) E1(z s) over s."""
        if years == 0:
            return 0
        z = 2 / (sigma**2 * v * decayed(-kappa * theta, years))
        return 2 / sigma**2 * (weights * (1 - points) ** (order - 1)) @ special.exp1(z * points)

    scale = sigma**2 * decayed(kappa * theta, expiry) / 4
    law = stats.ncx2(2 * order + 2, np.exp(-kappa * theta * expiry) / v0 / scale, scale=scale)

    def value(log_reciprocal):
        v = np.exp(-log_reciprocal)
        y = (variation(v, end - expiry) - variation(v, start - expiry)) / (end - start)
        return 100 * np.sqrt(y) if index else y

    low, high = np.log(law.ppf(1e-15)), np.log(law.isf(1e-15))

    def call(strike):
        if value(low) <= strike:
            return 0
        last = high if value(high) >= strike else optimize.brentq(lambda x: value(x) - strike, low, high, xtol=1e-13)
        x, w = gauss(np.linspace(low, last, 17), 16)
        return (w * law.pdf(np.exp(x)) * np.exp(x)) @ (np.array([value(each) for each in x]) - strike)

    return "THREE_HALVES", f"v0:{v0},kappa:{kappa},theta:{theta},sigma:{sigma},rho:-0.8", call


def bergomi(index, expiry, start, end, two):
    breaks = sorted(round(start + (end - start) * rng.uniform(-0.3, 1.3), 5) for _ in range(4))
    ends = [b for b in breaks if b > 0] + [50]
    levels = [spread(0.02, 0.4) for _ in ends]
    curve = ",".join(f"{{endYears:{e},variance:{v}}}" for e, v in zip(ends, levels))
    nu, k1, k2 = spread(0.5, 4), spread(1, 60), spread(0.05, 2)
    theta, rho = (uniform(0.05, 0.7), uniform(-0.6, 0.9)) if two else (0, 0)
    w1, w2 = 2 * nu * np.array([1 - theta, theta]) / np.sqrt((1 - theta) ** 2 + theta**2 + 2 * rho * theta * (1 - theta))
    u, w = gauss(sorted({*np.linspace(start, end, 7), *(e for e in ends if start < e < end)}), 14)
    w = w * np.array(levels)[np.searchsorted(ends, u)] / (end - start)
    fast, slow = w1 * np.exp(-k1 * (u - expiry)), w2 * np.exp(-k2 * (u - expiry))
    c11, c22, c12 = decayed(2 * k1, expiry), decayed(2 * k2, expiry), rho * decayed(k1 + k2, expiry)
    # The inner normal is the sum of the two standardised factors, so every forward variance rises with it.
    r = c12 / np.sqrt(c11 * c22)
    along = (fast * np.sqrt(c11) + slow * np.sqrt(c22)) * np.sqrt((1 + r) / 2)
    across = (fast * np.sqrt(c11) - slow * np.sqrt(c22)) * np.sqrt((1 - r) / 2)

    def value(z, other):
        y = np.exp(np.multiply.outer(z, along) + other * across - (along**2 + across**2) / 2) @ w
        return 100 * np.sqrt(y) if index else y

    def given(other, strike):
        if value(20, other) <= strike:
            return 0
        first = -12 if value(-12, other) >= strike else optimize.brentq(lambda z: value(z, other) - strike, -12, 20, xtol=1e-13)
        z, weights = gauss(np.linspace(first, 20, 13), 16)
        return (weights * stats.norm.pdf(z)) @ (value(z, other) - strike)

    def call(strike):
        others, weights = gauss(np.linspace(-12, 12, 13), 14)
        return (weights * stats.norm.pdf(others)) @ np.array([given(other, strike) for other in others])

    terms = f"nu:{nu},theta:{theta},k1:{k1},k2:{k2},rho12:{rho},rhoSpot1:-0.3,rhoSpot2:-0.3" if two else f"kappa:{k1},sigma:{2 * nu},rho:-0.7"
    return ("BERGOMI_TWO_FACTOR" if two else "BERGOMI"), f"forwardVariances:[{curve}],{terms}", call


def drimus(expiry, start, end):
    omega, k1, k2, k_jump, theta, rho = spread(1, 4), spread(2, 8), spread(0.1, 1), spread(1, 5), uniform(0.1, 0.5), uniform(-0.3, 0.6)
    variance, size, intensity, lead = spread(0.03, 0.2), spread(0.05, 0.4), spread(0.5, 4), start - expiry
    w1, w2 = omega * np.exp(-k1 * lead), omega * theta * np.exp(-k2 * lead)
    gaussian = w1**2 * decayed(2 * k1, expiry) + w2**2 * decayed(2 * k2, expiry) + 2 * rho * w1 * w2 * decayed(k1 + k2, expiry)
    ages, age_weights = gauss(np.linspace(0, expiry, 5), 12)
    sizes, size_weights = gauss(np.r_[0, 0.02 * 1.2 ** np.arange(43)], 16)
    jumps = np.multiply.outer(omega * size * np.exp(-k_jump * (lead + ages)), sizes)
    reach = np.sqrt(70 / gaussian)
    u, w = gauss(np.r_[0, np.geomspace(0.25, reach, 40)], 16)

    def log_moment(z):
        change = (np.expm1(z * np.log1p(jumps)) - z * jumps) @ (size_weights * np.exp(-sizes))
        return z * (z - 1) * gaussian / 2 + intensity * (age_weights @ change)

    moments = np.exp([log_moment(0.5 + 1j * each) for each in u])

    def call(strike):
        if strike == 0:
            return variance
        return variance - np.sqrt(variance * strike) / np.pi * (w @ ((moments * (variance / strike) ** (1j * u)).real / (u * u + 0.25)))

    return "FORWARD_VARIANCE", (
        f"periodYears:5,forwardVariances:[{{endYears:1,variance:{variance}}}],omega:{omega},k1:{k1},k2:{k2},kJump:{k_jump},theta:{theta},"
        f"rho12:{rho},varianceJumpMean:{size},rhoSpot1:-0.5,rhoSpot2:-0.3,"
        f"referenceSmile:{{volatility:0.15,jumpIntensity:{intensity},jumpMean:-0.1,jumpVolatility:0.06}}"), call


print("underlying|model|expiry|start|end|strike|mean|call|parameters")
for index in (True, False):
    for row in range(200 if index else 300):
        expiry = spread(0.003, 2)
        start = expiry if index or rng.random() < 0.6 else round(expiry + spread(0.01, 0.3), 6)
        end = start + WINDOW if index else round(start + spread(0.08, 2), 6)
        if row >= 200:
            name, model, call = drimus(expiry, start, end)
        elif row % 5 < 2:
            name, model, call = heston(index, expiry, start, end, row % 5 == 1)
        elif row % 5 == 2:
            name, model, call = three_halves(index, expiry, start, end)
        else:
            name, model, call = bergomi(index, expiry, start, end, row % 5 == 4)
        mean = call(0)
        strike = float(f"{mean * np.exp(uniform(-1, 1.5) * np.sqrt(min(expiry, 0.5))):.5g}")
        print("VIX" if index else "SWAP", name, expiry, start, f"{end:.12g}", strike, f"{mean:.13g}", f"{call(strike):.13g}", f"{{type:'{name}',{model}}}", sep="|")
