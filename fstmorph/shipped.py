"""Where our own lexicons/ and rules/ are."""

from pathlib import Path


def shipped_grammars() -> Path:
    """A wheel has them inside the package, and a checkout beside it."""
    package = Path(__file__).parent
    inside = package / "templates"
    return inside if inside.is_dir() else package.parent
