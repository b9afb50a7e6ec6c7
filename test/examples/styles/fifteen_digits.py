"""Its replies are rounded as the JSON writers of R and MATLAB round them."""

from hopfield_tsp import serve
import numpy as np

printed = np.vectorize(lambda value: float(f"{value:.15g}"))


def field(v, d, A, D):
    return -A * (v.sum(1, keepdims=True) + v.sum(0) - 2) - D * d @ np.roll(v, -1, axis=1)


def advance(u, d, A, D, u0, dt):
    return printed(u + dt * field((1 + np.tanh(u / u0)) / 2, d, A, D))


serve("sum-to-one-forward", {"tau": None}, digits=15, field=lambda v, d, A, D: printed(field(v, d, A, D)), advance=advance)
