#!/bin/sh
# In place of jpackage's launcher, which searches the files of every installed package before each start.
launcher=$(readlink -f "$0")
lib=${launcher%/bin/*}/lib
options=$lib/app/java.options
exec "$lib/runtime/bin/java" -XX:VMOptionsFile="$options" -Devenroute.options="$options" -jar "$lib/app/evenroute.jar" "$@"
