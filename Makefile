# make         builds out/bin/cfpress
# make demo    installs what is missing, builds, renders examples/ into out/, and signs and verifies one
# make test    installs what is missing, builds, and runs all tests
# make lint    clang-format, clang-tidy, shellcheck, ESLint, TypeScript's checker, and a build with warnings as errors
# make bench   measures speed and memory, beside Typst and the last release; MEASURES="cold signing" takes only those
# make test-pdfa  has veraPDF check every kind of document
# make sanitize   the tests under AddressSanitizer and UBSan
# scripts/*.mk has make serve, make test-browser, make install, make uninstall, make deb, make test-fresh and make fuzz.

OUT ?= out
CFLAGS ?= -O2 -g
JOBS ?= $(shell nproc)
SUBMAKE = $(MAKE) --no-print-directory -j$(JOBS)
# Names each file as it is built. The targets that a newcomer runs first turn it off.
SAY = echo

MODULES := libxml-2.0 libcmark-gfm harfbuzz-subset libutf8proc libpng libjpeg jansson libqrencode libcrypto \
           lcms2 freetype2 zlib libdeflate libzip libpcre2-8
# These are not linked, but loaded when a command needs them: see src/base/loaded.h. A package must depend on them.
LOADED_MODULES := libqpdf libcurl sqlite3 fontconfig libmicrohttpd
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla \
            -Wstrict-prototypes -Wmissing-prototypes
TEST_WARNINGS := -Wall -Wextra -Wno-missing-field-initializers -Wno-unused-parameter -Wno-format-security
# Fused multiply-add would make figures and page positions differ between processors.
LANGUAGE := -std=c17 -D_XOPEN_SOURCE=700 -ffp-contract=off -Isrc \
            $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(MODULES) $(LOADED_MODULES) 2>/dev/null)) \
            $(shell scripts/sonames.sh $(LOADED_MODULES) 2>/dev/null)
TEST_INCLUDES = -Itests
# libxlsxwriter is not asked of pkg-config, whose answer on Debian 13 lets minizip's zip.h hide libzip's.
LIBS := -lcmark-gfm-extensions $(shell pkg-config --libs $(MODULES) 2>/dev/null) -lxlsxwriter -lhpdf -lunibreak -lcsv -ldl -lm

SOURCES := $(shell find src -name '*.c' | LC_ALL=C sort)
EMBEDDED := $(shell find standards templates factors fonts releases web examples -type f ! -name README.md | LC_ALL=C sort)
OBJECTS := $(SOURCES:%.c=$(OUT)/obj/%.o) $(OUT)/obj/resources.o
CORE := $(filter-out $(OUT)/obj/src/cli/%,$(OBJECTS))
PROGRAM := $(OUT)/bin/cfpress

