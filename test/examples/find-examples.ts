import { readdirSync, readFileSync } from 'node:fs';

export interface Example {
  file: string;
  line: number;
  language: string;
  code: string;
  /** The `text` fence that directly follows, if any. */
  output: string;
}

const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;
const NEXT_TEXT_FENCE = /\s*```text\n([\s\S]*?)^```$/my;

function filesUnder(folder: string, extension: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
}

function examplesIn(file: string): Example[] {
  const written = readFileSync(file, 'utf8');
  const text = file.endsWith('.ts') ? written.replace(/^ *\* ?/gm, '') : written;
  return [...text.matchAll(FENCE)].map(({ 0: fence, 1: language, 2: code, index }) => {
    NEXT_TEXT_FENCE.lastIndex = index + fence.length;
    const output = NEXT_TEXT_FENCE.exec(text)?.[1] ?? '';
    return { file, line: text.slice(0, index).split('\n').length, language, code, output };
  });
}

/** Every fenced block in the READMEs, the guides and the doc comments. */
export function findExamples() {
  const packageFiles = readdirSync('packages').flatMap((name) => [
    ...readdirSync(`packages/${name}`)
      .filter((file) => file === 'README.md')
      .map((file) => `packages/${name}/${file}`),
    ...filesUnder(`packages/${name}/src`, '.ts'),
  ]);
  return ['README.md', ...filesUnder('docs', '.md'), ...packageFiles].flatMap(examplesIn);
}

export const isRunnable = ({ language }: Example) => language === 'ts' || language === 'console';
export const needsServer = ({ code }: Example) => /ROWKIT_\w+_URL/.test(code);
export const nameOf = ({ file, line }: Example) => `${file}:${line}`;
