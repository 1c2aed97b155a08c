#!/usr/bin/env python3
"""Asks nodal for the square roots of 2 in Z_7, and checks them with Python's own integers."""
import json
import subprocess


def integral_roots(polynomial: str, p: int, digits: int) -> list[int]:
    """The roots in Z_p, modulo p^digits."""
    statement = f"roots {polynomial}, p={p}, prec={digits}"
    # An error, or an answer that is incomplete, has a status other than 0.
    done = subprocess.run(["nodal", "--json", "-e", statement],
                          stdout=subprocess.PIPE, text=True, check=True)
    roots: list[int] = []
    for root in json.loads(done.stdout)["roots"]:
        if root["valuation"] is None:
            roots.append(0)
        elif root["valuation"] >= 0:
            roots.append(int(root["unit"]) * p ** root["valuation"] % p ** digits)
    return roots


if __name__ == "__main__":
    for r in integral_roots("x^2 - 2", 7, 20):
        print(f"{r}^2 = {pow(r, 2, 7 ** 20)} mod 7^20")
