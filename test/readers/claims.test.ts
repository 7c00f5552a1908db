import { describe, expect, test } from 'vitest';
import { factsOf, tagIds } from '../helpers/facts.js';

const ANNOTATIONS = [
  ['A.java', '@Requirements({\n  "FR-1", // it\'s (the) first\n  "FR-2"\n})\nclass A {}'],
  ['A.java', '@Requirement(value = "FR-1", others = {"FR-2"})\nclass A {}'],
  ['ATest.java', '@Test @Tag("FR-1") @Tag("FR-2") void a() {}'],
  ['ATest.java', '@Tags({@Tag("FR-1"), @Tag("FR-2")})\nvoid a() {}'],
  ['ATest.java', '@DisplayName("FR-1: heats")\n@TestCaseId ("FR-2")\nvoid a() {}'],
  [
    'ATest.java',
    '@ParameterizedTest(name = "FR-1 {0}")\n@ValueSource(strings = "FR-9")\n@UseCase("FR-2")\nvoid a() {}',
  ],
  ['A.java', '@com.datacorp.Req("FR-1")\npublic @Req("FR-2") void a() {}'],
  ['A.java', '@Broken(\nclass A {}\n@com.example.Covers({"FR-1", "FR-2"})\nclass B {}'],
  ['A.kt', '@get:Requirement(ids = ["FR-1", "FR-2"])\nval a = 1'],
  ['A.kt', '@Requirement(ids = arrayOf(\n  "FR-1",\n  id(of("FR-2")),\n))\nfun a() {}'],
  ['ATests.swift', '@Test("FR-1 heats", .tags("FR-2"), arguments: ["FR-9"])\nfunc a() {}'],
  ['ATests.cs', '[Fact, Trait("Req", "FR-1")]\n[Fact][Trait("Req", "FR-2")]\nvoid A() {}'],
  ['ATests.cs', '[TestCase("FR-9", Category = "FR-1"),\n Requirement(Id = @"FR-2")]\nvoid A() {}'],
  ['ATests.cs', '[Fact(DisplayName = "FR-1", Skip = "FR-9")]\n[TestCategory("FR-2")]\nvoid A() {}'],
  ['A.cs', '[assembly: Requirement("FR-1")]\n[Requirement(new[] {\n  "FR-2" })]\nclass A {}'],
  ['a.rs', '#[req(\n  id = "FR-1",\n  also = ["FR-2"],\n)]\nfn a() {}'],
  ['a.rs', '#![req("FR-1")]\n#[test] #[req = "FR-2"]\nfn a() {}'],
  ['a.rs', '#[cfg_attr(test, trace::req("FR-1"))]\n#[req(r#"FR-2"#)]\nfn a() {}'],
  ['a.php', '<?php\n#[Test, Group(\'FR-1\')]\n#[\\App\\Req(id: "FR-2")]\nfunction a() {}'],
  ['a.py', '@requirement(\n    "FR-1",  # don\'t (\n    also=("FR-2",),\n)\ndef a(): pass'],
  ['a.ts', "@Requirement({\n  ids: ['FR-1', `FR-2`], // it's all\n})\nclass A {}"],
  ['a.ts', "class A { @Get('FR-9') @Req('FR-1') a() {}\n @Req<Id>('FR-2') b() {} }"],
  ['a_test.exs', '@tag req: "FR-1"\n@moduletag req: ["FR-2"]\ntest "a" do\nend'],
];

const PYTEST = [
  'pytestmark = pytest.mark.req("FR-1", "FR-2")',
  'pytestmark = [\n    pytest.mark.slow,\n    pytest.mark.req("FR-1"),\n    pytest.mark.req("FR-2"),\n]',
  'pytestmark: list = (pytest.mark.skipif(WIN, reason="FR-9"), mark.req("FR-1"), mark.req(id="FR-2"))',
  '@pytest.mark.req("FR-1")\nclass TestA:\n    pytestmark = [pytest.mark.req("FR-2")]',
  '@pytest.mark.parametrize("a", [\n  pytest.param("FR-9", marks=pytest.mark.req("FR-1")),\n  pytest.param(2, marks=[pytest.mark.xfail(reason="FR-9"), pytest.mark.req("FR-2")]),\n])\ndef test_a(a): pass',
  '@pytest.mark.testcase("FR-1")\n@allure.story("FR-2")\ndef test_a(): pass',
];

