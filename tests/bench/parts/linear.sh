# shellcheck shell=bash
# Inputs that make a scanner roll back again and again, and one that is a single token.
cat >linear.l <<'END'
%option main
%%
ab|(ab)*c                       ;
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
x+                              ;
.                               ;
END
for generator in flex slplex; do
    "$generator" -o linear.c linear.l
    cc -O2 -o "linear-$generator" linear.c
done

heading 'Worst cases: how many times as long ten times the input takes'
printf '%-22s%26s%26s\n' '' flex slplex
for worst in 'ab:4' '/* :4' 'x:200'; do
    text=${worst%:*}
    printf '%-22s' "'$text' repeated"
    # Each gets enough input to measure, and flex no more than it can finish.
    for trial in "flex:${worst#*:}" slplex:2000; do
        generator=${trial%:*} kilobytes=${trial#*:}
        for times in 1 10; do
            awk -v text="$text" -v bytes=$((times * kilobytes * 1000)) \
                'BEGIN { for (; bytes > 0; bytes -= length(text)) printf "%s", text }' >linear.in
            for _ in 1 2 3; do
                measure "$text $generator $times" "./linear-$generator" <linear.in
            done
        done
        printf '%10s kB' "$kilobytes"
        figure '%12.1fx' "$(best "$text $generator 10" seconds) / $(best "$text $generator 1" seconds)"
    done
    echo
done
