"""The exceptions and the warning that a caller may catch."""


class FstmorphError(Exception):
    """A fault in what the user gave us. Its text is ready to be shown."""


class LimitError(FstmorphError):
    """The work outgrew one of the limits in `fstmorph.limits`."""


class FstmorphWarning(UserWarning):
    """Something that compiles or runs, but probably not as meant."""
