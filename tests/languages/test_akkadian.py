import re

import pytest

import fstmorph

TEMPLATE = "akkadian"


@pytest.fixture(scope="module")
def akkadian(project):
    return fstmorph.load(project / "build/akkadian.fst")


# Figure 1 of Barthélemy 2009: each form, the grain that it shows, and that grain's letters.
@pytest.mark.parametrize(
    ("word", "grain", "letters"),
    [
        ("muparrisu", "asp_pref", "mu"),
        ("šuprusu", "stem_pref", "šu"),
        ("iprus", "rad2", "r"),
        ("iptaras", "t_infix", "ta"),
        ("iptarasū", "t_infix", "ta"),
        ("uparras", "gemination", "r"),
        ("iparras", "gemination", "r"),
        ("uparris", "stem_vowel", "i"),
        ("iprus", "stem_vowel", "u"),
    ],
)
def test_the_papers_forms(akkadian, word, grain, letters):
    grains = [
        small["tapes"] for path in akkadian.structures(word, "bab") for big in path["units"] for small in big["units"]
    ]
    assert {each["bab"] for each in grains if grain in each["sg"]} == {letters}


def test_the_dialects_differ(akkadian):
    assert akkadian.apply("ēmur", "assy", "bab") == ["īmur"]
    assert akkadian.apply("šaprusu", "assy", "bab") == ["šuprusu", "šuprusum"]


def test_several_tapes_are_fixed_at_once(akkadian):
    assert akkadian.apply(["iptarsū", "iptarasūni"], ["bab", "lex"], "assy") == ["iptarsūni"]


def test_the_structure_as_a_table(cli, project):
    lines = cli(
        "apply", project / "build/akkadian.fst", "--from", "bab", "--to", "bab", "--structure", "iptarasū"
    ).stdout
    row = next(line for line in lines.splitlines() if line.startswith("bab"))
    assert row.replace("|", " ").split() == ["bab", "i", "p", "ta", "r", "a", "s", "ū"]


def test_the_language_is_finite(cli, project, write):
    write("count.xfst", f"load stack {project}/build/akkadian.fst\nprint size")
    assert "paths" in cli("run", "count.xfst").stdout


