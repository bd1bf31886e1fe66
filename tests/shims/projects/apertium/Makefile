all: toy.automorf.hfst toy.autogen.hfst toy.automorf.bin

%.twol.hfst: %.twol
	hfst-twolc $< -o $@

toy.LR.lexc: toy.lexc
	cp $< $@

toy.RL.lexc: toy.lexc
	grep -v Dir/LR $< > $@

%.lexc.hfst: %.lexc
	hfst-lexc --Werror $< -o $@ -v

verbs.hfst: verbs.lexd
	lexd $< | hfst-txt2fst -o $@

toy.%.surface.hfst: toy.%.lexc.hfst verbs.hfst toy.twol.hfst
	hfst-union $< verbs.hfst | hfst-compose-intersect -1 - -2 toy.twol.hfst | hfst-minimise -o $@

spellrelax.hfst:
	echo 'ö (->) o ;' | hfst-regexp2fst -S -o $@

toy.automorf.hfst: toy.LR.surface.hfst spellrelax.hfst
	hfst-compose -1 $< -2 spellrelax.hfst | hfst-invert | hfst-fst2fst -w -o $@

toy.autogen.hfst: toy.RL.surface.hfst
	hfst-fst2fst -O $< -o $@

%.bin: %.hfst
	hfst-fst2txt $< > $*.att
	lt-comp lr $*.att $@
