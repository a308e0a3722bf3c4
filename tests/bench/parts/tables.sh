# shellcheck shell=bash
# The speed and size of each table layout, beside direct code and flex, with memchr as the ceiling.
generators=(slplex 'slplex --tables='{full,displace,mark,color} flex 'flex -CF')
compare_scanners cc "${generators[@]}" memchr

heading 'Bytes of code and data in the compiled scanner'
printf '%-26s%10s%10s%10s\n' '' slp c json
for generator in re2c 're2c -b' "${generators[@]}"; do
    printf '%-26s' "$generator"
    for language in slp c json; do
        size "$(scanner_file cc "$generator" "$language").o" |
            awk 'NR == 2 { printf "%10d", $1 + $2 }'
    done
    echo
done
