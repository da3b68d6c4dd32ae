import subprocess
import tarfile

import pytest

from support import CHECKOUT


@pytest.fixture
def linux_download(tmp_path):
    """The unpacked tar.gz."""
    (archive,) = CHECKOUT.glob("dist/frond-*-linux-x86_64.tar.gz")
    with tarfile.open(archive) as contents:
        contents.extractall(tmp_path / "a download", filter="tar")
    return tmp_path / "a download" / archive.name.removesuffix(".tar.gz")


@pytest.fixture
def windows_download(tmp_path):
    """The unpacked zip."""
    (archive,) = CHECKOUT.glob("dist/frond-*-windows-x86_64.zip")
    subprocess.run(["unzip", "-q", archive, "-d", tmp_path / "下载 é"], check=True)
    return tmp_path / "下载 é" / archive.stem
