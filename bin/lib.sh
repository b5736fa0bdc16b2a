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

# Builds the jar if the sources are newer, and unpacks it into $unpacked. A JVM can keep the classes of an unpacked jar
# in an archive, which makes later starts quick.
unpack_jar() {
  local root=$1 jar=$1/target/kapcsolat.jar
  unpacked=$root/target/unpacked
  if [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/frontend-assets" -newer "$jar" -print -quit)" ]; then
    echo "Building. The first build downloads its libraries, which takes a few minutes." >&2
    (cd "$root" && mvn --batch-mode --quiet -Dmaven.test.skip clean package) >&2
  fi
  if [ ! "$unpacked" -nt "$jar" ]; then
    rm -rf "$unpacked" "$unpacked.new"
    "$java" -Djarmode=tools -jar "$jar" extract --destination "$unpacked.new" >&2
    mv "$unpacked.new" "$unpacked"
  fi
}
