slp_shell_test(programs/run.sh slpc)
slp_c_test(unit/repairs.c slp_parser)
slp_c_test(property/recovery.c slp_parser)
