# shellcheck shell=bash source=tests/install/client.sh
# FetchContent gets both tools from a git URL, and the project that asked is left as it was.
. "$SLP_SOURCE/tests/install/client.sh"

export GIT_CONFIG_GLOBAL=$PWD/no-settings
unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
mkdir repository
cp -R "$SLP_SOURCE"/{CMakeLists.txt,LICENSE,ast,docs,driver,lexer,parser,tests} repository
run 0 git -C repository init -b main
run 0 git -C repository add .
run 0 git -C repository -c user.name=test -c user.email=test commit -m test

CFLAGS='' build_client "-DSLP_URL=file://$PWD/repository" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
command=$(grep '"command".*/words\.c' 'client build/compile_commands.json')
has "$command" generated/words.c
for flag in ' -W' ' -O' ' -std' ' -D' ' -I'; do
    lacks "$command" "$flag"
done
lacks "$(<'client build/CMakeCache.txt')" BUILD_TESTING
run 0 cmake --install 'client build' --prefix "$PWD/prefix"
[ ! -e prefix ] || fail "the client installed slp's files"
