# Packs the last commit from a clone, and uses the packages as a user would, outside the checkout.
# It compares the clone with the checkout's Release build, which must be there.

clone=$scratch/clone feed=$scratch/feed user=$scratch/user released=$scratch/released
libraries=(WmcEvrp WmcEvrp.Formats WmcEvrp.Exact WmcEvrp.Reports WmcEvrp.Hosting WmcEvrp.Distributed)
sample_cost='526\.9' notices=THIRD-PARTY-NOTICES.md

property() { dotnet msbuild "$clone/src/WmcEvrp/WmcEvrp.csproj" "-getProperty:$1"; }

# Packs the last release's libraries from its commit. They passed the analyzers and the validation then.
pack_last_release() {
  local commit source=$scratch/released-source
  commit=$(property LastReleaseCommit) || return
  git cat-file -e "$commit^{commit}" 2>/dev/null || {
    echo "This clone lacks the last release's commit $commit, so nothing can be compared with it. Run: git fetch --unshallow"
    return 1
  }
  mkdir "$source" && git archive "$commit" | tar -x -C "$source" && rm -r "$source/src/WmcEvrp.Cli" || return
  { echo '<Solution>' && printf '<Project Path="%s" />\n' "$source"/src/*/*.csproj && echo '</Solution>'; } >"$source/libraries.slnx"
  dotnet pack "$source/libraries.slnx" -c Release -v quiet -p:RunAnalyzers=false -p:EnablePackageValidation=false -o "$released"
}

# The checkout's build has run the analyzers already.
pack() (cd "$clone" && dotnet pack -c Release -v quiet -p:RunAnalyzers=false -o "$feed" "$@")

version_of() { sed -n "s/.*Include=\"$1\" Version=\"\([^\"]*\).*/\1/p" "$clone/Directory.Packages.props"; }

# holds PACKAGE FILE...: a zip file keeps its entries' names as plain text.
holds() {
  local package=$feed/$1 file
  shift
  for file; do
    grep -qaF "$file" "$package" || { echo "$package lacks $file"; return 1; }
  done
}

packages_are_whole() {
  local library tool=WmcEvrp.Cli.$platform.$version.nupkg
  for library in "${libraries[@]}"; do
    holds "$library.$version.nupkg" README.md LICENSE "lib/net10.0/$library".{dll,xml} || return
    holds "$library.$version.snupkg" "lib/net10.0/$library.pdb" || return
  done
  holds "WmcEvrp.Cli.$version.nupkg" README.md LICENSE && holds "$tool" README.md LICENSE "$notices" WmcEvrp.Cli.pdb || return
  local files=("$feed"/*)
  (cd "$feed" && wc -c -- *)
  [ "${#files[@]}" -eq $((2 * ${#libraries[@]} + 2)) ] || { echo "Something else was packed"; return 1; }
  [ "$(wc -c <"$feed/$tool")" -lt 250000000 ] || { echo "$tool is over NuGet's limit of 250 MB"; return 1; }
}

builds_are_the_same() {
  local project file compared=0
  for project in "${libraries[@]}" WmcEvrp.Cli; do
    for file in "$clone/src/$project"/bin/Release/*/"$project".{dll,pdb}; do
      cmp "$file" "$root${file#"$clone"}" || return
      compared=$((compared + 1))
    done
  done
  echo "$compared files are the same"
  [ "$compared" -gt 0 ]
}

# Ours come only from the new feed, into an empty cache, so no older build of the same version can stand in for them.
# Their dependencies come from what the pack restored.
make_user_folder() {
  mkdir -p "$user/samples" && cp "$clone"/samples/*.{json,xlsx} "$user/samples" && cat >"$user/nuget.config" <<EOF
<configuration>
  <packageSources>
    <clear />
    <add key="packed" value="$feed" />
    <add key="restored" value="$(dotnet nuget locals global-packages --list | sed 's/^global-packages: //')" />
  </packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="packed"><package pattern="WmcEvrp*" /></packageSource>
    <packageSource key="restored"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
EOF
}

as_user() (cd "$user" && NUGET_PACKAGES=$scratch/cache timeout 180 "$@")

# prints PATTERN COMMAND...: the command succeeds, and its output has the pattern.
prints() {
  local pattern=$1 output
  shift
  output=$("$@") && grep -m 1 -E "$pattern" <<<"$output" || { printf '%s\nExpected success and: %s\n' "$output" "$pattern"; return 1; }
}

tool_solves() {
  as_user dotnet tool install WmcEvrp.Cli --version "$version" --tool-path tool &&
    prints "$sample_cost" as_user tool/wmcevrp solve samples/singapore.json --time-limit 2 --output plan.json --report plan.html &&
    as_user tool/wmcevrp check samples/singapore.json plan.json &&
    prints '"optimal"' as_user tool/wmcevrp exact "$clone/tests/instances/tiny/tiny-04a.json" --method milp --output -
}

# The JIT's settings are those of a plain build, and the library has the header of precompiled code.
tool_starts_quickly() {
  local settings=WmcEvrp.Cli.runtimeconfig.json
  diff "$bundle/$settings" "$clone/src/WmcEvrp.Cli/bin/Release/net10.0/$settings" &&
    grep Tiered "$bundle/$settings" &&
    tr '\0' '#' <"$bundle/WmcEvrp.dll" | grep -ca 'RTR#' >/dev/null
}

# A row of the notices names files in backquotes, with wildcards, and links to their licences' texts.
tool_credits_what_it_bundles() (
  cd "$bundle" || exit
  local patterns file credited=0
  for file in $(grep -oP '\]\(\K[^)]+' "$notices" | sort -u); do
    [ -s "$file" ] || { echo "The tool lacks $file"; exit 1; }
  done
  patterns=$(grep '^| `.*](licences/' "$notices" | grep -o '`[^`]*`' | tr -d '`' | sed 's/\./\\./g; s/\*/.*/g')
  while read -r file; do
    grep -qxe "$patterns" <<<"$file" || { echo "$notices lacks $file"; exit 1; }
    credited=$((credited + 1))
  done < <(find . -type f ! -path './licences/*' ! -name 'WmcEvrp*' ! -name "$notices" ! -name DotnetToolSettings.xml -printf '%P\n')
  echo "$credited files are credited"
  [ "$credited" -gt 0 ]
)

# A binary holds the name of each one that it links, between zero bytes. An assembly's name has no extension there.
tool_uses_what_it_bundles() (
  cd "$bundle" || exit
  local file unused=(*/*.dll WmcEvrp*.xml)
  for file in *.dll lib*.so*; do
    [ "$file" = WmcEvrp.Cli.dll ] || LC_ALL=C grep -qaP --exclude="$file" "\0\Q${file%.dll}\E\0" -- *.dll *.so* || unused+=("$file")
  done
  [ "${#unused[@]}" -eq 0 ] || { echo "Nothing uses ${unused[*]}"; exit 1; }
)

# example_runs README PACKAGE PATTERN: the readme's first C# block is the whole program of a new project on the package.
example_runs() {
  local project=Example$((++examples)) host=Microsoft.Extensions.Hosting
  as_user dotnet new console --no-restore --no-update-check -o "$project" >/dev/null &&
    as_user dotnet add "$project" package "$2" --version "$version" --no-restore >/dev/null &&
    { [ "$2" != WmcEvrp.Hosting ] || as_user dotnet add "$project" package $host --version "$(version_of $host)" --no-restore; } &&
    awk '/^```/ && inside { exit } inside; /^```csharp/ { inside = 1 }' "$clone/$1" >"$user/$project/Program.cs" &&
    prints "$3" as_user dotnet run --project "$project" --property:UseCurrentRuntimeIdentifier=true
}

native_sample_solves() {
  dotnet publish "$clone/samples/NativeAot" -c Release -v quiet -p:RunAnalyzers=false -o "$user/native" &&
    [ ! -e "$user/native/WmcEvrp.dll" ] &&
    prints "$sample_cost" as_user native/NativeAot samples/singapore.json
}

check_packages() {
  local validation=()
  step "a clone" git clone -q "file://$root" "$clone" || return
  step "pack the last release" pack_last_release && validation=("-p:LastRelease=$released")
  check "pack the clone${validation:+, and compare it with the last release}" pack "${validation[@]}" || return
  step "a user's folder" make_user_folder || return
  version=$(property Version) platform=$(property NETCoreSdkPortableRuntimeIdentifier) examples=0
  check "the packages' contents" packages_are_whole
  if git diff --quiet HEAD; then
    check "the checkout and the clone build the same assemblies" builds_are_the_same
  else
    skip "comparing builds, since the checkout has changes that are not committed"
  fi
  if check "the installed tool" tool_solves; then
    bundle=$(find "$user/tool" -name WmcEvrp.Cli.dll -printf %h)
    check "the tool's start-up settings" tool_starts_quickly
    check "the tool's third-party notices" tool_credits_what_it_bundles
    check "the tool's bundle has nothing unused" tool_uses_what_it_bundles
  fi
  check "the README's example" example_runs README.md WmcEvrp '^Cost 270'
  local library
  for library in WmcEvrp{,.Formats,.Exact,.Reports,.Hosting}; do
    check "$library's example" example_runs "src/$library/README.md" "$library" '^Cost [0-9]'
  done
  if has_linker; then
    check "the native sample" native_sample_solves
  else
    skip "the native sample, which needs clang or gcc"
  fi
}
