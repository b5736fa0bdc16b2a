# What the scripts in this folder share.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

install_debian_packages() {
  echo "Installing $*." >&2
  local as_root
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" > /dev/null
}

# Builds the jar and the test sources, and runs a main class among those.
run_test_class() {
  echo "Building." >&2
  mvn --batch-mode --quiet -DskipTests package dependency:build-classpath -Dmdep.outputFile=target/classpath >&2
  exec "$java" -Dhttp.maxConnections=16 -cp "target/test-classes:target/classes:$(cat target/classpath)" "$@"
}
