"""The sweeps with SciPy. usage: sweep.py cholera|toxoplasmosis|delay RUNS. Prints the sum of the final values, and the seconds taken."""
import sys
import time

import numpy as np
from scipy.integrate import odeint, solve_ivp

TOLERANCES = {"rtol": 1e-8, "atol": 1e-10}
START = [0.9, 0.1, 0, 0, 0.8, 0.2, 0]


def cholera(y, _, beta):
    s, i, r, high, low = y
    infection = 0.02 * s * low / (100 + low) + beta * s * high / (100 + high)
    return 0.4 - infection - 0.04 * s, infection - 0.05 * i, 0.01 * i - 0.04 * r, i - 0.1 * high, 0.1 * high - 0.1 * low


def toxoplasmosis(y, shedding, beta):
    people, cats = 0.0206 * y[0] * y[3], beta * y[4] * y[3]
    return (0.0233 - people - 0.0233 * y[0], people - 0.5233 * y[1], 0.5 * y[1] - 0.0233 * y[2], 0.2 * shedding - 0.0384 * y[3],
            0.01153 - cats - 0.01153 * y[4], cats - 0.51153 * y[5], 0.5 * y[5] - 0.01153 * y[6])


def delayed(beta):
    """SciPy has no solver for delays, so this is the method of steps."""
    y, past = START, lambda _: START
    for start in range(0, 500, 2):
        piece = solve_ivp(lambda t, x: toxoplasmosis(x, past(t - 2)[5], beta), (start, start + 2), y, dense_output=True, **TOLERANCES)
        y, past = piece.y[:, -1], piece.sol
    return y[3]


RUN = {
    "cholera": lambda share: odeint(cholera, [7, 2, 1, 10, 10], [0, 500], (0.005 + 0.495 * share,), **TOLERANCES)[1, 1],
    "toxoplasmosis": lambda share: odeint(lambda y, _: toxoplasmosis(y, y[5], 0.2 + 0.8 * share), START, [0, 500], mxstep=5000, **TOLERANCES)[1, 3],
    "delay": lambda share: delayed(0.2 + 0.8 * share),
}[sys.argv[1]]
began = time.perf_counter()
print(sum(map(RUN, np.linspace(0, 1, int(sys.argv[2])))), time.perf_counter() - began)
