from collections import Counter

import pytest


def pytest_addoption(parser):
    parser.addoption("--sample", action="store_true", help="run only some cases of each sweep")


def pytest_collection_modifyitems(config, items):
    seen, kept, left = Counter(), [], []
    for item in items:
        sweep = config.option.sample and item.get_closest_marker("sweep")
        test = (item.path, item.originalname)
        (left if sweep and seen[test] % sweep.kwargs["every"] else kept).append(item)
        seen[test] += 1
    config.hook.pytest_deselected(items=left)
    items[:] = kept


@pytest.fixture
def write(tmp_path):
    def write(content, name="scene.txt"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write
