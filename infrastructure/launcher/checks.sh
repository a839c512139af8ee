# shellcheck shell=bash
# What `lango test` runs, quickest first. It stops at the first failure.

run_checks() {
  cd "$LANGO_HOME" || exit
  install_npm_packages .
  copy_stock_sql

  say 'Checking the shell scripts...'
  shellcheck --external-sources lango .ci/run infrastructure/launcher/{*.sh,apt-install}

  lint_templates sam-template.yaml infrastructure/network.yaml

  say 'Checking the Java format...'
  mvn --batch-mode --no-transfer-progress --quiet spotless:check

  build_spa
  say 'Checking the format, types and lint of the web apps...'
  npm run --prefix spa --silent check

  # Tests that start ./lango get these jars, and so build nothing themselves.
  build_package "$WORK"
  say 'Linting and testing the Java...'
  LANGO_PACKAGE=$PACKAGE LANGO_CLASSPATH="$BUILD/local/*:$BUILD/cli/*" \
    mvn --batch-mode --no-transfer-progress -Plint,lambda clean verify

  say 'Testing the web apps in Chromium...'
  LANGO_CLASSPATH="$BUILD/local/*:$BUILD/cli/*" npm run --prefix spa --silent test

  [[ -n ${LANGO_TEST_AWS_ENDPOINT:-} ]] || say 'Not run: the adapters against LANGO_TEST_AWS_ENDPOINT, which is not set.'
  say 'Not run: the adapters against LocalStack, which takes Docker and mvn -Plocalstack test.'
  say 'All checks passed.'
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
