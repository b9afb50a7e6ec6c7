"""A Hopfield-Tank network that passes. Replace its functions with calls of your own, and keep those that you have.

    hopfield-tsp certify --seed 1 -- python3 adapter.py

v[x][i] is the output of the neuron that puts city x in position i, and u[x][i] is its potential. Each function gets the
arguments that it names. They are NumPy arrays where NumPy is installed.
"""

from math import tanh

from hopfield_tsp import serve  # Import your own code below this line, so that all it prints goes to standard error.


def field(v, d, A, B, C, D, sigma):
    """du/dt, without the leak."""
    n = len(v)
    total = sum(sum(row) for row in v)

    def entry(x, i):
        other_positions = sum(v[x][j] for j in range(n) if j != i)
        other_cities = sum(v[y][i] for y in range(n) if y != x)
        travel = sum(d[x][y] * (v[y][(i + 1) % n] + v[y][i - 1]) for y in range(n))
        return -A * other_positions - B * other_cities - C * (total - n - sigma) - D * travel

    return [[entry(x, i) for i in range(n)] for x in range(n)]


def energy(v, d, A, B, C, D, sigma):
    n = len(v)
    total = sum(sum(row) for row in v)
    squares = sum(output**2 for row in v for output in row)
    rows = sum(sum(row) ** 2 for row in v) - squares
    columns = sum(sum(column) ** 2 for column in zip(*v)) - squares
    length = sum(d[x][y] * v[x][i] * v[y][(i + 1) % n] for x in range(n) for y in range(n) for i in range(n))
    return A / 2 * rows + B / 2 * columns + C / 2 * (total - n - sigma) ** 2 + D * length


def advance(u, d, A, B, C, D, sigma, u0, dt):
    """The potentials after one Euler step."""
    n = len(u)
    v = [[(1 + tanh(potential / u0)) / 2 for potential in row] for row in u]
    h = field(v, d, A, B, C, D, sigma)
    return [[u[x][i] + dt * (h[x][i] - u[x][i]) for i in range(n)] for x in range(n)]


serve(
    field=field,
    energy=energy,
    advance=advance,
    # What the code is meant to be. If it fixes a parameter, say so: "parameters": {"C": 200, "sigma": 5}.
    # If you do not know the family, leave the model out and let the functions use your own parameters.
    # Then run `hopfield-tsp identify -- python3 adapter.py`.
    model={"family": "hopfield-tank"},
    # The leak is -u/tau, and None means that there is none. If the code fixes u0 or dt, give it here too.
    dynamics={"activation": "tanh", "integrator": "euler", "update": "synchronous", "tau": 1},
)
