.PHONY: akkadian test-akkadian
akkadian: build/akkadian.fst

build/akkadian.fst: lexicons/akkadian/akkadian.kar $(INSTALLED)
	$(FSTMORPH) compile $< -o $@

test-akkadian: build/akkadian.fst
	$(FSTMORPH) test $< lexicons/akkadian/*.tsv
