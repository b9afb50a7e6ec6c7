"""Connects a Hopfield network written in Python to hopfield-tsp. It needs only the standard library.

`serve` answers `hopfield-tsp certify` and `hopfield-tsp identify` with your functions.
`Oracle` asks `hopfield-tsp oracle` for exact values, from tests of your own.

`hopfield-tsp init python` wrote this file, and you need not edit it. It is under the MIT licence.
"""

import inspect
import json
import os
import random
import shutil
import stat
import subprocess
import sys
import traceback

__all__ = ["Oracle", "ProtocolError", "serve"]

OPERATIONS = ("field", "energy", "weights", "advance", "run", "parameters", "saddle", "step", "settle", "swap", "twoOpt")
ALIASES = {"V": "v", "U": "u", "N": "n", "distances": "d"}
CONSTANTS = ("u0", "tau", "dt")


class ProtocolError(Exception):
    """An error reply. `Oracle` raises it, and a served function may, as in ProtocolError("singular", "...")."""

    def __init__(self, code, message):
        super().__init__(message)
        self.code = code


def serve(model=None, dynamics=None, accepts=None, *, name=None, transposed=False, features=(), digits=None, **functions):
    """Answers requests with the given functions, until the input ends.

    Each function is optional, and gets only the arguments that it names:

        field(v, ...)     -> du/dt without the leak, shaped like v
        energy(v, ...)    -> a number
        weights(...)      -> T, as T[x][i][y][j], or as the matrix that multiplies v.flatten()
        advance(u, ...)   -> the potentials after one step
        run(seed, ...)    -> the final outputs v, or a pair (tour, length)

    All of them may name `d` (the distances), `coordinates`, `n`, and the model's parameters, such as `A`. `advance`
    may also name `u0`, `tau` and `dt`. Matrices are NumPy arrays where NumPy is installed, and else lists of rows.

    model:      the family's name, or a dict such as {"family": "hopfield-tank", "parameters": {"C": 200}}.
                Give there the parameters that your code fixes. Leave the model out for `hopfield-tsp identify`.
    dynamics:   what `advance` does, such as {"activation": "tanh", "integrator": "euler", "tau": None}.
    accepts:    which inputs your code takes, such as {"minCities": 10, "maxCities": 10}.
    transposed: True if your v[i][x] has a row for each position. By default v[x][i] has a row for each city.
    """
    unknown = sorted(set(functions) - set(OPERATIONS))
    if unknown or not functions:
        given = "serve does not know " + ", ".join(unknown) if unknown else "serve needs a function"
        raise TypeError(f"{given}: the operations are {', '.join(OPERATIONS)}")
    for op, function in functions.items():
        if not callable(function):
            raise TypeError(f"{op} must be a function, not {type(function).__name__}")
    accepts = dict(accepts or {})
    if any("coordinates" in _signature(function) for function in functions.values()):
        accepts.setdefault("input", "coordinates")
    declared = {"model": _model(model), "dynamics": dynamics, "accepts": accepts, "features": features, "digits": digits}
    hello = {"name": name or _program_name(), "protocol": 2, "ops": list(functions)}
    hello.update({key: value for key, value in declared.items() if value})

    if os.isatty(0):
        sys.exit(f"This program answers hopfield-tsp. Run: hopfield-tsp certify -- python3 {sys.argv[0]}")
    requests, replies = _take_streams()
    for line in requests:
        if line.strip():
            reply = _reply(json.loads(line), hello, functions, transposed)
            sys.stdout.flush()
            replies.write(reply + "\n")
            replies.flush()


class Oracle:
    """Exact values from `hopfield-tsp oracle`, rounded to floats.

        with Oracle("hopfield-tank") as oracle:
            expected = oracle.field(v, d, A=500, B=500, C=200, D=500, sigma=5)

    `model`, `dynamics` and `transposed` are as for `serve`. `command` is a list of words that starts hopfield-tsp.
    """

    def __init__(self, model=None, dynamics=None, *, transposed=False, command=None):
        _return_streams()
        self.model, self.dynamics, self.transposed = _model(model) or {}, dynamics or {}, transposed
        words = [*(command or [_find_command()]), "oracle"]
        self._process = subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def field(self, v, d, **parameters):
        """du/dt without the leak, at the outputs v."""
        result = self.ask("field", network=self._network(d, parameters), state=_turn(v, self.transposed))
        return _array(_turn(_floats(result), self.transposed))

    def energy(self, v, d, **parameters):
        """The energy at the outputs v. Yours may differ from it by a term that does not depend on v."""
        return float(self.ask("energy", network=self._network(d, parameters), state=_turn(v, self.transposed)))

    def advance(self, u, d, **parameters):
        """The potentials after one step from u. The keywords include whichever of u0, tau and dt `dynamics` lacks."""
        dynamics = {"activation": "tanh", "integrator": "euler", "update": "synchronous", **self.dynamics}
        dynamics.update({key: parameters.pop(key) for key in CONSTANTS if key in parameters})
        network = self._network(d, parameters)
        result = self.ask("advance", network=network, potentials=_turn(u, self.transposed), dynamics=dynamics)
        return _array(_turn(_floats(result), self.transposed))

    def ask(self, op, **arguments):
        """Sends any request of the protocol. Real values come back as decimal strings of 40 digits."""
        self._process.stdin.write(json.dumps(_plain({"id": 1, "op": op, **arguments})) + "\n")
        self._process.stdin.flush()
        line = self._process.stdout.readline()
        if not line:
            raise RuntimeError(f"hopfield-tsp oracle ended with status {self._process.wait()}")
        reply = json.loads(line)
        if "error" in reply:
            raise ProtocolError(reply["error"]["code"], reply["error"]["message"])
        return reply["result"]

    def close(self):
        self._process.communicate()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    def _network(self, d, given):
        parameters = {**self.model.get("parameters", {}), **given}
        network = {"distances": d, "chains": parameters.pop("chains", 0)}
        if self.model.get("family", "talavan-yanez") == "talavan-yanez":
            return {**network, **parameters}
        normalise = self.model.get("normalise", "none")
        return {**network, "family": self.model["family"], "normalise": normalise, "parameters": parameters}


