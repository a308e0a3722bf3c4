# shellcheck shell=bash disable=SC2154 # bench.sh sets $megabytes and $rounds
# slpc from source to output, against the quickest ways to run the same program in Lua and in C.
heading "Running $megabytes MB of the dense program, from source to output"
program=$(input dense) in_lua=$(input dense-lua) in_c=$(input dense-c)
tenfold=$(input dense "$(figure %g "$megabytes * 10")")
cp "$in_c" dense.c
if [ "$(slpc "$program" | cksum)" != "$(tcc -run dense.c | cksum)" ]; then
    echo "bench: slpc and tcc print different values for $PWD/$program" >&2
    exit 1
fi
for ((round = 0; round < rounds; round++)); do
    measure slpc slpc "$program"
    measure luajit luajit "$in_lua"
    measure lua5.4 lua5.4 "$in_lua"
    measure 'tcc -run' tcc -run dense.c
    done
# Back to back: a virtual machine may give idle memory to its host, and be slow to get it again.
for ((round = 0; round < rounds; round++)); do
    measure tenfold slpc "$tenfold"
done
peers=(luajit lua5.4 'tcc -run')
fastest=$(for peer in "${peers[@]}"; do best "$peer" seconds; done | sort -g | sed -n 1p)
printf '%-12s%10s%20s%26s\n' '' ms 'to the best peer' 'peak memory / source'
for row in slpc "${peers[@]}"; do
    printf '%-12s' "$row"
    figure '%10.1f' "$(best "$row" seconds) * 1000"
    figure '%19.2fx' "$fastest / $(best "$row" seconds)"
    figure '%25.1fx\n' "$(best "$row" bytes) / $(wc -c <"$program")"
done
figure 'Ten times the input takes slpc %.1f times as long.\n' \
    "$(best tenfold seconds) / $(best slpc seconds)"

heading "Starting up: ms to run the book's program"
echo 'a := 5+3; b := (print(a, a-1), 10*a); print(b)' >book.slp
echo 'local a = 5+3; print(a, a-1); local b = 10*a; print(b)' >book.lua
for ((round = 0; round < rounds * 20; round++)); do
    measure slpc slpc book.slp
    measure luajit luajit book.lua
    measure lua5.4 lua5.4 book.lua
done
for row in slpc luajit lua5.4; do
    printf '%-12s' "$row"
    figure '%10.2f\n' "$(best "$row" seconds) * 1000"
done
