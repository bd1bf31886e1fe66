"""Every stand-in: its names, the function that does its work, and its flags.

A flag is written as its spellings with commas between. It ends in `=` if it takes a value, and in `[=]` if it may.
The code knows it by its last spelling.
"""

HFST = "hfst 3.16.0"
FOMA = "foma 0.10.0alpha"
LEXD = "lexd 1.3.1"

_COMMON = "-h,--help -V,--version -q,-s,--silent,--quiet"
_ONE = "-i,--input= -o,--output="
_TWO = "-1,--input1= -2,--input2= -o,--output= -C,--do-not-convert"
_FORMAT = "-f,--format="
_COMPOSING = "-x,--xerox-composition= -X,--xfst="
_HARMONIZING = f"{_TWO} -F,--harmonize-flags"
_UNHARMONIZED = "-H,--do-not-harmonize"
_ENCODING = "-E,--encode-weights"


class Tool:
    """`work` is a module of this folder and its function.

    The `idle` flags choose how the real tool goes about its work, and change no word. The `lacking` ones are refused.
    """

    def __init__(self, work: str, flags: str, *, idle: str = "", lacking: str = "", release: str = HFST) -> None:
        self.work, self.release = work, release
        self.flags, self.idle, self.lacking = flags.split(), idle.split(), lacking.split()
        if release == HFST:
            self.flags += _COMMON.split()
            self.idle += ["-v,--verbose", "-d,--debug"]


