# Spellings as people type them, which are only analyzed. Model-written.
Tests:
  A vowel that is written must be right:
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC: [كتب, كَتب, كَتَبَ, ~كُتب]
  Tatweel and presentation forms:
    كَتَبَ+Root=كتب+Pattern=CaCaC+V+PST+IND+ACT+1+SG: [كتـــبت, "\uFEDB\uFE98\uFE92\uFE96"]
  Shadda and vowel in either order:
    تَمَّ+Root=تمم+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC: ["تم\u0651\u064E", "تم\u064E\u0651", تمّ]
  Lax letters:
    أَخَذَ+Root=ءخذ+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC: [أخذ, اخذ]
    رَمَى+Root=رمي+Pattern=CaCaC+V+IPFV+IND+ACT+3+SG+MASC: [يرمي, يرمى]
    مَدْرَسَة+Root=درس+Pattern=maCCaCaT+N+SG+FEM+DEF+NOM: [المدرسة, المدرسه]
    مَسْؤُول+Root=سءل+Pattern=maCCuuC+N+SG+MASC+NDEF+NOM: [مسؤول, مسئول]
    شَيْء+Root=شيء+Pattern=CaCC+N+SG+MASC+NDEF+GEN: [شئ, شَىْءٍ]
    ضَوْء+Root=ضوء+Pattern=CaCC+N+SG+MASC+PSSD+NOM#هُ+PRO+3+SG+MASC: [ضوؤه, ضَوْءُهُ]
  Marks after the ligature of lām and alif:
    إِلَّا+PART: ["إِل\u0627\u064E\u0651", "إِل\u0627\u0651\u064E"]
  Dagger alif:
    اللّٰه+PROPN+DEF+NOM: [الله, اللَّهُ, ٱللَّهُ]
    عَلَى+PREP: عَلَىٰ
    ذٰلِكَ+DEM+SG+MASC: [ذلك, ذَلِكَ, ذَٰلِكَ]
    ذٰلِكَ+DEM+PL: أُولَـٰئِكَ
  Helping vowels:
    هُوَ+PRO+3+PL+MASC: [هُمْ, هُمُ]
    قَالَ+Root=قول+Pattern=CaCaC+V+PST+IND+ACT+3+SG+FEM: [قَالَتِ, ~قَالَتُ]
  No alif of waṣl:
    بِ+PREP#اِسْم+Root=سمو+N+SG+MASC+PSSD+GEN: [باسم, بِسْمِ]
    اِبْن+Root=بني+N+SG+MASC+PSSD+NOM: [ابن, بْنُ]
  Written solid:
    مَا+NEG#زَالَ+Root=زول+Pattern=CaCaC+V+PST+IND+ACT+3+SG+MASC: مازال
    لَا+NEG#وَجَدَ+Root=وجد+Pattern=CaCaC+V+IPFV+IND+PASS+3+SG+MASC: لايوجد
    عَبْد+PROPN+PSSD+NOM#اللّٰه+PROPN+DEF+GEN: عبدالله
    فِي+PREP#مَنْ+REL: فِيمَنْ
    لِ+PREP#مَا+INTERROG: لِمَ
  Digits:
    2023+NUM: "2023"
    وَ+CONJ#٣٫٥+NUM: و٣٫٥
    7،1+NUM: 7،1
