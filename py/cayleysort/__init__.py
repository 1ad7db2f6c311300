"""Sort Cayley permutations with pattern-avoiding machines.

After G. Cerbai, *Sorting Cayley permutations with pattern-avoiding machines*,
Australas. J. Combin. 80 (2021) 322–341. The names in `__all__` are the public interface.
"""

from cayleysort.counting import (
    avoiders,
    count_avoiders,
    count_avoiders_by_values,
    count_sortable,
    count_sortable_by_values,
    counting_method,
    sortable_words,
    tortoise_by_blocks,
    unsortable_words,
)
from cayleysort.counting.closure import check_class
from cayleysort.errors import InputError
from cayleysort.figures import notebook  # noqa: F401 (registers the pictures for Jupyter)
from cayleysort.machines import Machine
from cayleysort.mesh import MeshPattern
from cayleysort.stacks import Stack
from cayleysort.theory.characterizations import characterization, forbidden_occurrence
from cayleysort.theory.classes import classify
from cayleysort.theory.image import fertility_distribution, image_size
from cayleysort.theory.involution import inverse, involution
from cayleysort.theory.meshes import barred, spoiled_occurrences
from cayleysort.theory.orbits import orbit
from cayleysort.theory.preimages import fertility, preimages
from cayleysort.words import Word, all_words

__all__ = [
    "InputError",
    "Machine",
    "MeshPattern",
    "Stack",
    "Word",
    "all_words",
    "avoiders",
    "barred",
    "characterization",
    "check_class",
    "classify",
    "count_avoiders",
    "count_avoiders_by_values",
    "count_sortable",
    "count_sortable_by_values",
    "counting_method",
    "fertility",
    "fertility_distribution",
    "forbidden_occurrence",
    "image_size",
    "inverse",
    "involution",
    "orbit",
    "preimages",
    "sortable_words",
    "spoiled_occurrences",
    "tortoise_by_blocks",
    "unsortable_words",
]
