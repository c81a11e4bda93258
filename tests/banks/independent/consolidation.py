from math import log, sqrt
from statistics import linear_regression

from tests.banks.independent.soil import LOOSEST_VOID_RATIO, Solution, rising


def oedometer_compression(Gs, w_final, sv, h):
    v_final = 1 + w_final * Gs
    v, logs = [v_final * height / h[-1] for height in h], [log(stress) for stress in sv]
    peak = sv.index(max(sv))
    loading = linear_regression(logs[: peak + 1], v[: peak + 1])
    lam, kappa = -loading.slope, -linear_regression(logs[peak:], v[peak:]).slope
    N = loading.intercept
    return Solution(
        {"v_final": v_final, "lam": lam, "kappa": kappa, "N": N, "Gamma": N - lam + kappa},
        {
            "0 < κ < λ": 0 < kappa < lam,
            "a soil's voids": min(v) > 1 and max(v) < 1 + LOOSEST_VOID_RATIO,
            "shrinks, then swells": rising(h[peak::-1]) and rising(h[peak:]),
        },
    )


def root_time_cv(t, h, lam, kappa):
    degrees = [(h[0] - height) / (h[0] - h[-1]) for height in h]
    early = [(sqrt(60 * minutes), Rv) for minutes, Rv in zip(t, degrees, strict=True) if Rv <= 0.6]
    slope = linear_regression(*zip(*early, strict=True), proportional=True).slope
    d = (h[0] + h[-1]) / 4
    cv = 3 / 4 * (slope * d / 1000) ** 2
    return Solution(
        {"d": d, "cv": cv, "cv_unload": cv * lam / kappa},
        {
            "0 < κ < λ": 0 < kappa < lam,
            "never swells": h == sorted(h, reverse=True),
            "enough readings for a line": len(early) >= 3,
            "complete at the last reading": cv * 60 * t[-1] / (d / 1000) ** 2 > 1.5,
        },
    )


def embankment_swelling(gamma, gamma_w, H, z, u0, t, du_base):
    def time_factor(Rv):
        return (1 / 4 - log(1.5 * (1 - Rv))) / 3

    du0 = u0 - gamma_w * z
    Rv = 1 - 2 / 3 * du_base / du0
    return Solution(
        {
            "sv_eff_before": gamma * z - u0,
            "sv_eff_after": (gamma - gamma_w) * z,
            "sv_eff_base": gamma * H - (gamma_w * H + du_base),
            "du0": du0,
            "Rv": Rv,
            "cv": time_factor(Rv) * H**2 / t,
            "t90": t * time_factor(0.9) / time_factor(Rv),
        },
        {"⅓ < Rv < 0.9": 1 / 3 < Rv < 0.9, "suctions": max(u0, du_base) < 0, "in the bank": 0 < z < H},
    )
