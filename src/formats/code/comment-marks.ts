// The marks of comments in template engines, and in languages that have no reader of their own.

/** Sources of patterns, without capturing groups. A comment with no `close` ends with its line. */
export interface Marks {
  open: string;
  close?: string;
}

/** What a file's extension says about its comments. `written` shows one, with `…` for its text. */
export interface Dialect {
  written: string;
  marks: readonly Marks[];
}

const between = (open: RegExp, close: RegExp): Marks => ({ open: open.source, close: close.source });
const after = (open: RegExp): Marks => ({ open: open.source });

/** Not the shell's `${#list}`, Svelte's `{#if}`, or a style sheet's `{#id{`. */
const JINJA = between(/(?<![${])\{#(?:[-+]|(?=\s|[^{}\n]{1,400}#\}))/, /[-+]?#\}/);
const COMMENT_TAG = between(/\{%-?\s*comment\b[^%\n]{0,200}%\}/, /\{%-?\s*endcomment\s*-?%\}/);
const LIQUID = between(/\{%-?\s*#/, /-?%\}/);
const HANDLEBARS = between(/\{\{~?!--/, /--~?\}\}/);
const MUSTACHE = between(/\{\{~?!(?!--)/, /~?\}\}/);
const GO = between(/\{\{-? ?\/\*/, /\*\/ ?-?\}\}/);
const BLADE = between(/\{\{--/, /--\}\}/);
const JSP = between(/<%!?--/, /--%>/);
const ERB = between(/<%#/, /[-_]?%>/);
const FREEMARKER = between(/[<[]#--/, /--[>\]]/);
const SMARTY = between(/\{\*(?=\s)/, /\*\}/);
/** The comments of the code in `<% … %>`, where they open it. */
const IN_SCRIPTLET = [between(/<%[-_]?\s{0,80}\/\*/, /\*\//), between(/<%[-_]?\s{0,80}(?:#|\/\/)/, /[-_]?%>|$/)];
/** In a page with blocks of code, a line that opens with slashes is in one of those. */
const CODE_LINE = after(/^[ \t]*\/\/+/);

/** Marks that mean nothing else, so they count in a page, a YAML file or SQL, whose names tell of no engine. */
export const TELLTALE_MARKS = [JINJA, COMMENT_TAG, HANDLEBARS, between(/\{\{! /, /\}\}/), GO, BLADE, JSP, ERB];

function byExtension(table: Record<string, [written: string, ...marks: Marks[]]>): ReadonlyMap<string, Dialect> {
  return new Map(
    Object.entries(table).flatMap(([extensions, [written, ...marks]]) =>
      extensions.split(' ').map((extension) => [extension, { written, marks }] as const),
    ),
  );
}

/** An empty `written` is for an extension that many engines use. */
export const ENGINES = byExtension({
  'j2 jinja jinja2 twig njk nunjucks tera djhtml peb': ['{# … #}', JINJA, COMMENT_TAG],
  liquid: ['{% comment %} … {% endcomment %}', COMMENT_TAG, LIQUID],
  'hbs handlebars mustache': ['{{! … }}', HANDLEBARS, MUSTACHE],
  'erb rhtml ejs': ['<%# … %>', ERB, ...IN_SCRIPTLET],
  'eex heex leex': ['<%!-- … --%>', JSP, ERB, ...IN_SCRIPTLET],
  'jsp jspf gsp aspx ascx': ['<%-- … --%>', JSP, ...IN_SCRIPTLET, CODE_LINE],
  'cshtml vbhtml razor': ['@* … *@', between(/@\*/, /\*@/), CODE_LINE],
  'gohtml gotmpl': ['{{/* … */}}', GO],
  'blade.php': ['{{-- … --}}', BLADE, CODE_LINE, between(/(?<!\S)\/\*\*?(?=\s)/, /\*\//)],
  'ftl ftlh ftlx': ['<#-- … -->', FREEMARKER],
  'vm vtl': ['## …', between(/#\*/, /\*#/), after(/##/)],
  'tpl tmpl template in': ['', ...TELLTALE_MARKS, FREEMARKER, SMARTY],
});

/** These add to the common marks, since languages share extensions. */
export const DIALECTS = byExtension({
  'hs elm purs idr agda': ['-- …', between(/\{-(?!#)\|?/, /-\}/), after(/--+ [|^]/)],
  'adb ads vhd vhdl': ['-- …', after(/--+/)],
  'ml mli sml pas dpr st': ['(* … *)', between(/\(\*(?!\))\*?/, /\*\)/)],
  'clj cljs cljc edn lisp el scm rkt': [';; …', between(/#\|/, /\|#/), after(/(?<!\\);+/)],
  'asm nasm ini ahk': ['; …', after(/(?<!\S);+/)],
  'erl hrl': ['% …', after(/(?<!\$)%+/)],
  'vb vbs bas': ["' …", after(/'+|^[ \t]*(?:REM|Rem)\b/)],
  'bat cmd': ['REM …', after(/^[ \t]*(?:@?(?:REM|[Rr]em)\b|::)/)],
  'f90 f95 f03 f08': ['! …', after(/![!<>]?/)],
  jl: ['# …', between(/#=/, /=#/), after(/#/)],
  'nim nims': ['# …', between(/##?\[/, /\]##?/), after(/#+/)],
  'ps1 psm1 psd1': ['# …'],
  'r pl pm tcl awk cmake nix gd cr coffee bzl conf properties graphql': ['# …', after(/(?<!\S)#+'?/)],
  'cob cbl cpy': ['      *> …', after(/\*>|^[\d ]{6}\*>?/)],
  abap: ['* …', after(/^\*|"/)],
  vim: ['" …', after(/^[ \t]*"/)],
  haml: ['-# …', after(/^[ \t]*-#/)],
  slim: ['/ …', after(/^[ \t]*\/!?/)],
  'pug jade': ['//- …', after(/^[ \t]*\/\/-?/)],
});
