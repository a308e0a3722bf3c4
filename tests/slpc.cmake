slp_shell_test(programs/run.sh slpc)
