"""Lets pip build the package with CMake.

It needs nothing from a package index, so it works offline and in any environment. Debian 12 has no backend for CMake
that could take its place. The setting `build-dir` names a build to reuse, which must be for this Python.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r"project\(mvt VERSION ([\d.]+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0]
STEM = f"mvt-{VERSION}"
METADATA = f"""\
Metadata-Version: 2.1
Name: mvt
Version: {VERSION}
Summary: Comparator thresholds for Multi-Voltage Threshold digitisers
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
"""
SOURCES = ("CMakeLists.txt", "README.md", "packages.txt", "pyproject.toml", "app", "core", "docs", "resources")


def _configure(build: Path) -> None:
    definitions = {
        "CMAKE_CXX_FLAGS_RELEASE": "-O2 -DNDEBUG",
        "MVT_BUILD_PYTHON": "ON",
        "MVT_BUILD_TESTS": "OFF",
        "MVT_BUILD_WORKBENCH": "OFF",
        "Python_EXECUTABLE": sys.executable,
    }
    flags = [f"-D{name}={value}" for name, value in definitions.items()]
    try:
        subprocess.run(["cmake", "-G", "Ninja", "-S", ROOT, "-B", build, *flags], check=True)
    except (FileNotFoundError, subprocess.CalledProcessError):
        sys.exit("The build cannot be set up. Install the packages under Build, Core and Python in packages.txt.")


def _package_files(build: Path, prefix: Path) -> dict[str, bytes]:
    if not (build / "build.ninja").exists():
        _configure(build)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(len(os.sched_getaffinity(0))))
    subprocess.run(["cmake", "--build", build, "--parallel", jobs, "--target", "mvt-python"], check=True)
    subprocess.run(["cmake", "--install", build, "--component", "Python", "--strip", "--prefix", prefix], check=True)
    package = prefix / "lib/python3/dist-packages/mvt"
    if not (package / f"_core{sysconfig.get_config_var('EXT_SUFFIX')}").exists():
        sys.exit(f"The build in {build} is for another Python. Name another folder, or none.")
    return {f"mvt/{file.name}": file.read_bytes() for file in sorted(package.iterdir())}


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(
    wheel_directory: str, config_settings: dict[str, str] | None = None, metadata_directory: str | None = None
) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        build = Path((config_settings or {}).get("build-dir", Path(scratch, "build")))
        files = _package_files(build, Path(scratch, "prefix"))
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    info = f"{STEM}.dist-info"
    files[f"{info}/METADATA"] = METADATA.encode()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: mvt\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(_record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    with zipfile.ZipFile(Path(wheel_directory, f"{STEM}-{tag}.whl"), "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
    return f"{STEM}-{tag}.whl"


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: dict[str, str] | None = None) -> str:
    """With this, pip finds a missing dependency before the minutes of compiling, and not after."""
    info = Path(metadata_directory, f"{STEM}.dist-info")
    info.mkdir()
    (info / "METADATA").write_text(METADATA, "utf-8")
    return info.name


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{STEM}.tar.gz"), "w:gz") as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{STEM}/{name}", filter=lambda one: None if "__pycache__" in one.name else one)
        entry = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        entry.size = len(METADATA)
        archive.addfile(entry, io.BytesIO(METADATA.encode()))
    return f"{STEM}.tar.gz"
