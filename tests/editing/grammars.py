"""Small grammars in which each kind of name occurs."""

LEXICON = "Multichar_Symbols +N +Nom %<pl%>\nLEXICON Root\ncat+N Noun ;\nLEXICON Noun\n+Nom%<pl%>:s # ;\n"
KARAMEL = """\
class letter is a, b; class all is letter, c;
fstruct f is [num=sg|pl]
tape one: <letter>, two: all, info: f;
unit seg is {x: one = <letter>*; y: two; z: info}
abbrev same is {x: one} for {seg: x=@x, y=@x}
regexp first is {seg: x=ab, z=[f:num=sg]} {same: $v} {same: $v}; end
let second = projection(first, two);
"""
TIERS = """\
tiers pattern, root;
class cons is k, t; class any is cons, a;
feature voice is act, pass;
lexicon pattern cac [stem voice=act]; cons [stem]; end
lexicon root kt [root]; end
rule One: * - <c, X> - * => * - X - * where X in cons;
rule Two: * - X - * => * - X - * where X in any;
grammar [word] -> <[stem voice=V], [root]>; end
"""


def at(text, before, after=""):
    """With the cursor where the two first meet."""
    assert before + after in text
    return text.replace(before + after, f"{before}‸{after}", 1)
