#!/usr/bin/env bash
# Builds the application image and this system's installer into target/package. See docs/install.md.
# The branches for Windows (in Git Bash) and macOS are untried.
set -euo pipefail
cd "$(dirname "$0")/.."

out=target/package
work=$out/work
modules=java.base,java.compiler,java.desktop,java.sql,jdk.charsets,jdk.jfr,jdk.localedata,jdk.management,jdk.unsupported

case $(uname) in
  Linux) system=linux ;;
  Darwin) system=mac ;;
  *) system=windows ;;
esac

build_jar() {
  mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package
  rm -rf $out
  mkdir -p $work/app
  cp target/evenroute.jar $work/app/
  version=$(java -jar target/evenroute.jar --version | tr -cd '0-9.')
  # A Mac refuses a version that starts with 0.
  if [ $system = mac ]; then version=${version#0.}; fi
}

# Beside the jar, so that they can be read without starting anything.
unpack_licences() {
  (cd $work && jar --extract --file app/evenroute.jar evenroute/licences META-INF)
  mv $work/evenroute/licences $work/app/
  mkdir $work/app/licences/from-libraries
  cp $work/META-INF/*LICENSE* $work/META-INF/NOTICE* $work/app/licences/from-libraries/
}

# Java starts much sooner from an archive of parsed classes. Trial runs say which to put in it.
list_classes() {
  local screen=()
  if [ $system = linux ] && [ -z "${DISPLAY:-}" ]; then screen=(xvfb-run --auto-servernum); fi
  trial() {
    local name=$1 home=$PWD/$work/home
    shift
    XDG_CONFIG_HOME=$home APPDATA=$home ${screen[@]+"${screen[@]}"} $work/runtime/bin/java -Duser.home="$home" \
      -Devenroute.trial=true -XX:DumpLoadedClassList="$work/$name.classes" -jar $work/app/evenroute.jar "$@" > /dev/null
  }
  trial window
  screen=()
  trial help --help
  trial solve solve delivery-day --time-limit 1 --csv $work/day.csv
  cat $work/*.classes | grep -v -e '^#' -e ' source: ' | sed 's/ id: .*//' | awk '!seen[$0]++' > $work/app/classes.txt
}

# Java's own classes only: an archive with ours in it is void once the jar has moved.
share_classes() {
  $work/runtime/bin/java -Xshare:dump -Xlog:disable -XX:SharedClassListFile=$work/app/classes.txt > /dev/null
}

package() {
  jpackage @packaging/common.options @packaging/$system/image.options --app-version "$version" \
    --input $work/app --runtime-image $work/runtime --dest $out "$@"
}

build_jar
unpack_licences
jlink --add-modules $modules --strip-debug --no-header-files --no-man-pages --output $work/runtime
list_classes
if [ $system = linux ]; then
  # The .deb knows where its jar will be, and makes a fuller archive as it is installed.
  package @packaging/linux/installer.options
  share_classes
else
  share_classes
  package @packaging/$system/installer.options
fi
package --type app-image
rm -rf $work
ls -d $out/*
