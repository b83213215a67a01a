#!/bin/sh
# Fuzzes the readers under AddressSanitizer and UBSan, one target on each core.
# Usage: tests/fuzz/run.sh [SECONDS [TARGET...]]
# The seconds are of CPU, for each target. The targets are the folders of corpus/.
# Findings land in build/fuzz/findings. Once mended, add them to corpus/, which CI replays.
set -eu
cd "$(dirname "$0")/../.."
seconds=${1:-600}
[ $# -eq 0 ] || shift

scripts/install-packages build test fuzz
CXX=clang++ cmake --preset asan -B build/fuzz -DKECORE_BUILD_FUZZER=ON -DKECORE_PRECOMPILE=OFF \
    -DCMAKE_CXX_FLAGS=-fsanitize=fuzzer-no-link
cmake --build build/fuzz --target fuzzer

# libFuzzer stops by the clock, so it is started again until it has had its seconds of CPU.
fuzz='
    target=$1 left=$2
    mkdir -p "build/fuzz/corpus/$target" build/fuzz/findings
    while [ "$left" -gt 0 ]; do
        KECORE_FUZZ_TARGET=$target /usr/bin/time -f "%U %S" -o "build/fuzz/$target.time" \
            build/fuzz/fuzzer -max_total_time="$left" -max_len=2048 -timeout=60 \
            -artifact_prefix="build/fuzz/findings/$target-" \
            "build/fuzz/corpus/$target" "tests/fuzz/corpus/$target" 2>"build/fuzz/$target.log" ||
            { echo "$target: a finding; see build/fuzz/$target.log"; exit 1; }
        left=$(awk "{ print $left - int(\$1 + \$2) }" "build/fuzz/$target.time")
    done
    echo "$target: no finding in $(($2 - left)) s of CPU"'
printf '%s\n' ${*:-$(ls tests/fuzz/corpus)} | xargs -P "$(nproc)" -I {} sh -c "$fuzz" sh {} "$seconds"
