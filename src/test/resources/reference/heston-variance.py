"""Writes the two tables of Heston variance options. Needs numpy and scipy; run it from here.

Neither uses Laplace inversion or a grid of variances. A case is kept only if a second, finer run agrees to 2e-12
(continuous) or 1e-10 (discrete) of the strike; the gap is written as the reference's own error.
"""
import numpy as np
from scipy.special import expm1, fresnel, jv, log1p

random = np.random.default_rng(2011)


def spread(low, high):
    return float("%.4g" % np.exp(random.uniform(np.log(low), np.log(high))))


def riccati(model, years, u, s, end):
    """A and B in E exp(i u x - s I + end v) = exp(A + B v0), over one stretch of Heston."""
    _, kappa, theta, sigma, rho = model
    q = s + (1j * u + u * u) / 2
    k = kappa - 1j * sigma * rho * u
    g = np.sqrt(k * k + 2 * sigma**2 * q)
    root = -2 * q / (g + k)
    y = (end - root) * sigma**2 * expm1(-g * years) / (2 * g)
    return (kappa * theta * (root * years - 2 * log1p(y) / sigma**2),
            root + (end - root) * np.exp(-g * years) / (1 + y))


def log_transform(model, start, a, b):
    wait, b = riccati(model, start, 0, 0j, b)
    return a + wait + b * model[0]


def continuous(model, start, years, strike, top, terms):
    """A variance put, a volatility put and mean volatility, by a cosine series of the density on [0, top]."""
    w = np.arange(1, terms) * np.pi / top
    c = 2 / top * np.exp(log_transform(model, start, *riccati(model, years, 0, -1j * w / years, 0))).real

    def volatility_put(k):
        return k**1.5 / (3 * top) + np.sum(c * w**-1.5 * np.sqrt(np.pi / 2) * fresnel(np.sqrt(2 * w * k / np.pi))[0])

    k = strike**2
    put = k * k / (2 * top) + np.sum(c * 2 * (np.sin(w * k / 2) / w) ** 2)
    return np.array([put, volatility_put(k), np.sqrt(top) - volatility_put(top)])


def discrete(model, start, dt, periods, strike, width, terms):
    """A put on the sum of one or two squared returns, by a Fourier series of their joint density."""
    k = strike**2 * dt * periods
    u = (np.arange(-terms, terms) + 0.5) * 2 * np.pi / width
    a, b = riccati(model, dt, u, 0, 0)
    if periods == 1:
        x = np.sqrt(k) * u
        total = np.sum(np.exp(log_transform(model, start, a, b)).real * 4 * (np.sin(x) - x * np.cos(x)) / u**3)
    else:
        first = u[terms:, None]
        a1, b1 = riccati(model, dt, first, 0, b)
        size = np.hypot(first, u)
        disc = 4 * np.pi * k * jv(2, np.sqrt(k) * size) / size**2
        total = 2 * np.sum(np.exp(log_transform(model, start, a + a1, b1)).real * disc)
    return total / width**periods / (dt * periods)


def draw(least_sigma):
    return (spread(0.005, 0.5), spread(0.1, 10), spread(0.01, 0.3), spread(least_sigma, 2),
            round(random.uniform(-0.95, 0.6), 2))


def mean_and_tail(model, start, years):
    v0, kappa, theta, sigma, _ = model
    mean = theta + (v0 - theta) * np.exp(-kappa * start) * -np.expm1(-kappa * years) / (kappa * years)
    return mean, sigma**2 * min(start + years, 1 / kappa)


def write(name, header, count, case):
    with open(name, "w") as out:
        print(header, file=out)
        while count:
            row = case()
            if row:
                print(",".join(repr(float(x)) for x in row), file=out)
                count -= 1


def continuous_case():
    model, years = draw(0.002), spread(1 / 252, 10)
    start = spread(0.01, 3) if random.random() < 0.3 else 0
    mean, tail = mean_and_tail(model, start, years)
    deviation = np.sqrt(max(mean, model[0]) * tail)
    strike = float("%.6g" % np.sqrt(mean * np.exp(min(deviation / mean, 1) * random.normal())))
    top = max(mean + 10 * deviation + 20 * tail, 1.1 * strike**2)
    rough = continuous(model, start, years, strike, top, 2**15)
    fine = continuous(model, start, years, strike, 1.3 * top, 2**16)
    gap = np.abs(fine - rough).max()
    return gap < 2e-12 * strike and (*model, start, start + years, strike, *fine, gap)


def discrete_case():
    model, dt, periods = draw(0.15), spread(1 / 252, 0.5), int(random.integers(1, 3))
    start = spread(0.01, 1) if random.random() < 0.3 else 0
    if 2 * model[1] * model[2] > 151 * model[3] ** 2 or model[1] * dt > 4:
        return None
    mean, tail = mean_and_tail(model, start, dt * periods)
    strike = float("%.4g" % np.sqrt(mean * np.exp(0.7 * random.normal())))
    width = np.sqrt(dt) * (strike + 12 * np.sqrt(mean) + 20 * np.sqrt(tail))
    terms = 20000 if periods == 1 else 150
    rough = discrete(model, start, dt, periods, strike, width, terms)
    fine = discrete(model, start, dt, periods, strike, 1.25 * width, 2 * terms)
    gap = abs(fine - rough)
    return gap < 1e-10 * strike and (*model, start, start + dt * periods, strike, periods, fine, gap)


INPUTS = "v0,kappa,theta,sigma,rho,start,end,strike,"
write("heston-continuous-variance.csv", INPUTS + "variancePut,volatilityPut,meanVolatility,error", 200, continuous_case)
write("heston-discrete-variance.csv", INPUTS + "periods,variancePut,error", 150, discrete_case)
