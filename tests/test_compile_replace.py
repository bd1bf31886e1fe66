"""The figures are those of Beesley and Karttunen 2000."""

import random

import pytest

from tests.support import compile_with_warnings, fault_of

LISTS = "list C b d k r s t ;\nlist V a i u ;\n"


@pytest.fixture
def script(write):
    return lambda text: compile_with_warnings(write("a.xfst", LISTS + text))[0]


def test_figure_4_a_path_of_english(script):
    assert script("regex b i g 0:g %+Adj:0 0:e %+Comp:r ;").analyze("bigger") == ["big+Adj+Comp"]


def test_figures_5_to_7_a_language_maps_to_its_expression(script):
    transducer = script('regex 0:"^[" a %* 0:"^]" ;\ncompile-replace lower')
    assert transducer.analyze_all(["", "a", "aaaa", "b"]) == [["a*"], ["a*"], ["a*"], []]


def test_figures_8_and_9_malay_plurals(script):
    transducer = script(
        'regex 0:["^[" %{] [{bagi} | {pelabuhan}] %+Noun:0 %+Plural:[%} %^ 2 "^]"] ;\ncompile-replace lower'
    )
    assert transducer.generate("pelabuhan+Noun+Plural") == ["pelabuhanpelabuhan"]
    assert transducer.analyze_all(["bagibagi", "bagipelabuhan"]) == [["bagi+Noun+Plural"], []]


def test_figures_10_to_12_merge(script):
    assert script("regex x:[d r s .m>. C V V C V C] ;").generate("x") == ["dVVrVs"]
    assert script("regex x:[d r s .m>. C V V C V C .<m. u* i] ;").generate("x") == ["duuris"]


def test_figures_13_and_14_arabic_stems(script):
    transducer = script(
        """set retokenize OFF
        regex 0:"^[" [k t b | d r s] "=Root":".m>." C V (V) C V C "=Template":".<m." [a %+ | u %* i] "=Voc":"^]" ;
        compile-replace lower"""
    )
    assert transducer.analyze("katab") == ["ktb=RootCVCVC=Templatea+=Voc"]
    assert transducer.generate("drs=RootCVVCVC=Templateu*i=Voc") == ["duuris"]


def test_defined_names_are_in_scope_and_it_can_be_repeated(script):
    transducer = script(
        'define Inner "^[" a %^ 3 "^]" ;\nregex x:["^[" {Inner} "^]"] ;' + "\ncompile-replace lower" * 2
    )
    assert transducer.generate("x") == ["aaa"]


@pytest.mark.parametrize("seed", range(40))
def test_merging_words_equals_merging_networks(script, seed):
    chance = random.Random(seed)
    root, template = (
        "".join(chance.choices(letters, k=chance.randint(*size)))
        for letters, size in (("ktb", (1, 3)), ("CCVVm", (3, 7)))
    )
    expression = f"[{{{root}}}.m>.{{{template}}}].<m.[{chance.choice(['u* i', 'a+', '[a|i] u*', 'a (i)'])}]"
    spelled = " ".join(f"%{char}" for char in expression)
    embedded = script(f'regex x:["^[" {spelled} "^]"] ;\ncompile-replace lower')
    assert embedded.generate("x") == script(f"regex x:[{expression}] ;").generate("x")


@pytest.mark.parametrize(
    ("path", "shown"),
    [('p "^[" a b', "p^[ab"), ('p a "^]"', "pa^]"), ('p "^[" a+ "^]"', "p^[a"), ('p "^[" a %| "^]"', "p^[a|^]")],
)
def test_a_fault_shows_the_path(write, path, shown):
    fault = fault_of(write("a.xfst", f"regex {path} ;\ncompile-replace lower"))
    assert "a.xfst:2:1: error" in fault
    assert f"on the path {shown}" in fault
