#!/usr/bin/env python3
"""The Hopfield network for the TSP, speaking the protocol. Standard library only.

    hopfield-tsp certify -- python3 subject.py

To certify your own code, keep the loop at the bottom and let the operations call your functions.
"""

import json
import math
import random
import sys
from fractions import Fraction


class Singular(Exception):
    pass


class Network:
    """n cities and m positions. A state is n rows of m values."""

    def __init__(self, distances, chains, C, parameters=None):
        n = self.n = len(distances)
        self.m, self.K, self.C = n - chains, chains, float(C)
        # The couple of a chain's end is its other end, and that of a lone city is itself.
        self.couple = [x ^ 1 if x < 2 * chains else x for x in range(n)]
        self.d = [[0.0 if y in (x, self.couple[x]) else float(distances[x][y]) for y in range(n)] for x in range(n)]
        others = [self.d[x][y] for x in range(n) for y in range(n) if y not in (x, self.couple[x])]
        self.dL, self.dU = min(others), max(others)
        if parameters:
            self.A, self.B, self.D, self.nPrime = (float(parameters[name]) for name in ("A", "B", "D", "nPrime"))
        else:
            ratio, self.D = (self.dL / self.dU, 1 / self.dU) if self.dU else (0, 0)
            self.A, self.B = (3 + C, 3 + C + ratio) if chains else (3 + C - ratio, 3 + C)
            self.nPrime = self.m + 3 / C
        self.bias = self.C * self.nPrime
        # link[x][y] is the weighted distance from leaving x, at its couple, to entering y.
        self.link = [[self.D * distance for distance in self.d[self.couple[x]]] for x in range(n)]

    def same_chain(self, x, y):
        return (x == y) + (self.K > 0 and y == self.couple[x])

    def weight(self, x, i, y, j):
        following, preceding = j == (i + 1) % self.m, j == (i - 1) % self.m
        return -(
            self.A * self.same_chain(x, y) * (i != j)
            + self.B * (x != y) * (i == j)
            + self.C
            + following * self.link[x][y]
            + preceding * self.link[y][x]
        )

    def times(self, v):
        """T·v, from the sums of rows and columns."""
        columns = list(zip(*v))
        row_sums, column_sums = [sum(row) for row in v], [sum(column) for column in columns]
        total, arriving = sum(row_sums), list(zip(*self.link))

        def entry(x, i):
            rivals = row_sums[x] - v[x][i]
            if self.K:
                rivals += row_sums[self.couple[x]] - v[self.couple[x]][i]
            travel = dot(self.link[x], columns[(i + 1) % self.m]) + dot(arriving[x], columns[i - 1])
            return -(self.A * rivals + self.B * (column_sums[i] - v[x][i]) + self.C * total + travel)

        return [[entry(x, i) for i in range(self.m)] for x in range(self.n)]

    def field(self, v):
        return [[value + self.bias for value in row] for row in self.times(v)]

    def rows(self, flat):
        return [flat[x * self.m : (x + 1) * self.m] for x in range(self.n)]


def dot(a, b):
    return sum(map(lambda p, q: p * q, a, b))


def flatten(rows):
    return [value for row in rows for value in row]


def clamp(value):
    return min(1.0, max(0.0, value))


def parameters(network):
    return {name: getattr(network, name) for name in ("A", "B", "C", "D", "nPrime", "dL", "dU")}


def weights(network):
    neurons = [(x, i) for i in range(network.m) for x in range(network.n)]
    return [[network.weight(x, i, y, j) for y, j in neurons] for x, i in neurons]


def field(network, state):
    return network.field(state)


def energy(network, state):
    v = flatten(state)
    return -dot(v, flatten(network.times(state))) / 2 - network.bias * sum(v)


def saddle(network):
    """Proposition 1: every position holds the same column s, so T·v = −bias folds into n equations."""
    n, m = network.n, network.m
    rows = [[-sum(network.weight(x, 0, y, j) for j in range(m)) for y in range(n)] + [network.bias] for x in range(n)]
    for k in range(n):  # Gaussian elimination with partial pivoting
        rows[k:] = sorted(rows[k:], key=lambda row: -abs(row[k]))
        if rows[k][k] == 0:
            raise Singular("Proposition 1's matrix is singular")
        for x in range(k + 1, n):
            factor = rows[x][k] / rows[k][k]
            rows[x] = [a - factor * b for a, b in zip(rows[x], rows[k])]
    s = []
    for k in reversed(range(n)):
        s.insert(0, (rows[k][n] - dot(rows[k][k + 1 : n], s)) / rows[k][k])
    return s


