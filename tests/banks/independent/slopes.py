from tests.banks.independent.soil import Solution, atan, cos, dilatancy_index, root, sin, tan, unit_weights


def _slip_plane(beta, z, h, gamma, gamma_sat, gamma_w):
    """τ, u and σ′."""
    weight = (gamma * (z - h) + gamma_sat * h) * cos(beta)
    u = gamma_w * h * cos(beta) ** 2
    return weight * sin(beta), u, weight * cos(beta) - u


def infinite_slope(beta, z, h_w, gamma, gamma_sat, gamma_w, cu, c, phi):
    flooded_tau, _, _ = _slip_plane(beta, z, z, gamma, gamma_sat, gamma_w)
    tau, u, sn = _slip_plane(beta, z, h_w, gamma, gamma_sat, gamma_w)
    F = (c + sn * tan(phi)) / tau
    return Solution(
        {"F_undrained": cu / flooded_tau, "tau": tau, "u": u, "sn_eff": sn, "F_drained": F},
        {"0 < h_w ≤ z": 0 < h_w <= z, "γ ≤ γsat": gamma <= gamma_sat, "σ′ ≥ 0": sn >= 0},
    )


def slope_critical_water_table(beta, z, gamma, gamma_sat, gamma_w, phi):
    tau_dry, _, sn_dry = _slip_plane(beta, z, 0, gamma, gamma_sat, gamma_w)
    tau_wet, _, sn_wet = _slip_plane(beta, z, z, gamma, gamma_sat, gamma_w)
    # The strength to spare is linear in h.
    spare_dry, spare_wet = sn_dry * tan(phi) - tau_dry, sn_wet * tan(phi) - tau_wet
    return Solution(
        {
            "F_dry": sn_dry * tan(phi) / tau_dry,
            "F_flooded": sn_wet * tan(phi) / tau_wet,
            "m": spare_dry / (spare_dry - spare_wet),
        },
        {"F_flooded < 1 < F_dry": spare_wet < 0 < spare_dry, "γ ≤ γsat": gamma <= gamma_sat},
    )


def dilatant_sand_slope(beta, z, h_w, Gs, e, e_slip, e_max, e_min, phi_cs, sigma_c, gamma_w):
    gamma_d, gamma_sat = unit_weights(Gs, e, gamma_w)
    I_D = (e_max - e_slip) / (e_max - e_min)

    def state(h):
        """σ′, and the mobilised and peak angles."""
        tau, _, sn = _slip_plane(beta, z, h, gamma_d, gamma_sat, gamma_w)
        return sn, atan(tau / sn), phi_cs + 5 * dilatancy_index(I_D, sigma_c, sn)

    sn, phi_mob, phi_peak = state(h_w)
    h_fail = root(lambda h: state(h)[1] - state(h)[2], 0, z)
    return Solution(
        {
            "gamma_d": gamma_d,
            "gamma_sat": gamma_sat,
            "I_D": I_D,
            "phi_peak_dry": state(0)[2],
            "sn_eff": sn,
            "phi_mob": phi_mob,
            "phi_peak": phi_peak,
            "h_fail": h_fail,
        },
        {
            "0 < h_fail < z": 0 < h_fail < z,
            "0 < h_w ≤ z": 0 < h_w <= z,
            "void ratios within their limits": e_min <= min(e, e_slip) and max(e, e_slip) <= e_max,
        },
        "stable" if phi_mob <= phi_cs else "metastable" if phi_mob < phi_peak else "failing",
    )
