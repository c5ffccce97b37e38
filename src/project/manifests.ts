import * as v from 'valibot';
import { readJson } from '../files/json.js';
import { joinPath } from '../files/paths.js';
import { readText } from '../files/read.js';
import { readToml } from '../files/toml.js';

/** What a folder's package.json, Cargo.toml, pyproject.toml or pnpm-workspace.yaml say about it. */
export interface Manifest {
  name?: string;
  version?: string;
  repository?: string;
  workspaces: string[];
}

export function valueAt(data: unknown, path: string): unknown {
  const isTable = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
  return path.split('.').reduce((value, key) => (isTable(value) ? value[key] : undefined), data);
}

/** These files belong to other tools, so one that is broken says nothing instead of stopping a release. */
export function quietly(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function readManifest(root: string, folder: string): Manifest {
  const data = {
    npm: quietly(() => readJson(root, joinPath(folder, 'package.json'))?.data),
    cargo: quietly(() => readToml(root, joinPath(folder, 'Cargo.toml'))?.data),
    python: quietly(() => readToml(root, joinPath(folder, 'pyproject.toml'))?.data),
  };
  const values = (paths: string[]): unknown[] => paths.map((path) => valueAt(data, path));
  const text = (...paths: string[]): string | undefined => values(paths).find((value) => typeof value === 'string');
  const lists = [
    'npm.workspaces',
    'npm.workspaces.packages',
    'cargo.workspace.members',
    'python.tool.uv.workspace.members',
  ];
  return {
    name: text('npm.name', 'cargo.package.name', 'python.project.name', 'python.tool.poetry.name'),
    version: text('npm.version', 'cargo.package.version', 'python.project.version', 'python.tool.poetry.version'),
    repository: text('npm.repository', 'npm.repository.url', 'cargo.package.repository'),
    workspaces: values(lists)
      .filter((list) => v.is(v.array(v.string()), list))
      .flat(),
  };
}

export async function pnpmWorkspaces(root: string, folder: string): Promise<string[]> {
  const file = joinPath(folder, 'pnpm-workspace.yaml');
  const text = readText(root, file);
  if (text === undefined) return [];
  const { parse } = await import('yaml');
  const list = valueAt(
    quietly(() => parse(text)),
    'packages',
  );
  return v.is(v.array(v.string()), list) ? list : [];
}
