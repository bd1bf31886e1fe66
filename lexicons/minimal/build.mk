.PHONY: minimal test-minimal
minimal: build/minimal.fst

build/minimal.fst: $(wildcard lexicons/minimal/*.lexc rules/minimal/*) $(INSTALLED)
	$(FSTMORPH) compile rules/minimal/minimal.xfst -o $@

test-minimal: build/minimal.fst
	$(FSTMORPH) test $< lexicons/minimal/*.yaml
