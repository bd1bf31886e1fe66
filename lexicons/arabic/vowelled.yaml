# Exact, fully marked spellings. Model-written. Run by `make test-arabic`.
Tests:
  Verb forms:
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC: كَتَبَ
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+PST+IND+ACT+1+SG: كَتَبْتُ
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+PST+IND+PASS+3+SG+MASC: كُتِبَ
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+SBJV+ACT+3+PL+MASC: يَكْتُبُوا
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+IMP+ACT+2+SG+MASC: اُكْتُبْ
    كَتَّبَ+Root=كتب+Pattern=CaCXaC+V+PST+IND+ACT+3+SG+MASC: كَتَّبَ
    كَاتَبَ+Root=كتب+Pattern=CaaCaC+V+IPFV+IND+ACT+3+SG+FEM: تُكَاتِبُ
    أَكْتَبَ+Root=كتب+Pattern=ʔaCCaC+V+IPFV+IND+ACT+3+SG+FEM: تُكْتِبُ
    تَعَلَّمَ+Root=علم+Pattern=taCaCXaC+V+IPFV+IND+ACT+3+SG+MASC: يَتَعَلَّمُ
    تَكَاتَبَ+Root=كتب+Pattern=taCaaCaC+V+PST+IND+ACT+3+SG+MASC: تَكَاتَبَ
    اِنْكَتَبَ+Root=كتب+Pattern=nCaCaC+V+PST+IND+ACT+3+SG+MASC: اِنْكَتَبَ
    اِكْتَتَبَ+Root=كتب+Pattern=CtaCaC+V+PST+IND+ACT+3+SG+MASC: اِكْتَتَبَ
    اِسْتَكْتَبَ+Root=كتب+Pattern=staCCaC+V+PST+IND+ACT+3+SG+MASC: اِسْتَكْتَبَ
    اِجْلَوَّذَ+Root=جلذ+Pattern=CCawwaC+V+PST+IND+ACT+3+SG+MASC: اِجْلَوَّذَ
    اِسْلَنْقَى+Root=سلق+Pattern=CCanCaY+V+PST+IND+ACT+3+SG+MASC: اِسْلَنْقَى
    دَحْرَجَ+Root=دحرج+Pattern=CaCCaC+V+IPFV+IND+ACT+3+SG+FEM: تُدَحْرِجُ
    تَدَحْرَجَ+Root=دحرج+Pattern=taCaCCaC+V+PST+IND+ACT+3+SG+MASC: تَدَحْرَجَ
    اِحْرَنْجَمَ+Root=حرجم+Pattern=CCanCaC+V+PST+IND+ACT+3+SG+MASC: اِحْرَنْجَمَ
    اِطْمَأَنَّ+Root=طمءن+Pattern=CCaCCaX+V+PST+IND+ACT+1+SG: اِطْمَأْنَنْتُ
  Weak roots:
    قَالَ+Root=قول+Pattern=CaCaC+V+PST+IND+ACT+1+SG: قُلْتُ
    قَالَ+Root=قول+Pattern=CaCaC+V+PST+IND+PASS+3+SG+MASC: قِيلَ
    قَالَ+Root=قول+Pattern=CaCaC+V+JUS+ACT+3+SG+MASC: يَقُلْ
    وَعَدَ+Root=وعد+Pattern=CaCaC+V+IPFV+IND+ACT+3+SG+MASC: يَعِدُ
    رَمَى+Root=رمي+Pattern=CaCaC+V+IPFV+IND+ACT+3+PL+MASC: يَرْمُونَ
    دَعَا+Root=دعو+Pattern=CaCaC+V+JUS+ACT+3+SG+MASC: يَدْعُ
    وَقَى+Root=وقي+Pattern=CaCaC+V+IMP+ACT+2+SG+MASC: قِ
    سَأَلَ+Root=سءل+Pattern=CaCaC+V+PST+IND+PASS+3+SG+MASC: سُئِلَ
    أَخَذَ+Root=ءخذ+Pattern=CaCaC+V+IPFV+IND+ACT+1+SG: آخُذُ
  The t of Form VIII:
    اِتَّصَلَ+Root=وصل+Pattern=CtaCaC+V+PST+IND+ACT+3+SG+MASC: اِتَّصَلَ
    اِزْدَهَرَ+Root=زهر+Pattern=CtaCaC+V+PST+IND+ACT+3+SG+MASC: اِزْدَهَرَ
    اِصْطَدَمَ+Root=صدم+Pattern=CtaCaC+V+PST+IND+ACT+3+SG+MASC: اِصْطَدَمَ
    اِدَّخَرَ+Root=ذخر+Pattern=CtaCaC+V+PST+IND+ACT+3+SG+MASC: اِدَّخَرَ
  Consonant spreading:
    اِدْهَمَّ+Root=دهم+Pattern=CCaCaX+V+PST+IND+ACT+3+SG+MASC: اِدْهَمَّ
    اِدْهَمَّ+Root=دهم+Pattern=CCaCaX+V+PST+IND+ACT+1+SG: اِدْهَمَمْتُ
    اِلْهَاجَّ+Root=لهج+Pattern=CCaaCaX+V+PST+IND+ACT+3+SG+MASC: اِلْهَاجَّ
    اِلْهَاجَّ+Root=لهج+Pattern=CCaaCaX+V+PST+IND+ACT+1+SG: اِلْهَاجَجْتُ
    اِقْعَنْسَسَ+Root=قعس+Pattern=CCanCaX+V+IPFV+IND+ACT+3+SG+MASC: يَقْعَنْسِسُ
    اِحْدَوْدَبَ+Root=حدب+Pattern=CCawXaC+V+PST+IND+ACT+3+SG+MASC: اِحْدَوْدَبَ
    اِخْشَوْشَنَ+Root=خشن+Pattern=CCawXaC+V+IPFV+IND+ACT+3+SG+MASC: يَخْشَوْشِنُ
    تَمَّ+Root=تمم+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC: تَمَّ
    تَمَّ+Root=تمم+Pattern=CaCaC+V+PST+IND+ACT+1+SG: تَمَمْتُ
    سَمَّمَ+Root=سمم+Pattern=CaCXaC+V+PST+IND+ACT+3+SG+MASC: سَمَّمَ
    سَمَّمَ+Root=سمم+Pattern=CaCXaC+V+PST+IND+ACT+1+SG: سَمَّمْتُ
    مَكُّوك+Root=مكك+Pattern=CaCaaXiiC+N+PL+MASC+NDEF+NOM: مَكَاكِيكُ
  Nouns and clitics:
    كِتَاب+Root=كتب+Pattern=CiCaaC+N+SG+MASC+NDEF+NOM: كِتَابٌ
    كِتَاب+Root=كتب+Pattern=CiCaaC+N+DU+MASC+NDEF+NOM: كِتَابَانِ
    كِتَاب+Root=كتب+Pattern=CuCuC+N+PL+MASC+PSSD+GEN#هَا+PRO+3+SG+FEM: كُتُبِهَا
    مَدْرَسَة+Root=درس+Pattern=maCaaCiC+N+PL+FEM+NDEF+GEN: مَدَارِسَ
    قَاضِي+Root=قضي+Pattern=CaaCiC+N+SG+MASC+NDEF+GEN: قَاضٍ
    مُعَلِّم+Root=علم+Pattern=muCaCXiC+ADJ+PL+MASC+NDEF+NOM: مُعَلِّمُونَ
    لِ+PREP#مَدْرَسَة+Root=درس+Pattern=maCCaCaT+N+SG+FEM+DEF+GEN: لِلْمَدْرَسَةِ
    لِ+PREP#مَدْرَسَة+Root=درس+Pattern=maCCaCaT+N+SG+FEM+DEF+NOM: "+?"
    وَ+CONJ#كَتَبَ+Root=كتب+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC#هَا+PRO+3+SG+FEM: وَكَتَبَهَا
  The name of God:
    اللّٰه+PROPN+DEF+NOM: اللّٰهُ
    لِ+PREP#اللّٰه+PROPN+DEF+GEN: لِلّٰهِ
    فَ+CONJ#وَ+PREP#اللّٰه+PROPN+DEF+GEN: فَوَاللّٰهِ
    اللّٰه+PROPN+VOC: اللّٰهُمَّ
  Hamza:
    قُرْآن+Root=قرء+Pattern=CuCCaan+N+SG+MASC+DEF+GEN: الْقُرْآنِ
    آخَذَ+Root=ءخذ+Pattern=CaaCaC+V+IPFV+IND+ACT+3+SG+MASC: يُؤَاخِذُ
    اِمْرَأَة+Root=مرء+Pattern=CCaCaT+N+SG+FEM+DEF+NOM: الْمَرْأَةُ
    اِمْرُؤ+Root=مرء+Pattern=CCuC+N+SG+MASC+NDEF+GEN: اِمْرِئٍ
    اِمْرُؤ+Root=مرء+Pattern=CCuC+N+SG+MASC+NDEF+ACC: اِمْرَأً
    فَ+CONJ#أَتَى+Root=ءتي+Pattern=CaCaC+V+IMP+ACT+2+SG+MASC: فَأْتِ
  La- and the li- of a command:
    لَ+PART#كَاذِب+Root=كذب+Pattern=CaaCiC+ADJ+PL+MASC+NDEF+NOM: لَكَاذِبُونَ
    لَ+PART#إِنْ+SCONJ: لَئِنْ
    فَ+CONJ#لِ+PART#كَتَبَ+Root=كتب+Pattern=CaCaC+V+JUS+ACT+3+SG+MASC: [فَلْيَكْتُبْ, فَلِيَكْتُبْ]
    لَ+PART#كَتَبَ+Root=كتب+Pattern=CaCaC+V+ENRG+ACT+1+SG: لَأَكْتُبَنَّ
    لَ+PART#قَالَ+Root=قول+Pattern=CaCaC+V+ENRG+ACT+3+PL+MASC: لَيَقُولُنَّ
    لَ+PART#رَمَى+Root=رمي+Pattern=CaCaC+V+ENRG+ACT+3+PL+MASC: لَيَرْمُنَّ
    لَ+PART#نَسِيَ+Root=نسي+Pattern=CaCiC+V+ENRG+ACT+2+PL+MASC: لَتَنْسَوُنَّ
  Diptotes, and words that look like them:
    أَهَمّ+Root=همم+Pattern=ʔaCaCC+ADJ+SG+MASC+NDEF+NOM: أَهَمُّ
    أَشَدّ+Root=شدد+Pattern=ʔaCCaC+ADJ+SG+MASC+NDEF+GEN: أَشَدَّ
    عَطْشَان+Root=عطش+Pattern=CaCCaan+ADJ+SG+MASC+NDEF+NOM: عَطْشَانُ
    أَوَّل+Root=ءول+Pattern=CawCaC+N+SG+MASC+NDEF+ACC: [أَوَّلًا, أَوَّلَ]
    مُسَاوَى+Root=سوي+Pattern=muCaaCaC+ADJ+SG+MASC+NDEF+NOM: مُسَاوًى
    تَضَادّ+Root=ضدد+Pattern=taCaaCuC+N+SG+MASC+NDEF+NOM: تَضَادٌّ
  The five nouns:
    أَب+Root=ءبو+N+DU+MASC+NDEF+NOM: أَبَوَانِ
    أَب+Root=ءبو+N+SG+MASC+PSSD+ACC#هُ+PRO+3+SG+MASC: أَبَاهُ
    أَب+Root=ءبو+N+SG+MASC+PSSD+NOM#ي+PRO+1+SG: أَبِي
    أَخ+Root=ءخو+N+SG+MASC+PSSD+NOM: أَخُو
    ذُو+N+SG+MASC+PSSD+ACC: ذَا
  Names:
    مُحَمَّد+PROPN+NDEF+NOM: مُحَمَّدٌ
    يُوسُف+PROPN+NDEF+GEN: يُوسُفَ
    عَمْرو+PROPN+NDEF+GEN: عَمْرٍو
  Gender:
    شَمْس+Root=شمس+Pattern=CaCC+N+SG+FEM+NDEF+NOM: شَمْسٌ
    خَلِيفَة+Root=خلف+Pattern=CaCiiCaT+N+SG+MASC+NDEF+NOM: خَلِيفَةٌ
    طَرِيق+Root=طرق+Pattern=CaCiiC+N+SG+MASC+NDEF+NOM: طَرِيقٌ
    طَرِيق+Root=طرق+Pattern=CaCiiC+N+SG+FEM+NDEF+NOM: طَرِيقٌ
  Two pronouns:
    أَعْطَى+Root=عطو+Pattern=ʔaCCaC+V+PST+IND+ACT+3+SG+MASC#نِي+PRO+1+SG#هُ+PRO+3+SG+MASC: أَعْطَانِيهِ
