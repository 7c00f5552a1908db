import { describe, expect, test } from 'vitest';
import { factsOf, tagIds } from '../helpers/facts.js';
import { project } from '../helpers/project.js';

const TEMPLATES = [
  ...['a.j2', 'a.html.twig', 'a.njk', 'a.html', 'a.jinja'].map((path) => [path, '<p class="a">{# TEXT #}</p>']),
  ['a.twig', '{#- TEXT -#}'],
  ['a.html', '{#TEXT#}'],
  ['a.hbs', '<p>{{! TEXT }}</p>'],
  ['a.handlebars', '{{!-- }}\n  TEXT\n--}}'],
  ['a.mustache', '{{!TEXT}}'],
  ['a.html', '{{~!-- TEXT --~}}'],
  ['a.html.erb', "<p>it's<%# TEXT %></p>"],
  ['a.erb', '<% # TEXT %>'],
  ['a.ejs', '<%# TEXT -%>'],
  ['a.ejs', '<% /* TEXT */ %>'],
  ['a.jsp', '<%-- TEXT --%>'],
  ['a.html.heex', '<%!-- TEXT --%>'],
  ['a.cshtml', '<p>@* TEXT *@</p>'],
  ['a.razor', '@code {\n  // TEXT\n}'],
  ['a.gohtml', '{{/* TEXT */}}'],
  ['chart/templates/_helpers.tpl', '{{- /* TEXT */ -}}'],
  ['chart/templates/service.yaml', 'a: 1\n{{/*\nTEXT\n*/}}'],
  ['a.liquid', '{%- comment -%} TEXT {%- endcomment -%}'],
  ['a.liquid', '{% # TEXT %}'],
  ['templates/a.html', '{% comment "why" %}\nTEXT\n{% endcomment %}'],
  ['a.blade.php', "<p>it's</p>{{-- TEXT --}}"],
  ['a.blade.php', "<p>it's</p>\n@php\n// TEXT\n@endphp"],
  ['a.ftl', '<p><#-- TEXT --></p>'],
  ['a.vm', '#* TEXT *#'],
  ['a.tpl', '{* TEXT *}'],
  ['a.haml', '-# TEXT'],
  ['a.pug', '//- TEXT'],
  ['a.hbs', '<p>"<!-- TEXT --></p>'],
  ['a.js.j2', "const a = '// STRING', b = `\n// STRING`; f();// TEXT"],
  ['a.js.j2', 'const a = "{# TEXT #}";'],
  ['a.py.jinja', 'a = """\n# STRING\n"""\ndef f():\n    """TEXT"""'],
  ['a.yaml.tpl', "a: '# STRING'\nb: {{ .B }} # TEXT"],
  ['a.yml.erb', '<%# it\'s "open %>\n# TEXT'],
  ['a.sql.j2', "select '-- STRING';--TEXT"],
  ['Dockerfile.j2', '#TEXT'],
  ['nginx.conf.j2', '# TEXT'],
  ['a.sh.in', "echo ' # STRING' #TEXT"],
  ['models/a.sql', "{# it's\nTEXT #}\nselect 1"],
];

const OTHER_LANGUAGES = [
  ['a.hs', 'a = "-- STRING" -- TEXT'],
  ['a.elm', '{-| TEXT -}'],
  ['a.ml', '(** TEXT *)'],
  ['a.pas', '(*TEXT*)'],
  ['a.clj', '(def a "; STRING") ; TEXT'],
  ['a.erl', 'a() -> 1. % TEXT'],
  ['a.erl', '%% TEXT'],
  ['a.vb', "Dim a = 1 ' TEXT"],
  ['a.vb', "''' TEXT"],
  ['a.bat', 'REM TEXT'],
  ['a.cmd', ':: TEXT'],
  ['a.f90', 'a = 1 ! TEXT'],
  ['a.f90', '!> TEXT'],
  ['a.jl', '#=\nTEXT\n=#'],
  ['a.nim', '#[\nTEXT\n]#'],
  ['a.rkt', '#|\nTEXT\n|#'],
  ['a.ps1', '<#\nTEXT\n#>'],
  ['a.r', "a <- ' # STRING'\n#' TEXT"],
  ['a.pl', '#TEXT'],
  ['a.cob', '      *> TEXT'],
  ['a.cbl', '000100* TEXT'],
  ['a.abap', '* TEXT'],
  ['a.vim', '" TEXT'],
  ['a.v', 'wire a;// TEXT'],
  ['a.xyz', 'a = """\n# STRING\n"""\n/*TEXT */'],
];

