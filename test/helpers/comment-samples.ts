// Code that is hard to scan, by file name. `YES` stands in comments, and `NO` in what only looks like one.
// `´` stands for a backquote, and `§` for a dollar, since a template literal cannot hold them raw.

const code = (parts: TemplateStringsArray): string =>
  String.raw(parts).replace(/^\n/, '').replaceAll('´', '`').replaceAll('§', '$');

export const SAMPLES: Record<string, string> = {
  'formats.py': code`
a = f"{d["# NO"]} {{ # NO" # YES
b = f'{n:#x} {n:{width}} {m[1:2]} # NO (' # YES
c = f"""{
    n # YES
} # NO"""
d = rf"\{n}" + rb'\' # NO' # YES
e = "one \
# NO"
`,
  'docstrings.py': code`
'YES'
def f(
    a,
) -> int:  # YES
    "YES"
    b = (
        """NO"""
        """NO"""
        """NO"""
    )
    c = {
        "key":
        """NO""",
    }
    """NO %s""" % a
    r"""YES"""
class A: """YES"""
`,
  'A.java': code`
class A {
  char a = '"', b = '\'', c = '{'; // YES
  String d = """
    \""" // NO (
    """; /* YES /* */
  String e = "\\"; // YES
}
`,
  'a.kt': code`
val a = "§{f("// NO")} \§{ // NO" // YES
val b = """§{"""// NO"""} \"""" // YES
val c = "§{list.map { it /* YES */ }} // NO"
val d = '"' /* YES /* YES */ YES */
fun ´it's (one´() {} // YES
`,
  'a.scala': code`
val a = s"§{f("// NO")} §§{ // NO" // YES
val b = "§{" // YES
val c = """§{ // NO"""" // YES
val d = s"""§{ 1 /* YES */ } // NO"""
val e = List('a, '{', 'b) /* YES /* YES */ YES */
`,
  'a.swift': code`
let b = "\(f("// NO")) (" // YES
let d = """
  " // NO \(1 /* YES */)
  """
let f = /["(]/ // YES
let g = 4 / 2 /* YES /* YES */ YES */
`,
  'a.dart': code`
var a = '§{f('// NO')} (' + "§{m["}"]}"; // YES
var b = r'\' + r'§{'; // YES
var c = '''
// NO §{1 /* YES */}
''';
var d = r"""\"""; /* YES /* YES */ YES */
`,
  'a.groovy': code`
def a = "§{f("// NO")}" // YES
def b = '§{' // YES
def c = '''
// NO
'''
def d = /it's (/ // YES
def e = 4 / 2 // YES
`,
  'a.go': code`
package a
var a = ´\´ // YES
var b, c = '"', '{' // YES
var d = ´
// NO (
´ /* YES /* */
`,
  'a.rs': code`
fn f<'a,'b>(a: &'a str, b: (&'b str,)) -> char { '"' } // YES
const A: &str = r##""# // NO ("##; /// YES
const B: [char; 3] = ['\u{10FFFF}', '😀', '(']; //! YES
const C: &str = "
// NO"; /* YES /* YES */ YES */
fn g() { 'outer: loop { break 'outer; } } // YES
`,
  'a.c': code`
#include <a//NO.h>
// YES \
YES
char a = '"', *b = "\
// NO (";
int c = '\\'; /* YES */
#error it isn't (so
int d; // YES
`,
  'a.cpp': code`
int a = f(1'0)+g('(', 0xF'F'F); // YES
auto b = u8R"x()" // NO ()x"; // YES
auto c = u8'"'; // YES
`,
  'a.m': code`
NSString *a = @"// NO ("; // YES
`,
  'a.sol': code`
contract A { string a = 'see // NO ('; } // YES
`,
  'a.zig': code`
const a =
    \\ // NO " (
; // YES
const b = '"'; // YES
`,
  'a.cs': code`
class A {
  string a = §"{f("// NO")} {{ // NO {n:#,##0} {(x ? "}" : "(")}"; // YES
  string b = §@"\{f("// NO")}""
// NO"; // YES
  string c = @"""// NO"; // YES
  string d = §§"""{ {{f("// NO") /* YES */}} " // NO""";
  string e = """"
    """ // NO (
    """"; // YES
  #region it's (here
  char f = '"'; // YES
  #endregion
}
`,
  'a.php': code`
<p>it's // NO (</p>
<?php // YES ?> # NO
<?php
#[A('# NO')] # YES
function f() {}
§a = "{§b["// NO"]} ("; // YES
§c = g(<<<TEXT
  // NO (
  TEXT, 1); // YES
§d = <<<'TEXT'
TEXTS # NO
TEXT;
§e = '?> // NO'; /* ?> YES */
?>
<a href="//NO">it's</a> <!-- YES -->
`,
  'here.rb': code`
a = <<~sql
  # NO
sql
f(<<-ONE, <<~'TWO') { |b| b } # YES
  # NO #{g("(")}
  ONE
  # NO #{
TWO
puts <<text
# NO
text
=begin YES
YES
=end YES
__END__
# NO (
`,
  'literals.rb': code`
a = "#{f("# NO")} #{
  1 # YES
}"
b = %w[a [b] # NO] + %q!it's # NO! + %(# NO (a)) # YES
c = d / 2 # YES /
e = f.split /['#(]/ # YES
g = 1 if /"#{h("/")}/ =~ i # YES
j = [?#, ?", ?(, §', §", :/] # YES
k = l.empty?# YES
m = n % 2 # YES
o = ´echo # NO´ # YES
p = %r{a{2} # NO
}x
`,
  'a.ex': code`
defmodule A do
  @moduledoc ~S"""
  YES #{
  """
  @doc "YES"
  def a, do: "#{f("# NO")} (
  # NO" # YES
  def b, do: [~r/"#[(]/, ~w(# NO), ~S|#{|, ?#, ?", ?(] # YES
  def c?, do: '''
  # NO
  '''
end
`,
  'quotes.sh': code`
#!/bin/sh
a="§(echo "it's")" # YES
b="§(
  # YES it's
  echo ')'
)"
c=§'it\'s # NO' # YES
d="§{e:-"it's"} §{#f} # NO"; echo §# a#NO \# NO §{g%% #NO} \( # YES
h="§(case §a in b) echo "# NO";; esac)" # YES
i="´echo "it's"´" # YES
true;# YES
`,
  'here.sh': code`
a=§((1 << b)) # YES
cat <<< c # YES
f() { cat <<-'THE END' | { tr a b; }
	# NO it's (
	THE END
}
d=§(cat <<end.txt
# NO
end.txt
)
# YES
`,
  'a.ps1': code`
<#
YES it's
#>
§a = "C:\" # YES
§b = "a ´"b # NO §(f "c # NO") d""e (" # YES
§c = 'it''s
# NO'
§d = @"
a " # NO (
b
"@
§f = (1)# YES
Write-Host a#NO <# YES #>
`,
  'a.lua': code`
--[==[
YES ]]
]==]
a = [=[ ]] -- NO ( ]=] -- YES
b = "one \z
  two" --[ YES
c = t[ [[-- NO]] ] --[[ YES ]] .. '\' -- NO'
`,
  'a.sql': code`
select 'it''s -- NO (', '\' as "it's" from t; -- YES
select E'\' -- NO' from t; /* YES */
select §a§it's -- NO§a§; -- YES
create function f() returns int language sql as §§
  select 1; -- YES
§§;
`,
  'a.css': code`
a { content: "a /* NO */ (\""; background: url(a/b.png) }
/* YES */
.b\'c { color: red } /* YES */
`,
  'a.yaml': code`
a: it's # YES
b: "one
  # NO"
c: 'it''s # NO' # YES
d: say "so # YES"
e: [it's, "# NO", { f: '# NO' }] # YES
g: a#NO
"h # NO": !tag '\' # YES
description: | # YES
  # NO

  it's "open
# YES
transcript: |
  # NO
nginx.conf: |
  # YES
steps:
  - name: >-
      # NO
    # YES
    run: |
      # YES
      echo "a # NO"
i:
  "one
  # NO"
j: one
  'two # YES
k: a > b | c # YES
`,
  'a.toml': code`
a = 1# YES
b = '\' # YES
c = '''
# NO ['''' # YES
d = """\"""
# NO""" # YES
"e # NO" = ["# NO"] # YES
`,
  'a.tf': code`
a = "§{f("# NO")} §§{ // NO" # YES
b = <<-text
  # NO (
  text
c = 1 /* YES */ // YES
`,
  'a.proto': code`
syntax = "proto3"; // YES
option a = '// NO ('; /* YES */
`,
  'a.prisma': code`
/// YES
model A {
  b String @default("// NO (") // YES
}
`,
  'a.jsonc': code`
{ "a": "// NO {" /* YES */ } // YES
`,
  Makefile: code`
# YES it's
a: b # YES
	echo "a # NO"
`,
  Dockerfile: code`
# YES it's
FROM a
ENV B="a # NO"
`,
  'a.html': code`
<p title='a > <!-- NO -->' lang="a
b <!-- NO -->">a = "<!-- YES -->"</p>
<SCRIPT data-a=">">let a = '<!-- NO -->'; // YES
</SCRIPT>
<style>a { content: "/* NO */" } /* YES */</style>
<script-list>// NO</script-list>
`,
  'a.vue': code`
<template><p :a="b > '<!-- NO -->'">it's // NO</p><!-- YES --></template>
<script setup lang="ts" generic="T extends A<B>">
const a = ´// NO §{1 /* YES */}´;
</script>
`,
  'a.svelte': code`
<script>let a = /'/; // YES
</script>
{#if a < 1}<p>// NO</p>{/if}<!-- YES -->
`,
  'a.astro': code`
---
const a = '<!-- NO -->'; // YES
---
<p>// NO</p><!-- YES -->
`,
};

