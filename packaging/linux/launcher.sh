#!/bin/sh
# In place of jpackage's launcher, which searches the files of every installed package before each start.
lib=$(dirname "$(readlink -f "$0")")/../lib
exec "$lib/runtime/bin/java" -XX:VMOptionsFile="$lib/app/java.options" -jar "$lib/app/evenroute.jar" "$@"