TOOLS = {
    "hfst-lexc": Tool(
        "compilers.lexc",
        f"-o,--output= {_FORMAT} {_COMPOSING} -A,--alignStrings -W,--Werror",
        idle=f"{_ENCODING} -F,--withFlags -M,--minimizeFlags -R,--renameFlags",
    ),
    "hfst-twolc": Tool(
        "compilers.twolc", f"{_ONE} {_FORMAT} -R,--resolve", lacking="-D,--dont-resolve-right -u,--usage"
    ),
    "hfst-regexp2fst": Tool(
        "compilers.regexp2fst",
        f"{_ONE} {_FORMAT} {_COMPOSING} -j,--disjunct -l,--line -S,--semicolon -F,--harmonize-flags",
        idle=f"{_ENCODING} -M,--do-not-minimize",
        lacking=f"{_UNHARMONIZED} -e,--epsilon=",
    ),
    "lexd": Tool(
        "compilers.lexd",
        "-h,--help -V,--version -a,--align -c,--compress -U,--no-combine",
        idle="-v,--verbose",
        lacking="-b,--bin -f,--flags -m,--minimize -t,--tags -x,--statistics",
        release=LEXD,
    ),
    "hfst-xfst": Tool(
        "scripts.xfst",
        f"{_FORMAT} -e,--execute= -E,--execute-and-quit= -F,--scriptfile= -l,--startupfile= -w,--print-weight "
        "-R,--restricted-mode",
        idle="-p,--pipe-mode[=] -r,--no-readline",
    ),
    "foma": Tool("scripts.foma", "-h,--help -v,--version -q,--quiet -e= -f= -l= -s", idle="-p -r", release=FOMA),
    "hfst-strings2fst": Tool(
        "strings.strings2fst",
        f"{_ONE} {_FORMAT} -j,--disjunct-strings -p,--pairstrings -S,--has-spaces -e,--epsilon= "
        "-m,--multichar-symbols= --norm --log --log10",
    ),
    "hfst-txt2fst": Tool(
        "texts.txt2fst",
        f"{_ONE} {_FORMAT} -e,--epsilon= -p,--prolog -j,--disjunct",
        lacking="-C,--check-negative-epsilon-cycles",
    ),
    "hfst-fst2txt": Tool("texts.fst2txt", f"{_ONE} {_FORMAT} -w,--print-weights -D,--do-not-print-weights"),
    "hfst-compose-intersect": Tool(
        "operations.compose_intersect", _TWO, idle="-f,--fast -e,--encode-weights", lacking="-I,--invert -a,--harmonize"
    ),
    "hfst-compose": Tool("operations.compose", f"{_HARMONIZING} {_COMPOSING}", lacking=_UNHARMONIZED),
    "hfst-disjunct": Tool("operations.disjunct", _HARMONIZING, lacking=_UNHARMONIZED),
    "hfst-conjunct": Tool("operations.conjunct", _HARMONIZING, lacking=_UNHARMONIZED),
    "hfst-subtract": Tool("operations.subtract", _HARMONIZING, lacking=_UNHARMONIZED),
    "hfst-concatenate": Tool("operations.concatenate", _HARMONIZING, lacking=_UNHARMONIZED),
    "hfst-minimize": Tool("operations.minimize", _ONE, idle=_ENCODING),
    "hfst-determinize": Tool("operations.determinize", f"{_ONE} {_ENCODING}"),
    "hfst-reverse": Tool("operations.reverse", _ONE),
    "hfst-realign": Tool("operations.realign", _ONE, lacking="-b,--boundary="),
    "hfst-project": Tool("operations.project", f"{_ONE} -p,--project="),
    "hfst-repeat": Tool("operations.repeat", f"{_ONE} -f,--from= -t,--to="),
    "hfst-eliminate-flags": Tool("operations.eliminate_flags", f"{_ONE} -F,--flag="),
    "hfst-push-weights": Tool("weights.push_weights", f"{_ONE} -p,--push="),
    "hfst-reweight": Tool(
        "weights.reweight",
        f"{_ONE} -a,--addition= -b,--multiplier= -F,--function= -l,--lower-bound= -u,--upper-bound= "
        "-I,--input-symbol= -O,--output-symbol= -S,--symbol= -e,--end-states-only -A,--arcs-only -T,--tsv-file=",
    ),
    "hfst-substitute": Tool(
        "substitution.substitute",
        f"{_ONE} -f,--from-label= -t,--to-label= -T,--to-transducer= -F,--from-file= -R,--in-order -C,--do-not-convert",
        lacking="-9,--compose",
    ),
    "hfst-invert": Tool("copies.invert", _ONE),
    "hfst-split": Tool("copies.split", "-i,--input= -p,--prefix= -e,--extension="),
    "hfst-fst2fst": Tool(
        "copies.fst2fst",
        f"{_ONE} {_FORMAT} -b,--use-backend-format -F,--foma -t,--openfst-tropical "
        "-O,--optimized-lookup-unweighted -w,--optimized-lookup-weighted",
        idle="-Q,--quick",
        lacking="-S,--sfst -x,--xfsm -l,--openfst-log",
    ),
    "hfst-fst2strings": Tool(
        "listing.fst2strings",
        f"{_ONE} -n,--max-strings= -N,--nbest= -r,--random= -c,--cycles= -w,--print-weights -S,--print-separator "
        "-e,--epsilon-format= -X,--xfst= -b,--beam= -l,--max-in-length= -L,--max-out-length= -p,--in-prefix= "
        "-P,--out-prefix= -u,--in-exclude= -U,--out-exclude=",
    ),
    "hfst-summarize": Tool("summary.summarize", f"{_ONE} -v,--verbose", lacking="-S,--print-symbol-pair-statistics[=]"),
    "hfst-pair-test": Tool("pair_test.pair_test", f"{_ONE} -I,--input-strings= -N,--negative-test -X,--xerox-mode"),
    "hfst-info": Tool(
        "info.info",
        "-a,--atleast-version= -e,--exact-version= -m,--max-version= -f,--requirefeature,--require-feature=",
    ),
    "hfst-lookup": Tool(
        "lookup.lookup",
        f"{_ONE} -I,--input-strings= -O,--output-format= -n,--max-number= -b,--beam=",
        idle="-p,--pipe-mode[=] -P,--progress -t,--time-cutoff=",
        lacking="-e,--epsilon-format= -F,--input-format= -x,--statistics -X,--xfst= -c,--cycles= -C,--cascade=",
    ),
    "hfst-optimized-lookup": Tool(
        "lookup.optimized_lookup",
        "-w,--show-weights -n,--analyses= -b,--beam=",
        idle="-u,--unique -x,--xerox -p,--pipe-mode[=] -t,--time-cutoff=",
        lacking="-e,--echo -f,--fast",
    ),
    "hfst-proc": Tool(
        "proc.proc",
        "-a,--analysis -g,--generation -n,--non-marked-gen -d,--debugged-gen -p,--apertium -x,--xerox "
        "-e,--do-compounds -k,--keep-compounds -W,--show-weights -N,--analyses= -l,--weight-classes= "
        "-c,--case-sensitive -w,--dictionary-case -z,--null-flush",
        lacking="-t,--tokenize -C,--cg -r,--show-raw-in-cg -X,--raw",
    ),
    "flookup": Tool(
        "lookup.flookup",
        "-h,--help -v,--version -a -i -s= -w= -x",
        idle="-b -q -I=",
        lacking="-S -A= -P=",
        release=FOMA,
    ),
}
_OTHER_NAMES = {
    "hfst-apertium-proc": "hfst-proc",
    "hfst-determinise": "hfst-determinize",
    "hfst-expand": "hfst-fst2strings",
    "hfst-intersect": "hfst-conjunct",
    "hfst-minimise": "hfst-minimize",
    "hfst-minus": "hfst-subtract",
    "hfst-optimised-lookup": "hfst-optimized-lookup",
    "hfst-summarise": "hfst-summarize",
    "hfst-union": "hfst-disjunct",
}
TOOLS |= {name: TOOLS[usual] for name, usual in _OTHER_NAMES.items()}
