import { describe, expect, test } from 'vitest';
import { factsOf, readWith } from '../helpers/facts.js';

/** What stands against the tag that `TAG` stands for. A check, which lists fewer symbols, must say the same. */
function stateOf(path, written) {
  const text = `${written.replace('TAG', 'Validates: REQ-001')}\n`;
  const { tags, problems } = factsOf(path, text);
  expect(problems).toBeUndefined();
  expect(readWith('native', path, text, 'needed').tags[0].inactive).toBe(tags[0].inactive);
  return tags[0].inactive ?? 'runs';
}

const HEATS = "// TAG\ntest('heats', () => {});";
const PYTEST = '# TAG\ndef test_heats(): pass';
const METHOD = '    # TAG\n    def test_heats(self): pass';

describe('a test is skipped', () => {
  test.each([
    "// TAG\ntest('a', (t) => { const a = 1; return t.skip('later'); });",
    "// TAG\ntest('a', ({ skip }) => { skip(); });",
    "// TAG\nit('a', function () { this.skip(); });",
    "// TAG\ntest('a', async ({ page }, info) => { await page.goto('/'); info.fixme(); });",
    "// TAG\ntest('a', { todo: `later` }, () => {});",
    `describe('s', function () { before(function () { this.skip(); });\n${HEATS} });`,
    `test.describe('s', () => {\n${HEATS}\ntest.skip(true, 'later'); });`,
    `test.beforeEach(() => test.fixme());\n${HEATS}`,
    "const later = it.skip;\n// TAG\nlater('a', () => {});",
    "const { skip: later } = test;\n// TAG\nlater('a', () => {});",
    "import { test as base } from '@playwright/test';\nconst a = base.extend({}), b = a.extend({});\n// TAG\nb.fixme('a', () => {});",
    "const { it: spec } = require('node:test');\n// TAG\nspec.todo('a');",
    "import check from 'node:test';\n// TAG\ncheck('a', { skip: true }, () => {});",
    "import * as v from 'vitest';\n// TAG\nv.it.skip('a', () => {});",
    "import { signedIn } from './fixtures';\n// TAG\nsignedIn.skip('a', () => {});",
    "import { signedIn } from './fixtures';\nsignedIn.skip();\n// TAG\nsignedIn('a', () => {});",
    "import { signedIn } from './fixtures';\n// TAG\nsignedIn('a', () => { signedIn.fixme(); });",
    "it('a', () => {});\n// TAG\nfor (const to of all) it.skip(`b ${to}`, () => {});",
    "test('a', async () => {\n// TAG\nawait test.step.skip('b', () => {}); });",
    `describeWithDatabase.skip('s', () => {\n${HEATS} });`,
  ])('in the script %j', (text) => expect(stateOf('a.test.js', text)).toBe('skipped'));

  test.each([
    ['test_a.py', `pytestmark = [\n    pytest.mark.slow,\n    pytest.mark.skip(reason="x"),\n]\n${PYTEST}`],
    ['test_a.py', `pytest.skip("x", allow_module_level=True)\n${PYTEST}`],
    ['test_a.py', `@unittest.skip(\n  "x"\n)\nclass A:\n  class B:\n${METHOD}`],
    ['test_a.py', `class A:\n    pytestmark = pytest.mark.skipif(True, reason="x")\n${METHOD}`],
    ['test_a.py', `class A:\n${METHOD}\n    def setUp(self):\n        self.skipTest("x")`],
    ['test_a.py', `@pytest.mark.skip\nclass A: pass\nclass B(A):\n${METHOD}`],
    ['test_a.py', `@pytest.fixture(autouse=True)\ndef off():\n    pytest.skip()\n${PYTEST}`],
    ['test_a.py', '@pytest.fixture\ndef kiln():\n    pytest.skip()\n# TAG\ndef test_a(kiln): pass'],
    ['test_a.py', 'def test_a():\n    """TAG"""\n    heat()\n    raise unittest.SkipTest'],
    ['test_a.py', 'later = pytest.mark.skip(\n    reason="x"\n)\n# TAG\n@later\ndef test_a(): pass'],
    ['test_a.py', 'import pytest as pt\n# TAG\ndef test_a(): pt.skip("x")'],
    ['test_a.py', '# TAG\n@unittest.skipUnless(False, "x")\ndef test_a(): pass'],
    ['test_a.py', '# TAG\ndef test_a():\n    if cold:\n        heat()\n    pytest.skip("x")'],
    ['test_a.py', 'from pytest import skip as later\n# TAG\ndef test_a(): later("x")'],
    ['test_a.py', '"""TAG"""\n@skip\ndef test_a(): pass'],
    ['ATest.java', '@Disabled("x")\nclass ATest { @Nested class B {\n// TAG\n@Test void a() {} } }'],
    ['ATest.java', 'class ATest {\n// TAG\n@Test(\n  enabled = false\n) void a() {} }'],
    ['ATest.java', 'class ATest { @BeforeEach void off() { assumeTrue(false); }\n// TAG\n@Test void a() {} }'],
    ['ATest.kt', '@file:Ignore\npackage a\nclass ATest {\n// TAG\n@Test fun a() {}\n}'],
    ['ATest.kt', 'class ATest : FunSpec({\n// TAG\nxtest("a") { }\n})'],
    ['a_test.go', 'package a\n// TAG\nfunc TestA(t *testing.T) {\n\tt.Parallel()\n\tt.Skip("x")\n}'],
    ['a_test.go', 'package a\nfunc TestA(t *testing.T) {\nt.SkipNow()\n// TAG\nt.Run("a", func(t *testing.T) {})\n}'],
    ['a_test.go', 'package a\nfunc (s *S) SetupTest() { s.T().Skip() }\n// TAG\nfunc (s *S) TestA() {}'],
    ['a_test.go', '//go:build ignore\n\npackage a\n// TAG\nfunc TestA(t *testing.T) {}'],
    ['a.rs', '// TAG\n#[test]\n#[ignore =\n  "x"]\nfn a() {}'],
    ['tests/a.rs', '#![cfg(any())]\n// TAG\n#[test]\nfn a() {}'],
    ['ATests.cs', '[TestFixture, Ignore("x")]\nclass A {\n// TAG\n[Test] public void B() {} }'],
    ['ATests.cs', 'class A {\n// TAG\n[Fact(\n  Skip = Reasons.Later)]\npublic void B() {} }'],
    ['ATests.cs', 'class A { [SetUp] void Off() { Assert.Ignore(); }\n// TAG\n[Test] void B() {} }'],
    ['ATests.cs', 'class A {\n// TAG\n[Test] void B() => Assert.Ignore(); }'],
    ['a_test.cc', '// TAG\nTEST(DISABLED_A, B) {}'],
    ['a_test.cc', 'class A : public Test { void SetUp() override { GTEST_SKIP() << "x"; } };\n// TAG\nTEST_F(A, B) {}'],
    ['a_test.cc', '// TAG\nTEST_CASE("a", "[.slow]") {}'],
    ['ATest.php', '<?php class ATest {\n// TAG\nfunction testA() { $this->markTestIncomplete(); } }'],
    ['a_spec.rb', "describe 'a' do\n  before { skip 'x' }\n  # TAG\n  it 'b' do\n  end\nend"],
    ['a_test.exs', 'defmodule A do\n  @moduletag :skip\n  # TAG\n  test "a" do\n  end\nend'],
    ['ATests.swift', 'class A {\n// TAG\nfunc testA() throws {\nthrow XCTSkip("x")\n}\n}'],
    ['a_test.dart', "void main() {\n// TAG\ntest('a', () {\n}, skip: 'x');\n}"],
    ['a.bats', '# TAG\n@test "a" {\n  skip "x"\n}'],
    ['a.feature', '@skip\nFeature: A\n  # TAG\n  Scenario: B'],
  ])('in %s: %j', (path, text) => expect(stateOf(path, text)).toBe('skipped'));
});

