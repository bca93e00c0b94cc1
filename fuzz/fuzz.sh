#!/usr/bin/env bash
# Runs the fuzzers that SECURITY.md describes, and ends with a verdict by curve and back end.
source "$(dirname "$0")/common.sh"

usage() {
  cat <<'TEXT'
usage: ./dev fuzz [target] [seconds] [curve...]

  bytes         every decoder and hash, under AddressSanitizer and UndefinedBehaviorSanitizer
  differential  each back end against GMP and against portable, under the same sanitizers
  trace         two secrets must give the same branches and addresses
  all           each of them in turn. This is the default

Each target runs for 300 seconds unless told otherwise; 0 runs only the inputs that it already has.
TEXT
}

targets=(bytes differential trace)
seconds=300
curves=()
for argument in ${arguments[@]+"${arguments[@]}"}; do
  case $argument in
    bytes | differential | trace) targets=("$argument") ;;
    all) ;;
    help | -h | --help) usage && exit ;;
    -*) usage >&2 && exit 2 ;;
    *[!0-9]*) curves+=("$argument") ;;
    *) seconds=$argument ;;
  esac
done

for target in "${targets[@]}"; do
  heading "The target $target, for $seconds seconds"
  if [[ $target == trace ]]; then
    configure_trace trace "${curves[*]:-bls12_381 e9}" -DPAIRING_EMULATE_LANES=ON || continue
    run_fuzzer trace "$seconds" branch address
  else
    # The three point formats; even and odd k; a trinomial with no twist; a != 0; a prime with no spare bit.
    configure_with "$clang" sanitize "${curves[*]:-bls12_381 bn254 e11 e12_1 e16}" -DPAIRING_FUZZ=SANITIZE \
      -DPAIRING_OPTIMIZE=-O1 -DPAIRING_EMULATE_LANES="$emulate_lanes" \
      -DCMAKE_CXX_FLAGS="-fsanitize=address,undefined -fno-sanitize-recover=all" || continue
    run_fuzzer "$target" "$seconds" fault
  fi
done
finish
