#!/usr/bin/env bash
# Builds archives into dist in Cargo's target folder: `scripts/package.sh [linux] [windows] [macos]`, by default the first two.
# PROFILE=dev makes a quick trial. docs/install.md lists what each system needs.
set -euo pipefail
cd "$(dirname "$0")/.."

profile=${PROFILE:-release}
profile_folder=${profile/#dev/debug}
built=${CARGO_TARGET_DIR:-target}
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
mkdir -p "$built/dist"
dist=$(cd "$built/dist" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() { echo "error: $*" >&2; exit 2; }
need() { for tool in "$@"; do command -v "$tool" >/dev/null || fail "$tool is missing; see docs/install.md"; done; }

# Lists the pictures and other files outside docs/ that the manual links to, so that its links work in an archive.
linked_by_manual() {
  grep -oh '](\.\./[^)#]*' docs/*.md | sed 's|^](\.\./||; s|/$||'
  grep -oh 'screenshots/[^)]*' README.md
}

# begin SYSTEM TARGET: makes a folder with everything but the program.
begin() {
  name=hormiga-$version-$1-${2%%-*}
  folder=$scratch/$name
  mkdir "$folder"
  cp -R LICENSE README.md CITATION.cff CONTRIBUTING.md docs instances "$folder"
  for linked in $(linked_by_manual); do
    mkdir -p "$folder/$(dirname "$linked")"
    cp -R "$linked" "$folder/$(dirname "$linked")"
  done
  python3 packaging/licences.py "$2" >"$folder/THIRD-PARTY-LICENSES.txt"
}

deliver() { mv "$scratch/$1" "$dist/$1"; echo "$dist/$1"; }

# native SYSTEM UNAME: builds the archive for the system that this script runs on.
native() {
  [ "$(uname)" = "$2" ] || fail "the $1 archive must be built on $1"
  begin "$1" "$(rustc --print host-tuple)"
  cargo build --locked --profile "$profile" --bin hormiga
  strip -o "$folder/hormiga" "$built/$profile_folder/hormiga"
  if [ "$1" = linux ]; then
    cp packaging/hormiga.desktop packaging/install.sh "$folder"
    cp assets/icon.svg "$folder/hormiga.svg"
  else
    # Apple's processors run only signed programs, but a signature with no identity is enough.
    codesign --force --sign - "$folder/hormiga"
  fi
  tar -C "$scratch" -czf "$scratch/$name.tar.gz" "$name"
  deliver "$name.tar.gz"
}

# A Windows program either has a console or has none, so it is linked twice. A double click opens
# hormiga.exe, while `hormiga` in a terminal finds hormiga.com first. cargo-dist, the usual tool,
# cannot do that, because it packs only what one `cargo build` makes.
windows() {
  local target=x86_64-pc-windows-gnu mingw=x86_64-w64-mingw32 cargo=(cargo)
  need $mingw-gcc $mingw-windres zip
  if [ ! -d "$(rustc --print target-libdir --target $target)" ]; then
    [ -d /usr/lib/rustlib/src/rust ] || fail "run: rustup target add $target"
    # Debian's compiler can build the standard library from its source.
    cargo=(env RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc /usr/bin/cargo -Zbuild-std)
  fi
  begin windows $target
  link() {
    "${cargo[@]}" rustc --locked --profile "$profile" --target $target --bin hormiga -- -C strip=symbols "${@:2}"
    cp "$built/$target/$profile_folder/hormiga.exe" "$folder/$1"
  }
  echo '1 ICON "packaging/icon.ico"' | $mingw-windres --output "$scratch/icon.o"
  link hormiga.com
  link hormiga.exe -C link-arg="$scratch/icon.o" -C link-arg=-Wl,--subsystem,windows
  (cd "$scratch" && zip -qr "$name.zip" "$name")
  deliver "$name.zip"
}

need cargo python3
[ $# -gt 0 ] || set -- linux windows
for system in "$@"; do
  case $system in
    linux) native linux Linux ;;
    macos) native macos Darwin ;;
    windows) windows ;;
    *) fail "unknown system \"$system\"; choose linux, windows or macos" ;;
  esac
done
