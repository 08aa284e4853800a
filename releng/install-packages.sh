#!/bin/sh
# Installs Debian packages as root, or through a sudo that asks for no password. Fails otherwise.
set -eu
command -v apt-get >/dev/null
as_root=''
if [ "$(id -u)" != 0 ]; then
  sudo -n true 2>/dev/null
  as_root='sudo -n'
fi
echo "Installing $*" >&2
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
