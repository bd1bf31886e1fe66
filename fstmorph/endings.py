"""The endings by which a file's notation is known."""

LEXC_ENDING = ".lexc"
LEXD_ENDING = ".lexd"
REGEX_ENDING = ".regex"
KARAMEL_ENDING = ".kar"
TIERS_ENDING = ".tiers"
SCRIPT_ENDINGS = (".xfst", ".foma", ".xfscript")
RULE_ENDINGS = (".twol", ".twolc")
TAPE_ENDINGS = (KARAMEL_ENDING, TIERS_ENDING)

#: What `--as` takes, each without its dot.
NOTATIONS = (LEXC_ENDING, LEXD_ENDING, *RULE_ENDINGS, ".xfst", REGEX_ENDING, *TAPE_ENDINGS)
NETWORK_ENDINGS = (".fst", ".att", ".hfst", ".hfstol", ".bin", ".fomabin", ".prolog")
