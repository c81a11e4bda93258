from tests.banks.independent.soil import (
    NOISE,
    STEEPEST_ENVELOPE,
    Solution,
    active,
    asin,
    cos,
    inside,
    passive,
    principal,
    s_and_t,
    sin,
    skempton,
    tan,
)


def skempton_from_path(alpha, dsv):
    ds = dt = dsv / 2
    du = ds - dt * cos(alpha) / sin(alpha)
    return Solution(
        {"A": du / dsv, "du": du},
        {"α within 30°…150°, not 45° or 90°": 30 <= alpha <= 150 and alpha not in (45, 90)},
    )


def skempton_in_situ(z, head, gamma_w, dsv, dsh, dtau):
    du = gamma_w * (head - z)
    ds1, ds3 = principal(dsv, dsh, dtau)
    A = (du - ds3) / (ds1 - ds3)
    return Solution({"du": du, "ds1": ds1, "ds3": ds3, "A": A}, {"a clay's A": -0.5 <= A <= 1.5})


def extension_in_situ(gamma, z, u0, K0, cu, Af, gamma_w):
    sv = gamma * z
    sh0 = K0 * (sv - u0) + u0
    dsh = sv + 2 * cu - sh0
    du = skempton(0, dsh, Af)
    u = u0 + du
    return Solution(
        {"sh0": sh0, "dsh": dsh, "du": du, "head": u / gamma_w},
        {
            "not failed at the start": abs(sv - sh0) < 2 * cu,
            "a soil's φ": inside(sv - u, sv + 2 * cu - u),
            "starts inside the envelope": abs(sv - sh0) / (sv + sh0 - 2 * u0) < cu / (sv + cu - u),
            "water table not above the ground": 0 <= u0 <= gamma_w * z + NOISE,
        },
    )


def k0_extension_unloading(cell, u_b, K0, cu_ratio, Af):
    shc = cell - u_b
    svc = shc / K0
    cu = cu_ratio * svc
    dsv = (cell - 2 * cu) - (svc + u_b)
    du = skempton(dsv, 0, Af)
    shf, svf = shc - du, svc + dsv - du
    phi = asin((shf - svf) / (shf + svf))
    return Solution(
        {"cu": cu, "dsv": dsv, "du": du, "phi": phi, "stress_ratio": shf / svf},
        {
            "K0 > Ka": active(phi) < K0,
            "a soil's φ": inside(shf, svf),
            "no cavitation": u_b + du > -100,
            "the ram does not pull on the soil": cell >= 2 * cu,
        },
    )


def k0_extension_loading(cell, u_b, K0, cu_ratio, phi):
    shc = cell - u_b
    svc = shc / K0
    cu = cu_ratio * svc
    du = svc - 2 * cu / (passive(phi) - 1)
    return Solution(
        {
            "t0": (svc - shc) / 2,
            "cu": cu,
            "u_f": u_b + du,
            "stress_ratio": passive(phi),
            "Af": du / (svc + 2 * cu - shc),
        },
        {
            "starts inside the envelope": inside(svc, shc, phi),
            "cu_ratio near 0.2…0.35": 0.18 < cu_ratio < 0.37,
        },
    )


def k0_extension_strength(shc_eff, K0, phi, cu):
    s0, t0 = s_and_t(shc_eff / K0, shc_eff)
    svf = 2 * cu / (passive(phi) - 1)
    shf = svf + 2 * cu
    return Solution(
        {"s0_eff": s0, "t0": t0, "svf_eff": svf, "shf_eff": shf, "du": shc_eff - shf},
        {
            "starts inside the envelope": inside(shc_eff / K0, shc_eff, phi),
            "the ram does not pull on the soil": shc_eff >= 2 * cu,
            "no cavitation": shc_eff - shf > -100,
        },
    )