const SCRIPT_TESTS = [
  "test('a', { tag: ['@FR-1', `@FR-2`] }, f);",
  "test.describe('a', {\n  tag: '@FR-1',\n}, () => { test('b', { 'tag': [\n'@FR-2',\n] }, () => {}); });",
  "test('a', { annotation: { type: 'requirement', description: 'FR-1' }, tag: '@FR-2' }, () => {});",
  "test('a', { annotation: [{ type: 'req', description: 'FR-1' }, { type: 'FR-2' }, { type: 'issue', description: 'FR-9' }] }, () => {});",
  "test('a', async () => { test.info().annotations.push({ type: 'req', description: 'FR-1, FR-2' }); });",
  "test(title, { tags: ['FR-1', 'FR-2'], timeout: of('FR-9') }, () => {});",
  "it.covers('FR-1', 'FR-2')('a', () => {});",
  "it.covers([\n  'FR-1',\n  `FR-2`,\n]).each(['FR-9'])('a', () => {});",
  "requirement('FR-1', () => { it('a', () => {}); });\nrequirement(['FR-2'], 'b', () => { it('b', () => {}); });",
  "covers('FR-1', it)('a', () => {});\ncovers('FR-2').it('b', () => {});",
  "it('a', covers('FR-1', () => {}));\nverifies('FR-2', async () => {});",
  "story('FR-1', () => { describe('FR-2', () => { it('a', () => {}); }); });",
];

describe('IDs are tags', () => {
  test.each([
    ...ANNOTATIONS,
    ...PYTEST.map((text) => ['test_a.py', text]),
    ...SCRIPT_TESTS.map((text) => ['a.spec.ts', text]),
  ])('in %s, %j', (path, text) => expect(tagIds(path, `${text}\n`)).toEqual(['FR-1', 'FR-2']));

  test('in the names of tests and their classes', () => {
    const text = 'class TestFR1Heat:\n    async def test_FR_2_vents(self): pass\n';
    expect(tagIds('test_a.py', text)).toEqual(['FR1', 'FR_2']);
  });
});

