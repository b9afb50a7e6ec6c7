"""A matrix of weights with 100 rows, whatever the input."""

from hopfield_tsp import serve
import numpy as np

same, every = np.eye(10), np.ones((10, 10))
adjacent = np.roll(same, 1, axis=0) + np.roll(same, -1, axis=0)


def weights(d, A, B, C, D):
    return -A * np.kron(same, every - same) - B * np.kron(every - same, same) - C - D * np.kron(d, adjacent)


def field(v, d, A, B, C, D, sigma):
    return weights(d, A, B, C, D) @ v.reshape(100) + C * (10 + sigma)


serve("hopfield-tank", accepts={"minCities": 10, "maxCities": 10}, weights=weights, field=field)
