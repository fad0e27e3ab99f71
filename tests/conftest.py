"""The book under test. A test that names `page_path` or `notebook_path` runs for each one."""

import os
import signal
from pathlib import Path

import pytest

from dinapop.publishing import book

ROOT = Path(__file__).resolve().parents[1]
# These start first, or one worker would still be on them when the others have finished.
SLOWEST = ["test_site.py", "test_lab.py", "test_website.py", "test_run.py"]

# Each worker has a core. The threads of NumPy's algebra would only spin on the others'.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# A run started in the background would have its programs ignore the Ctrl+C that tests send.
signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_collection_modifyitems(items):
    def rank(item):
        return SLOWEST.index(item.path.name) if item.path.name in SLOWEST else len(SLOWEST)

    items.sort(key=rank)


def pytest_generate_tests(metafunc):
    pages = book.pages(ROOT)
    notebooks = [page for page in pages if page.suffix == ".ipynb"]
    for name, paths in (("page_path", pages), ("notebook_path", notebooks)):
        if name in metafunc.fixturenames:
            ids = [f"{path.parent.name}/{path.stem}" for path in paths]
            metafunc.parametrize(name, paths, ids=ids, scope="module")


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture
def master(notebook_path):
    """The notebook as committed, solutions included."""
    return book.read_notebook(ROOT / notebook_path)
