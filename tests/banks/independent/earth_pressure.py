from math import sqrt

from tests.banks.independent.soil import NOISE, Solution, active, cos, sin


def rankine_sloping_backfill(gamma, H, beta, phi):
    # The ray at β cuts a limiting circle at the two conjugate stresses.
    half_chord = sqrt(sin(phi) ** 2 - sin(beta) ** 2)
    near, far = cos(beta) - half_chord, cos(beta) + half_chord
    Ka, Kp = cos(beta) * near / far, cos(beta) * far / near
    vertical = gamma * H * cos(beta)
    return Solution(
        {
            "sn": vertical * cos(beta),
            "tau": vertical * sin(beta),
            "Ka": Ka,
            "Kp": Kp,
            "Pa": Ka * gamma * H**2 / 2,
            "Pp": Kp * gamma * H**2 / 2,
        },
        {"β < φ": 0 < beta < phi},
    )


def layered_active_thrust(q, H1, gamma, gamma_sat, phi, H2, gamma_clay, cu, z_w, gamma_w):
    Ka = active(phi)

    def wall(table):
        """σ′h at the sand's base, σh at the clay's top and base, and the thrust."""
        sv_table, u = q + gamma * table, gamma_w * (H1 - table)
        sv = sv_table + gamma_sat * (H1 - table)
        sand, top, base = Ka * (sv - u), sv - 2 * cu, sv + gamma_clay * H2 - 2 * cu
        strips = [(Ka * q, Ka * sv_table, table), (Ka * sv_table, sand + u, H1 - table), (top, base, H2)]
        return sand, top, base, sum((upper + lower) / 2 * height for upper, lower, height in strips)

    sand, wet_top, base, P_wet = wall(z_w)
    _, dry_top, _, P_dry = wall(H1)
    return Solution(
        {
            "Ka": Ka,
            "sh_eff_sand": sand,
            "sh_clay_base": base,
            "P_wet": P_wet,
            "P_dry": P_dry,
            "dP": P_wet - P_dry,
        },
        {
            "water table in the sand": 0 <= z_w < H1,
            "γ ≤ γsat": gamma <= gamma_sat,
            "no flooded crack": wet_top >= gamma_w * (H1 - z_w) - NOISE,
            "no dry crack": dry_top >= -NOISE,
        },
    )