describe.each([
  ['a template', TEMPLATES],
  ['a language with no reader of its own', OTHER_LANGUAGES],
])('a comment in %s', (_, cases) => {
  const filled = (text, words) => `${text.replaceAll('STRING', 'Implements: FR-9').replace('TEXT', words)}\n`;

  test.each(cases)('%s, %j holds tags and labels', (path, text) => {
    const found = ['Implements: FR-1, FR-2', 'FR-1: heat', 'FR-1'].map((words) => tagIds(path, filled(text, words)));
    expect(found).toEqual([['FR-1', 'FR-2'], ['FR-1'], ['FR-1']]);
  });

  test.each(cases)('%s, %j holds suppressions', (path, text) => {
    const { suppressions } = factsOf(path, filled(text, 'trace-lint-disable unknown-id'));
    expect(suppressions).toMatchObject([{ action: 'disable', rules: ['unknown-id'] }]);
  });
});

test.each([
  ['a.hbs', '<p>STRING</p>\n<p>a // STRING -- STRING</p>\n# STRING\n{{#if a}}STRING{{/if}}'],
  ['a.html.j2', '<p>a # STRING</p>{{ "STRING" }}'],
  ['a.html.j2', '{% raw %}{# STRING #}{% endraw %}'],
  ['a.ejs', '<p><%= "// STRING" %><%% # STRING %></p>'],
  ['a.svelte', '{#if a}STRING{/if} <p>{{! STRING }}</p> #}'],
  ['a.vue', '<p>{{!a ? "STRING" : b }}</p>'],
  ['a.html', '<p>{{!a ? "STRING" : b }}</p>'],
  ['a.sh.j2', 'echo ${#a} "STRING" {# b #}'],
  ['a.yaml', 'a: "{# STRING #}"\nb: {{ STRING }}'],
  ['a.cshtml', '<p>a // STRING</p>'],
  ['a.hs', 'a\' = f a\' "STRING"'],
  ['a.ml', 'let a = f (*) 1\nlet b = "STRING"'],
  ['a.xyz', 'copy /*.c a\nb = "STRING"\nsee http://a/STRING'],
  ['a.xyz', 'a = b % c("STRING")\nd = e ! f("STRING")\ng ; h("STRING")'],
])('the rest holds no tag: %s, %j', (path, text) =>
  expect(factsOf(path, `${text.replaceAll('STRING', 'Implements: FR-9')}\n`).tags).toEqual([]),
);

test.each([
  ['templates/a.html.j2', '{# TAG #}'],
  ['views/a.hbs', '{{! TAG }}'],
  ['views/a.blade.php', '{{-- TAG --}}'],
  ['deploy/a.yaml.tpl', '# TAG'],
  ['src/a.hs', '-- TAG'],
  ['src/a.ml', '(* TAG *)'],
])('`tag` writes in %s a comment that then covers', async (path, comment) => {
  const p = project({ 'docs/requirements.md': '### REQ-001: Heat\n', [path]: 'a\n', 'src/b.ts': 'export {};\n' });
  expect(p.of('not-implemented')).toHaveLength(1);
  await p.run('tag', 'REQ-001', path);
  expect(p.read(path)).toBe(`${comment.replace('TAG', 'Implements: REQ-001')}\na\n`);
  expect(p.of('not-implemented')).toEqual([]);
});
