#!/usr/bin/env bash
# Prints the tables of docs/benchmarks.md as Markdown: `scripts/benchmarks.sh [TABLE...]`, by default all of them.
# It needs two idle cores, ../shared, Graphviz, and Python with NetworkX, SciPy and highspy.
set -euo pipefail
cd "$(dirname "$0")/.."

colony_tables=(speed tuned rivals pheromone large trees growth proofs)
other_tables=(exact additions window loading untangle failures)
[ $# -gt 0 ] || set -- "${colony_tables[@]}" "${other_tables[@]}"

# Names the program in benches/ that prints a table.
bench_of() {
  if [[ " ${colony_tables[*]} " == *" $1 "* ]]; then
    echo colony
  elif [[ " ${other_tables[*]} " == *" $1 "* ]]; then
    echo "$1"
  else
    echo "error: no table is named \"$1\"; choose among ${colony_tables[*]} ${other_tables[*]}" >&2
    exit 2
  fi
}

# A misspelt name is refused before anything is measured.
for table in "$@"; do bench_of "$table" >/dev/null; done

# A table that fails does not keep the later ones from being measured.
status=0
for table in "$@"; do
  bench=$(bench_of "$table")
  words=()
  if [ "$bench" = colony ]; then words=("$table"); fi
  printf '\n<!-- %s -->\n\n' "$table"
  "${CARGO:-cargo}" bench --bench "$bench" -- "${words[@]}" || status=1
done
exit $status
