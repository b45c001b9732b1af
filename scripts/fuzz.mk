# make fuzz   runs each parser under libFuzzer and the sanitizers, for FUZZ_SECONDS each. FUZZ_TARGETS picks some.
FUZZ_SECONDS ?= 300
FUZZ_TARGETS ?= quantity inventory standard workbook bill template markdown verify signature record pact table form reply
# clang does not say that it sanitizes in the way that gcc does, and the arena asks.
FUZZ_FLAGS := -O1 -g -D__SANITIZE_ADDRESS__ -fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow \
              -fno-sanitize-recover=all

.PHONY: fuzz

$(OUT)/bin/fuzzer: $(OUT)/obj/tests/fuzz/entry.o $(SUPPORT) $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LIBS) -lcmocka -lqpdf

fuzz:
	@scripts/packages.sh install fuzz
	@$(SUBMAKE) all
	@$(SUBMAKE) $(OUT)/fuzz/bin/fuzzer OUT=$(OUT)/fuzz CC=clang CFLAGS="$(FUZZ_FLAGS)"
	@$(SUBMAKE) -k $(addprefix fuzz/,$(FUZZ_TARGETS))

fuzz/%: FORCE
	@scripts/fuzz.sh $* $(FUZZ_SECONDS) $(OUT)/fuzz $(PROGRAM)
