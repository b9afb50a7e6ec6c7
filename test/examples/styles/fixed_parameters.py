"""Hopfield and Tank's own parameters, fixed in the source, with the distances divided by the longest."""

from hopfield_tsp import serve
import numpy as np


def field(v, d):
    travel = d / d.max() @ (np.roll(v, 1, axis=1) + np.roll(v, -1, axis=1))
    return -500 * (v.sum(1, keepdims=True) + v.sum(0) - 2 * v) - 200 * (v.sum() - len(v) - 5) - 500 * travel


parameters = {"A": 500, "B": 500, "C": 200, "D": 500, "sigma": 5}
serve({"family": "hopfield-tank", "parameters": parameters, "normalise": "max"}, field=field)
