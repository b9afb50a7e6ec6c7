"""Hopfield and Tank's network for the travelling salesman problem, as a textbook gives it.

It runs, and it finds tours. It also has a bug, which docs/tutorial.md tracks down.
v[x, i] is the output of the neuron that puts city x in position i, and u[x, i] is its potential.
"""

import numpy as np


def field(v, d, A, B, C, D, sigma):
    """du/dt, without the leak."""
    n = len(v)
    other_positions = v.sum(axis=1, keepdims=True) - v
    other_cities = v.sum(axis=0, keepdims=True) - v
    excess = v.sum() - (n + sigma)
    neighbours = np.zeros_like(v)
    neighbours[:, :-1] += v[:, 1:]
    neighbours[:, 1:] += v[:, :-1]
    return -A * other_positions - B * other_cities - C * excess - D * d @ neighbours


def outputs(u, u0):
    return (1 + np.tanh(u / u0)) / 2


def step(u, d, A, B, C, D, sigma, u0, dt):
    """One Euler step of du/dt = field - u."""
    return u + dt * (field(outputs(u, u0), d, A, B, C, D, sigma) - u)


def solve(d, rng, u0=0.02):
    """The tour that one run ends on, or None if it ends on something else."""
    n = len(d)
    u = -u0 / 2 * np.log(n - 1) + rng.uniform(-u0 / 10, u0 / 10, (n, n))
    for _ in range(1000):
        u = step(u, d, A=500, B=500, C=200, D=300, sigma=3, u0=u0, dt=1e-5)
    on = outputs(u, u0) > 0.5
    is_tour = (on.sum(axis=0) == 1).all() and (on.sum(axis=1) == 1).all()
    return on.argmax(axis=0) if is_tour else None


if __name__ == "__main__":
    rng = np.random.default_rng(1)
    cities = rng.random((10, 2))
    d = np.linalg.norm(cities[:, None] - cities, axis=2)
    tours = [tour for tour in (solve(d, rng) for _ in range(10)) if tour is not None]
    lengths = [d[tour, np.roll(tour, -1)].sum() for tour in tours]
    print(f"{len(tours)} of 10 runs found a tour. Their mean length is {np.mean(lengths):.2f}.")
