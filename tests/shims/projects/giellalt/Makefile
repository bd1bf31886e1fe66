FORMAT = --format=foma

all: analyser.hfstol generator.hfstol

lexicon.hfst: root.lexc
	hfst-lexc $(FORMAT) --alignStrings -o $@ $<

phonology.hfst: phonology.twolc
	hfst-twolc --resolve $(FORMAT) -i $< -o $@

phonology.rev.hfst: phonology.hfst
	hfst-split -p part -e .hfst -i $<
	for part in part*.hfst; do hfst-reverse $$part | hfst-minimize >> $@; done

raw.hfst: lexicon.hfst phonology.rev.hfst
	hfst-reverse $< | hfst-determinize | hfst-compose-intersect -2 phonology.rev.hfst | hfst-reverse | hfst-minimize -o $@

remove-tags.regex: lexicon.hfst
	hfst-summarize -v $< | grep -A1 '^sigma set' | tr -d ' ' | tr , '\n' | grep '^+Sem/' \
		| sed 's/.*/0 <- "&" ,/' | sed '$$s/,$$/;/' > $@

remove-tags.hfst: remove-tags.regex
	hfst-regexp2fst $(FORMAT) --xerox-composition=ON -S $< -o $@

generator.hfst: raw.hfst remove-tags.hfst
	printf 'read regex @"remove-tags.hfst" .o. @"raw.hfst" .o. %%> -> 0 ;\nsave stack $@\nquit\n' | hfst-xfst -p $(FORMAT)

analyser.hfst: generator.hfst
	printf 'set flag-is-epsilon ON\nread regex @"$<" .o. g (->) G || .#. _ ;\ninvert net\nsave stack $@\nquit\n' \
		| hfst-xfst -p $(FORMAT)

%.hfstol: %.hfst
	hfst-fst2fst --format=optimized-lookup-unweighted -i $< -o $@
