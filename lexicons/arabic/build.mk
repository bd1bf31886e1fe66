ARABIC_LEXICON := $(wildcard lexicons/arabic/*.lexc lexicons/arabic/*.txt lexicons/arabic/*.toml)
ARABIC_TAGGING := lexicons/arabic/universal.tagging rules/arabic/contexts.tagging
ARABIC_RULES := $(filter-out $(ARABIC_TAGGING),$(wildcard rules/arabic/*))

.PHONY: arabic arabic-full arabic-guess arabic-full-guess arabic-count test-arabic

arabic: build/arabic.fst build/arabic-vowelled.fst build/buckwalter.fst
arabic-full: build/arabic-full.fst build/arabic-full-vowelled.fst build/buckwalter.fst
arabic-guess: build/arabic-guess.fst
arabic-full-guess: build/arabic-full-guess.fst

build/arabic.lexc build/arabic-full.lexc: build/%.lexc: lexicons/arabic/%.toml $(ARABIC_LEXICON) $(ARABIC_RULES) $(INSTALLED)
	$(FSTMORPH) import $< -o $@

build/arabic-full.lexc: $(call extra,arabic)

build/arabic.fst build/arabic-full.fst: build/%.fst: build/%.lexc $(ARABIC_TAGGING)
	$(FSTMORPH) compile rules/arabic/$*.xfst $(addprefix --tagging ,$(ARABIC_TAGGING)) -o $@

build/arabic-vowelled.fst build/arabic-full-vowelled.fst: build/%-vowelled.fst: build/%.lexc $(ARABIC_TAGGING)
	$(FSTMORPH) compile rules/arabic/$*-vowelled.xfst $(addprefix --tagging ,$(ARABIC_TAGGING)) -o $@

build/buckwalter.fst: rules/arabic/buckwalter.xfst $(INSTALLED)
	$(FSTMORPH) compile $< -o $@

build/arabic-guess.fst build/arabic-full-guess.fst: build/%-guess.fst: build/%.lexc $(ARABIC_TAGGING)
	$(FSTMORPH) compile rules/arabic/$*-guess.xfst $(addprefix --tagging ,$(ARABIC_TAGGING)) -o $@

arabic-count: build/arabic-full.lexc
	$(FSTMORPH) run rules/arabic/count.xfst

test-arabic: arabic
	$(FSTMORPH) test build/arabic-vowelled.fst lexicons/arabic/vowelled.yaml
	$(FSTMORPH) test build/arabic.fst lexicons/arabic/typed.ana.yaml

demo:: arabic
	$(FSTMORPH) analyze build/arabic.fst --best 2 وكتبها المدارس يقولون مكاكيك
	$(FSTMORPH) generate build/arabic-vowelled.fst 'قَالَ+Root=قول+Pattern=CaCaC+V+JUS+ACT+3+SG+MASC'
	$(FSTMORPH) tag build/arabic.fst 'لم يكتب الطلاب الدرس في مدرستهم الجديدة.'
