#!/usr/bin/env bash
# Builds the browser version as static files in target/site, and installs what that needs.
#   scripts/build-web.sh [CARGO FLAGS]
#   scripts/build-web.sh --check         only checks that it compiles
# Exits with 69 if there is no way to get a compiler for WebAssembly.
set -euo pipefail
cd "$(dirname "$0")/.."

target=wasm32-unknown-unknown
tools=${XDG_CACHE_HOME:-$HOME/.cache}/hormiga
site=target/site

has_target() {
  compgen -G "$("$1" --print target-libdir --target $target 2>/dev/null)/libstd-*" >/dev/null
}

if ! has_target rustc && ! { [ -d "$tools/rust" ] && has_target "$tools/rust/bin/rustc"; }; then
  rustup target add $target ||
    micromamba create --yes --quiet --prefix "$tools/rust" --override-channels --channel conda-forge \
      rust=1.96 rust-std-$target=1.96 || true
fi
has_target rustc || PATH=$tools/rust/bin:$PATH
if ! has_target rustc; then
  echo "Neither rustup nor micromamba could install Rust's $target target." >&2
  exit 69
fi

# Every browser that can run the page has SIMD.
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=+simd128"
flags=(--locked --lib --target $target --profile web)
if [ "${1:-}" = --check ]; then
  exec cargo check "${flags[@]}"
fi

version=$(cargo pkgid --locked wasm-bindgen | sed 's/.*@//')
bindgen=$tools/wasm-bindgen-$version
if [ ! -x "$bindgen/bin/wasm-bindgen" ]; then
  cargo install --debug --config profile.dev.debug=false --root "$bindgen" \
    wasm-bindgen-cli --bin wasm-bindgen --version "$version"
fi

cargo rustc "${flags[@]}" --crate-type cdylib "$@"
rm -rf $site
"$bindgen/bin/wasm-bindgen" --target web --no-typescript --remove-name-section --remove-producers-section \
  --out-dir $site "${CARGO_TARGET_DIR:-target}/$target/web/hormiga.wasm"
cp web/host.js assets/icon.svg LICENSE $site
python3 packaging/licences.py $target >$site/THIRD-PARTY-LICENSES.txt
sed "s/%BYTES%/$(wc -c <$site/hormiga_bg.wasm)/" web/index.html >$site/index.html

bytes=$(for file in "$site"/*; do gzip -c "$file"; done | wc -c)
echo "Wrote $site, $((bytes / 1000)) kB gzipped. Try it with: python3 -m http.server --directory $site"
