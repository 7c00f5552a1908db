import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, KEYED, keyed, KEYS } from '../helpers/samples.js';

/** What stands between « and » is what the command adds, with TAG for the tag. */
test.each([
  ['a.py', '#!/usr/bin/python\n# Kiln\n# -*- coding: latin-1 -*-\n«# TAG\n»x = 1\n'],
  ['a.sh', '#!/bin/sh«\n# TAG\n»'],
  ['a.xml', '<?xml version="1.0"\n  encoding="UTF-8"?>«\n<!-- TAG -->\n»<a/>\n'],
  ['a.html', '<!-- Licence -->\n<!DOCTYPE html>\n«<!-- TAG -->\n»<p>\n'],
  ['b.html', '---\nlayout: page\n---\n«<!-- TAG -->\n»<p>\n'],
  ['Dockerfile', '# syntax = docker/dockerfile:1\n# escape=`\n«# TAG\n»FROM scratch\n'],
  ['a.go', '//go:build linux\n\n«// TAG\n\n»package a\n'],
  ['a.yaml', '## template: jinja\n#cloud-config\n«# TAG\n»users: []\n'],
  ['b.yaml', '«# TAG\n»---\na: 1\n---\nb: 2\n'],
  ['a.astro', '---\n«// TAG\n»const a = 1;\n---\n<p />\n'],
  ['a.css', '@charset "UTF-8";\n«/* TAG */\n»a {}\n'],
  ['Package.swift', '// swift-tools-version:5.9\n«// TAG\n»import PackageDescription\n'],
  // Written whole, Vitest would take the pragma for this file's own.
  ['a.js', `/**\n * @${'jest'}-environment jsdom\n */\n«// TAG\n»run();\n`],
  ['b.js#b', '// @flow\n«// TAG\n»function b() {}\n'],
  ['a.bat', '@echo off\n«REM TAG\n»dir\n'],
  ['a.sql', '--liquibase formatted sql\n«-- TAG\n»SELECT 1;\n'],
  ['a.rb', '# typed: true\n# frozen_string_literal: true\n«# TAG\n»a = 1\n'],
  ['a.php', '<?php declare(strict_types=1);\n«// TAG\n»echo 1;\n'],
  ['b.php', '«<?php /* TAG */ ?>\n»<!DOCTYPE html>\n<h1><?= $title ?></h1>\n'],
  ['c.php', '<?php« /* TAG */» require "top.php"; ?>\n<p>\n'],
  ['d.php#b', '<p>\n<?php «/* TAG */ »function b() {} ?>\n'],
  ['a.blade.php', '«{{-- TAG --}}\n»<?php\n$a = 1;\n?>\n'],
  [
    'b.py#B.run',
    'class A:\n    def run(self): pass\nclass B:\n«    # TAG\n»    @retry(\n        3,\n    )\n    def run(self): pass\n',
  ],
  ['c.py#b', 'HELP = """\ndef b(): ...\n"""\n\n«# TAG\n»def b(): pass\n'],
  ['d.py#b', 'def b():\n    """Implements: REQ-001"""\n'],
  ['e.py#b', 'def b():\n    """Implements: REQ-002«, REQ-001»"""\n'],
  ['A.java#b', 'class A {\n«  // TAG\n»  @Timed(\n    "b")\n  void b() {}\n  void b(int c) {}\n}\n'],
  ['b.go#Kiln.Heat', 'package a\n\nfunc (v Vent) Heat() {}\n\n«// TAG\n»func (k *Kiln) Heat() {}\n'],
  ['c.js', '// Copyright\n\n// Implements: REQ-001..002\n\nrun();\n'],
  ['d.js', '/**\n * @flow\n * Implements: REQ-001\n */\nrun();\n'],
])('%s is tagged once, in its place', async (place, marked) => {
  const file = `src/${place.replace(/#.*/, '')}`;
  const p = keyed().write(file, marked.replace(/«[^]*»/, ''));
  for (let run = 0; run < 2; run++)
    expect(await p.run('tag', 'REQ-001', `src/${place}`)).toMatchObject({ code: 0, err: '' });
  expect(p.read(file)).toBe(marked.replace(/[«»]/g, '').replace('TAG', 'Implements: REQ-001'));
});

test('an ambiguous tag gets its spec, and no twin', async () => {
  const spec = '# Spec\n\n- **FR-001**: It MUST heat.\n';
  const p = project({ 'specs/001-heat/spec.md': spec, 'specs/002-vent/spec.md': spec });
  await p.write(CODE, '// Implements: FR-001\nfunction a() {}\n').run('tag', '002-vent/FR-001', `${CODE}#a`);
  expect(p.read(CODE)).toBe('// Implements: 002-vent/FR-001\nfunction a() {}\n');
});

test('a first keyword tag warns that mentions stop covering', async () => {
  const p = project({ [KEYS]: KEYED[KEYS], [CODE]: '// Vents, per REQ-002.\nfunction a() {}\nfunction b() {}\n' });
  const args = ['tag', 'REQ-001', `${CODE}#b`, '--dry-run'];
  expect((await p.run(...args)).err).toContain('"mentions": "cover"');
  expect((await p.config({ mentions: 'cover' }).run(...args)).err).not.toContain('mention');
});
