# Sourced by the project's scripts: exports JAVA_HOME as a JDK of version 21 or later, or exits.

jdk_version() {
  [ -x "$1/bin/javac" ] && sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null
}

find_jdk() {
  local on_path home version
  on_path=$(readlink -f "$(command -v javac)" 2>/dev/null) || true
  for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    version=$(jdk_version "$home") || continue
    if [ "${version:-0}" -ge 21 ]; then
      printf '%s\n' "$home"
      return
    fi
  done
  echo "symantics: found no JDK of version 21 or later; install one, or set JAVA_HOME to it" >&2
  return 1
}

JAVA_HOME=$(find_jdk) || exit 1
export JAVA_HOME

# Maven's own libraries draw these warnings from a recent JDK.
if [ "$(jdk_version "$JAVA_HOME")" -ge 24 ]; then
  export MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}"
fi
