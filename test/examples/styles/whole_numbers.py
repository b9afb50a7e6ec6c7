"""It keeps its distances in an array of integers."""

from hopfield_tsp import serve
import numpy as np


def field(v, d, A, B, C, D, F):
    travel = d.astype(np.int32) @ (np.roll(v, 1, axis=1) + np.roll(v, -1, axis=1))
    penalty = A * (v.sum(1, keepdims=True) - 1) + B * (v.sum(0) - 1) + C * (v.sum() - len(v))
    return -penalty - F * (0.5 - v) - D * travel


serve("sum-to-one", accepts={"input": "integers"}, field=field)
