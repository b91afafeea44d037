#!/bin/sh
# Puts Hormiga in this user's applications menu, and the command in ~/.local/bin.
set -eu
cd "$(dirname "$0")"

program=$HOME/.local/bin/hormiga
data=${XDG_DATA_HOME:-$HOME/.local/share}
install -D hormiga "$program"
install -D -m 644 hormiga.svg "$data/icons/hicolor/scalable/apps/hormiga.svg"
mkdir -p "$data/applications"
# A desktop's PATH may lack ~/.local/bin, so the entry gets the whole path.
{
  grep -v '^Exec=' hormiga.desktop
  printf 'Exec="%s" %%f\n' "$program"
} >"$data/applications/hormiga.desktop"
echo "Installed $program"
