# shellcheck shell=bash
# ./build.sh install: a copy in the user's own GAP root, which outlives this checkout.
: "${root:?}" "${package:?}" "${deps:?}"

# shellcheck source=gap-package/scripts/dependencies.sh
. "$package/scripts/dependencies.sh"
provide_dependencies
packages=${user_root:?}/pkg
destination=$packages/AffineKernel
mkdir -p "$packages"

if [ "$root/.." -ef "$packages" ]; then
  exclusively make_manual_if_stale
  destination=$root
else
  [ ! -e "$destination" ] || [ -f "$destination/.installed" ] ||
    die "$destination exists, and ./build.sh install did not put it there; move it away first"
  scratch=$(mktemp -d "$user_root/installing.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  copy_release "$scratch/AffineKernel"
  cp -R "$package/bin" "$scratch/AffineKernel/"
  touch "$scratch/AffineKernel/.installed"
  rm -rf "$destination"
  mv "$scratch/AffineKernel" "$destination"
fi
if [ "$has_numericalsgps" != true ]; then
  [ ! -e "$packages/numericalsgps" ] ||
    die "$packages/numericalsgps is older than 1.4.0 or does not load; update it, or move it away"
  say "copying numericalsgps into $packages"
  cp -R "$deps/pkg/numericalsgps" "$packages/"
fi
say "installed in $destination; in GAP, type LoadPackage(\"AffineKernel\");"
