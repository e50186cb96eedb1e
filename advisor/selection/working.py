"""The conditions under which a case is worked through."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from advisor.inference.engine import remembering_matches


@contextmanager
def working() -> Iterator[None]:
    """A zero load gives an unlimited life, not a warning.

    The cycle collector waits until the end, since sweeping the many small objects of a case is slow.
    """
    collecting = gc.isenabled()
    gc.disable()
    try:
        with np.errstate(all="ignore"), remembering_matches():
            yield
    finally:
        if collecting:
            gc.enable()
