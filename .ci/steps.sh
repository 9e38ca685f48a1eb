# Steps, their counts, and a scratch folder outside the checkout. Everything runs from the repository's root.
set -uo pipefail
shopt -s nullglob
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1
export DOTNET_TieredPGO=0 # No process here lives long enough to gain from being profiled.
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en MSBUILDDISABLENODEREUSE=1

root=$PWD
scratch=$(mktemp -d) || exit 1
server_pid= beside_pid=
trap 'for pid in $server_pid $beside_pid; do kill "$pid"; done; rm -rf "$scratch"' EXIT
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

# beside COMMAND...: runs it in the background, until 'rejoin' prints its output and adds its counts.
beside() {
  (
    passed=0 failed=0 skipped=0
    "$@"
    echo "$passed $failed $skipped" >"$scratch/beside.counts"
  ) >"$scratch/beside.log" 2>&1 </dev/null &
  beside_pid=$!
}

rejoin() {
  local good broken left
  wait "$beside_pid"
  beside_pid=
  cat "$scratch/beside.log"
  read -r good broken left <"$scratch/beside.counts" || { fail "the steps in the background broke off"; return; }
  rm "$scratch/beside.counts"
  passed=$((passed + good)) failed=$((failed + broken)) skipped=$((skipped + left))
}

can_install() { [ "$(id -u)" -eq 0 ] && command -v apt-get >/dev/null; }

apt_install() { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null; }
