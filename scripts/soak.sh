#!/usr/bin/env bash
# Uses the window at random for ten minutes (or $1 seconds) with the colony at full speed: opens
# files, edits, scrubs, steps and changes parameters. Fails on a crash or a panic, and prints memory
# and threads as it goes.
source "$(dirname "$0")/desktop.sh"

RANDOM=1
files=(instances/*.json)
start '{}' --iterations 1000000 --run
key Up Up Up

open_file() {
  cp "${files[RANDOM % ${#files[@]}]}" "$scratch/open.json"
  key ctrl+o
  give_path "$scratch/open.json"
  key space
}

edit() {
  key ctrl+3
  click 480 53
  click $((350 + RANDOM % 900)) $((150 + RANDOM % 500))
  key ctrl+z ctrl+1 space
}

report() { awk -v at="$SECONDS" '/VmRSS/ {mb = $2 / 1024} /Threads/ {printf "%4d s  %4.0f MB  %2d threads\n", at, mb, $2}' "/proc/$app/status"; }

next_report=0
while [ "$SECONDS" -lt "${1:-600}" ]; do
  case $((RANDOM % 8)) in
    0) open_file ;;
    1) edit ;;
    2) click $((900 + RANDOM % 440)) 748; key space ;;
    3 | 4) click $((20 + RANDOM % 160)) $((167 + 47 * (RANDOM % 4))) ;;
    5) key Right Right Left space ;;
    6) key ctrl+2; click $((350 + RANDOM % 600)) $((150 + RANDOM % 500)); key ctrl+1 ;;
    7) key ctrl+4; sleep 1; key ctrl+1 ;;
  esac
  sleep 1
  kill -0 "$app"
  if [ "$SECONDS" -ge "$next_report" ]; then report; next_report=$((SECONDS + 60)); fi
done
report
if grep panicked "$scratch/errors"; then exit 1; fi
