# What some tests need beside the SDK. Where it cannot be installed, they skip and say so.

# The report's tests open it in Chromium.
install_chromium() {
  [ -n "${CHROMIUM:-}" ] || command -v chromium && return
  can_install || { echo "No Chromium, and no root with apt-get to install it"; return; }
  apt_install chromium fonts-dejavu-core
}

# The cluster's tests keep their membership in Redis, on a free port of loopback. The test of a restart runs a server of its own.
start_redis() {
  [ -n "${WMCEVRP_TEST_REDIS:-}" ] && return
  if ! command -v redis-server; then
    can_install || { echo "No Redis, and no root with apt-get to install it"; return; }
    apt_install redis-server || return
  fi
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
