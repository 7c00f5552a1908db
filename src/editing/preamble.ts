// The start of a source file that must stay where it is.
import { anyOf, sequence } from '../model/patterns.js';
import { lineEnd, matchAt, skip, type Span, spanAt, textOf } from '../model/text.js';

const SHEBANG = /#!(?!\[)|\/{2,3} ?usr\/bin\/env /;
/** Batch files, style sheets, shaders, Racket, Razor pages, YAML and PostScript */
const FIRST_STATEMENT = /@echo off|@charset|#version\b|#lang\b|@page\b|%YAML|%!/;
const FIRST_LINE = sequence([/[ \t]*/, anyOf(SHEBANG, FIRST_STATEMENT), /.*\n?/], 'iy');

const XML_INSTRUCTION = /<\?xml[^]*?\?>/;
const DOCTYPE = /<!doctype[^>[]*(?:\[[^]*?\]\s*)?>/;
const PAGE_DIRECTIVE = /<%@[^]*?%>|<#ftl\b[^>]*>/;
const DECLARATION = sequence([/\s*/, anyOf(XML_INSTRUCTION, DOCTYPE, PAGE_DIRECTIVE), /(?:[ \t]*\n)?/], 'iy');

const FRONT_MATTER = /(---|\+\+\+)\w*[ \t]*\n(?:[^]*?\n)??\1[ \t]*(?:\n|$)/y;

/** The words with which a comment opens that a tool reads only at the top. */
const OPENING_WORDS = anyOf(
  /(?:syntax|escape|check)\s*=/,
  /cloud-(?:config|boothook)|template: ?jinja|ps1(?:_sysnative)?$/,
  /go:build|\+build|swift-tools-version|@dart ?=|<reference /,
  /language:|typed:|frozen[_-]string[_-]literal|warn_indent:/,
  /compdef|autoload|shellcheck shell|yaml-language-server:/,
  /liquibase formatted|atlas:|Databricks notebook source|@package _/,
  /==\/User(?:Script|Style)==/,
);
/** `#%RAML 1.0`, Luau's `--!strict`, a licence that minifiers keep */
const MARKED = /^(?:#%|--!|\/\*!)/;
const ENCODING_OR_MODE = /coding[:=]|-\*-.*-\*-|\bvim?: /;
const PRAGMA = anyOf(/(?:jest|vitest)-environment|jsx\w*/, /(?:no)?(?:flow|format|prettier)|ts-(?:no)?check|generated/);
const DIRECTIVE = sequence(
  [anyOf(String.raw`^[#/;\-\s]+${OPENING_WORDS}`, MARKED, ENCODING_OR_MODE, String.raw`[\s*/]@${PRAGMA}\b`)],
  'i',
);

/** The comments that follow an offset, with nothing but blanks between them. */
export function commentsFrom(text: string, comments: readonly Span[], offset: number): Span[] {
  const found: Span[] = [];
  for (let comment; (comment = spanAt(comments, skip(/\s*/y, text, found.at(-1)?.end ?? offset)));) found.push(comment);
  return found;
}

export const isDocstring = (text: string, comment: Span): boolean =>
  matchAt(/[rRuU]?["']/y, text, comment.start) !== null;

function afterDirectives(text: string, comments: readonly Span[], offset: number): number {
  const leading = commentsFrom(text, comments, offset);
  const last = leading.findLast((comment) => !isDocstring(text, comment) && DIRECTIVE.test(textOf(text, comment)));
  // A page's declaration may follow its licence.
  const declared = skip(DECLARATION, text, leading.at(-1)?.end ?? offset);
  if (declared > (leading.at(-1)?.end ?? offset)) return declared;
  if (!last) return offset;
  const end = skip(/[ \t]*\n/y, text, last.end);
  // Go wants a blank line after its build constraints.
  return /build /.test(text.slice(last.start, lineEnd(text, last.start))) ? skip(/\n/y, text, end) : end;
}

/** Where the lines end that must stay first, such as a shebang, an encoding, a declaration or a directive. */
export function afterPreamble(path: string, text: string, comments: readonly Span[], from = 0): number {
  // In YAML, dashes open a document.
  let end = /\.ya?ml\b/.test(path) ? from : skip(FRONT_MATTER, text, from);
  for (let before = -1; end > before;) {
    before = end;
    end = afterDirectives(text, comments, skip(FIRST_LINE, text, end));
  }
  return end;
}
