"""Builds every Cython kernel; the rest of the packaging is in pyproject.toml."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

KERNELS = [
    Extension(
        ".".join(path.with_suffix("").parts),
        [str(path)],
        language="c++",
        include_dirs=["fstmorph/graph"],
        depends=["fstmorph/graph/tables.h"],
        extra_compile_args=["-std=c++17", "-O2", "-g0"],
    )
    for path in sorted(Path("fstmorph").rglob("*.pyx"))
]
DIRECTIVES = {"language_level": 3, "boundscheck": False, "wraparound": False, "cdivision": True}

setup(
    ext_modules=cythonize(KERNELS, compiler_directives=DIRECTIVES), options={"build_ext": {"parallel": os.cpu_count()}}
)
