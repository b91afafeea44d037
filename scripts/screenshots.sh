#!/usr/bin/env bash
# Regenerates screenshots/ by working a real window. The SteinLib picture needs ../shared/data.
source "$(dirname "$0")/desktop.sh"

shot() { sleep "${2:-0.8}"; import -window root -strip "screenshots/$1.png"; }

# Runs, changes α on the way, and pauses.
run_and_change() {
  start '{}' "$2" --iterations 300
  key Up Up space
  sleep "$3"
  click 175 167
  rest
  sleep "$3"
  key space
  shot "$1"
}

start '{}'
key Up space
for frame in $(seq -w 1 24); do xwd -root -silent >"$scratch/frame-$frame.xwd"; sleep 0.2; done
key Down
shot watch 2

start '{}' --iterations 8 --run
convert -delay 22 "$scratch"/frame-*.xwd -resize 1000x +dither -colors 96 -fuzz 4% -layers optimize screenshots/colony.gif
sleep 4
click 1329 53
key 5 0 0 Return Escape
rest
key Right Right Right
shot decision 1.6

start '{}' --preset tuned --iterations 10 --run
sleep 5
key ctrl+2
click 115 92
click 1107 314
rest
shot break

start '{"theme": "light"}' instances/like-75-25-a.json
sleep 2
key ctrl+2 u
click 1110 110
rest
shot untangled 4

run_and_change hairball instances/like-100-10-a.json 2.5
if [ -f ../shared/data/steinlib/b04.stp ]; then run_and_change steinlib ../shared/data/steinlib/b04.stp 1; fi

start '{}' instances/valley-ring.json
key ctrl+3
click 728 53
click 1136 256
click 1093 521
click 200 53
rest
shot edit

start '{}' instances/backbone.geojson
click 67 506
click 101 707
sleep 1
click 834 104
click 1100 129
click 1100 225
rest
shot planning 5

start '{}'
key ctrl+4
click 135 92
click 70 53
rest
shot repeat 50

start '{}'
click 430 17
rest
key Return c Return
shot bridge 7

start '{"theme": "light", "language": "es"}'
key F5 l l l l l l l l l Next Next
shot present 8
