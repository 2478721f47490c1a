import gc
from collections.abc import Iterator

import pytest

from cylcad import _abi


@pytest.fixture
def no_handle_is_left() -> Iterator[None]:
    gc.collect()
    before = _abi.handle_count()
    yield
    gc.collect()
    assert _abi.handle_count() <= before
