slp_c_test(unit/base.c slp_base)
slp_c_test(unit/regex.c slp_gen)
slp_c_test(unit/automata.c slp_gen)
slp_c_test(unit/tables.c slp_gen)
