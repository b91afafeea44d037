# Sourced by the other scripts: a real window on a virtual 1366×768 screen, and hands to work it.
# Needs: apt-get install xvfb xdotool x11-apps imagemagick libgl1-mesa-dri libxkbcommon-x11-0
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

if [ -z "${HORMIGA:-}" ]; then
  cargo build --release
  HORMIGA=$PWD/target/release/hormiga
fi
scratch=$(mktemp -d)
Xvfb -displayfd 3 -screen 0 1366x768x24 3>"$scratch/display" 2>/dev/null &
server=$!
app=
trap 'kill $app $server 2>/dev/null || true; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 0.1; done
DISPLAY=:$(cat "$scratch/display")
export DISPLAY XDG_DATA_HOME=$scratch/data LC_ALL=C.UTF-8
unset WAYLAND_DISPLAY DBUS_SESSION_BUS_ADDRESS

# start SETTINGS_JSON [ARGUMENT...]
start() {
  if [ -n "$app" ]; then kill "$app"; wait "$app" || true; fi
  rm -rf "$XDG_DATA_HOME"
  mkdir -p "$XDG_DATA_HOME/hormiga"
  echo "$1" >"$XDG_DATA_HOME/hormiga/settings.json"
  shift
  # With no PATH there is no zenity, so the window offers its own field for a path.
  PATH=/nonexistent "$HORMIGA" "$@" 2>"$scratch/errors" &
  app=$!
  local window
  window=$(timeout 30 xdotool search --sync --onlyvisible --name '^Hormiga$')
  sleep 1.5
  xdotool windowfocus "$window"
  rest
}

rest() { xdotool mousemove 420 16; }
key() { for name in "$@"; do xdotool key "$name" sleep 0.25; done; }
click() { xdotool mousemove "$1" "$2" sleep 0.2 mousedown 1 sleep 0.08 mouseup 1 sleep 0.3; }
# Answers the field that stands in for a file dialog.
give_path() { sleep 0.8; key ctrl+a; xdotool type --delay 5 "$1"; key Return; sleep 0.6; }
