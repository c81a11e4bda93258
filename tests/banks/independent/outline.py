"""What each problem must hold. Its names are those of its solver."""

from typing import NamedTuple


class Outline(NamedTuple):
    features: str
    """Among: figure, table, draw, choice."""
    units: dict[str, str]
    """The names in each unit, for all that are not in kPa."""
    formulas: str = ""
    """The answers that are also asked for as expressions."""

    def unit_of(self, name):
        return next((unit for unit, names in self.units.items() if name in names.split()), "kPa")


RATIO, WEIGHT = "", "kN/m3"
OUTLINES = {
    "core-sample-phases": Outline(
        "figure choice",
        {
            "mm": "D L",
            "kg": "M",
            "g": "m_wet m_dry m_solids",
            "cm3": "V_solids",
            "kg/m3": "rho",
            RATIO: "w Gs e Sr",
        },
    ),
    "pore-fluid-phases": Outline("figure", {"N": "W_f W_s", RATIO: "Gs Gf e Sr Av"}, "Sr Av"),
    "relative-density": Outline("", {RATIO: "e_max e_min I_D Gs e", WEIGHT: "gamma_w gamma_d gamma_sat"}),
    "two-layer-seepage": Outline(
        "figure draw",
        {
            "m": "h_w L1 L2 hp_base z_p dh_1 H_quick rise",
            "m/s": "k1 k2 v",
            WEIGHT: "gamma_1 gamma_2 gamma_w j_1 j_2",
        },
    ),
    "line-loads": Outline("figure draw", {"kN/m": "Q1 Q2", "m": "x1 x2 z"}),
    "loaded-element": Outline("draw", {WEIGHT: "gamma gamma_sat gamma_w", "m": "z z_w", RATIO: "K0"}),
    "at-rest-profile": Outline(
        "figure draw",
        {"m": "H1 H2 z_w", WEIGHT: "gamma_1 gamma_2 gamma_w", "deg": "phi_1 phi_2", RATIO: "K0_1 K0_2"},
    ),
    "inclined-plane": Outline("figure draw", {"deg": "theta"}),
    "direct-shear-two-tests": Outline("draw", {"deg": "phi alpha theta"}),
    "shear-box-area": Outline("table draw", {"mm": "B d", "N": "N F", "deg": "phi phi_secant"}),
    "uu-triaxial": Outline("table draw", {"mm": "D L dL", "N": "F", "mm2": "A_last"}),
    "cu-triaxial": Outline("draw", {"deg": "phi"}),
    "cu-envelope": Outline("table draw", {RATIO: "Af", "deg": "phi_total phi_eff"}),
    "skempton-from-path": Outline("figure", {"deg": "alpha", RATIO: "A"}, "A"),
    "skempton-in-situ": Outline("figure", {"m": "z head", WEIGHT: "gamma_w", RATIO: "A"}),
    "extension-in-situ": Outline("draw", {WEIGHT: "gamma gamma_w", "m": "z head", RATIO: "K0 Af"}),
    "k0-extension-unloading": Outline("draw", {RATIO: "K0 cu_ratio Af stress_ratio", "deg": "phi"}),
    "k0-extension-loading": Outline("draw", {RATIO: "K0 cu_ratio Af stress_ratio", "deg": "phi"}),
    "k0-extension-strength": Outline("draw", {RATIO: "K0", "deg": "phi"}),
    "path-to-failure": Outline("draw", {RATIO: "K0 n", "deg": "alpha phi theta"}),
    "oedometer-stress-path": Outline("draw", {RATIO: "K0_init K0_nc"}),
    "footing-stress-path": Outline("draw", {RATIO: "K0 r"}),
    "excavation-paths": Outline("figure draw", {WEIGHT: "gamma gamma_w", "m": "z head", RATIO: "K0"}),
    "propped-excavation": Outline(
        "figure draw choice", {WEIGHT: "gamma gamma_w", "m": "z z_w", "deg": "phi", RATIO: "F_short"}
    ),
    "rankine-sloping-backfill": Outline(
        "figure draw", {WEIGHT: "gamma", "m": "H", "deg": "beta phi", RATIO: "Ka Kp", "kN/m": "Pa Pp"}
    ),
    "layered-active-thrust": Outline(
        "figure draw",
        {
            "m": "H1 H2 z_w",
            WEIGHT: "gamma gamma_sat gamma_clay gamma_w",
            "deg": "phi",
            RATIO: "Ka",
            "kN/m": "P_wet P_dry dP",
        },
    ),
    "infinite-slope": Outline(
        "figure",
        {"deg": "beta phi", "m": "z h_w", WEIGHT: "gamma gamma_sat gamma_w", RATIO: "F_undrained F_drained"},
        "F_undrained F_drained",
    ),
    "slope-critical-water-table": Outline(
        "figure", {"deg": "beta phi", "m": "z", WEIGHT: "gamma gamma_sat gamma_w", RATIO: "F_dry F_flooded m"}
    ),
    "dilatant-sand-slope": Outline(
        "figure choice",
        {
            "deg": "beta phi_cs phi_peak_dry phi_mob phi_peak",
            "m": "z h_w h_fail",
            RATIO: "Gs e e_slip e_max e_min I_D",
            WEIGHT: "gamma_w gamma_d gamma_sat",
        },
    ),
    "oedometer-compression": Outline(
        "table draw", {"mm": "h", RATIO: "Gs w_final v_final lam kappa N Gamma"}
    ),
    "root-time-cv": Outline(
        "table draw", {"min": "t", "mm": "h d", RATIO: "lam kappa", "m2/s": "cv cv_unload"}
    ),
    "embankment-swelling": Outline(
        "figure draw", {WEIGHT: "gamma gamma_w", "m": "H z", "day": "t t90", RATIO: "Rv", "m2/day": "cv"}
    ),
    "cam-clay-calibration": Outline(
        "draw", {WEIGHT: "gamma gamma_w", "m": "z z_w", RATIO: "w Gs ev_y ev_f M kappa lam Gamma N"}
    ),
    "cam-clay-undrained": Outline("draw", {RATIO: "M lam kappa Gamma v0"}),
    "strength-ratios-ocr": Outline(
        "",
        {
            "deg": "phi_cs",
            RATIO: "lam kappa OCR nc_undrained undrained_ult undrained_peak drained_ult drained_peak",
        },
        "undrained_ult",
    ),
    "sand-triaxial-peak": Outline(
        "choice", {"deg": "phi_cs phi_peak", RATIO: "I_D M_comp M_ext"}, "M_comp M_ext"
    ),
    "pressuremeter": Outline("table draw", {RATIO: "strain loop_strain"}),
    "tunnel-in-clay": Outline(
        "figure choice",
        {WEIGHT: "gamma", "m": "D C r", RATIO: "N area_loss", "mm": "move_wall move_r"},
        "move_wall",
    ),
}