test.each([
  ['a.ts', 'const sample = `\n@Req("FR-9")\nclass A {}`;'],
  ['a.ts', 'const sample = \'a @Req("FR-9")\';'],
  ['a.tsx', 'const sample = <p>\n@Req("FR-9")\n</p>;'],
  ['a.ts', "@Component({ template: '<p>FR-9</p>', providers: [() => find('FR-9')] })\nclass A {}"],
  ['a.ts', "class A { @Get('FR-9') a(@Param('FR-9') b) {} }"],
  ['a.py', 'sample = """\n@req("FR-9")\n"""\nproduct = a @ b("FR-9") + c@d("FR-9")'],
  ['a.py', 'rows = [\n    [Row("FR-9")],\n    [Item("FR-9")],\n]'],
  ['a.py', '@click.option("--id", default="FR-9")\n@bp.get("FR-9")\ndef a(): mark.add("FR-9")'],
  ['test_a.py', '@pytest.mark.parametrize("a", [pytest.param("FR-9", id="FR-9")])\ndef test_a(a): pass'],
  ['test_a.py', '@mock.patch.dict(os.environ, {"A": "FR-9"})\n@pytest.mark.filterwarnings("FR-9")\ndef test_a(): pass'],
  ['A.java', '@Query("select a where id = \'FR-9\'")\n@Schema(example = "FR-9")\nString a = of("FR-9");'],
  ['A.java', '@Override void a() { find("FR-9"); }'],
  ['A.kt', 'fun a() = run { return@run ("FR-9") }'],
  ['ATests.cs', '[InlineData("FR-9")]\n[Obsolete("FR-9")]\nvoid A() { var b = c[Key("FR-9")]; }'],
  ['A.cs', 'var a = new Map {\n  [Key("FR-9")] = 1,\n};\nItem[] b =\n  [Make("FR-9")];'],
  ['a.rs', '#[error("FR-9 failed")]\n#[should_panic(expected = "FR-9")]\n#[test_case("FR-9")]\nfn a() {}'],
  ['a.rb', '@items.push("FR-9")\n@find.call("FR-9")'],
  ['a.m', 'id a = @[\n@foo("FR-9")];'],
  ['a.scss', '@include badge("FR-9");\n@media("FR-9") {}'],
  ['a.test.ts', "it('a', () => { load('FR-9', () => {}); expect(covers('FR-9')).toBe(requirement('FR-9')); });"],
  ['a.test.ts', "vi.mock('FR-9', () => ({}));\nbus.on('FR-9', () => {});\nconst a = requirement('FR-9');"],
  ['a.test.ts', "['FR-9'].forEach((id) => { it(id, () => {}); });\nwithRow('FR-9', (row) => { it('a', f); });"],
  ['a.test.ts', "it('a', () => { save('b', { tag: 'FR-9' }); });\ntest.extend({ id: 'FR-9' })('b', () => {});"],
  ['a.ts', "requirement('FR-9', () => {});"],
])('other strings are no tags: in %s, %j', (path, text) => expect(factsOf(path, `${text}\n`).tags).toEqual([]));

test.each([
  ['a.test.ts', "requirement('FR-1', () => { it.skip('a', () => {}); });", true],
  ['a.test.ts', "requirement.skip('FR-1', () => {});", true],
  ['a.test.ts', "it.skip.covers('FR-1')('a', () => {});", true],
  ['a.test.ts', "it.covers('FR-1')('a', () => {});", undefined],
  ['a.test.ts', "test.fixme('a', { tag: '@FR-1' }, () => {});", true],
  ['test_a.py', '@pytest.mark.req(\n    "FR-1",\n)\n@pytest.mark.skip(\n    reason="a",\n)\ndef test_a(): pass', true],
  ['test_a.py', 'pytestmark = [pytest.mark.req("FR-1"), pytest.mark.skip]', true],
  ['test_a.py', 'rows = [pytest.param(1, marks=[pytest.mark.skip, pytest.mark.req("FR-1")])]', true],
  [
    'test_a.py',
    'rows = [pytest.param(1, marks=pytest.mark.skip), pytest.param(2, marks=pytest.mark.req("FR-1"))]',
    undefined,
  ],
  [
    'test_a.py',
    'pytestmark = pytest.mark.req("FR-1")\n\n@pytest.mark.skip\ndef test_a(): pass\ndef test_b(): pass',
    undefined,
  ],
  ['ATest.java', '@Test @Disabled @Tag("FR-1") void a() {}', true],
  ['ATests.cs', '[Test, Ignore("a"), Category("FR-1")]\nvoid A() {}', true],
])('in %s, %j is skipped: %s', (path, text, skipped) =>
  expect(factsOf(path, `${text}\n`).tags.map((tag) => [tag.id, tag.inactive && true])).toEqual([['FR-1', skipped]]),
);

test.each([
  ['test_a.py', '@pytest.mark.req(\n    "FR-1",\n)\n@other(\n    1,\n)\ndef test_heats(): pass', 'test_heats'],
  ['test_a.py', 'pytestmark = pytest.mark.req("FR-1")\ndef test_heats(): pass', undefined],
  ['ATest.java', 'class A {\n  @Test @Tag("FR-1") void heats() {}\n  void vents() {}\n}', 'heats'],
])('in %s, %j is on %s', (path, text, name) => {
  const { tags, symbols } = factsOf(path, text);
  expect(symbols[tags[0].symbol]?.name).toBe(name);
});
