#!/bin/sh
# A double click on this opens harvestfit's page in the browser. A message stays until it has been read.
"$(dirname "$0")/harvestfit" serve "$@" || {
  printf 'Press Enter to close. ' >&2
  read -r _
  exit 2
}
