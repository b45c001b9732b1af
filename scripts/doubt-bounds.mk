# For tests/verify/test_doubt_bounds.c: the program with one change, by which every real grid's factor is doubted.
OTHER_BOUND := $(OUT)/tests/verify/cfpress-other-bound

$(OTHER_BOUND): src/study/doubts/energy.c $(OBJECTS)
	@mkdir -p $(@D)
	@sed 's/\(Range GRIDS = {[0-9.]*\), [0-9.]*}/\1, 0.2}/' $< >$@.c
	@$(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS) -c -o $@.o $@.c
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $@.o $(filter-out %/doubts/energy.o,$(OBJECTS)) $(LIBS)

run/verify/test_doubt_bounds: $(OTHER_BOUND)
