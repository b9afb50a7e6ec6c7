"""Only a whole run can be called. It gives the tour and its length, or the outputs if they are no tour."""

from hopfield_tsp import serve
import numpy as np


def run(d, n):
    u, scaled = np.random.uniform(-0.01, 0.01, (n, n)), d / d.max()
    for _ in range(300):
        v = (1 + np.tanh(u / 0.1)) / 2
        travel = scaled @ (np.roll(v, 1, axis=1) + np.roll(v, -1, axis=1))
        u -= 0.01 * (2 * (v.sum(1, keepdims=True) + v.sum(0) - 2) + 2 * (0.5 - v) + 0.5 * travel)
    on = v > 0.5
    if (on.sum(0) != 1).any() or (on.sum(1) != 1).any():
        return v
    tour = on.argmax(axis=0)
    return tour, d[tour, np.roll(tour, -1)].sum()


parameters = {"A": 2, "B": 2, "C": 0, "D": 0.5, "F": 2}
serve({"family": "sum-to-one", "parameters": parameters, "normalise": "max"}, run=run)
