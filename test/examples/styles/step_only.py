"""Only a step can be called. It updates the potentials neuron by neuron, in place, with a leak and a steep gain."""

from hopfield_tsp import serve
import numpy as np


def advance(u, d, n, A, B, C, D, sigma, tau, dt):
    v = 1 / (1 + np.exp(-u / 0.02))
    for x, i in np.ndindex(n, n):
        penalty = A * (v[x].sum() - v[x, i]) + B * (v[:, i].sum() - v[x, i]) + C * (v.sum() - n - sigma)
        u[x, i] -= dt * (u[x, i] / tau + penalty + D * d[x] @ (v[:, i - 1] + v[:, (i + 1) % n]))
        v[x, i] = 1 / (1 + np.exp(-u[x, i] / 0.02))
    return u


np.seterr(over="ignore")
serve("hopfield-tank", {"activation": "logistic", "update": "by-city", "u0": 0.02}, advance=advance)
