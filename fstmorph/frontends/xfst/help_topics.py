"""What `help COMMAND` says of each command."""

from typing import NamedTuple


class Topic(NamedTuple):
    """`help` runs the example and shows what it prints, unless it `reaches_out` to a file or a program."""

    text: str
    example: tuple[str, ...]
    reaches_out: bool = False


def _run(text: str, *example: str) -> Topic:
    return Topic(text, example)


def _shown(text: str, *example: str) -> Topic:
    return Topic(text, example, reaches_out=True)


_CATS = "regex {cat} | {cats} ;"
_PLURAL = 'regex {cat} "+PL":s ;'
_TWO_WAYS = "regex a:x | a:y | b:z ;"
_FLAGGED = 'regex "@P.Num.pl@" {cat} [s "@R.Num.pl@" | "@D.Num@"] ;'
_WEIGHED = "regex a::1 | b::2 | c::9 ;"
_COSTS = ("regex {cat} ;", "read cmatrix costs.txt")
_WORDS, _PAIRS = "print words", "print pairs"
_ALREADY_SO = "Does nothing, since every network is kept {}. Scripts for other tools may have it."

TOPICS = {
    "read regex": _run("Compiles an expression, and puts its network on the stack.", _CATS, _WORDS),
    "define": _run(
        "Names an expression, or a function of expressions. With a name alone, it takes the top network off the stack.",
        "define Vowel a | i ;",
        "define Twice(X) X X ;",
        "regex Twice(Vowel) ;",
        _WORDS,
    ),
    "undefine": _run("Forgets names, which are then symbols again.", "define V a ;", "undefine V", "regex V ;", _WORDS),
    "push defined": _run("Puts a defined network on the stack.", "define V a | i ;", "push V", _WORDS),
    "list": _run(
        "Makes a symbol stand for any of some others in the template of a merge.",
        "list C k t b ;",
        "regex {ktb} .m>. {CaCaC} ;",
        _WORDS,
    ),
    "unlist": _run("Forgets a list.", "list C k t ;", "list V a i ;", "unlist C", "print lists"),
    "print lists": _run("Prints the lists, or those that are named.", "list V a i u ;", "print lists"),
    "apply up": _run("Analyzes a word with the top network: from its lower side to its upper.", _PLURAL, "up cats"),
    "apply down": _run("Generates with the top network: from its upper side to its lower.", _PLURAL, "down cat+PL"),
    "apply med": _run(
        "Finds the upper strings that are nearest to a word by edit distance.", _CATS, "set med-limit 1", "med cot"
    ),
    "read cmatrix": _shown("Gives the top network the costs of edits that 'apply med' is to use.", *_COSTS),
    "print cmatrix": _shown("Prints the top network's costs of edits.", *_COSTS, "print cmatrix"),
    "export cmatrix": _shown("Writes the costs of edits as AT&T text.", *_COSTS, "export cmatrix costs.att"),
    "source": _shown("Runs the commands of a script, as if they were typed here.", "source rules.xfst"),
    "quit": _shown("Ends the script or the shell.", "quit"),
    "echo": _run("Prints the rest of its line.", "echo Compiling the verbs"),
    "system": _shown("Runs a command of the operating system, if --allow-shell was given.", "system date"),
    "help": _shown("Explains a command. With a part of a name, or none, it lists the commands.", "help compose"),
    "set": _run("Sets a variable, of those that 'show variables' lists.", _CATS, "set print-space ON", _WORDS),
    "show variables": _run("Prints the value of a variable, or of all.", "show obey-flags"),
    "clear stack": _run("Takes every network off the stack.", _CATS, "clear", "assert-stack 0"),
    "assert-stack": _run("Is an error unless the stack has this many networks.", _CATS, "assert-stack 1"),
    "pop stack": _run("Throws the top network away.", "regex a ;", "regex b ;", "pop", _WORDS),
    "turn stack": _run("Turns the stack upside down.", "regex a ;", "regex b ;", "regex c ;", "turn", _WORDS),
    "rotate stack": _run(
        "Moves the top network to the bottom.", "regex a ;", "regex b ;", "regex c ;", "rotate", _WORDS
    ),
    "name net": _run("Gives the top network a name, which is saved with it.", _CATS, "name Cats", "print name"),
    "read lexc": _shown(
        "Compiles lexc files as one lexicon, and puts it on the stack.", "read lexc root.lexc nouns.lexc"
    ),
    "read twolc": _shown(
        "Compiles two-level rules, and puts them on the stack.", "read twolc sounds.twol", "define Rules ;"
    ),
    "read text": _shown("Reads a word from each line of a file, with a symbol for each letter.", "read text words.txt"),
    "read spaced-text": _shown(
        "Reads words with spaces between their symbols. Two lines that stand alone are an upper and a lower side.",
        "read spaced-text pairs.txt",
    ),
    "load stack": _shown("Puts the networks of a file on the stack. It may be in any format.", "load stack nouns.fst"),
    "load defined": _shown("Defines each network of a file by its name.", "load defined names.fst"),
    "save stack": _shown("Writes the stack to a file, whose ending names the format.", _CATS, "save stack nouns.fst"),
    "save defined": _shown(
        "Writes each definition to a file, with its name.", "define V a ;", "save defined names.fst"
    ),
    "write att": _run("Prints the top network as AT&T text, or writes it to a file.", "regex a:b ;", "write att"),
    "write prolog": _run(
        "Prints the top network as Prolog facts, or writes it to a file.", "regex a:b ;", "write prolog"
    ),
    "compose net": _run(
        "Composes all the networks of the stack, the top one uppermost.",
        "regex s -> z ;",
        _PLURAL,
        "compose net",
        _PAIRS,
    ),
    "union net": _run("Joins all the networks of the stack, as | does.", "regex a ;", "regex b ;", "union net", _WORDS),
    "intersect net": _run(
        "Keeps what all the networks of the stack have, as & does.", _CATS, "regex ?* s ;", "intersect net", _WORDS
    ),
    "concatenate net": _run(
        "Puts all the networks of the stack in a row, the top one first.",
        "regex s ;",
        "regex {cat} ;",
        "concatenate net",
        _WORDS,
    ),
    "shuffle net": _run(
        "Interleaves the strings of all the networks of the stack, as <> does.",
        "regex a b ;",
        "regex x ;",
        "shuffle net",
        _WORDS,
    ),
    "minus net": _run("Takes the second network away from the top one.", "regex ?* s ;", _CATS, "minus net", _WORDS),
    "crossproduct net": _run(
        "Pairs each string of the top network with each of the second.",
        "regex {mice} ;",
        "regex {mouse} ;",
        "crossproduct net",
        _PAIRS,
    ),
    "ignore net": _run(
        "Lets the strings of the second network stand anywhere in the top one, as / does.",
        "regex %- ;",
        "regex a b ;",
        "ignore net",
        "up a-b",
    ),
    "negate net": _run("Gives every string that the top network lacks, as ~ does.", _CATS, "negate net", "up dog"),
    "invert net": _run("Swaps the upper and the lower side of the top network.", _PLURAL, "invert net", _PAIRS),
    "reverse net": _run("Turns each string of the top network back to front.", _CATS, "reverse net", _WORDS),
    "upper-side net": _run("Keeps only the upper side of the top network.", _PLURAL, "upper-side net", _WORDS),
    "lower-side net": _run("Keeps only the lower side of the top network.", _PLURAL, "lower-side net", _WORDS),
    "zero-plus net": _run(
        "Repeats the top network any number of times, as * does.", "regex a:b ;", "zero-plus net", "down aaa"
    ),
    "one-plus net": _run(
        "Repeats the top network once or more, as + does.", "regex a ;", "one-plus net", "print words 3"
    ),
    "optional net": _run("Adds the empty string to the top network.", "regex a ;", "optional net", "print size"),
    "substring net": _run("Gives every part of every string of the top network.", _CATS, "substring net", "up at"),
    "sigma net": _run("Gives any one symbol of the top network's alphabet.", _PLURAL, "sigma net", _WORDS),
    "label net": _run(
        "Gives any one pair of symbols that is on an arc of the top network.", _PLURAL, "label net", _WORDS
    ),
    "close sigma": _run("Lets ? stand only for the symbols of the alphabet.", "regex a | b ? ;", "close sigma", _WORDS),
    "compact sigma": _run(
        "Drops from the alphabet the symbols that make no difference.",
        "regex [a | b] - b ;",
        "compact sigma",
        "print sigma",
    ),
    "letter machine": _run(
        "Spells each long symbol out in its letters.", 'regex "+PL" ;', "letter machine", "set print-space ON", _WORDS
    ),
    "eliminate flags": _run(
        "Builds what all the flag diacritics demand into the network, and removes them.",
        _FLAGGED,
        "eliminate flags",
        _WORDS,
    ),
    "eliminate flag": _run(
        "Builds what one feature's flag diacritics demand into the network, and removes them.",
        _FLAGGED,
        "eliminate flag Num",
        _WORDS,
    ),
    "twosided flag-diacritics": _run(
        "Puts each flag diacritic on both sides of an arc of its own.",
        'regex "@P.Num.pl@":s ;',
        "twosided flag-diacritics",
        "print net",
    ),
    "ambiguous upper": _run("Gives the upper strings that have several paths.", _TWO_WAYS, "ambiguous upper", _WORDS),
    "extract ambiguous": _run(
        "Keeps the paths whose upper string has several.", _TWO_WAYS, "extract ambiguous", _PAIRS
    ),
    "extract unambiguous": _run(
        "Keeps the paths whose upper string has no other.", _TWO_WAYS, "extract unambiguous", _PAIRS
    ),
    "compile-replace lower": _run(
        "Compiles each expression that stands between ^[ and ^] on the lower side, and puts its strings in its place.",
        'regex {buku} .x. ["^[" "{" {buku} "}" "^" 2 "^]"] ;',
        "compile-replace lower",
        _PAIRS,
    ),
    "compile-replace upper": _run(
        "Compiles each expression that stands between ^[ and ^] on the upper side, and puts its strings in its place.",
        'regex ["^[" a "^" 3 "^]"] .x. b ;',
        "compile-replace upper",
        _PAIRS,
    ),
    "substitute symbol": _run(
        "Puts other symbols in the place of one, on both sides.", _CATS, "substitute symbol b h for c", _WORDS
    ),
    "substitute label": _run(
        "Puts other pairs of symbols in the place of one.", _PLURAL, 'substitute label "+PL":z for "+PL":s', _PAIRS
    ),
    "substitute defined": _run(
        "Puts a defined network in the place of a symbol.",
        "define V a | u ;",
        "regex c X t ;",
        "substitute defined V for X",
        _WORDS,
    ),
    "weights push": _run(
        "Moves the weights towards the start. Each path weighs the same.",
        _WEIGHED,
        "weights push",
        "set print-weight ON",
        _WORDS,
    ),
    "weights prune": _run("Keeps the paths within this much of the lightest.", _WEIGHED, "weights prune 3", _WORDS),
    "weights best": _run("Keeps this many of the lightest paths.", _WEIGHED, "weights best 1", _WORDS),
    "minimize net": _run(_ALREADY_SO.format("minimal"), _CATS, "minimize net", "print size"),
    "determinize net": _run(_ALREADY_SO.format("deterministic"), _CATS, "determinize net", "print size"),
    "epsilon-remove net": _run(_ALREADY_SO.format("free of empty arcs"), _CATS, "epsilon-remove net", "print size"),
    "prune net": _run(_ALREADY_SO.format("free of dead ends"), _CATS, "prune net", "print size"),
    "sort net": _run(_ALREADY_SO.format("sorted"), _CATS, "sort net", "print size"),
    "cleanup net": _run(_ALREADY_SO.format("tidy"), _CATS, "cleanup net", "print size"),
    "optimize net": _run(_ALREADY_SO.format("ready for lookup"), _CATS, "optimize net", "print size"),
    "complete net": _run(
        "Only warns, since no network keeps arcs that lead to no word.", _CATS, "complete net", _WORDS
    ),
    "print words": _run(
        "Prints the paths of the top network. Like most kinds of print, it takes a defined name, a count, and > FILE.",
        _PLURAL,
        _WORDS,
    ),
    "print pairs": _run("Prints each path as its upper and its lower string.", _PLURAL, _PAIRS),
    "print upper-words": _run("Prints the strings of the upper side.", _PLURAL, "print upper-words"),
    "print lower-words": _run("Prints the strings of the lower side.", _PLURAL, "print lower-words"),
    "print random-words": _run(
        "Prints paths at random: 15, or as many as are asked for.", _CATS, "print random-words 2"
    ),
    "print random-pairs": _run("Prints paths at random, each as two strings.", _PLURAL, "print random-pairs 1"),
    "print random-upper": _run("Prints strings of the upper side at random.", _PLURAL, "print random-upper 1"),
    "print random-lower": _run("Prints strings of the lower side at random.", _PLURAL, "print random-lower 1"),
    "print shortest-string": _run("Prints a shortest path.", _CATS, "print shortest-string"),
    "print shortest-string-size": _run("Prints the length of a shortest path.", _CATS, "print shortest-string-size"),
    "print longest-string": _run("Prints a longest path, unless they are endless.", _CATS, "print longest-string"),
    "print longest-string-size": _run("Prints the length of a longest path.", _CATS, "print longest-string-size"),
    "print size": _run("Prints the numbers of states, arcs and paths.", _CATS, "print size"),
    "print sigma": _run("Prints the alphabet, which shows what is one symbol.", "regex cat | {dog} ;", "print sigma"),
    "print flags": _run("Prints the flag diacritics of the alphabet.", _FLAGGED, "print flags"),
    "print labels": _run("Prints the pairs of symbols that are on arcs.", _PLURAL, "print labels"),
    "print label-tally": _run("Prints how many arcs have each pair of symbols.", "regex {anna} ;", "print label-tally"),
    "print net": _run("Prints each state with its arcs. S marks the start, and f a final state.", _PLURAL, "print net"),
    "print dot": _shown("Prints the network for Graphviz to draw.", _CATS, "print dot > cats.dot"),
    "print name": _run("Prints the name that 'name net' gave.", _CATS, "name Cats", "print name"),
    "print stack": _run(
        "Prints the size of each network on the stack, the top one first.", "regex a ;", _CATS, "print stack"
    ),
    "print defined": _run("Prints each definition's name and size.", "define V a | i ;", "print defined"),
    "test equivalent": _run(
        "Says whether the two top networks have the same paths and weights.",
        _CATS,
        "regex {cat} (s) ;",
        "test equivalent",
    ),
    "test overlap": _run(
        "Says whether the two top networks have a path in common.", _CATS, "regex ?* s ;", "test overlap"
    ),
    "test sublanguage": _run(
        "Says whether the second network has every path of the top one.", _CATS, "regex {cat} ;", "test sublanguage"
    ),
    "test null": _run("Says whether the top network has no path.", "regex a & b ;", "test null"),
    "test non-null": _run("Says whether the top network has a path.", "regex a & b ;", "test non-null"),
    "test identity": _run("Says whether each string is paired only with itself.", _PLURAL, "test identity"),
    "test functional": _run(
        "Says whether each upper string has at most one lower string.", _TWO_WAYS, "test functional"
    ),
    "test unambiguous": _run("Says whether each upper string has at most one path.", _TWO_WAYS, "test unambiguous"),
    "test sequential": _run(
        "Says whether the next upper symbol always decides the next arc.", _TWO_WAYS, "test sequential"
    ),
    "test upper-universal": _run(
        "Says whether every string is on the upper side.", "regex a -> b ;", "test upper-universal"
    ),
    "test lower-universal": _run(
        "Says whether every string is on the lower side.", "regex a -> b ;", "test lower-universal"
    ),
    "test upper-bounded": _run("Says whether the upper side has no cycle.", "regex a:0* ;", "test upper-bounded"),
    "test lower-bounded": _run("Says whether the lower side has no cycle.", "regex a:0* ;", "test lower-bounded"),
}
