"""Writes heston-vanillas.csv: python3 heston-vanillas.py ROWS.

Lewis's integral without a control, in extended precision, by Gauss rules on rays turned into the complex plane
(Andersen and Lake). A row is kept when two different rays and meshes agree to 2e-14.
"""
import sys

import numpy as np
from scipy.special import roots_legendre


def log_cf(u, v0, kappa, theta, sigma, rho, start, years):
    b = kappa - 1j * rho * sigma * u
    d = np.sqrt(kappa**2 + sigma * (sigma - 2 * kappa * rho) * 1j * u + sigma**2 * (1 - rho) * (1 + rho) * u * u)
    g, e = (b - d) / (b + d), np.exp(-d * years)
    slope = (b - d) / sigma**2 * (1 - e) / (1 - g * e)
    level = kappa * theta / sigma**2 * ((b - d) * years - 2 * np.log((1 - g * e) / (1 - g)))
    shrink = 1 + slope * sigma**2 * np.expm1(-kappa * start) / (2 * kappa)
    return level - 2 * kappa * theta / sigma**2 * np.log(shrink) + v0 * np.exp(-kappa * start) * slope / shrink


def time_value(model, strike, angle, panels):
    x, w = roots_legendre(20)
    edges = np.concatenate([[0], np.geomspace(0.05, 1e15, panels)]).astype(np.longdouble)
    radius = np.diff(edges)[:, None] / 2
    ray = np.exp(1j * np.longdouble(angle))
    u = (edges[:-1, None] + radius * (1 + x)) * ray
    terms = np.exp(log_cf(u - 0.5j, *map(np.longdouble, model)) - 1j * u * np.log(np.longdouble(strike)))
    return float(min(1, strike) - np.sqrt(strike) / np.pi * np.sum(terms / (u * u + 0.25) * radius * w * ray).real)


def main():
    random = np.random.default_rng(1)
    spread = lambda low, high: float(f"{np.exp(random.uniform(np.log(low), np.log(high))):.4g}")
    print("v0,kappa,theta,sigma,rho,start,years,strike,timeValue")
    for _ in range(int(sys.argv[1])):
        v0 = random.choice([0, spread(1e-6, 1e-2), spread(1e-2, 1)], p=[0.1, 0.3, 0.6])
        rho = random.choice([-1, 1, -0.99, round(random.uniform(-1, 1), 3)], p=[0.1, 0.1, 0.1, 0.7])
        start = random.choice([0, spread(0.01, 5)], p=[0.7, 0.3])
        theta, years = spread(1e-3, 0.5), spread(1 / 365, 30)
        model = (v0, spread(0.01, 20), theta, spread(0.03, 10), rho, start, years)
        near = np.exp(random.normal() * 2 * np.sqrt((v0 + theta) / 2 * min(years, 5)))
        strike = float(f"{random.choice([1, near, spread(0.05, 20)], p=[0.1, 0.7, 0.2]):.6g}")
        for angle in (0.25, -0.25, 0.04, -0.04, 0.005, -0.005, 0):
            first, second = time_value(model, strike, angle, 250), time_value(model, strike, 0.7 * angle, 370)
            if abs(first - second) < 2e-14 and -1e-13 < second < 1:
                print(*(f"{x:g}" for x in model), f"{strike:g}", f"{second:.15f}", sep=",")
                break
        else:
            print("no reference for", model, strike, file=sys.stderr)


with np.errstate(all="ignore"):
    main()