test.each([
  ['a.test.js', "// TAG\nit.fails('a', () => {});"],
  ['a.test.js', "// TAG\ntest.failing.each([1])('a', () => {});"],
  ['a.test.js', "const knownBug = { fails: true };\n// TAG\ntest('a', knownBug, () => {});"],
  ['a.test.js', "// TAG\ntest('a', { fails: true }, () => {});"],
  ['a.test.js', "// TAG\ntest('a', () => { test.fail(); });"],
  ['test_a.py', '# TAG\n@pytest.mark.xfail(\n    reason="x", strict=True\n)\ndef test_a(): pass'],
  ['test_a.py', `pytestmark = pytest.mark.xfail\n${PYTEST}`],
  ['test_a.py', '# TAG\n@unittest.expectedFailure\ndef test_a(): pass'],
  ['a_test.cc', '// TAG\nTEST_CASE("a", "[!shouldfail]") {}'],
])('a test is expected to fail in %s: %j', (path, text) => expect(stateOf(path, text)).toBe('fails'));

test.each([
  ['a.test.js', "// TAG\n// test('a', () => {});\ntest('b', () => {});"],
  ['a.test.js', "/** TAG */\n/*\nit.each([1])('a', () => {\n  go();\n});\n*/"],
  ['a.test.js', "// it('a', () => {\n//   // TAG\n//   go();\n// });\nit('b', () => {});"],
  ['test_a.py', '# TAG\n# @pytest.mark.slow\n# def test_a():\n#     pass\ndef test_b(): pass'],
  ['ATest.java', 'class ATest {\n// TAG\n// @Test\nvoid a() {} }'],
  ['a_test.go', 'package a\n// TAG\n// func TestA(t *testing.T) {\n// }'],
  ['a_test.cc', '#if 0\n// TAG\nTEST(A, B) {}\n#endif'],
  ['a.feature', 'Feature: A\n  # TAG\n  # Scenario: B\n  #   Given c\n  Scenario: D'],
])('a test is commented out in %s: %j', (path, text) => expect(stateOf(path, text)).toBe('commented-out'));

