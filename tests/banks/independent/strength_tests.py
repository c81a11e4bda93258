from math import pi
from statistics import fmean, linear_regression

from tests.banks.independent.soil import (
    STEEPEST_ENVELOPE,
    Solution,
    asin,
    atan,
    cos,
    inside,
    rising,
    sin,
    tan,
)


def inclined_plane(s1, s3, theta):
    return Solution(
        {"sn": s1 * cos(theta) ** 2 + s3 * sin(theta) ** 2, "tau": (s1 - s3) * sin(theta) * cos(theta)},
        {
            "0° < θ < 90°, θ ≠ 45°": 0 < theta < 90 and theta != 45,
            "σ1 > σ3": s1 > s3,
            "inside the envelope": inside(s1, s3),
        },
    )


def direct_shear_two_tests(sn_1, tau_1, sn_2, tau_2):
    slope, c = linear_regression([sn_1, sn_2], [tau_1, tau_2])
    phi = atan(slope)
    centre, radius = sn_2 + tau_2 * slope, tau_2 / cos(phi)
    return Solution(
        {
            "c": c,
            "phi": phi,
            "a": c * cos(phi),
            "alpha": atan(sin(phi)),
            "s1": centre + radius,
            "s3": centre - radius,
            "theta": 45 + phi / 2,
            "sh": 2 * centre - sn_2,
        },
        {"cemented": c > 0, "a soil's φ": 0 < phi < STEEPEST_ENVELOPE, "σ′3 ≥ 0": centre >= radius},
    )


def shear_box_area(B, N, F, d):
    areas = [B * (B - slip) / 1e6 for slip in d]
    sn = [force / 1000 / area for force, area in zip(N, areas, strict=True)]
    tau = [force / 1000 / area for force, area in zip(F, areas, strict=True)]
    slope, c = linear_regression(sn, tau)
    return Solution(
        {
            "sn_last": sn[-1],
            "tau_last": tau[-1],
            "c": c,
            "phi": atan(slope),
            "phi_secant": atan(F[-1] / N[-1]),
        },
        {
            "c ≥ 0": c >= 0,
            "a soil's φ": 0 < slope < tan(STEEPEST_ENVELOPE),
            "the halves overlap": all(0 < slip < B / 2 for slip in d),
            "stronger under more load": rising(sn) and rising(tau),
        },
    )


def uu_triaxial(D, L, cell, dL, F):
    areas = [pi * D**2 / 4 * L / (L - shortening) for shortening in dL]
    q = [1000 * force / area for force, area in zip(F, areas, strict=True)]
    return Solution(
        {"A_last": areas[-1], "q_last": q[-1], "s1_last": cell[-1] + q[-1], "cu": fmean(q) / 2},
        {"a level envelope": 0 < max(q) < 1.2 * min(q), "strain up to 20 %": 0 < max(dL) <= 0.2 * L},
    )


def cu_triaxial(cell, q_f, u_f):
    s3 = cell - u_f
    s1 = s3 + q_f
    phi = asin(q_f / (s1 + s3))
    plane = inclined_plane(s1, s3, 45 + phi / 2).answers
    return Solution(
        {"s3_eff": s3, "s1_eff": s1, "phi": phi, "cu": q_f / 2, "sn_eff": plane["sn"], "tau": plane["tau"]},
        {"a soil's φ": inside(s1, s3)},
    )


def _envelope(minor_stresses, radii):
    slope, intercept = linear_regression([s3 + t for s3, t in zip(minor_stresses, radii, strict=True)], radii)
    return asin(slope), intercept / cos(asin(slope))


def cu_envelope(sc_eff, su, Af):
    du = [Af * 2 * strength for strength in su]
    s3_eff = [cell - u for cell, u in zip(sc_eff, du, strict=True)]
    (phi_total, c_total), (phi_eff, c_eff) = _envelope(sc_eff, su), _envelope(s3_eff, su)
    return Solution(
        {"du_last": du[-1], "phi_total": phi_total, "c_total": c_total, "phi_eff": phi_eff, "c_eff": c_eff},
        {
            "σ′3 > 0": min(s3_eff) > 0,
            "c ≥ 0": min(c_total, c_eff) >= 0,
            "a soil's φ": 0 < phi_eff < STEEPEST_ENVELOPE,
        },
    )
