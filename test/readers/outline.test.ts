import { expect, test } from 'vitest';
import { factsOf } from '../helpers/facts.js';

/** The symbols round the tag that stands for `TAG`, outermost first. */
function boundTo(path, text) {
  const { tags, symbols = [] } = factsOf(path, `${text.replace('TAG', 'Implements: REQ-001')}\n`);
  const names = [];
  for (let symbol = symbols[tags[0].symbol]; symbol; symbol = symbols[symbol.parent]) names.unshift(symbol.name);
  return names.join(' > ') || 'file';
}

test.each([
  ['a.py', '# TAG\ndef heat(): pass', 'heat'],
  ['a.py', '# TAG\n\ndef heat(): pass', 'file'],
  ['a.py', '"""TAG"""\ndef heat(): pass', 'file'],
  ['a.py', 'import os\n# TAG\n\ndef heat(): pass', 'heat'],
  ['a.py', 'class Kiln:\n    """TAG"""\n    def heat(self): pass', 'Kiln'],
  ['a.py', 'class Kiln:\n    def heat(self):\n        """TAG"""\n    def vent(self): pass', 'Kiln > Kiln.heat'],
  ['a.py', 'def heat():\n    go()\n    # TAG\ndef vent(): pass', 'heat'],
  ['a.py', 'def heat(\n    to: int,\n) -> None:\n    s = """\nx\n"""\n    # TAG\n    go()', 'heat'],
  ['a.py', '@cache(\n    1\n)\n# TAG\nasync def heat(): pass', 'heat'],
  ['a.py', 'if FAST:\n    def heat():  # TAG\n        pass', 'heat'],
  ['a.py', 'def heat(): pass\n# TAG\nLIMIT = 3', 'file'],
  ['A.java', '// TAG\npackage a;\nclass Kiln {}', 'file'],
  ['A.java', 'class Kiln {\n/** TAG */\n@A({"}"}) public <T> List<T> heat(int to) throws E { } }', 'Kiln > Kiln.heat'],
  ['A.java', 'class Kiln { static class Door {\n// TAG\nint gap = of(1); void open() {} } }', 'Kiln > Door'],
  ['A.java', 'class Kiln { void heat() { run(new Job() {\n// TAG\nvoid go() {} }); } }', 'Kiln > Kiln.heat'],
  ['A.java', 'record Kiln(int size) {\n// TAG\nKiln(String s) { this(1); } }', 'Kiln > Kiln.Kiln'],
  ['a.kt', 'class Kiln(val size: Int)\n// TAG\nsuspend fun <T> List<T>.heat() =\n  map { it }\nfun vent() {}', 'heat'],
  ['a.kt', 'object Kiln {\n  fun heat() = 1\n  // TAG\n  val size = 2\n}', 'Kiln'],
  ['a.scala', 'object Kiln {\n  // TAG\n  def heat: Int = 1\n}', 'Kiln > Kiln.heat'],
  ['a.go', '// TAG\npackage a\nfunc Heat() {}', 'file'],
  ['a.go', 'package a\nfunc (k *Kiln) Heat(x interface{}) chan struct{} {\n// TAG\nreturn nil\n}', 'Kiln.Heat'],
  ['a.go', 'package a\n// TAG\ntype Kiln struct {\n}', 'Kiln'],
  [
    'a.rs',
    'impl<T: Fn() -> u8> Heat<T> for Kiln<T> {\n/// TAG\npub(crate) async fn heat(&self) {} }',
    'Kiln > Kiln.heat',
  ],
  ['a.rs', 'mod door {\n//! TAG\nfn open() {} }', 'door'],
  ['a.rs', '#![no_std]\n// TAG\n#[derive(Debug)]\nstruct Kiln;', 'Kiln'],
  [
    'a.cs',
    'namespace A { class Kiln {\n// TAG\n[Pure] public (int, int) Heat<T>(T to) => (1, 2); } }',
    'Kiln > Kiln.Heat',
  ],
  [
    'a.cs',
    'namespace A;\nclass Kiln {\n#region Size\n// TAG\npublic int Size { get; } = 1;\n#endregion\n}',
    'Kiln > Kiln.Size',
  ],
  ['a.cpp', 'namespace a {\nKiln::Kiln() : size{1}, to(2) {\n// TAG\n}\n}', 'Kiln::Kiln'],
  [
    'a.cpp',
    'class API Kiln : public Oven {\n  Q_OBJECT\npublic:\n  // TAG\n  void heat() const;\n};',
    'Kiln > Kiln.heat',
  ],
  ['a.c', '#ifdef A\nint heat(int a) {\n#else\nint heat() {\n#endif\n}\n// TAG\nstatic char *vent(void)\n{\n}', 'vent'],
  ['a.php', '<?php\nnamespace A;\nclass Kiln {\n// TAG\npublic function heat() {} }', 'Kiln > Kiln.heat'],
  ['a.rb', 'class Kiln\n  def heat!\n    # TAG\n  end\nend', 'Kiln > Kiln.heat!'],
  ['a.swift', 'extension Kiln {\n  // TAG\n  @MainActor class func heat() {}\n}', 'Kiln > Kiln.heat'],
  ['a.ex', 'defmodule Kiln do\n  # TAG\n  def heat(to) do\n  end\nend', 'Kiln > Kiln.heat'],
  ['a.sh', 'set -e\n# TAG\nheat() {\n  :\n}', 'heat'],
  [
    'a_test.go',
    'package a\nfunc TestHeat(t *testing.T) {\n// TAG\nt.Run("to 900", func(t *testing.T) {})\n}',
    'TestHeat > to 900',
  ],
  ['a_test.cc', '// TAG\nTEST_F(Kiln, Heats)\n{\n}', 'Kiln.Heats'],
  ['ATest.kt', 'class ATest {\n  // TAG\n  @Test\n  fun `heats up`() = runTest {\n  }\n}', 'ATest > heats up'],
  [
    'a_test.dart',
    "void main() {\n  group('kiln', () {\n    // TAG\n    test('heats', () {});\n  });\n}",
    'kiln > heats',
  ],
  ['a.feature', 'Feature: Kiln\n  Scenario: Heat\n    Given a\n  # TAG\n  @slow\n  Scenario: Vent', 'Kiln > Vent'],
])('in %s, the tag of %j is bound to %s', (path, text, names) => expect(boundTo(path, text)).toBe(names));

test.each([
  ['#[cfg(test)]\nmod tests {\n  // TAG\n  fn helper() {}\n}', true],
  ['// TAG\n#[cfg(all(unix, test))]\npub mod checks {}', true],
  ['mod a {\n  #[cfg(test)] mod b {\n    #[test]\n    fn heats() {} // TAG\n} }', true],
  ['// TAG\n#[tokio::test]\nasync fn heats() {}', true],
  ['#[cfg(test)]\nmod tests { const A: &str = "{"; }\n// TAG\nfn heat() {}', undefined],
  ['#[cfg(test)]\nmod tests;\n// TAG\nfn heat() {}', undefined],
  ['fn heat() {}\n// TAG\n\n#[cfg(test)]\nmod tests {}', undefined],
  ['// TAG\n#[cfg(not(test))]\nfn heat() {}', undefined],
  ['// TAG\n#[cfg(any(test, unix))]\nfn heat() {}', undefined],
])('in Rust, the tag of %j is in test code: %s', (text, inTest) => {
  expect(factsOf('src/lib.rs', text.replace('TAG', 'Validates: REQ-001')).tags[0].inTest).toBe(inTest);
});
