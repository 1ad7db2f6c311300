"""Sort Cayley permutations with pattern-avoiding machines."""
