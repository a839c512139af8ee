# shellcheck shell=bash
# What `lango test` runs. It stops at the first failure.

MAVEN=(mvn --batch-mode --no-transfer-progress)

# These tests start many processes, or hold Lango to a deadline, so they run with no other beside them.
# The rest often wait, so two Java classes and one browser test at a time keep two cores busy.
ALONE=(faults freeradius cloud)

run_checks() {
  install_npm_packages .
  copy_stock_sql

  say 'Checking the shell scripts...'
  shellcheck --external-sources lango .ci/run infrastructure/launcher/{*.sh,apt-install,guest-init} \
    infrastructure/debian/{pre,post}{inst,rm} functions/serve/src/main/resources/lango/serve/nas/{hook,pppd}

  together lint_and_build_java prepare_and_lint_the_rest
  build_package "$WORK"

  # Tests that start ./lango get these jars, and so build nothing themselves.
  export LANGO_PACKAGE=$PACKAGE LANGO_DEB=$DEB LANGO_CLASSPATH="$BUILD/local/*"
  # The optimising compiler would take a core for longer than such a process lasts, and verifying slows each start.
  export JAVA_OPTS=${JAVA_OPTS:--XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote}
  test_java_alone
  say 'Testing the rest of the Java, and the web apps in Chromium...'
  together test_java_in_lanes test_web_apps_and_modules

  [[ -n ${LANGO_TEST_AWS_ENDPOINT:-} ]] || say 'Not run: the adapters against LANGO_TEST_AWS_ENDPOINT, which is not set.'
  say 'Not run: the adapters against LocalStack, which takes Docker and mvn -Plocalstack test.'
  say 'All checks passed.'
}

prepare_and_lint_the_rest() {
  prepare_spa
  prepare_guest
  lint_the_rest
}

prepare_spa() {
  install_npm_packages spa
  build_spa
}

lint_and_build_java() {
  say 'Checking the format and lint of the Java...'
  "${MAVEN[@]}" --quiet --threads 1C -Plint,lambda -DskipTests spotless:check clean verify
  build_functions
}

test_java_alone() {
  say 'Testing the Java that needs the machine to itself...'
  surefire "-Dsurefire.includes=$(tests_in "${ALONE[@]}")"
}

test_java_in_lanes() {
  surefire -DforkCount=2 '-Dsurefire.includes=lango/acceptance/**/*Test.java' \
    "-Dsurefire.excludes=$(tests_in "${ALONE[@]}"),**/*\$*"
}

# Together these take about as long as the lanes.
test_web_apps_and_modules() {
  npm run --prefix spa --silent test -- --workers 1
  surefire '-Dsurefire.includes=**/*Test.java' '-Dsurefire.excludes=lango/acceptance/**,**/*$*'
}

tests_in() {
  printf 'lango/acceptance/%s/**/*Test.java\n' "$@" | paste -sd,
}

# The skipped compilation makes Maven take each module's classes from its target/.
surefire() {
  "${MAVEN[@]}" -Plambda -Dmaven.main.skip -Dmaven.resources.skip compile surefire:test "$@"
}

lint_the_rest() {
  lint_templates sam-template.yaml infrastructure/network.yaml
  quietly 'Checking the format, types and lint of the web apps' npm run --prefix spa --silent check
}

lint_templates() {
  say 'Checking the CloudFormation templates...'
  node infrastructure/validate-templates.mjs "$@"
  if cfn-lint --version >/dev/null 2>&1; then
    cfn-lint "$@"
  else
    say 'Not run: cfn-lint, which is not on the PATH.'
  fi
}
