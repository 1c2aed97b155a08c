"""Seeded valid statements, with round coefficients, multiple roots and huge degrees among them."""
from harness import clustered_polynomial, written


def polynomial(rng, p):
    def round_number():
        return rng.choice([-1, 1]) * rng.randint(1, 3) * 10 ** rng.randint(0, 12)

    kind = rng.randrange(8)
    if kind == 0:
        top = rng.randint(5, 60)
        terms = {a: round_number() for a in [0, *range(top - rng.randint(0, 4), top + 1)]}
        return f"({written(terms)})^{rng.randint(1, 3)}"
    if kind == 1:
        degree = f"{rng.choice([2, 3, 10])}^{rng.randint(9, 99)}"
        return f"x^({degree}) + ({round_number()})*x - {rng.randint(1, 999)}"
    if kind == 2:
        return "*".join(f"({rng.randint(1, 4)}*x - ({rng.randint(-6, 6)}))^{rng.randint(1, 3)}"
                        for _ in range(rng.randint(1, 4)))
    if kind == 3:
        return f"x^{rng.randint(0, 3)}*(x^{rng.randint(1, 24)} - ({round_number()})/{rng.randint(1, 9)})"
    return clustered_polynomial(rng, p, lowest=-4)


def statement(rng, command):
    p = rng.choice([2, 2, 3, 3, 5, 7, 13, 101])
    f = polynomial(rng, p)
    field = "inf" if rng.random() < 0.25 and command not in ("tree", "factor", "clusters", "zeta") else p
    if command == "chasm":
        return f"chasm p={field}, h={rng.randint(3, 5)}, degree={rng.randint(4, 24)}"
    if command == "solve" or (command == "count" and rng.random() < 0.3):
        return f"{command} {f}, mod={p}^{rng.randint(1, 9)}*{rng.randint(1, 30)}"
    choices = {"prec": rng.choice([1, 5, 30, 120]), "format": rng.choice(["series", "digits", "integer"])}
    taken = {
        "roots": {**choices, "full": 1},
        "newt": {"full": 1},
        "tree": {"k": rng.randint(1, 12), "format": choices["format"]},
        "lift": {**choices, "from": f"{rng.randint(-9, 9)}/{rng.randint(1, 5)}", "steps": rng.randint(0, 9)},
        "factor": {"prec": choices["prec"], "degree": rng.randint(1, 4), "why": 1},
        "clusters": {},
        "zeta": {},
    }.get(command, choices)
    options = "".join(f", {name}={value}" for name, value in taken.items() if rng.random() < 0.35)
    return f"{command} {f}, p={field}{options}"


COMMANDS = ("roots", "count", "solve", "factor", "zeta", "expand", "newt", "tree", "lift", "explain", "sep",
            "clusters", "bounds", "chasm")


def _extension(rng, p):
    """An irreducible polynomial over Q_p: ramified, unramified, or both."""
    inert = "t^2 + t + 1" if p == 2 else f"t^2 - {next(a for a in range(p) if pow(a, p // 2, p) == p - 1)}"
    return rng.choice([inert, f"t^{rng.randint(1, 4)} - {p}", f"({inert})^2 - {p}", f"{p}*t^2 - 1"])


def _with_unknown_digits(rng, f, p):
    def unknown():
        return f"O({p}^{rng.choice([-1, 1, 2, 5, 12, 40, 150])})"

    return rng.choice([f"{f} + {unknown()}", f"{f} + {unknown()}*x^{rng.randint(1, 5)}",
                       f"({f})*(1 + {unknown()})", f"{f} - sqrt({1 + 8 * p})*x"])


def _over_another_field(rng, command, f, p):
    field = {"sep": "Cp", "factor": "Q"}.get(command) or rng.choice(["Q", _extension(rng, p)])
    option = f", degree={rng.randint(1, 4)}" if command == "factor" and rng.random() < 0.5 else ""
    return f"{command} {f}, {'' if field == 'Q' else f'p={p}, '}over={field}{option}"


def varied_statement(rng, command):
    """As `statement`, with other fields, p-adic coefficients, sweeps and values too."""
    p = rng.choice([2, 2, 3, 3, 5, 7, 13, 101, 2 ** 61 - 1])
    if command == "expand":
        a = f"{rng.randint(-999, 999)}*10^{rng.randint(0, 12)}/{rng.randint(1, 2000)}"
        return f"expand {a}, " + rng.choice([f"p={p}", f"base={rng.randint(2, 40)}"])
    kind = rng.randrange(8)
    f = polynomial(rng, p if p < 1000 else 3)
    if kind < 2 and command in ("roots", "count", "factor", "sep"):
        return _over_another_field(rng, command, f, min(p, 101))
    if kind in (2, 3) and command not in ("bounds", "chasm"):
        where = f"p={p}, mod={p}^{rng.randint(1, 6)}" if command == "solve" else f"p={p}"
        return f"{command} {_with_unknown_digits(rng, f, p)}, {where}"
    if kind == 4 and command in ("roots", "count", "newt", "zeta"):
        return f"{command} {f}, p=2..{rng.randint(2, 12)}"
    if kind == 5 and command in ("roots", "count", "factor"):
        return f"[{command}({f}, {p}), 0]"
    return statement(rng, command)
