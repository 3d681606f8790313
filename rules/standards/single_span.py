"""Factors of a member with one span, by its support and the shape of its load."""

# Fixed ends would give 0.5, but no real end is quite rigid.
BUCKLING_LENGTHS = {"cantilever": 2, "pinned": 1, "fixed": 0.7}
# The deflection is M·L²/(E·I) over these.
DEFLECTION_DIVISORS: dict[str, dict[str, float]] = {
    "cantilever": {"any": 2, "point": 3, "uniform": 4},
    "pinned": {"any": 8, "point": 12, "uniform": 9.6},
    "fixed": {"any": 16, "point": 24, "uniform": 32},
}
# The greatest shear force is M/L times these.
SHEAR_FACTORS = {
    "cantilever": {"point": 1, "uniform": 2},
    "pinned": {"point": 2, "uniform": 4},
    "fixed": {"point": 4, "uniform": 6},
}
# The deflection from shear is M/(G·A) times these.
SHEAR_DEFLECTIONS: dict[str, dict[str, float]] = {
    "cantilever": {"any": 1, "point": 1, "uniform": 1},
    "pinned": {"any": 1, "point": 1, "uniform": 1},
    "fixed": {"any": 2, "point": 2, "uniform": 1.5},
}
# An even load q gives the moment q·L² over these.
WEIGHT_DIVISORS = {"cantilever": 2, "pinned": 8, "fixed": 12}
