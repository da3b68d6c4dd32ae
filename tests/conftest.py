import os
from collections import Counter

import pytest

# For each sweep, how many of its cases were left out and how many it has.
LEFT_OUT = pytest.StashKey()
THINNING = 6


def pytest_addoption(parser):
    parser.addoption("--sample", action="store_true", help="run only some cases of each sweep")
    parser.addoption("--thin", action="store_true", help="take any test with cases for a sweep")


def find_stride(item, thin):
    """One in how many of the test's cases a sample runs."""
    sweep = item.get_closest_marker("sweep")
    stride = sweep.kwargs["every"] if sweep else 1
    return stride * THINNING if thin and not item.get_closest_marker("whole") else stride


def has_its_turn(item, sample):
    rota = item.get_closest_marker("rota")
    return not rota or sample % rota.kwargs["every"] == rota.kwargs["turn"]


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    """Takes every so many cases of a sweep. FROND_SAMPLE, a number, says where to start."""
    sweeps = {item: item.nodeid.split("[")[0] for item in items}
    sizes, seen, left = Counter(sweeps.values()), Counter(), set()
    sample = int(os.environ.get("FROND_SAMPLE", 0))
    for item, name in sweeps.items() if config.option.sample else ():
        every = min(find_stride(item, config.option.thin), sizes[name])
        if seen[name] % every != sample % every or not has_its_turn(item, sample):
            left.add(item)
        seen[name] += 1
    counts = Counter(sweeps[item] for item in left)
    config.stash[LEFT_OUT] = {name: (count, sizes[name]) for name, count in counts.items()}
    if hasattr(config, "workeroutput"):
        config.workeroutput["left out"] = config.stash[LEFT_OUT]
    config.hook.pytest_deselected(items=list(left))
    items[:] = [item for item in items if item not in left]


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    node.config.stash[LEFT_OUT] = getattr(node, "workeroutput", {}).get("left out", {})


def pytest_terminal_summary(terminalreporter, config):
    left_out = config.stash.get(LEFT_OUT, {})
    if left_out:
        total = sum(count for count, _ in left_out.values())
        terminalreporter.section(f"{total} cases left out; tools/test --all runs them")
    for name, (count, size) in sorted(left_out.items()):
        terminalreporter.line(f"{count} of {size} left out: {name}")


@pytest.fixture
def write(tmp_path):
    def write(content, name="scene.txt"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write
