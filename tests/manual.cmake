slp_shell_test(manual/commands.sh)
slp_shell_test(manual/links.sh)
