from math import e, exp, log

from tests.banks.independent.soil import (
    LOOSEST_VOID_RATIO,
    Solution,
    active,
    dilatancy_index,
    passive,
    root,
    sin,
    tan,
)


def cam_clay_calibration(gamma, z, z_w, gamma_w, w, Gs, q_y, q_f, ev_y, ev_f):
    # The clay is saturated, so above the water table it would be in suction.
    p0, v0 = gamma * z - gamma_w * (z - z_w), 1 + w * Gs
    p_y, p_f = p0 + q_y / 3, p0 + q_f / 3
    v_y, v_f = v0 * (1 - ev_y), v0 * (1 - ev_f)
    M = q_f / p_f
    pc = p_y * exp(q_y / (M * p_y))
    kappa = (v0 - v_y) / log(p_y / p0)
    # The first yield surface meets the critical state line at pc/e, on the sample's swelling line.
    v_critical = v0 - kappa * log(pc / e / p0)
    lam = (v_critical - v_f) / log(p_f / (pc / e))
    Gamma = v_f + lam * log(p_f)
    return Solution(
        {"p0": p0, "M": M, "pc": pc, "kappa": kappa, "lam": lam, "Gamma": Gamma, "N": Gamma + lam - kappa},
        {
            "q_y < q_f": 0 < q_y < q_f,
            "3 < λ/κ < 8": 0 < 3 * kappa < lam < 8 * kappa,
            "below the water table": z > z_w,
            "γ within 10 % of that from w and Gs": abs(gamma_w * Gs * (1 + w) / v0 / gamma - 1) < 0.1,
        },
    )


def cam_clay_undrained(M, lam, kappa, Gamma, pc, p0):
    q_y = M * p0 * log(pc / p0)
    v0 = Gamma + lam - kappa - lam * log(pc) + kappa * log(pc / p0)
    p_f = pc / e * (p0 / (pc / e)) ** (kappa / lam)
    q_f = M * p_f
    return Solution(
        {"q_y": q_y, "u_y": q_y / 3, "v0": v0, "p_f": p_f, "su": q_f / 2, "u_f": p0 + q_f / 3 - p_f},
        {
            "1 < pc/p0 < 2.7": 1 < pc / p0 < 2.7,
            "0 < κ < λ": 0 < kappa < lam,
            "a soil's voids": 1 < v0 < 1 + LOOSEST_VOID_RATIO,
        },
    )


def strength_ratios_ocr(phi_cs, lam, kappa, OCR):
    friction, plastic = tan(phi_cs), (lam - kappa) / lam
    ultimate, at_yield = friction * (OCR / e) ** plastic, friction * log(OCR)
    return Solution(
        {
            "nc_undrained": friction * exp(-plastic),
            "undrained_ult": ultimate,
            "undrained_peak": max(ultimate, at_yield),
            "drained_ult": friction,
            "drained_peak": max(friction, at_yield),
        },
        {"OCR ≥ 1": OCR >= 1, "0 < κ < λ": 0 < kappa < lam},
    )


def sand_triaxial_peak(phi_cs, I_D, sigma_c, cell):
    def peak(axial_over_radial):
        def deviator(phi):
            return cell * (axial_over_radial(phi) - 1)

        def excess(phi):
            return phi - phi_cs - 3 * dilatancy_index(I_D, sigma_c, cell + deviator(phi) / 3)

        phi = root(excess, phi_cs - 1, phi_cs + 13)
        return phi, deviator(phi)

    (phi_peak, q_comp), (_, q_ext) = peak(passive), peak(active)
    M_comp, M_ext = 6 * sin(phi_cs) / (3 - sin(phi_cs)), 6 * sin(phi_cs) / (3 + sin(phi_cs))
    p_crit = sigma_c * exp(-1 / I_D)
    return Solution(
        {
            "M_comp": M_comp,
            "M_ext": M_ext,
            "phi_peak": phi_peak,
            "q_comp": q_comp,
            "q_ext": q_ext,
            "p_crit": p_crit,
            "q_crit": M_comp * p_crit,
            "q_crit_ext": -M_ext * p_crit,
        },
        {"0 < I_D ≤ 1": 0 < I_D <= 1, "dense enough to have a peak": cell + q_comp / 3 < p_crit},
    )
