.PHONY: akkadian
akkadian: build/akkadian.fst

build/akkadian.fst: lexicons/akkadian/akkadian.kar $(INSTALLED)
	$(FSTMORPH) compile $< -o $@
