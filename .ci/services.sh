# What some checks need beside the SDK. Where it cannot be installed, they skip and say so.

# The report's tests open it in Chromium.
install_chromium() {
  [ -n "${CHROMIUM:-}" ] || command -v chromium && return
  can_install || { echo "No Chromium, and no root with apt-get to install it"; return; }
  apt_install chromium fonts-dejavu-core
}

# The native sample is linked with it.
has_linker() { command -v clang || command -v gcc; }

install_linker() { has_linker || ! can_install || apt_install gcc libc6-dev; }

# Prints a dotnet command that has the .NET 8 runtime.
find_net8() {
  local host
  for host in "$(command -v dotnet)" "$scratch/net8/lib/dotnet/dotnet"; do
    "$host" --list-runtimes 2>/dev/null | grep '^Microsoft.NETCore.App 8\.' >/dev/null && echo "$host" && return
  done
  return 1
}

install_net8() {
  find_net8 && return
  command -v micromamba || { echo "No .NET 8 runtime, and no micromamba to install it"; return; }
  micromamba create -q -y -p "$scratch/net8" --override-channels -c conda-forge dotnet-runtime=8 && find_net8
}

install_redis() {
  [ -n "${WMCEVRP_TEST_REDIS:-}" ] || command -v redis-server && return
  can_install || { echo "No Redis, and no root with apt-get to install it"; return; }
  apt_install redis-server
}

# The cluster's tests keep their membership in Redis, on a free port of loopback. The test of a restart runs a server of its own.
start_redis() {
  [ -z "${WMCEVRP_TEST_REDIS:-}" ] && command -v redis-server || return 0
  local port
  for port in {16379..16388}; do
    redis-server --bind 127.0.0.1 --port "$port" --save '' --dir "$scratch" >"$scratch/redis.log" 2>&1 &
    server_pid=$!
    for _ in {1..300}; do
      grep -qs 'Ready to accept' "$scratch/redis.log" && export WMCEVRP_TEST_REDIS=127.0.0.1:$port && return
      kill -0 "$server_pid" 2>/dev/null || break
      sleep 0.1
    done
    kill "$server_pid" 2>/dev/null
    server_pid=
  done
  cat "$scratch/redis.log"
  return 1
}
