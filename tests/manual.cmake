slp_shell_test(manual/commands.sh)