test.each([
  ['a.test.js', "// TAG\ntest('a', (t) => { if (slow) t.skip(); });"],
  ['a.test.js', "// TAG\ntest('a', (t) => { if (fast) return go(); t.skip(); });"],
  ['a.test.js', "// TAG\ntest('a', (t) => { player.skip(); t.fail(); });"],
  ['a.test.js', "// TAG\ntest('a', ({ player }) => { player.skip(); });"],
  ['a.test.js', `test.skip(({ isMobile }) => isMobile, 'x');\n${HEATS}`],
  ['a.test.js', `test.skip('other');\n${HEATS}`],
  ['a.test.js', "const maybe = slow ? it.skip : it;\n// TAG\nmaybe('a', () => {});"],
  ['a.test.js', "// TAG\ndescribe('s', () => { it.skip('a', () => {}); behavesLikeKiln(); });"],
  ['a.test.js', "// TAG\n// it.only('a', () => {\nit('a', () => {\n});"],
  ['a.test.js', `// test('old', () => {});\n${HEATS}`],
  ['a.test.js', "/**\n * TAG\n * Add a case like this:\n * test('a', () => {});\n */\ntest('b', () => {});"],
  [
    'test_a.py',
    '# TAG\n@pytest.mark.skipif(WINDOWS, reason="x")\n@pytest.mark.xfail(MAC, reason="x")\ndef test_a(): pass',
  ],
  ['test_a.py', '# TAG\n@pytest.mark.xfail(reason="x", condition=MAC)\ndef test_a(): pass'],
  [
    'test_a.py',
    '# TAG\n@pytest.mark.parametrize("a", [1, pytest.param(2, marks=pytest.mark.skip)])\ndef test_a(a): pass',
  ],
  ['test_a.py', `if WINDOWS:\n    pytest.skip("x", allow_module_level=True)\n${PYTEST}`],
  ['test_a.py', `pytestmark = [pytest.mark.skip] if WINDOWS else []\n${PYTEST}`],
  ['test_a.py', '# TAG\ndef test_a():\n    try: import kiln\n    except ImportError: pytest.skip()'],
  ['test_a.py', 'import a\n# =====\n# TAG\n\n@skip\ndef test_a(): pass\ndef test_b(): pass'],
  ['test_a.py', '# TAG\ndef test_a():\n    skip(queue, 2)'],
  ['test_a.py', `class A:\n    def setUp(self): raise SkipTest\n${METHOD}\nclass B(A):\n    def setUp(self): pass`],
  ['ATest.java', 'class ATest {\n// TAG\n@DisabledOnOs(MAC) @Test void a() { assumeTrue(hot); } }'],
  ['a_test.go', 'package a\n// TAG\nfunc TestA(t *testing.T) {\nif s := short(); s {\nt.Skip()\n}\n}'],
  ['a.rs', '// TAG\n#[rstest]\n#[case(1)]\n#[ignore]\n#[case(2)]\nfn a(#[case] b: u8) {}'],
  ['a.rs', '// TAG\n#[test]\n#[should_panic]\n#[cfg_attr(miri, ignore)]\nfn a() {}'],
  ['ATests.cs', 'class A {\n// TAG\n[Theory]\n[InlineData(1, Skip = "x")]\n[InlineData(2)]\nvoid B(int a) {} }'],
  ['ATests.cs', 'class A {\n// TAG\n[Test] void B() {\n#if MAC\nAssert.Ignore();\n#endif\n} }'],
  ['a_test.cc', '// TAG\nTEST(A, B) { if (cold) GTEST_SKIP(); }'],
  ['a_test.cc', '// TAG\nTEST(A, B) {\n#ifdef WIN\nGTEST_SKIP();\n#endif\n}'],
  ['a_spec.rb', "# TAG\nit 'a' do\n  skip 'x' if cold\nend"],
])('a test may run in %s: %j', (path, text) => expect(stateOf(path, text)).toBe('runs'));
