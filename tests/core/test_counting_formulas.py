"""Published counts, the formulas, and the derivation for the 21-machine in docs/counting.md."""

from collections import Counter
from itertools import islice, pairwise

import pytest
import sympy
from sympy import QQ, ZZ, Poly, ring

import literal
from cayleysort import Machine
from cayleysort.counting import (
    count_avoiders,
    count_sortable,
    counting,
    formulas,
    plan_avoiders,
    plan_sortable,
    tortoise_by_blocks,
)
from cayleysort.work import finish

t, u, A, H, M, h = sympy.symbols("t u A H M h")
CUBIC = (
    64 * t**2 * (t - 1) ** 3 * (2 * t - 1) * A**3
    - 8 * t * (t - 1) ** 2 * (24 * t**3 - 63 * t**2 + 30 * t - 2) * A**2
    + (t - 1) * (96 * t**5 - 456 * t**4 + 768 * t**3 - 388 * t**2 + 52 * t - 1) * A
    + (-16 * t**6 + 110 * t**5 - 324 * t**4 + 422 * t**3 - 214 * t**2 + 36 * t - 1)
)
A226316 = [1, 3, 12, 56, 284, 1516, 8384, 47600, 275808, 1624352]


def totals(plan, n):
    return [term.total for term in finish(counting(plan, n))]


@pytest.mark.parametrize(
    ("machine", "over", "terms"),
    [
        (Machine.sigma("11"), "cayley", A226316),
        (Machine.sigma("12"), "cayley", A226316),
        (Machine.stack("21"), "cayley", A226316),
        (Machine.sigma("21"), "cayley", [1, 3, 13, 73, 483, 3547, 27939, 231395]),
        (Machine.hare_pop_stack(), "cayley", [1, 3, 11, 41, 151, 553, 2023, 7401, 27079]),
        (Machine.tortoise_pop_stack(), "cayley", [3**k for k in range(9)]),
        (Machine.sigma("21"), "permutations", [1, 2, 6, 22, 91, 408, 1938, 9614, 49335]),
        (Machine.sigma("132"), "permutations", [1, 2, 5, 15, 51, 188, 731, 2950, 12235, 51822]),
        (Machine.sigma("123"), "permutations", [1, 2, 5, 13, 35, 99, 295, 920, 2975, 9892]),
        (Machine.sigma("132, 231"), "permutations", [1, 2, 6, 22, 90, 394, 1806, 8558]),
        (Machine.pop_stack("21", passes=2), "permutations", [1, 2, 6, 16, 42, 112, 298, 792]),
    ],
    ids=lambda value: "" if isinstance(value, list) else str(value),
)
def test_published_counts(machine, over, terms):
    assert count_sortable(machine, len(terms), over)[1:] == terms
    assert totals(plan_sortable(machine, over, general=True), 8)[1:] == terms[:8]


def test_an_empty_basis_gives_the_fubini_numbers():
    assert count_avoiders([], 8) == [1, 1, 3, 13, 75, 541, 4683, 47293, 545835]


@pytest.mark.parametrize("over", ["cayley", "permutations"])
@pytest.mark.parametrize(
    "basis",
    ["", "123", "132", "213", "231", "312", "321", "231, 312, 2121", "231, 312, 221, 211"],
)
def test_formulas_agree_with_the_search_for_avoiders(basis, over):
    assert plan_avoiders(basis, over).is_formula
    assert count_avoiders(basis, 12, over) == totals(plan_avoiders(basis, over, general=True), 12)


@pytest.mark.parametrize(
    ("basis", "over"),
    [("2341, Z", "cayley"), ("2341, Z", "permutations"), ("2341, W", "permutations")],
)
def test_two_stack_formulas_agree_with_the_mesh_patterns(basis, over):
    assert plan_avoiders(basis, over).is_formula
    assert count_avoiders(basis, 7, over) == totals(plan_avoiders(basis, over, general=True), 7)


@pytest.mark.parametrize("n", range(6))
def test_tortoise_by_blocks(n):
    machine = Machine.tortoise_pop_stack()
    sortable = [word for word in literal.cayley(n) if literal.sorts(machine, word)]
    blocks = Counter(bool(word) + sum(a <= b for a, b in pairwise(word)) for word in sortable)
    assert tortoise_by_blocks(n) == [blocks[k] for k in range(n + 1)]


