"""The operator view's calls at their edges: pages, limits, and the empty word."""

import pytest

import literal
from cayleysort import InputError, Machine
from cayleysort.bridge import operator
from cayleysort.bridge.jobs import answer

STACK = {"sigma": "21", "machine": "stack"}


def ask(name, **parameters):
    return answer(f"operator.{name}", parameters)


@pytest.mark.parametrize("sigma", ["21", "231", "123, 11"])
@pytest.mark.parametrize("word", [(1, 2, 3, 4, 5), (1, 3, 5, 7, 9), (1, 2, 2, 3, 4)])
def test_the_fertility_of_a_sorted_word(sigma, word):
    arrangements = {tuple(word[i - 1] for i in p) for p in literal.words(5, "permutations")}
    expected = sum(literal.sorts(Machine.sigma(sigma), each) for each in arrangements)
    assert ask("fertility", pi=str(word), sigma=sigma)["count"] == str(expected)


def test_a_search_that_gives_up_says_so_and_claims_no_count(monkeypatch):
    monkeypatch.setattr(operator, "ONE_STACK", (100, 2))
    assert ask("fertility", pi="123456789", **STACK)["count"] is None
    page = ask("preimages", pi="123456789", **STACK)
    assert (page["stopped"], page["more"]) == (True, False)


def test_a_count_that_outgrows_its_memory_claims_no_count(monkeypatch):
    monkeypatch.setattr(operator, "MOST_COUNTING_BYTES", 1000)
    assert ask("fertility", pi="123456789", sigma="231")["count"] is None


def test_the_last_page_says_whether_the_list_goes_on(monkeypatch):
    monkeypatch.setattr(operator, "MOST_PAGES", 2)
    page = ask("preimages", pi="123456", page="2", **STACK)
    assert (len(page["words"]), page["more"], page["cut"]) == (48, False, True)
    page = ask("preimages", pi="12345", page="2", **STACK)
    assert (page["words"], page["more"], page["cut"]) == ([], False, False)


def test_an_orbit_past_the_limit_has_no_cycle(monkeypatch):
    monkeypatch.setattr(operator, "MOST_ORBIT_LETTERS", 80)
    orbit = ask("orbit", pi="23451", **STACK)
    assert (orbit["tail"], orbit["cycle"], orbit["passes"]) == (2, 0, None)


def test_only_a_search_limits_the_word():
    word = ",".join(map(str, range(1, 102)))
    assert ask("fertility", pi=word, sigma="11", machine="stack")["count"] == "1"
    with pytest.raises(InputError, match="up to 100 letters"):
        ask("fertility", pi=word, **STACK)


def test_the_empty_word():
    empty = {"pi": "", "sigma": "11", "length": "0"}
    assert ask("fertility", **empty)["count"] == ask("image", **empty)["size"] == "1"
    assert [word["text"] for word in ask("preimages", **empty)["words"]] == ["ε"]
    assert ask("orbit", **empty)["cycle"] == len(ask("construction", **empty)["pairs"]) == 1
    assert ask("involution", **empty)["fixed"]
    assert [card["count"] for card in ask("blocks", **empty)["cards"]] == [0, 0]
