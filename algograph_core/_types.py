"""Names for the types that the whole package passes around."""

from collections.abc import Hashable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

IntArray: TypeAlias = NDArray[np.signedinteger[Any]]
FloatArray: TypeAlias = NDArray[np.float64]
BoolArray: TypeAlias = NDArray[np.bool_]
Label: TypeAlias = Hashable  # a vertex as the user named it
GraphLike: TypeAlias = Any  # one of networkx's four graph classes, or a SciPy sparse matrix
