# Steps, their counts, and a scratch folder outside the checkout. Everything runs from the repository's root.
set -uo pipefail
shopt -s nullglob
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en MSBUILDDISABLENODEREUSE=1

root=$PWD
scratch=$(mktemp -d) || exit 1
server_pid=
trap '[ -z "$server_pid" ] || kill "$server_pid"; rm -rf "$scratch"' EXIT
passed=0 failed=0 skipped=0

finish() {
  [ "$skipped" -eq 0 ] || echo "$skipped skipped"
  echo "$passed passed, $failed failed"
  exit $((failed > 0))
}

fail() {
  echo "FAILED: $1"
  failed=$((failed + 1))
}

skip() {
  echo "SKIPPED: $1"
  skipped=$((skipped + 1))
}

# step NAME COMMAND...: counts only if it fails.
step() {
  local name=$1 started=$SECONDS
  shift
  echo "== $name"
  "$@" </dev/null || { fail "$name"; return 1; }
  echo "== $name took $((SECONDS - started)) s"
}

# check NAME COMMAND...: a step that counts as a test.
check() { step "$@" && passed=$((passed + 1)); }

can_install() { [ "$(id -u)" -eq 0 ] && command -v apt-get >/dev/null; }

apt_install() { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null; }
