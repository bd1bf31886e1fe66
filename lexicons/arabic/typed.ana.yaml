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