def path_to_failure(a, alpha, sv0_eff, K0, n):
    s0, t0 = s_and_t(sv0_eff, K0 * sv0_eff)
    ds, dt = s_and_t(1, -1 / n)
    dsv = (a + s0 * tan(alpha) - t0) / (dt - ds * tan(alpha))
    sf, tf, phi = s0 + ds * dsv, t0 + dt * dsv, asin(tan(alpha))
    c, sn = a / cos(phi), sf - tf * sin(phi)
    return Solution(
        {
            "dsv": dsv,
            "sf_eff": sf,
            "tf": tf,
            "phi": phi,
            "c": c,
            "sn_eff": sn,
            "tau": c + sn * tan(phi),
            "theta": 45 + phi / 2,
        },
        {"starts inside the envelope": dsv > 0, "σ′3 ≥ 0": sf >= tf, "a soil's φ": phi < STEEPEST_ENVELOPE},
    )


def oedometer_stress_path(suction, sv_seat, K0_init, sv_final, K0_nc):
    s0, t0 = s_and_t(sv_seat + suction, K0_init * (sv_seat + suction))
    s_seated, _ = s_and_t(sv_seat, K0_init * sv_seat)
    du = sv_final - sv_seat
    sf, tf = s_and_t(sv_final, K0_nc * sv_final)
    return Solution(
        {
            "s0_eff": s0,
            "t0": t0,
            "s_seated": s_seated,
            "du": du,
            "s_undrained": s_seated + du,
            "sf_eff": sf,
            "tf": tf,
        },
        {
            "loaded past its first state": sv_final > sv_seat + suction,
            "the ring does not pull": s0 - t0 >= suction > 0,
            "inside the envelope that K0_nc implies": inside(1, K0_init, asin(1 - K0_nc)),
        },
    )


def footing_stress_path(sv0_eff, K0, u0, svf_eff, u_f, r):
    s0, t0 = s_and_t(sv0_eff, K0 * sv0_eff)
    dsv = (svf_eff + u_f) - (sv0_eff + u0)
    shf = K0 * sv0_eff + u0 + r * dsv - u_f
    sf, tf = s_and_t(svf_eff, shf)
    return Solution(
        {"s0_eff": s0, "t0": t0, "dsv": dsv, "shf_eff": shf, "sf_eff": sf, "tf": tf},
        {"r < 1": r < 1, "tf/sf < 1 − K0": abs(tf) < (1 - K0) * sf, "the footing loads the soil": dsv > 0},
    )


def excavation_paths(gamma, z, gamma_w, K0, dsv, dsh, head):
    sv0 = (gamma - gamma_w) * z
    s0, t0 = s_and_t(sv0, K0 * sv0)
    du = gamma_w * (head - z)
    sv, sh = sv0 + dsv, K0 * sv0 + dsh
    s_long, tf = s_and_t(sv, sh)
    rounding = 0.05 * gamma_w + NOISE
    return Solution(
        {"s0_eff": s0, "t0": t0, "du": du, "s_eff_short": s_long - du, "tf": tf, "s_eff_long": s_long},
        {
            "unloading": max(dsv, dsh) < 0,
            "A within 0.3…0.7": skempton(dsv, dsh, 0.3) - rounding
            <= du
            <= skempton(dsv, dsh, 0.7) + rounding,
            "inside the envelope": inside(sv, sh) and inside(sv - du, sh - du),
        },
    )


def propped_excavation(gamma, z, z_w, gamma_w, su, phi, support):
    # The clay is saturated, so above the water table it would be in suction.
    sv, u0 = gamma * z, gamma_w * (z - z_w)
    s0 = sv - u0
    s, t = s_and_t(sv, support)
    support_long = active(phi) * s0 + u0
    return Solution(
        {
            "s0_eff": s0,
            "t": t,
            "u_short": s - s0,
            "F_short": su / t,
            "sh_fail": sv - 2 * su,
            "u_fail": sv - su - su / sin(phi),
            "support_long": support_long,
        },
        {
            "0 < t < s′ sin φ ≤ su": 0 < t < s0 * sin(phi) <= su + NOISE,
            "sh_fail ≥ 0": sv - 2 * su >= -NOISE,
            "below the water table": z > z_w,
        },
        "yes" if support > support_long else "no",
    )
