import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';

/** Whether an independent reader is missing, in which case the tests that need it are skipped. */
export function lacks(command: string, debianPackage: string): boolean {
  const isMissing = Boolean(spawnSync(command, ['--version']).error);
  if (isMissing)
    process.stderr.write(`Skipping the tests that read exports with ${command}: install ${debianPackage}.\n`);
  return isMissing;
}

export async function bytesOf(reply: Response): Promise<Uint8Array> {
  expect(reply.status).toBe(200);
  return new Uint8Array(await reply.arrayBuffer());
}

/** Runs a command on a file, which `FILE` stands for among its arguments. */
export function runOn(bytes: Uint8Array, filename: string, command: string, args: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'export-'));
  try {
    writeFileSync(join(folder, filename), bytes);
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 } as const;
    return execFileSync(
      command,
      args.map((arg) => (arg === 'FILE' ? filename : arg)),
      options,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What GDAL finds in a file: by layer, its features, as `{ 'name (Type)': value, geometry: WKT }`. */
export function ogrLayers(bytes: Uint8Array, filename: string): Record<string, Record<string, string>[]> {
  const args = ['-ro', '-al', '-q', '--config', 'OGR_XLSX_HEADERS', 'FORCE', 'FILE'];
  const layers = runOn(bytes, filename, 'ogrinfo', args)
    .split(/^Layer name: /m)
    .slice(1);
  const readLine = (line: string) => {
    const [, key, value] = /^ {2}(.+? \(\S+\)) = (.*)$/.exec(line) ?? [];
    if (key) return value === '(null)' ? [] : [[key, value]];
    return /^ {2}[A-Z]+ \(/.test(line) ? [['geometry', line.trim()]] : [];
  };
  return Object.fromEntries(
    layers.map((layer) => {
      const features = layer.split(/^OGRFeature.*$/m).slice(1);
      return [
        layer.split('\n')[0],
        features.map((feature) => Object.fromEntries(feature.split('\n').flatMap(readLine))),
      ];
    }),
  );
}