# Answering one request.


def _reply(request, hello, functions, transposed):
    op = request.get("op")
    try:
        if op == "hello":
            result = hello
        elif op in functions:
            result = _answer(request, hello, functions[op], transposed)
        else:
            raise ProtocolError("unsupported", f"{op} was not given to serve")
        # Python writes every digit of a float, and NaN and Infinity as hopfield-tsp reads them.
        return json.dumps({"id": request.get("id"), "result": _plain(result)})
    except ProtocolError as error:
        code, message = error.code, str(error)
    except Exception as error:
        traceback.print_exc()
        singular = op == "saddle" and type(error).__name__ == "LinAlgError"
        code, message = "singular" if singular else "invalid", _describe(error)
    return json.dumps({"id": request.get("id"), "error": {"code": code, "message": message}})


def _answer(request, hello, function, transposed):
    op = request["op"]
    values = _values(request, hello, transposed)
    _require_drawn_values_are_named(request, hello, function)
    if "seed" in values:
        random.seed(values["seed"])
        if _numpy():
            _numpy().random.seed(values["seed"] % 2**32)
    result = _plain(_call(op, function, values))
    if result is None:
        raise ProtocolError("invalid", f"{op} returned None: it must return its result, even if it works in place")
    n, m = values["n"], values["m"]
    if op == "weights":
        return _weights(result, n, m, transposed)
    if op == "run":
        return _run_result(result, n, m, transposed)
    return _state(result, n, m, transposed) if op in ("field", "advance", "step", "settle") else result


def _values(request, hello, transposed):
    """Everything in a request, under the names by which a function may ask for it."""
    network = request.get("network", request)
    n, chains = len(network["distances"]), network.get("chains", 0)
    whole = hello.get("accepts", {}).get("input") == "integers"
    values = {"d": _array(network["distances"] if whole else _floats(network["distances"]))}
    values.update(n=n, m=n - chains, chains=chains)
    if "coordinates" in network:
        values["coordinates"] = _array(_floats(network["coordinates"]))
    for name, key in (("v", "state"), ("u", "potentials")):
        if key in request:
            values[name] = _array(_turn(_floats(request[key]), transposed))
    for source in (network, network.get("parameters", {}), request.get("dynamics", {}), request):
        for key, value in source.items():
            if key not in ("id", "op", "chains") and not isinstance(value, (list, dict)):
                values[key] = float(value) if isinstance(value, int) else value
    values.update({key: request[key] for key in ("seed", "tour") if key in request})
    return values


def _require_drawn_values_are_named(request, hello, function):
    """A value that is drawn anew for each case cannot be right in a function that never sees it."""
    op, signature = request["op"], _signature(function)
    if op not in ("field", "advance") or any(each.kind is each.VAR_KEYWORD for each in signature.values()):
        return
    dynamics = request.get("dynamics", {})
    constants = [key for key in CONSTANTS if key in dynamics and (key, dynamics.get("activation")) != ("u0", "threshold")]
    for drawn, fixed, where in (
        (request["network"].get("parameters", {}), hello.get("model", {}).get("parameters", {}), 'model["parameters"]'),
        (constants if "model" in hello else [], hello.get("dynamics", {}), "dynamics"),
    ):
        missing = [key for key in drawn if key not in fixed and key not in signature]
        if missing:
            leak = ' Without a leak, "tau" is None.' if "tau" in missing else ""
            advice = f"Add each as an argument, or give the value that your code uses in {where}.{leak}"
            raise ProtocolError("invalid", f"{op} does not take {', '.join(missing)}. {advice}")