# Old Babylonian cells, model-written: the third person masculine singular, the second in the imperative, and the
# nominative of the nominal forms. A dash is not asked about.
ASPECTS = ("present", "preterite", "perfect", "precative", "imperative", "stative", "participle", "infinitive")
TEXTBOOK = """
prs   G    iparras     iprus     iptaras     liprus     purus    paris    pārisum       parāsum
prs   Gt   iptarras    iptaras   iptatras    liptaras   pitras   pitrus   muptarsum     pitrusum
prs   Gtn  iptanarras  iptarras  iptatarras  liptarras  pitarras pitarrus muptarrisum   pitarrusum
prs   D    uparras     uparris   uptarris    liparris   purris   purrus   muparrisum    purrusum
prs   Š    ušapras     ušapris   uštapris    lišapris   šupris   šuprus   mušaprisum    šuprusum
prs   N    ipparras    ipparis   ittapras    lipparis   napris   naprus   mupparsum     naprusum
prs   Ntn  ittanapras  ittapras  -           littapras  itapras  itaprus  muttaprisum   itaprusum
pqd   G    ipaqqid     ipqid     iptaqid     lipqid     piqid    paqid    pāqidum       paqādum
mqt   G    imaqqut     imqut     imtaqut     limqut     muqut    maqit    māqitum       maqātum
lmd   G    ilammad     ilmad     iltamad     lilmad     limad    lamid    lāmidum       lamādum
ṣbt   G    iṣabbat     iṣbat     iṣṣabat     liṣbat     ṣabat    ṣabit    ṣābitum       ṣabātum
ṣbt   Gt   iṣṣabbat    iṣṣabat   iṣṣatbat    liṣṣabat   tiṣbat   tiṣbut   muṣṣabtum     tiṣbutum
mrṣ   G    imarraṣ     imraṣ     imtaraṣ     limraṣ     -        maruṣ    -             marāṣum
rpš   G    irappiš     irpiš     irtapiš     lirpiš     -        rapaš    -             rapāšum
dnn   G    idannin     idnin     iddanin     lidnin     -        dan      -             danānum
ndn   G    inaddin     iddin     ittadin     liddin     idin     nadin    nādinum       nadānum
nṣr   Š    ušaṣṣar     ušaṣṣir   uštaṣṣir    lišaṣṣir   šuṣṣir   šuṣṣur   mušaṣṣirum    šuṣṣurum
ʾhz   G    ihhaz       īhuz      ītahaz      līhuz      ahuz     ahiz     āhizum        ahāzum
ʾhz   D    uhhaz       uhhiz     ūtahhiz     lihhiz     uhhiz    uhhuz    muhhizum      uhhuzum
ʾhz   Š    ušahhaz     ušāhiz    uštāhiz     lišāhiz    šūhiz    šūhuz    mušāhizum     šūhuzum
ʾhz   Štn  uštanahhaz  uštahhiz  -           lištahhiz  šutahhiz šutahhuz muštahhizum   šutahhuzum
ʾhz   N    innahhaz    innahiz   ittanhaz    linnahiz   nanhiz   nanhuz   munnahzum     nanhuzum
ʾzb   G    izzib       īzib      ītezib      līzib      ezib     ezib     ēzibum        ezēbum
wbl   G    ubbal       ubil      ittabal     libil      bil      wabil    wābilum       wabālum
wbl   Š    ušabbal     ušābil    uštābil     lišābil    šūbil    šūbul    mušābilum     šūbulum
wšb   Š    ušeššeb     ušēšib    uštēšib     lišēšib    šūšib    šūšub    mušēšibum     šūšubum
wšr   D    uwaššar     uwaššir   ūtaššir     liwaššir   wuššir   wuššur   muwašširum    wuššurum
kwn   G    ikân        ikūn      iktūn       likūn      kūn      kīn      -             kânum
kwn   D    ukān        ukīn      uktīn       likīn      kīn      kūn      mukinnum      kunnum
mwt   Š    ušmāt       ušmīt     uštamīt     lišmīt     šumīt    šumūt    mušmittum     šumuttum
qyš   G    iqīaš       iqīš      iqtīš       liqīš      qīš      qīš      qāʾišum       qiāšum
nwh   G    inâh        inūh      ittūh       linūh      nūh      -        -             nâhum
šʾl   G    išâl        išāl      ištāl       lišāl      šāl      -        šāʾilum       šâlum
bʾl   G    ibêl        ibēl      ibtēl       libēl      bēl      bēl      -             bêlum
bny   G    ibanni      ibni      ibtani      libni      bini     bani     bānûm         banûm
kly   G    ikalla      ikla      iktala      likla      kila     kali     kālûm         kalûm
šmy   G    išemme      išme      išteme      lišme      šeme     šemi     šēmûm         šemûm
ʾly   Š    ušelle      ušēli     uštēli      lišēli     šūli     šūlu     mušēlûm       šūlûm
wṣy   G    uṣṣi        uṣi       ittaṣi      liṣi       ṣi       waṣi     wāṣûm         waṣûm
lwy   G    ilawwi      ilwi      iltawi      lilwi      liwi     lawi     lāwûm         lawûm
ʾlk   G    illak       illik     ittalak     lillik     alik     alik     ālikum        alākum
ʾlk   Gtn  ittanallak  ittallak  ittatallak  littallak  atallak  -        muttallikum   atallukum
ydy   G    -           īde       -           līde       -        -        -             edûm
yšy   G    -           īšu       -           -          -        -        -             išûm
nzz   G    izzaz       izziz     ittaziz     lizziz     iziz     nazuz    muzzizum      izuzzum
nzz   Š    ušzaz       ušziz     uštaziz     lišziz     šuziz    šuzuz    -             šuzuzzum
blkt  N    ibbalakkat  ibbalkit  ittabalkat  libbalkit  nabalkit nabalkut mubbalkitum   nabalkutum
"""
HE = "[fspers:pers=3,num=sing,gen=masc]"
YOU = "[fspers:pers=2,num=sing,gen=masc]"
NOMINATIVE = "[fscase:case=nom,num=sing]"
ENDINGS = {"imperative": YOU, "stative": HE, "participle": NOMINATIVE, "infinitive": NOMINATIVE}


@pytest.fixture(scope="module")
def first_forms(akkadian):
    """Of each root, the classical Babylonian form with some features."""
    known = {}

    def first(features, root):
        if features not in known:
            known[features] = dict(reversed(akkadian.apply(features, "bg", ["root", "bab"])))
        return known[features][root]

    return first


