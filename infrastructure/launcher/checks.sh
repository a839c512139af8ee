# shellcheck shell=bash
# What `lango test` runs. It stops at the first failure.
# Two tests that have deadlines never run at once, and neither do two Mavens, whose downloads could collide.

MAVEN=(mvn --batch-mode --no-transfer-progress)

run_checks() {
  cd "$LANGO_HOME" || exit
  install_npm_packages .
  copy_stock_sql

  say 'Checking the shell scripts...'
  shellcheck --external-sources lango .ci/run infrastructure/launcher/{*.sh,apt-install}

  together lint_and_build_java build_spa
  build_package "$WORK"

  # Tests that start ./lango get these jars, and so build nothing themselves.
  export LANGO_PACKAGE=$PACKAGE LANGO_CLASSPATH="$BUILD/local/*:$BUILD/cli/*"
  together test_java lint_the_rest

  say 'Testing the web apps in Chromium...'
  npm run --prefix spa --silent test

  [[ -n ${LANGO_TEST_AWS_ENDPOINT:-} ]] || say 'Not run: the adapters against LANGO_TEST_AWS_ENDPOINT, which is not set.'
  say 'Not run: the adapters against LocalStack, which takes Docker and mvn -Plocalstack test.'
  say 'All checks passed.'
}

lint_and_build_java() {
  say 'Checking the format and lint of the Java...'
  "${MAVEN[@]}" --quiet --threads 1C -Plint,lambda -DskipTests spotless:check clean verify
  build_functions
}

test_java() {
  say 'Testing the Java...'
  # The skipped compilation makes Maven take each module's classes from its target/.
  "${MAVEN[@]}" -Plambda -Dmaven.main.skip compile surefire:test
}

# It gets only the processor time that the tests leave.
lint_the_rest() {
  renice -n 19 -p "$BASHPID" >/dev/null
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
