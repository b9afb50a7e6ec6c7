"""It builds a QUBO, which leaves out the constant and takes v² to be v."""

from hopfield_tsp import serve
from itertools import permutations, product


def qubo(d, n, penalty):
    Q = {(neuron, neuron): -2 * penalty for neuron in product(range(n), repeat=2)}
    for k, (a, b) in product(range(n), permutations(range(n), 2)):
        Q[(k, a), (k, b)] = Q[(a, k), (b, k)] = penalty
        Q[(a, k), (b, (k + 1) % n)] = d[a, b]
    return Q


serve("qubo", energy=lambda v, d, n, penalty: sum(q * v[a] * v[b] for (a, b), q in qubo(d, n, penalty).items()))