@pytest.mark.parametrize("row", TEXTBOOK.strip().splitlines(), ids=lambda row: "-".join(row.split()[:2]))
def test_the_textbook_form_comes_first(first_forms, row):
    root, stem, *cells = row.split()
    for aspect, cell in zip(ASPECTS, cells, strict=True):
        core = f"[fscore:stem={stem[0]},infix={stem[1:] or 'none'},asp={aspect}]"
        features = core + ENDINGS[aspect] if aspect in ENDINGS else HE + core + HE
        if cell != "-":
            assert first_forms(features, root) == cell


@pytest.mark.parametrize(
    ("lexical", "in_order"),
    [
        ("iqbiyam", ["iqbiam", "iqbia", "iqbâm", "iqbâ"]),
        ("iqbiyū", ["iqbû"]),
        ("iptarasū", ["iptarsū", "iptarasū"]),
        ("iwbilam", ["ublam", "ubilam", "ubla", "ūblam", "ubila", "ūbilam", "ūbla", "ūbila"]),
        ("parisat", ["parsat"]),
        ("parisāku", ["parsāku"]),
        ("ʾapišāku", ["epšēku"]),
        ("baniyat", ["baniat", "banât"]),
        ("banāyim", ["banêm", "banê", "banîm", "banî"]),
        ("limadā", ["limdā"]),
        ("indinšu", ["iddiššu", "iddinšu"]),
        ("iprusšu", ["iprussu"]),
        ("aʾrubma", ["ērubma", "ērumma"]),
        ("taydayā", ["tīdeā", "tīdâ"]),
        ("inazzazū", ["izzazzū", "izzazū"]),
    ],
)
def test_babylonian_variants_in_their_order(akkadian, lexical, in_order):
    assert akkadian.apply(lexical, "lex", "bab") == in_order


@pytest.mark.parametrize(
    ("babylonian", "assyrian"),
    [("iptaqid", "iptiqid"), ("iqtabi", "iqṭibi"), ("iṣbatū", "iṣbutū"), ("purrus", "parrus"), ("ilqe", "ilqe")],
)
def test_the_assyrian_form_comes_first(akkadian, babylonian, assyrian):
    found = akkadian.apply(babylonian, "bab", ["bg", "assy"])
    assert next(form for features, form in found if "infix=none" in features) == assyrian


@pytest.mark.parametrize(
    ("word", "root"),
    [("issakan", "škn"), ("iltakan", "škn"), ("ittahar", "mhr"), ("iqbiū", "qby"), ("unekkes", "nks"),
     ("ušanṣir", "nṣr"), ("iprusūni", "prs"), ("parsatuni", "prs"), ("utēr", "twr")],
)  # fmt: skip
def test_later_assyrian_forms_are_read(akkadian, word, root):
    assert root in akkadian.apply(word, "assy", "root")


@pytest.mark.parametrize(
    "word",
    ["ūbbal", "mupparisum", "muptarisum", "lamad", "ṣibat", "purusī", "parisat", "mariṣ", "rap", "īlik", "ušāšib"],
)
def test_what_is_no_form(akkadian, word):
    assert akkadian.apply(word, "bab", "root") == []


def test_each_entry_gives_the_infinitive_that_its_comment_names(akkadian, project):
    text = (project / "lexicons/akkadian/akkadian.kar").read_text()
    entries = re.findall(r"(?m)^  \{lexent4?: \[.*\], (.*)\}; +// (\w+):", text)
    assert len({radicals for radicals, _ in entries}) >= 300
    for radicals, infinitive in entries:
        assert radicals.replace(",", "") in akkadian.apply(infinitive, "bab", "root"), infinitive


@pytest.mark.parametrize("stem", "GDŠN")
def test_no_root_has_a_hole_in_its_table(akkadian, stem):
    def roots(aspect, person, clitics=""):
        core = f"[fscore:stem={stem},infix=none,asp={aspect}]"
        prefix = "" if aspect in ENDINGS else person
        return set(akkadian.apply(prefix + core + person + clitics, "bg", "root"))

    they = "[fspers:pers=3,num=plur,gen=masc]"
    with_a_present = roots("present", HE)
    assert len(with_a_present) > 50
    for aspect in ("present", "preterite", "perfect", "stative"):
        assert with_a_present <= roots(aspect, they) & roots(aspect, HE, "[fsmood:mood=ventive]"), aspect
    assert with_a_present <= roots("imperative", "[fspers:pers=2,num=sing,gen=fem]")
