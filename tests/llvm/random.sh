# shellcheck shell=bash source=tests/llvm/agree.sh
# Random programs mean the same however they are run. PROGRAMS in the environment says how many.
. "$SLP_SOURCE/tests/llvm/agree.sh"

finished=0 failed=0
for ((seed = 1; seed <= ${PROGRAMS:-16}; seed++)); do
    "$SLP_BUILD/tests/random_program" $seed >$seed.slp
    agree $seed.slp $((seed % 7 - 3)) $((seed * 37))
    ((code == 0 ? ++finished : ++failed))
done
echo "$finished programs ran to their end, and $failed failed"
((finished > 0 && failed > 0)) || fail "there must be some of each kind"
