"""Builds every Cython kernel; the rest of the packaging is in pyproject.toml."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

KERNELS = [
    Extension(
        ".".join(path.with_suffix("").parts),
        [str(path)],
        language="c++",
        include_dirs=["fstmorph/graph"],
        depends=[str(header) for header in Path("fstmorph").rglob("*.h")],
        extra_compile_args=["-std=c++17", "-O2", "-g0"],
    )
    for path in sorted(Path("fstmorph").rglob("*.pyx"))
]
DIRECTIVES = {"language_level": 3, "boundscheck": False, "wraparound": False, "cdivision": True}


class WithTemplates(build_py):
    """Puts our grammars inside the package, for `fstmorph new`."""

    def run(self) -> None:
        super().run()
        for folder in ("lexicons", "rules"):
            self.copy_tree(folder, str(Path(self.build_lib, "fstmorph", "templates", folder)))


setup(
    ext_modules=cythonize(KERNELS, compiler_directives=DIRECTIVES),
    cmdclass={"build_py": WithTemplates},
    options={"build_ext": {"parallel": os.cpu_count()}},
)