TEST_SOURCES := $(sort $(wildcard tests/*/*.c))
SUPPORT := $(patsubst %.c,$(OUT)/obj/%.o,$(wildcard tests/support/*.c))
TESTS := $(patsubst %.c,$(OUT)/%,$(wildcard tests/*/test_*.c))
BENCH_SOURCES := $(wildcard bench/*.c)
WITH_TYPST := scripts/with-tool.sh typst 0.15.1 $(abspath $(OUT))/tools
WITH_VERAPDF := scripts/with-tool.sh verapdf 1.31.79 $(abspath $(OUT))/tools
C_FILES := $(SOURCES) $(BENCH_SOURCES) $(TEST_SOURCES) $(shell find src -name '*.h') $(wildcard bench/*.h tests/*/*.h)
SCRIPTS := .ci/run $(wildcard scripts/*.sh) templates/completion.bash

.PHONY: all packages demo test run-tests test-pdfa bench sanitize lint format clean FORCE
.SECONDARY:
.DELETE_ON_ERROR:

all: $(PROGRAM)

packages:
	@scripts/packages.sh check build

$(PROGRAM): $(OBJECTS)
	@mkdir -p $(@D)
	@$(SAY) "LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) $(LIBS)

$(OUT)/obj/src/%.o: src/%.c | packages
	@mkdir -p $(@D)
	@$(SAY) "CC $<"
	@$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# The list is a prerequisite too, so that removing a file rebuilds the program.
$(OUT)/obj/resources.list: FORCE
	@mkdir -p $(@D)
	@echo $(EMBEDDED) | cmp -s - $@ || echo $(EMBEDDED) >$@

$(OUT)/obj/resources.o: $(EMBEDDED) $(OUT)/obj/resources.list scripts/embed.sh | packages
	@$(SAY) "EMBED standards templates factors fonts releases web examples"
	@scripts/embed.sh $(EMBEDDED) >$(@:.o=.c)
	@$(CC) $(LANGUAGE) $(CFLAGS) -c -o $@ $(@:.o=.c)

demo:
	@scripts/packages.sh install build
	@echo "Building $(PROGRAM). The first time, this takes a minute or two."
	@$(SUBMAKE) --silent all SAY=:
	@scripts/demo-review.sh $(PROGRAM) $(OUT)/review
	@scripts/demo.sh $(PROGRAM) $(OUT)

$(OUT)/obj/tests/%.o: tests/%.c | packages
	@mkdir -p $(@D)
	@$(SAY) "CC $<"
	@$(CC) $(LANGUAGE) $(TEST_INCLUDES) $(TEST_WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(OUT)/tests/%: $(OUT)/obj/tests/%.o $(SUPPORT) $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS) -lcmocka -lqpdf -lsqlite3

test:
	@scripts/packages.sh install test
	@echo "Building and running the tests, $(JOBS) programs at a time."
	@$(SUBMAKE) --output-sync=target run-tests SAY=:

# make run/rules/test_rules runs one program. Its output is printed whole, and stays beside it in a .log file.
# A failure is only marked here, so that the other programs still run.
run/%: $(OUT)/tests/% $(PROGRAM) FORCE
	@rm -f $<.failed
	@CFPRESS=$(abspath $(PROGRAM)) $< </dev/null >$<.log 2>&1 || touch $<.failed
	@cat $<.log
	@$(if $(filter $@,$(MAKECMDGOALS)),test ! -e $<.failed)

run-tests: $(TESTS:$(OUT)/tests/%=run/%)
	@failed=; for test in $(TESTS); do [ ! -e $$test.failed ] || failed="$$failed $$test.log"; done; \
	if [ -n "$$failed" ]; then echo "Tests failed. See:$$failed"; exit 1; fi
	@echo "Tests passed: $$(cat $(TESTS:=.log) | grep -ac '^\[       OK \]'), in $(words $(TESTS)) programs."

test-pdfa:
	@scripts/packages.sh install build
	@$(SUBMAKE) --silent all SAY=:
	@$(WITH_VERAPDF) scripts/pdfa-test.sh $(PROGRAM) $(OUT)/pdfa

$(OUT)/bench/measure: $(BENCH_SOURCES) $(wildcard bench/*.h) $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter-out %.h,$^) $(LIBS) -lcurl

bench:
	@scripts/packages.sh install bench
	@$(SUBMAKE) --silent all $(OUT)/bench/measure SAY=:
	@rm -rf $(OUT)/bench/run
	@scripts/build-release.sh $(OUT)/bench/release
	@$(WITH_TYPST) $(OUT)/bench/measure $(PROGRAM) $(OUT)/bench/release $(OUT)/bench/run $(MEASURES)

sanitize:
	@scripts/packages.sh install test
	@LSAN_OPTIONS=suppressions=$(abspath tests/support/leaks.txt):print_suppressions=0 \
	    $(SUBMAKE) --output-sync=target run-tests SAY=: OUT=$(OUT)/sanitize \
	    CPPFLAGS=-DCFPRESS_CHECK_NAMES CFLAGS="-O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"

lint:
	@scripts/packages.sh install lint
	clang-format --dry-run --Werror $(C_FILES)
	shellcheck --external-sources $(SCRIPTS)
	@$(SUBMAKE) lint-scripts
	@$(SUBMAKE) all SAY=: OUT=$(OUT)/strict CFLAGS="-O2 -Werror"
	@$(SUBMAKE) $(addprefix tidy/,$(SOURCES) $(BENCH_SOURCES) $(TEST_SOURCES))

tidy/%: FORCE
	@echo "TIDY $*"
	@clang-tidy --quiet $* -- $(LANGUAGE) $(TEST_INCLUDES) -fno-caret-diagnostics

format:
	@clang-format -i $(C_FILES)

clean:
	scripts/empty-folder.sh $(OUT)

include $(wildcard scripts/*.mk)
-include $(wildcard $(OUT)/obj/*/*/*.d $(OUT)/obj/*/*/*/*.d)