def _call(op, function, values):
    positional, keywords, named = [], {}, set()
    for name, parameter in _signature(function).items():
        key = ALIASES.get(name, name)
        named.add(key)
        if parameter.kind is parameter.VAR_KEYWORD:
            keywords.update({other: value for other, value in values.items() if other not in named})
        elif parameter.kind is parameter.VAR_POSITIONAL:
            continue
        elif key not in values and parameter.default is parameter.empty:
            raise ProtocolError("invalid", f"{op} takes an argument {name}, but this request has only {', '.join(values)}")
        elif parameter.kind is parameter.POSITIONAL_ONLY:
            positional.append(values.get(key, parameter.default))
        elif key in values:
            keywords[name] = values[key]
    return function(*positional, **keywords)


def _describe(error):
    """The exception on one line, with the calls that led to it, the innermost first."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    calls = [f"{frame.name} ({os.path.basename(frame.filename)}, line {frame.lineno})" for frame in reversed(frames)]
    return f"{type(error).__name__}: {error}".strip() + (", in " + ", called from ".join(calls[:4]) if calls else "")


# Between the user's layout and the protocol's. A result of the wrong shape is sent as it is, for certify to describe.


def _state(result, n, m, transposed):
    if _shape(result) == (n * m,):
        width = n if transposed else m
        result = [result[start : start + width] for start in range(0, n * m, width)]
    return _turn(result, transposed) if len(_shape(result)) == 2 else result


def _weights(T, n, m, transposed):
    """The protocol gives neuron (x, i) the index i*n + x."""
    neurons = [(i, x) if transposed else (x, i) for i in range(m) for x in range(n)]
    rows, width = (m, n) if transposed else (n, m)
    if _shape(T) == (rows, width, rows, width):
        return [[T[a][b][c][e] for c, e in neurons] for a, b in neurons]
    if _shape(T) == (n * m, n * m):
        return [[T[a * width + b][c * width + e] for c, e in neurons] for a, b in neurons]
    return T


def _run_result(result, n, m, transposed):
    if isinstance(result, list) and len(result) == 2 and _shape(result[0]) and not _shape(result[1]):
        tour, length = result
        closed = len(tour) == n + 1 and tour[0] == tour[-1]
        return {"tour": tour[:-1] if closed else tour, "length": length}
    if len(_shape(result)) == 2 or _shape(result) == (n * m,):
        return {"state": _state(result, n, m, transposed)}
    raise ProtocolError("invalid", "run must return the final outputs v, or a pair (tour, length)")


def _turn(matrix, transposed):
    return [list(column) for column in zip(*_plain(matrix))] if transposed else matrix


def _shape(value):
    """The lengths of nested lists, as far as they are regular."""
    if not isinstance(value, list):
        return ()
    inner = {_shape(item) for item in value}
    return (len(value), *(inner.pop() if len(inner) == 1 else ()))


def _plain(value):
    """NumPy's and PyTorch's arrays and scalars, tuples and fractions, as the lists and numbers that JSON has."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if hasattr(value, "__iter__") else float(value)


def _floats(matrix):
    return [[float(entry) for entry in row] for row in matrix]


def _array(matrix):
    return _numpy().array(matrix) if _numpy() else matrix


def _numpy():
    if "numpy" not in sys.modules:
        try:
            __import__("numpy")
        except ImportError:
            sys.modules["numpy"] = None
    return sys.modules["numpy"]


def _signature(function):
    return inspect.signature(function).parameters


def _model(model):
    return {"family": model} if isinstance(model, str) else model


def _program_name():
    return os.path.basename(sys.argv[0]) or "Python program"


def _find_command():
    command = shutil.which("hopfield-tsp") or shutil.which("hopfield-tsp", path=os.path.join("node_modules", ".bin"))
    if command is None:
        raise FileNotFoundError("hopfield-tsp is not on PATH: install it, or give Oracle the command that starts it")
    return command


# Standard input and output belong to the protocol.

_streams = None


def _take_streams():
    """Keeps both streams for requests and replies, and points the process's own output at standard error.

    This moves the file descriptors, so it holds for C extensions and child processes too, and for what an earlier
    import printed, which is still in Python's buffer.
    """
    global _streams
    if _streams is None:
        _streams = open(os.dup(0), encoding="utf-8-sig"), open(os.dup(1), "w", encoding="utf-8")
        os.dup2(2, 1)
        with open(os.devnull) as nothing:
            os.dup2(nothing.fileno(), 0)
        # Otherwise plt.show() would wait for someone to close its window.
        os.environ.setdefault("MPLBACKEND", "Agg")
    return _streams


def _return_streams():
    """A script that only asks the oracle keeps its own input and output."""
    global _streams
    caller = inspect.currentframe()
    while caller is not None and caller.f_code is not serve.__code__:
        caller = caller.f_back
    if _streams is not None and caller is None:
        for descriptor, stream in enumerate(_streams):
            os.dup2(stream.fileno(), descriptor)
            stream.close()
        _streams = None


def _is_pipe(descriptor):
    try:
        mode = os.fstat(descriptor).st_mode
    except OSError:
        return False
    return stat.S_ISFIFO(mode) or stat.S_ISSOCK(mode)


# hopfield-tsp starts a program between two pipes. Taking them now catches what the imports that follow print.
if _is_pipe(0) and _is_pipe(1):
    _take_streams()
