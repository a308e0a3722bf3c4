# The scanner's name is free to be a target's name too.
slplex_target(words words.l generated/words.c COMPILE_FLAGS "-i --tables=full" DEFINES_FILE words.h)
add_executable(words ${SLPLEX_words_OUTPUTS})
