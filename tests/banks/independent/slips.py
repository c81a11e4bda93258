"""The slips that each problem must recognise, and the answers that they lead to.

A slip is a function of the inputs `x` and the right answers `a`, each a namespace.
"""

from math import exp, log, pi

from tests.banks.independent.soil import active, asin, atan, cos, dilatancy_index, passive, sin, tan
from tests.banks.independent.solvers import SOLVERS


def _with(id, names, **changes):
    """Slips that solve the problem rightly, from inputs that are wrong."""

    def slip(name):
        def answer(x, a):
            return SOLVERS[id](**vars(x) | {key: change(x) for key, change in changes.items()}).answers[name]

        return id, name, answer

    return [slip(name) for name in names.split()]


def _exchanged(power):
    """A line-load stress that should vary as x^power z^(3 − power)."""
    return lambda x, a: sum(
        2 * Q * x.z**power * offset ** (3 - power) / (pi * (offset**2 + x.z**2) ** 2)
        for Q, offset in ((x.Q1, x.x1), (x.Q2, x.x2))
    )


def _head_lost(x):
    return x.h_w + x.L1 + x.L2 - x.hp_base


def _water_thrust(x):
    return x.gamma_w * (x.H1 - x.z_w) ** 2 / 2


def _dry_sand_too_thick(x, a):
    spare = tan(x.phi) - tan(x.beta)
    return x.gamma * spare / (x.gamma_w * tan(x.phi) - (x.gamma + x.gamma_sat) * spare)


SLIPS = [
    ("core-sample-phases", "w", lambda x, a: 1 - x.m_dry / x.m_wet),
    *_with("relative-density", "e", I_D=lambda x: 1 - x.I_D),
    ("two-layer-seepage", "v", lambda x, a: x.k2 * _head_lost(x) / x.L2),
    ("two-layer-seepage", "H_quick", lambda x, a: a.sv_eff_base / x.gamma_w),
    ("line-loads", "dsv", _exchanged(0)),
    ("line-loads", "dtau", _exchanged(1)),
    ("line-loads", "dsh", _exchanged(2)),
    *_with("loaded-element", "sh0_eff", gamma_w=lambda x: 0),
    *_with("at-rest-profile", "sh_eff_above sh_eff_below sh_eff_base", gamma_w=lambda x: 0),
    ("at-rest-profile", "u_base", lambda x, a: a.u_base / 10),
    *_with("inclined-plane", "sn tau", theta=lambda x: x.theta / 2),
    *_with("inclined-plane", "sn", theta=lambda x: 90 - x.theta),
    ("direct-shear-two-tests", "theta", lambda x, a: 45 - a.phi / 2),
    *_with("shear-box-area", "sn_last tau_last c", d=lambda x: [0] * len(x.d)),
    *_with("uu-triaxial", "A_last q_last cu", dL=lambda x: [0] * len(x.dL)),
    ("uu-triaxial", "cu", lambda x, a: 2 * a.cu),
    ("cu-triaxial", "phi", lambda x, a: asin(x.q_f / (2 * x.cell + x.q_f))),
    ("cu-envelope", "phi_total", lambda x, a: atan(sin(a.phi_total))),
    ("cu-envelope", "phi_eff", lambda x, a: atan(sin(a.phi_eff))),
    *_with("skempton-in-situ", "ds1 ds3", dtau=lambda x: 0),
    *_with("skempton-in-situ", "du A", z=lambda x: 0),
    ("extension-in-situ", "dsh", lambda x, a: 2 * x.cu),
    *_with("k0-extension-unloading", "cu", u_b=lambda x: 0),
    ("k0-extension-unloading", "du", lambda x, a: x.Af * a.dsv),
    ("k0-extension-strength", "svf_eff", lambda x, a: x.cu / tan(x.phi) - x.cu),
    ("path-to-failure", "phi", lambda x, a: x.alpha),
    *_with("footing-stress-path", "shf_eff", r=lambda x: 1 / x.r),
    ("footing-stress-path", "shf_eff", lambda x, a: a.shf_eff - x.u0),
    ("rankine-sloping-backfill", "Ka", lambda x, a: active(x.phi)),
    ("rankine-sloping-backfill", "Kp", lambda x, a: passive(x.phi)),
    ("layered-active-thrust", "P_wet", lambda x, a: a.P_wet - _water_thrust(x)),
    ("layered-active-thrust", "P_wet", lambda x, a: a.P_wet - (1 - a.Ka) * _water_thrust(x)),
    *_with("infinite-slope", "sn_eff F_drained", gamma_w=lambda x: 0),
    ("infinite-slope", "u", lambda x, a: a.u / cos(x.beta) ** 2),
    ("slope-critical-water-table", "m", _dry_sand_too_thick),
    ("dilatant-sand-slope", "phi_peak_dry", lambda x, a: x.phi_cs + 0.6 * (a.phi_peak_dry - x.phi_cs)),
    ("dilatant-sand-slope", "phi_peak", lambda x, a: x.phi_cs + 0.6 * (a.phi_peak - x.phi_cs)),
    ("oedometer-compression", "lam", lambda x, a: a.lam * log(10)),
    ("oedometer-compression", "kappa", lambda x, a: a.kappa * log(10)),
    ("root-time-cv", "cv", lambda x, a: 4 * a.cv),
    ("embankment-swelling", "sv_eff_before", lambda x, a: x.gamma * x.z + x.u0),
    ("embankment-swelling", "du0", lambda x, a: -x.u0 - x.gamma_w * x.z),
    ("cam-clay-calibration", "M", lambda x, a: x.q_f / a.p0),
    ("cam-clay-calibration", "pc", lambda x, a: a.p0 * exp(x.q_y / x.q_f)),
    ("cam-clay-undrained", "u_f", lambda x, a: a.u_f + a.p_f - 2 * a.su),
    ("cam-clay-undrained", "su", lambda x, a: x.M * a.p_f),
    ("sand-triaxial-peak", "phi_peak", lambda x, a: x.phi_cs + 3 * dilatancy_index(x.I_D, x.sigma_c, x.cell)),
    ("pressuremeter", "su", lambda x, a: a.su * log(10)),
    *_with("tunnel-in-clay", "N area_loss", C=lambda x: x.C - x.D / 2),
]