def test_the_cubic_agrees_with_the_general_engine():
    machine = Machine.sigma("21")
    assert count_sortable(machine, 12) == totals(plan_sortable(machine, general=True), 12)


def h_from_the_functional_equations(terms):
    """The coefficients of h. big[n] and small[n] are those of tⁿ in H and M, as series in u."""
    _, x = ring("u", ZZ)

    def cut(series, n):  # the coefficient of tⁿ is needed only this far
        return series.ring.from_dict({m: c for m, c in series.items() if m[0] <= terms - n})

    big = [sum(x**j for j in range(terms + 1))]
    small, shifted = [big[0]], []
    for n in range(terms):
        shifted.append((big[n] - big[n].coeff(1)) // x)
        product = sum(cut(big[i], n) * cut(small[n - i], n) for i in range(n + 1))
        other = sum(cut(shifted[i], n) * cut(small[n - i], n) for i in range(n + 1))
        big.append(cut(2 * big[n] + (1 + x) * product, n + 1))
        small.append(cut((1 + x) * other + shifted[n], n + 1))
    return [int(series.coeff(1)) for series in big]


def test_the_cubic_agrees_with_the_functional_equations():
    terms = count_sortable(Machine.sigma("21"), 60)
    assert [4 * a - 1 for a in terms[1:]] == h_from_the_functional_equations(60)[1:]


def vanishes(polynomial, variable, terms):
    """Whether the series with these terms is a root, as far as they go."""
    series, value = Poly(terms[::-1], t), Poly(0, t)
    for coefficient in Poly(polynomial, variable).all_coeffs():
        value = value * series + Poly(coefficient, t)
    return not any(value.nth(k) for k in range(len(terms)))


def test_the_cubic_follows_from_the_functional_equations():
    first = (1 - 2 * t) * H - 1 / (1 - u) - t * (1 + u) * H * M
    second = M - 1 / (1 - u) - t * (H - h) / u * ((1 + u) * M + 1)
    left = ((1 - 2 * t) * (1 - u) * H - 1) * (u - t * (1 + u) * (H - h))
    quadratic = sympy.expand(left - t * (1 + u) * H * (u + t * (1 - u) * (H - h)))
    [solved] = sympy.solve(first, M)
    assert sympy.cancel(second.subs(M, solved) * t * u * (1 - u**2) * H - quadratic) == 0

    # So one power series u(t) cancels the derivative, and is a double root of the discriminant.
    assert sympy.expand(quadratic.diff(H).subs(t, 0) - u * (1 - u)) == 0
    discriminant = Poly(quadratic, H, u, h, t).discriminant()
    _, factors = Poly(discriminant, u, h, t).discriminant().factor_list()
    start = h_from_the_functional_equations(10)
    [minimal] = [f.as_expr() for f, _ in factors if vanishes(f.as_expr(), h, start)]
    in_terms_of_a = minimal.subs(h, 4 * A - 3 - t / (1 - t))
    assert sympy.cancel(in_terms_of_a / CUBIC).is_number


def test_the_recurrence_follows_from_the_cubic():
    cubic = Poly(CUBIC, A, domain=QQ.frac_field(t))

    def lifted(expression):
        return Poly(expression, A, domain=cubic.domain)

    def along_t(polynomial):
        return lifted(polynomial.as_expr().diff(t))

    first = (-along_t(cubic) * cubic.diff(A).invert(cubic)).rem(cubic)
    second = along_t(first) + first.diff(A) * first
    p2, p1, p0, q = (
        lifted(Poly(coefficients[::-1], t).as_expr())
        for coefficients in (formulas.P2, formulas.P1, formulas.P0, formulas.Q)
    )
    assert (p2 * second + p1 * first + p0 * lifted(A) + q).rem(cubic).is_zero
    assert vanishes(CUBIC, A, list(islice(formulas.two_stack_sortable_cayley(), 110)))


def test_the_growth_rate():
    [root] = sympy.real_roots(216 * t**3 - 216 * t**2 + 63 * t - 4)
    *_, before, last = count_sortable(Machine.sigma("21"), 2000)
    assert float(1 / root) == pytest.approx(11.4435, abs=1e-4)
    assert last / before * (2000 / 1999) ** 2.5 == pytest.approx(float(1 / root), rel=1e-5)
