from math import exp, log
from statistics import linear_regression

from tests.banks.independent.soil import Solution, rising


def pressuremeter(strain, pressure, loop_dp, loop_strain):
    G = loop_dp / loop_strain
    su, p_limit = linear_regression([log(reading) for reading in strain], pressure)
    return Solution(
        {"G": G, "su": su, "p_limit": p_limit},
        {
            "loop_dp < 2su": loop_dp < 2 * su,
            "all past yield": min(strain) > su / G,
            "σh0 > 0": su > 0 and p_limit > su * (1 + log(G / su)),
            "pressure rises": rising(pressure),
        },
    )


def tunnel_in_clay(gamma, su, G, D, C, support, r):
    radius, axis = D / 2, C + D / 2
    support_min = gamma * C - 2 * su * log(axis / radius)
    relief = gamma * axis - support
    area_loss = su / G * exp(relief / su - 1)
    move_wall = 1000 * area_loss * radius / 2
    return Solution(
        {
            "support_min": support_min,
            "N": gamma * axis / su,
            "area_loss": area_loss,
            "move_wall": move_wall,
            "move_r": move_wall * radius / r,
        },
        {
            "support > support_min": support > support_min and support >= 0,
            "the wall yields": relief > su,
            "D/2 < r < axis": radius < r < axis,
            "small strain": area_loss < 0.1,
        },
        "yes" if support_min > 0 else "no",
    )
