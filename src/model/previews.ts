// The picture that `preview` links below a Mermaid block. The link's title holds a hash of the block.
import type { Fence } from './outline.js';
import type { Project, TextFile } from './project.js';
import { matchAt, type Span, textOf } from './text.js';

export interface Drawing {
  fence: Fence;
  code: string;
  hash: string;
  preview: (Span & { url: string; hash: string }) | undefined;
}

const PREVIEW = /([\s>]*)!\[[^\]\n]*\]\((\S+) ["']trace-lint preview v1 (\w+)["']\)/y;

export const previewLink = (url: string, hash: string): string => `![Preview](${url} "trace-lint preview v1 ${hash}")`;

export function drawingsIn({ surroundings }: Project, file: TextFile): Drawing[] {
  const blocks = (surroundings.outlineOf(file.path)?.fences ?? []).filter(({ language }) => language === 'mermaid');
  return blocks.map((fence) => {
    const code = textOf(file.text, fence.code).replaceAll('\r', '');
    const [link, gap = '', url = '', hash = ''] = matchAt(PREVIEW, file.text, fence.end) ?? [];
    const preview = link ? { start: fence.end + gap.length, end: fence.end + link.length, url, hash } : undefined;
    return { fence, code, hash: surroundings.hashOfText(code.replace(/[ \t]+$/gm, '').trim()).slice(0, 12), preview };
  });
}
