#!/usr/bin/env bash
# Builds the application image and this system's installer into target/package. See docs/install.md.
# The branches for Windows (in Git Bash) and macOS are untried.
set -euo pipefail
cd "$(dirname "$0")/.."
# Every user must be able to read what is installed.
umask 022

out=target/package
work=$out/work
modules=java.base,java.compiler,java.desktop,java.sql,jdk.charsets,jdk.jfr,jdk.localedata,jdk.management,jdk.unsupported

case $(uname) in
  Linux) system=linux name=evenroute image=$out/evenroute ;;
  Darwin) system=mac name=Evenroute image=$out/Evenroute.app ;;
  *) system=windows name=Evenroute image=$out/Evenroute ;;
esac

build_jar() {
  mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package
  rm -rf $out
  mkdir -p $work/app
  cp target/evenroute.jar packaging/java.options $work/app/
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
    local run=$1 home=$PWD/$work/home
    shift
    XDG_CONFIG_HOME=$home APPDATA=$home ${screen[@]+"${screen[@]}"} $work/runtime/bin/java -Duser.home="$home" \
      -Devenroute.trial=true -XX:DumpLoadedClassList="$work/$run.classes" -jar $work/app/evenroute.jar "$@" > /dev/null
  }
  trial window
  screen=()
  trial help --help
  trial solve solve delivery-day --time-limit 1 --csv $work/day.csv
  cat $work/*.classes | grep -v -e '^#' -e ' source: ' | sed 's/ id: .*//' | awk '!seen[$0]++' > $work/app/classes.txt
}

# Java's own classes only: an archive with ours in it is void once the jar has moved.
share_classes() {
  "$1/bin/java" -Xshare:dump -Xlog:disable -XX:SharedClassListFile=$work/app/classes.txt > /dev/null
}

build_image() {
  jpackage @packaging/common.options @packaging/$system/image.options --type app-image --dest $out \
    --name $name --app-version "$version" --input $work/app --main-jar evenroute.jar --runtime-image $work/runtime \
    --java-options '-XX:VMOptionsFile=$APPDIR/java.options' --java-options '-Devenroute.options=$APPDIR/java.options'
}

build_installer() {
  jpackage @packaging/common.options @packaging/$system/installer.options --dest $out \
    --name $name --app-version "$version" --app-image $image
}

build_jar
unpack_licences
jlink --add-modules $modules --strip-debug --no-header-files --no-man-pages --output $work/runtime
list_classes
if [ $system = linux ]; then
  build_image
  cp packaging/linux/launcher.sh $image/bin/evenroute
  # The .deb goes without the archive. It knows where its jar will be, and makes a fuller one as it is installed.
  build_installer
  share_classes $image/lib/runtime
else
  share_classes $work/runtime
  build_image
  build_installer
fi
rm -rf $work
ls -d $out/*
