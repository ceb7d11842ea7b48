# `make`, `make demo`, `make test` and `make install` need only Rust, make and a C compiler.
# `.ci/install` installs what the other targets need.

PREFIX ?= /usr/local
# Under PREFIX.
LIBDIR ?= lib
CFLAGS ?= -O2

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := libtristim.so.$(firstword $(subst ., ,$(VERSION)))
WARNINGS := -Wall -Wextra -pedantic -Werror
STATIC := build/lib/libtristim.a
SHARED := build/lib/libtristim.so.$(VERSION)
READERS_SONAME := $(subst libtristim,libtristim_readers,$(SONAME))
READERS_STATIC := build/lib/libtristim_readers.a
READERS_SHARED := build/lib/libtristim_readers.so.$(VERSION)
HEADERS := $(wildcard include/*.h include/*.hpp include/tristim/*.hpp)
COMMAND := build/bin/tristim
VENV := build/venv

# The published tables and instrument files of docs/testing.md. Without them, their tests are skipped.
TRISTIM_REFERENCE ?= $(abspath $(wildcard ../shared))
export TRISTIM_REFERENCE

.PHONY: all libraries readers test-readers demo test install archive dll header firmware bench bench-lights bench-munsell bench-python accuracy \
        lint msrv calls harden cross bindings test-cpp test-csharp test-python test-wasm test-rtos \
        cgats compat packaging dist test-dist clean FORCE
.DELETE_ON_ERROR:

all: libraries readers $(COMMAND)
libraries: $(STATIC) $(SHARED)
readers: $(READERS_STATIC) $(READERS_SHARED)

# Cargo knows what is stale, and these leave an unchanged file alone.
$(STATIC): FORCE
	@scripts/archive.sh host $@

build/%/libtristim.a: FORCE
	@scripts/archive.sh $* $@

$(READERS_STATIC): FORCE
	@scripts/readers-archive.sh $@

$(COMMAND): FORCE
	@cargo build --quiet --locked --release -p tristim-cli
	@mkdir -p $(@D)
	@built=$${CARGO_TARGET_DIR:-target}/release/tristim; cmp -s "$$built" $@ || cp "$$built" $@

$(SHARED): $(STATIC)
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),--gc-sections,-Bsymbolic,-z,defs \
	    -Wl,--whole-archive $< -Wl,--no-whole-archive -o $@
	ln -sf $(@F) $(@D)/$(SONAME)
	ln -sf $(SONAME) $(@D)/libtristim.so

$(READERS_SHARED): $(READERS_STATIC)
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(READERS_SONAME),--gc-sections,-Bsymbolic,-z,defs \
	    -Wl,--whole-archive $< -Wl,--no-whole-archive -lm -ldl -pthread -o $@
	ln -sf $(@F) $(@D)/$(READERS_SONAME)
	ln -sf $(READERS_SONAME) $(@D)/libtristim_readers.so

build/examples/%: examples-c/%.c $(STATIC)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CFLAGS) $(WARNINGS) -Iinclude $^ -lm -pthread -o $@

demo: build/examples/colorchecker
	@$< data/samples/colorchecker.csv

test:
	@scripts/test.sh

test-readers: libraries readers
	scripts/test-readers.sh build/lib

ROOT = $(DESTDIR)$(PREFIX)
FILL_IN = sed -e 's|@PREFIX@|$(abspath $(PREFIX))|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
              -e 's|@READERS_SONAME@|$(READERS_SONAME)|' \
              -e 's|@SONAME@|$(SONAME)|; s|@UP@|$(shell echo $(LIBDIR) | sed 's,[^/][^/]*,..,g')|'

install: all
	install -d "$(ROOT)/bin" "$(ROOT)/$(LIBDIR)/pkgconfig" "$(ROOT)/$(LIBDIR)/cmake/tristim"
	umask 022 && packaging/licenses.sh "$(ROOT)/share/doc/tristim" host tristim-clib tristim-readers-clib tristim-cli
	install -m 755 $(COMMAND) "$(ROOT)/bin"
	umask 022 && $(COMMAND) write-help "$(ROOT)/share"
	for header in $(HEADERS); do install -D -m 644 $$header "$(ROOT)/$$header" || exit; done
	install -m 644 $(STATIC) $(READERS_STATIC) "$(ROOT)/$(LIBDIR)"
	install -m 755 $(SHARED) $(READERS_SHARED) "$(ROOT)/$(LIBDIR)"
	cp -Pf build/lib/$(SONAME) build/lib/libtristim.so "$(ROOT)/$(LIBDIR)"
	cp -Pf build/lib/$(READERS_SONAME) build/lib/libtristim_readers.so "$(ROOT)/$(LIBDIR)"
	$(FILL_IN) packaging/tristim.pc.in > "$(ROOT)/$(LIBDIR)/pkgconfig/tristim.pc"
	$(FILL_IN) packaging/tristim-readers.pc.in > "$(ROOT)/$(LIBDIR)/pkgconfig/tristim-readers.pc"
	for file in tristim-config.cmake tristim-config-version.cmake; do \
	    $(FILL_IN) packaging/$$file.in > "$(ROOT)/$(LIBDIR)/cmake/tristim/$$file" || exit; done

# A sealed archive for any Rust target: make archive TARGET=thumbv7em-none-eabihf
archive: $(if $(TARGET),build/$(TARGET)/libtristim.a,$(STATIC))
	@echo $<

WINDOWS := build/x86_64-pc-windows-gnu
dll: $(WINDOWS)/libtristim.a
	x86_64-w64-mingw32-nm -g --defined-only $< | \
	    awk 'BEGIN { print "LIBRARY tristim.dll\nEXPORTS" } / T tristim_/ { print $$3 }' > $(WINDOWS)/tristim.def
	x86_64-w64-mingw32-gcc -shared -s $(WINDOWS)/tristim.def $< -o $(WINDOWS)/tristim.dll \
	    -Wl,--gc-sections,--out-implib,$(WINDOWS)/libtristim.dll.a

header:
	TRISTIM_WRITE_HEADER=1 cargo test --quiet -p tristim --test header

firmware:
	python3 firmware/run.py

test-rtos:
	firmware/examples/check.sh

build/speed: benches/speed/*.c benches/speed/*.h $(SHARED)
	$(CC) -std=gnu99 -O2 $(WARNINGS) -Iinclude benches/speed/*.c -Lbuild/lib -ltristim -Wl,-rpath,'$$ORIGIN/lib' \
	    $$(pkg-config --cflags --libs openblas) -lm -o $@

bench: build/speed
	@benches/speed/run.sh $<

# The benchmarks have a venv of their own, since only they need colour-science.
RIVALS := build/rival-venv
$(RIVALS):
	python3 -m venv $@ && $@/bin/pip install --quiet colour-science==0.4.7 scipy || { rm -rf $@; exit 1; }

bench-python: $(RIVALS)
	$(RIVALS)/bin/pip install --quiet ./bindings/python
	@$(RIVALS)/bin/python -W ignore benches/colors.py

bench-munsell: $(STATIC) $(RIVALS)
	$(CC) -std=gnu99 -O2 $(WARNINGS) -Iinclude -shared -fPIC benches/munsell/loop.c $< -o build/munsell-loop.so
	@$(RIVALS)/bin/python -W ignore benches/munsell/run.py build/munsell-loop.so

bench-lights: $(RIVALS)
	cargo build --quiet --locked --release --manifest-path benches/lights/Cargo.toml --target-dir target
	$(RIVALS)/bin/python -W ignore benches/lights/run.py target/release/tristim-lights-bench

accuracy:
	@cargo bench --quiet -p tristim --bench accuracy

$(VENV): .ci/requirements.txt
	python3 -m venv $@ && $@/bin/pip install --quiet -r $< || { rm -rf $@; exit 1; }
	@touch $@

lint: $(VENV) $(STATIC)
	scripts/lint.sh $(VENV) $(STATIC)

msrv:
	scripts/msrv.sh

# A quick run, on the host, of the two programs that make every call with c-tests/samples/.
calls: $(STATIC)
	@mkdir -p build/calls
	@python3 scripts/sample_calls.py > build/calls/calls.h
	@for source in firmware/whole_api.c c-tests/misuse/misuse.c; do \
	    $(CC) -std=c99 $(WARNINGS) -Iinclude -Ic-tests -Ibuild/calls $$source $< -lm -o build/calls/program && \
	    build/calls/program > build/calls/output.txt || { grep -sA20 refuses build/calls/output.txt; exit 1; }; done
	@cat build/calls/output.txt

harden: $(STATIC)
	scripts/harden.sh $(STATIC)

cross: dll build/aarch64-unknown-linux-gnu/libtristim.a
	scripts/cross.sh

bindings: test-cpp test-csharp test-python test-wasm

test-cpp: libraries
	bindings/cpp/check.sh

test-csharp: libraries dll
	bindings/csharp/check.sh

test-python: $(VENV)
	bindings/python/check.sh

test-wasm:
	bindings/wasm/check.sh

# With the targets of `make test`, since Cargo would compile some crates again for fewer.
cgats:
	cargo test --quiet --locked -- --ignored cgats_readers::

compat: libraries $(COMMAND) build/thumbv7em-none-eabihf/libtristim.a $(VENV)
	$(VENV)/bin/python -B compat/check.py

# Tests the last commit, not the working tree.
packaging:
	scripts/packaging.sh

dist: all dll $(VENV)
	MAKE="$(MAKE)" packaging/dist.sh $(VERSION) $(VENV)

test-dist: dist
	scripts/test-dist.sh build/dist $(VERSION)

clean:
	rm -rf build target