def step(network, state, dt, u0):
    """One Euler step. The linear activation is v = (1 + u/u0)/2, cut off at 0 and 1."""
    v, h = flatten(state), flatten(network.field(state))
    return network.rows([clamp(value + dt * push / (2 * u0)) for value, push in zip(v, h)])


U0, BORDER = 0.3, 1e-13
EDGE = U0 / 2 * math.log((1 - BORDER) / BORDER)  # the u at which tanh's output reaches the border


def adaptive_step(network, v, number):
    """The step of Talaván and Yáñez on a flat state. Gives the next state, or None if nothing moves."""
    h = flatten(network.field(network.rows(v)))
    w = [2 / U0 * value * (1 - value) * push for value, push in zip(v, h)]
    released = [k for k, (value, push) in enumerate(zip(v, h)) if (value, push > 0) in ((0, True), (1, False)) and push]
    times = [(1 - value if speed > 0 else -value) / speed for value, speed in zip(v, w) if speed]
    dt = min(times + [2 * EDGE / abs(h[k]) for k in released], default=math.inf)
    if dt == math.inf:
        return None
    curvature = -dot(w, flatten(network.times(network.rows(w))))
    dt = min(dt, dot(w, h) / curvature) if curvature > 0 else dt * (0.8 if number < 20 else 1)
    after = [value + dt * speed for value, speed in zip(v, w)]
    for k in released:
        after[k] = (1 + math.tanh(((EDGE if v[k] else -EDGE) + dt * h[k]) / U0)) / 2
    after = [0.0 if value < BORDER else 1.0 if value > 1 - BORDER else value for value in after]
    return after if released or max(abs(a - b) for a, b in zip(after, v)) > BORDER else None


def run(network, v):
    """Adaptive steps until nothing moves, or for so long that the run must be going round in a cycle."""
    for number in range(1, 100 + 20 * network.n):
        after = adaptive_step(network, v, number)
        if after is None:
            return v, True
        v = after
    return v, False


def settle(network, state):
    """Where distances tie, a run can stall, or jump between two vertices for ever. Noise breaks the tie."""
    v, at_rest = run(network, flatten(state))
    noise = random.Random(0)
    for _ in range(50):
        if at_rest and set(v) <= {0, 1} and sum(v) == network.m:
            break
        v, at_rest = run(network, [value + 1e-3 * (noise.random() - value) for value in v])
    return network.rows(v)


def swap(network):
    """Theorem 1: with chain 0-1 pinned in the first position, cities 2 and 3 compete for the second."""
    d = network.d
    if d[1][2] + d[0][3] == d[0][2] + d[1][3]:  # a tie, which the rounding of D·d would break either way
        return [0, 1, 2, 3]
    s = clamp(saddle(network)[2])
    v, _ = run(network, [1.0, 0.0, 0.0, 0.0, 0.0, s, 0.0, s])
    return [0, 1, 3, 2] if v[7] > v[5] else [0, 1, 2, 3]


def two_opt(distances, tour):
    """Plain 2-opt. Gains are summed exactly, so that rounding cannot make it cycle."""
    d, n, improved = [[Fraction(distance) for distance in row] for row in distances], len(tour), True
    while improved:
        improved = False
        for i in range(n - 2):
            for j in range(i + 2, n if i else n - 1):
                a, b, c, e = tour[i], tour[i + 1], tour[j], tour[(j + 1) % n]
                if d[a][c] + d[b][e] < d[a][b] + d[c][e]:
                    tour[i + 1 : j + 1] = tour[j:i:-1]
                    improved = True
    return tour


def hello():
    return {"name": "Python example", "protocol": 1, "ops": list(OPS), "features": ["explicitParameters"]}


OPS = {op.__name__: op for op in (parameters, weights, field, energy, saddle, step, swap, settle)} | {"twoOpt": two_opt}

for line in sys.stdin:
    request = json.loads(line)
    reply, op = {"id": request.pop("id")}, request.pop("op")
    if "network" in request:
        request["network"] = Network(**request["network"])
    try:
        reply["result"] = hello() if op == "hello" else OPS[op](**request)
    except Singular as error:
        reply["error"] = {"code": "singular", "message": str(error)}
    print(json.dumps(reply), flush=True)  # without the flush, the reply would wait in a buffer
