"""Each problem's second solver, by the problem's id."""

from inspect import getmembers, isfunction

from tests.banks.independent import (
    cavities,
    consolidation,
    critical_state,
    earth_pressure,
    ground_stresses,
    phases,
    slopes,
    strength_tests,
    stress_paths,
)

TOPICS = (
    phases,
    ground_stresses,
    strength_tests,
    stress_paths,
    earth_pressure,
    slopes,
    consolidation,
    critical_state,
    cavities,
)
SOLVERS = {
    name.replace("_", "-"): function
    for topic in TOPICS
    for name, function in getmembers(topic, isfunction)
    if function.__module__ == topic.__name__ and not name.startswith("_")
}
