# shellcheck shell=bash
# Builds the package and starts GAP on it. Sourced by build.sh, which sets these two:
: "${root:?}" "${package:?}"

deps=$root/.deps # a GAP root of our own: its pkg/ holds this package, and numericalsgps if need be
gap=${GAP:-gap}
PATH=$PATH:${CARGO_HOME:-${HOME:-}/.cargo}/bin # where rustup puts cargo

say() { echo "build.sh: $*" >&2; }

die() {
  say "$@"
  exit 1
}

have() { command -v "$1" >/dev/null; }

# What a build depends on besides the sources. HOME decides which packages GAP finds.
surroundings() { echo "$(command -v "$gap") ${HOME:-}"; }

# Starts neither GAP, cargo nor make, since it runs before every `./build.sh gap`.
is_fresh() {
  local built_for module
  [ -f "$deps/built" ] && { read -r built_for && read -r module; } <"$deps/built" &&
    [ "$built_for" = "$(surroundings)" ] && [ -f "$package/$module" ] &&
    [ -z "$(find "$root"/{Cargo.toml,Cargo.lock,rust,include} "$package"/{src,configure,Makefile} \
      "$(command -v "$gap")" -type d \( -name tests -o -name benches \) -prune -o \
      -newer "$deps/built" -print)" ]
}

# Runs a command while no other build of this checkout runs, with its words on stderr.
exclusively() (
  mkdir -p "$deps/pkg"
  exec 9>"$deps/lock"
  if have flock; then flock 9; fi
  "$@" 9>&- >&2 </dev/null
)

compile() {
  # shellcheck source=gap-package/scripts/dependencies.sh
  . "$package/scripts/dependencies.sh"
  rm -f "$deps/built"
  provide_dependencies
  touch "$deps/started" # a source saved during the build must count as newer than it
  (cd "$package" && ./configure "$gap_root")
  make -s -C "$package"
  ln -sfn "../..${package#"$root"}" "$deps/pkg/AffineKernel"
  { surroundings && make -s --no-print-directory -C "$package" print-module; } >"$deps/building"
  touch -r "$deps/started" "$deps/building"
  mv "$deps/building" "$deps/built"
}

compile_if_stale() { is_fresh || compile; }

build_if_stale() { is_fresh || exclusively compile_if_stale; }

become_gap() { AFFINE_KERNEL_ROOT=$deps/ exec "$gap" "$package/scripts/load.g" "$@"; }

# Runs GAP without a terminal; an error ends it with a failure.
run_gap() (become_gap -q -b -A --quitonbreak "$@" -c 'QUIT;' </dev/null)

make_manual() {
  rm -f "$root"/doc/{chap*,manual.six}
  run_gap "$package/scripts/manual.g" -c 'Manual.Build();'
}

make_manual_if_stale() {
  local index=$root/doc/manual.six # written last
  if [ ! -f "$index" ] || [ -n "$(find "$root/doc" "$package"/{gap,scripts} -type f -newer "$index")" ]; then
    make_manual
  fi
}

# copy_release FOLDER: the sources and the manual, with PackageInfo.g at the top.
copy_release() {
  exclusively make_manual_if_stale
  mkdir -p "$1"
  tar -cf - --exclude target -C "$package" PackageInfo.g init.g read.g configure Makefile gap src scripts \
    -C "$root" README.md LICENSE build.sh Cargo.toml Cargo.lock rust include tst doc | tar -xf - -C "$1"
}
