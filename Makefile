# `make`, `make demo` and `make test` need only Rust, make and a C compiler.
# `.ci/install` installs what the other targets need.

BUILD := build
CARGO ?= cargo
CFLAGS ?= -O2
WARNINGS := -Wall -Wextra -pedantic -Werror

# The published tables and instrument files of docs/testing.md. Without them, their tests are skipped.
TRISTIM_REFERENCE ?= $(abspath $(wildcard ../shared))
export TRISTIM_REFERENCE

.PHONY: all demo test header firmware accuracy clean FORCE

all: $(BUILD)/lib/libtristim.a

# Cargo knows what is stale, and the script leaves an unchanged archive alone.
$(BUILD)/lib/libtristim.a: FORCE
	@scripts/archive.sh host $@

$(BUILD)/examples/%: examples-c/%.c $(BUILD)/lib/libtristim.a
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CFLAGS) $(WARNINGS) -Iinclude $^ -lm -pthread -o $@

demo: $(BUILD)/examples/colorchecker
	@$< data/samples/colorchecker.csv

test:
	$(CARGO) test --locked -- $(if $(TRISTIM_REFERENCE),--include-ignored)

header:
	TRISTIM_WRITE_HEADER=1 $(CARGO) test --quiet --test header

firmware:
	python3 firmware/run.py

accuracy:
	@$(CARGO) bench --quiet --bench accuracy

clean:
	rm -rf $(BUILD) target
