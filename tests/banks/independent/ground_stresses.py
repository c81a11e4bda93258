from math import hypot, pi

from tests.banks.independent.soil import Solution, inside, principal, sin


def two_layer_seepage(h_w, L1, L2, k1, k2, gamma_1, gamma_2, gamma_w, hp_base, z_p):
    resistance = L1 / k1 + L2 / k2
    v = (h_w + L1 + L2 - hp_base) / resistance
    dh_1 = v / k1 * L1
    total_mid = gamma_w * h_w + gamma_1 * L1
    mid = total_mid - gamma_w * (h_w + L1 - dh_1)
    base = total_mid + gamma_2 * L2 - gamma_w * hp_base
    buoyant_1, buoyant_2 = (gamma_1 - gamma_w) * L1, (gamma_2 - gamma_w) * L2
    H_quick = min(buoyant_1 * resistance / (L1 / k1), buoyant_1 + buoyant_2) / gamma_w
    return Solution(
        {
            "dh_1": dh_1,
            "v": v,
            "j_1": gamma_w * v / k1,
            "j_2": gamma_w * v / k2,
            "sv_eff_mid": mid,
            "sv_eff_base": base,
            "H_quick": H_quick,
            "rise": H_quick / resistance / k1 * z_p,
        },
        {
            "0 < dh_1 ≤ h_w + L1": 0 < dh_1 <= h_w + L1,
            "z_p < L1": 0 < z_p < L1,
            "no suction at the base": hp_base >= 0,
            "σ′ ≥ 0": min(mid, base) >= 0,
        },
    )


def line_loads(Q1, Q2, x1, x2, z):
    dsv = dsh = dtau = 0
    for Q, x in ((Q1, x1), (Q2, x2)):
        # Flamant's stress is purely radial.
        r = hypot(x, z)
        radial = 2 * Q * (z / r) / (pi * r)
        dsv += radial * (z / r) ** 2
        dsh += radial * (x / r) ** 2
        dtau += radial * x * z / r**2
    return Solution(
        {"dsv": dsv, "dsh": dsh, "dtau": abs(dtau)}, {"two places on one side": x1 * x2 > 0 and x1 != x2}
    )


def loaded_element(gamma, z_w, gamma_sat, z, gamma_w, K0, dsv, dsh, dtau):
    sv0 = gamma * min(z, z_w) + (gamma_sat - gamma_w) * max(0, z - z_w)
    s1, s3 = principal(sv0 + dsv, K0 * sv0 + dsh, dtau)
    return Solution(
        {"sv0_eff": sv0, "sh0_eff": K0 * sv0, "s1_eff": s1, "s3_eff": s3},
        {
            "below the water table": z > z_w,
            "γ ≤ γsat": gamma <= gamma_sat,
            "inside the envelope": inside(sv0, K0 * sv0) and inside(s1, s3),
        },
    )


def at_rest_profile(q, H1, gamma_1, phi_1, H2, gamma_2, phi_2, z_w, gamma_w):
    K1, K2 = 1 - sin(phi_1), 1 - sin(phi_2)
    interface = q + gamma_1 * H1 - gamma_w * max(0, H1 - z_w)
    sv_base, u_base = q + gamma_1 * H1 + gamma_2 * H2, gamma_w * (H1 + H2 - z_w)
    return Solution(
        {
            "K0_1": K1,
            "K0_2": K2,
            "sv_base": sv_base,
            "sh_eff_wt": K1 * (q + gamma_1 * z_w),
            "sh_eff_above": K1 * interface,
            "sh_eff_below": K2 * interface,
            "sh_eff_base": K2 * (sv_base - u_base),
            "u_base": u_base,
        },
        {"water table in the upper sand": 0 < z_w < H1, "sinks in water": min(gamma_1, gamma_2) > gamma_w},
    )