/** What the languages allow, but the grammars reject or read wrongly. */
export const BEYOND_THE_GRAMMARS: Record<string, string> = {
  'dollars.kt': code`val a = §§"§{ // NO §§{f("// NO")}" // YES`,
  'mysql.sql': code`
DELIMITER §§
select 'it\'s -- NO', ´it's´ §§ -- YES
`,
  'hashes.swift': code`let a = ##"\#(" // NO"# \##(g("}"))"##, b = #/"/# // YES`,
  'raw.swift': code`let a = #"a\"#; // YES`,
  'wide.c': code`int a = '/*', b = f("NO"); // YES`,
  'append.rb': code`
class <<self # YES
end # YES
list = []
list <<item
# YES
`,
  'indented.sh': code`
cat <<END
 END
# NO
END
`,
  'verbatim.ps1': code`
§a = @'
' # NO
'@ # YES
`,
  'fragment.php': code`§a = '// NO'; // YES`,
  'string.lua': code`a = '--[[ NO ]]' -- YES`,
  'hashes.rb': code`
a = <<~TEXT
  #{b}##{c} NO
TEXT
`,
  'url.css': code`a { b: url(//a/*/NO.png) } /* YES */`,
  'a.scss': code`a { b: "#{f("// NO")}"; } // YES`,
  'a.xml': code`<?xml version="1.0"?><a b='>'><![CDATA[<!-- NO -->]]><script/><style><!-- YES --></style></a>`,
  'a.gradle': code`def a = §/it's // NO/§ // YES`,
};
