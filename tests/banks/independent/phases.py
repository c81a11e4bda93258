from math import pi

from tests.banks.independent.soil import Solution, unit_weights


def core_sample_phases(D, L, M, m_wet, m_dry, m_solids, V_solids):
    volume = pi * (D / 2000) ** 2 * L / 1000
    w, Gs = m_wet / m_dry - 1, m_solids / V_solids
    dry_mass = M / (1 + w)
    solids, water = dry_mass / (1000 * Gs), (M - dry_mass) / 1000
    Sr = water / (volume - solids)
    return Solution(
        {"rho": M / volume, "w": w, "Gs": Gs, "e": volume / solids - 1, "Sr": Sr},
        {"0 < Sr ≤ 1": 0 < Sr <= 1, "mineral grains": 2.5 < Gs < 2.9},
        None if Sr > 1 else "yes" if Sr >= 0.9 else "no",
    )


def pore_fluid_phases(W_f, W_s, Gs, Gf, e):
    # Each volume is times the unit weight of water, which cancels.
    solids, fluid = W_s / Gs, W_f / Gf
    voids = e * solids
    return Solution(
        {"Sr": fluid / voids, "Av": (voids - fluid) / (solids + voids)},
        {"0 < Sr ≤ 1": 0 < fluid <= voids, "the fluid is not water": Gf != 1},
    )


def relative_density(e_max, e_min, I_D, Gs, gamma_w):
    e = I_D * e_min + (1 - I_D) * e_max
    gamma_d, gamma_sat = unit_weights(Gs, e, gamma_w)
    return Solution(
        {"e": e, "gamma_d": gamma_d, "gamma_sat": gamma_sat}, {"e_min ≤ e ≤ e_max": 0 < e_min <= e <= e_max}
    )
