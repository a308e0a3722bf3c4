// Guessing tokens without running the automaton. On ordinary source text a scanner spends most of
// its time on mispredicted branches: which edge leaves the start state, and when a loop ends. But
// most tokens are a word, a number or an operator, after some blanks, and where those begin and end
// can be found for 64 bytes at once with no branch at all. This module works out from the
// automaton when such a guess is sure to be right. blocks.c writes the code that makes it.
#pragma once

#include "lexer/gen/emit/direct/coder.h"

enum { BLOCK_BYTES = 64 };

// What all the guessed tokens with one first byte and one length have in common.
typedef struct {
    int rule;           // that matches them; 0 if they differ, as a keyword does from a name
    ByteSet continuing; // if one of these follows, the automaton may go on
} Verdict;

// The guess: skip `blanks`; then take a run of `digits`, or of `word`, or else one byte and any
// `joiners` after it.
typedef struct {
    int start; // the start state that it is for, or DEAD if none has the shape
    ByteSet blanks, word, digits;
    ByteSet joiners; // the byte that ends the most two-byte tokens, as = does in C
} Guess;

Guess guess_plan(const Coder *coder);
Verdict verdict_of(const Dfa *dfa, int state);
// Fills in the verdict for each length below BLOCK_BYTES. With `keywords_aside`, it is on the words
// that are no keywords.
void guess_judge(const Guess *guess, const Dfa *dfa, int first_byte, bool keywords_aside,
                 Verdict verdicts[BLOCK_BYTES]);
// Writes the guess in front of the code for its start state.
void write_guess(Coder *coder, const Guess *guess);
