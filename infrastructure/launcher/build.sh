# shellcheck shell=bash
# Building what is stale. Staleness goes by content, so a checkout or a copy causes no needless build.

FUNCTIONS=(radius api webhooks jobs router-control)
MAVEN_PACKAGE=(mvn --batch-mode --no-transfer-progress --file "$LANGO_HOME/pom.xml" -Dmaven.test.skip=true
  --threads 1C --also-make package)

# fingerprint PATH...   Paths are relative to the checkout.
fingerprint() {
  (cd "$LANGO_HOME" && find "$@" -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)
}

# install_npm_packages FOLDER
install_npm_packages() {
  has_recent_node || LOCK=web-lock exclusively require_recent_node
  is_packaged || LOCK=web-lock exclusively install_npm_packages_if_stale "$1"
}

install_npm_packages_if_stale() {
  local stamp=$LANGO_HOME/$1/node_modules/.lango-stamp wanted
  wanted=$(fingerprint "$1/package-lock.json")
  [[ -e $stamp && $(<"$stamp") == "$wanted" ]] && return
  quietly 'Installing npm packages' npm_ci "$LANGO_HOME/$1"
  echo "$wanted" >"$stamp"
}

# Install scripts could fetch from anywhere, and no package here needs one.
# npm gives up when a download is cut short, so it gets a second try, which keeps what the first has cached.
npm_ci() {
  local install=(npm ci --prefix "$1" --prefer-offline --ignore-scripts --no-audit --no-fund)
  "${install[@]}" || "${install[@]}"
}

# Once the apps are built, nothing here needs Node.
build_spa() {
  ! is_packaged || return 0
  ! spa_is_built || return 0
  require_tools "${WEB_TOOLS[@]}"
  install_npm_packages spa
  LOCK=web-lock exclusively build_spa_if_stale
}

spa_sources() {
  fingerprint spa/package.json spa/package-lock.json spa/tsconfig.base.json spa/{admin,history,numbers,portal}
}

spa_is_built() {
  [[ -e $LANGO_HOME/spa/dist/.lango-stamp && $(<"$LANGO_HOME/spa/dist/.lango-stamp") == "$(spa_sources)" ]]
}

build_spa_if_stale() {
  local sources
  ! spa_is_built || return 0
  sources=$(spa_sources)
  quietly 'Building the portal and the admin' npm run --prefix "$LANGO_HOME/spa" build
  echo "$sources" >"$LANGO_HOME/spa/dist/.lango-stamp"
}

# Sets BUILD to a folder with the jars of serve/, local/ and cli/. Each state of the sources has a folder of its own,
# away from Maven's target/, so neither a rebuild nor a test run takes jars from under a running Lango.
build_jars() {
  local sources
  if is_packaged; then
    BUILD=$LANGO_HOME/lib
    return
  fi
  sources=$(cd "$LANGO_HOME" && fingerprint pom.xml functions/{*,core/*}/{*.xml,src/main} infrastructure)
  BUILD=$WORK/builds/$sources
  exclusively build_jars_if_stale
}

build_jars_if_stale() {
  local maven=$WORK/maven module
  if [[ ! -d $BUILD ]]; then
    # From nothing: Micronaut leaves the definitions of deleted beans behind.
    rm -rf "$maven"
    quietly 'Building Lango' "${MAVEN_PACKAGE[@]}" -Plauncher --projects functions/local
    echo "$BUILD" >"$maven/made-for"
    mkdir -p "$maven/build" "$WORK/builds"
    for module in serve local cli; do
      mv "$maven/lango-$module/dependency" "$maven/build/$module"
      mv "$maven/lango-$module"/*.jar "$maven/build/$module"
    done
    remove_unused_builds
    mv "$maven/build" "$BUILD"
  fi
  # The JVM inherits this lock, and holds it for as long as it runs.
  exec 8>"$BUILD/in-use"
  flock --shared 8
}

# place_functions FOLDER   Puts the five jars under FOLDER, where sam-template.yaml looks for them.
place_functions() {
  local name
  build_functions
  for name in "${FUNCTIONS[@]}"; do
    install -D -m 644 "$BUILD/functions/$name.jar" "$1/functions/$name/target/function.jar"
  done
}

build_functions() {
  build_jars
  exclusively build_functions_if_stale
}

build_functions_if_stale() {
  local maven=$WORK/maven name
  [[ ! -d $BUILD/functions ]] || return 0
  [[ -e $maven/made-for && $(<"$maven/made-for") == "$BUILD" ]] || rm -rf "$maven"
  quietly 'Building the functions' "${MAVEN_PACKAGE[@]}" -Plauncher,lambda \
    --projects "$(IFS=, && echo "${FUNCTIONS[*]/#/functions/}")"
  mkdir -p "$maven/functions"
  for name in "${FUNCTIONS[@]}"; do
    mv "$maven/lango-$name/function.jar" "$maven/functions/$name.jar"
  done
  mv "$maven/functions" "$BUILD"
}

remove_unused_builds() {
  local build
  for build in "$WORK"/builds/*/; do
    [[ ! -d $build ]] || flock --nonblock "$build/in-use" rm -rf "$build" || true
  done
}
