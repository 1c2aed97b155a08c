"""Inputs for nodal alone, at any size."""
from typing import Callable, Dict, Tuple

from padic_roots import dense
from real_roots import random_dense


def growth() -> Dict[str, Tuple[int, Callable[[int], str]]]:
    """A size, and the script for any size."""
    return {
        "digits of the degree": (10000, lambda n: f"roots x^(10^{n}) - 10x + 738, p=3, prec=20"),
        "prec": (300000, lambda n: f"roots x^10 - 10x + 738, p=3, prec={n}"),
        "terms": (100000, lambda n: "roots x - 3" + "".join(
            f" + 5x^{a**3}" for a in range(2, n)) + ", p=5, prec=20"),
        "shared digits": (100000, lambda n: f"roots 3^24*x^{n // 5} - (x - 3^11)^2, p=3"),
        "lines": (100000, lambda n: "roots x^10 - 10x + 738, p=3\n" * n),
        "digits in a series": (100000, lambda n: f"1/7 + O(3^{n})"),
        "digits in a row": (100000, lambda n: f"set format digits; 1/7 + O(3^{n})"),
        "factor: degree": (100, lambda n: f"factor x^{n} + {dense(n - 1)}, p=3, prec=20"),
        "factor: wild degree": (73, lambda n: f"factor x^{n} - 10x + 738, p=3, prec=20"),
        "factor: prec": (30000, lambda n: f"factor x^12 - 10x + 738, p=5, prec={n}"),
        "factor: shared digits": (10000, lambda n: f"factor (x^2 - 2x + 4)^3 + 7^{3 * n + 1}, p=7"),
        "real roots: degree": (1000, lambda n: f"roots {random_dense(n)}, p=inf, prec=38"),
        "real roots: degree, all real": (
            100, lambda n: "roots " + "*".join(f"(x - {i + 1})" for i in range(n)) + " + x^7, p=inf"),
    }
