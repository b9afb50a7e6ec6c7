"""It takes points, and measures its own distances. Its field looks only forward, so it is not its energy's gradient."""

from hopfield_tsp import serve
import numpy as np


def travel(v, coordinates):
    x, y = coordinates.T
    return np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2) @ np.roll(v, -1, axis=1)


def field(v, coordinates, A, D):
    return -A * (v.sum(1, keepdims=True) + v.sum(0) - 2) - D * travel(v, coordinates)


def energy(v, coordinates, A, D):
    return (A * np.sum((v.sum(0) - 1) ** 2 + (v.sum(1) - 1) ** 2) + D * np.sum(v * travel(v, coordinates))) / 2


serve("sum-to-one-forward", field=field, energy=energy)
