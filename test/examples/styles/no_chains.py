"""The paper's network without chains. It divides by the longest distance, which must not be 0."""

from hopfield_tsp import serve
import numpy as np


def field(v, d, n, C):
    A, B = 3 + C - d[~np.eye(n, dtype=bool)].min() / d.max(), 3 + C
    travel = d / d.max() @ (np.roll(v, 1, axis=1) + np.roll(v, -1, axis=1))
    return -A * (v.sum(1, keepdims=True) - v) - B * (v.sum(0) - v) - C * (v.sum() - n) + 3 - travel


serve("talavan-yanez", field=field)
