"""Sort Cayley permutations with pattern-avoiding machines.

After G. Cerbai, *Sorting Cayley permutations with pattern-avoiding machines*,
Australas. J. Combin. 80 (2021) 322–341. The names in `__all__` are the public interface.
"""

from cayleysort.counting import count_avoiders, count_sortable
from cayleysort.errors import InputError
from cayleysort.figures import notebook  # noqa: F401 (registers the pictures for Jupyter)
from cayleysort.machines import Machine
from cayleysort.mesh import MeshPattern
from cayleysort.stacks import Stack
from cayleysort.theory.classes import classify
from cayleysort.words import Word, all_words

__all__ = [
    "InputError",
    "Machine",
    "MeshPattern",
    "Stack",
    "Word",
    "all_words",
    "classify",
    "count_avoiders",
    "count_sortable",
]
