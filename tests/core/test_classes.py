"""`classify`, against the literal σ-machine."""

from types import SimpleNamespace

import pytest

import literal
from cayleysort import InputError, Word
from cayleysort.theory.classes import classify
from literal import digits


def sorts(sigma, word):
    stacks = [
        SimpleNamespace(patterns=(pattern,), consecutive=False, pop_all=False)
        for pattern in (sigma, (2, 1))
    ]
    return literal.sorts(SimpleNamespace(stacks=stacks), word)


def test_every_witness_to_length_6_is_an_unsortable_word_inside_a_sortable_one():
    for sigma in literal.cayley_up_to(6, shortest=2):
        c = classify(sigma)
        assert (c.witness is None) == (c.basis is not None) == c.is_class
        if c.witness:
            alpha, beta = c.witness
            assert alpha.is_cayley
            assert beta.is_cayley
            assert literal.contains(beta, alpha), sigma
            assert sorts(sigma, beta), sigma
            assert not sorts(sigma, alpha), sigma


def test_every_basis_to_length_6_is_of_minimal_unsortable_words():
    for sigma in literal.cayley_up_to(6, shortest=2):
        for word in classify(sigma).basis or ():
            assert not sorts(sigma, word), sigma
            assert all(sorts(sigma, word[:i] + word[i + 1 :]) for i in range(len(word))), sigma


def test_a_basis_leaves_out_no_unsortable_word():
    for sigma in literal.cayley_up_to(4, shortest=2):
        if basis := classify(sigma).basis:
            for word in literal.cayley_up_to(5):
                assert sorts(sigma, word) != any(literal.contains(word, p) for p in basis)


def test_a_collision_is_two_inputs_with_one_output():
    for sigma in literal.cayley_up_to(5, shortest=2):
        c = classify(sigma)
        assert c.bijective == (c.collision is None)
        if c.collision:
            first, second = c.collision
            assert first != second
            assert {literal.stack_output(word, [sigma]) for word in c.collision} == {c.hat}


def test_a_stack_called_bijective_has_no_collision():
    for sigma in literal.cayley_up_to(4, shortest=2):
        if classify(sigma).bijective:
            words = literal.cayley(5)
            assert len({literal.stack_output(word, [sigma]) for word in words}) == len(words)


@pytest.mark.parametrize(
    ("sigma", "alpha", "beta"),
    [
        ("11", "132", "3132"),
        ("21", "3241", "35241"),
        ("231", "1324", "361425"),
        ("123", "132", "4132"),
        ("2143", "132", "563142"),
    ],
)
def test_the_witnesses_are_the_papers(sigma, alpha, beta):
    assert classify(sigma).witness == (digits(alpha), digits(beta))


def test_sigma_is_read_as_a_stack_reads_it():
    assert classify("253") == classify([0, 2, 1]) == classify(Word("132"))
    assert classify(list(range(12, 0, -1))).basis == ((1, 3, 2), tuple(range(1, 13)))


@pytest.mark.parametrize("sigma", ["", "1", "132, 321", "Z", "1-32", None])
def test_what_is_not_one_pattern_is_refused(sigma):
    with pytest.raises(InputError) as refusal:
        classify(sigma)
    assert refusal.value.field == "sigma"
