"""Hypothesis strategies for the library's values."""

from hypothesis import strategies as st

from cayleysort import Machine, Stack, Word

words = st.lists(st.integers(1, 8), max_size=11).map(Word)
patterns = st.lists(st.integers(1, 5), min_size=2, max_size=5).map(Word)
stacks = st.builds(Stack, st.lists(patterns, min_size=1, max_size=3), st.booleans(), st.booleans())
machines = st.builds(Machine, st.lists(stacks, min_size=1, max_size=3), st.integers(1, 2))
