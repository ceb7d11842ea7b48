#!/bin/sh
# Runs dotnet with these arguments, with no telemetry and no server left behind.
#
# The SDK must be version 8 or later and carry .NET Standard 2.1, since no feed is asked for it.
# If that on the PATH does not, conda-forge's is installed in build/dotnet.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1
export DOTNET_GENERATE_ASPNET_CERTIFICATE=false DOTNET_CLI_HOME="$root/build/csharp/home"
export DOTNET_CLI_USE_MSBUILD_SERVER=0 MSBUILDDISABLENODEREUSE=1 UseSharedCompilation=false
export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 DOTNET_LTTNG=0 DOTNET_TieredPGO=0
mkdir -p "$DOTNET_CLI_HOME"

suits() {
    [ -d "$1/packs/NETStandard.Library.Ref" ] && ls "$1/sdk" | grep -qE '^([89]|[1-9][0-9])\.'
}

DOTNET_ROOT=$(dirname "$(realpath "$(command -v dotnet || echo /)")")
suits "$DOTNET_ROOT" || DOTNET_ROOT=$root/build/dotnet/lib/dotnet
if ! suits "$DOTNET_ROOT"; then
    command -v micromamba > /dev/null ||
        { echo "Put the .NET 8 SDK on the PATH, or micromamba to install it." >&2; exit 1; }
    micromamba create --quiet --yes --prefix "$root/build/dotnet" \
        --override-channels --channel conda-forge dotnet-sdk=8 >&2
fi
export DOTNET_ROOT
exec "$DOTNET_ROOT/dotnet" "$@"
