import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these names or paths that is installed, if any. */
export function findExecutable(names, paths = []) {
  const directories = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => directories.map((directory) => join(directory, name)));
  return [...onPath, ...paths].find((path) => existsSync(path));
}

/** The path that an environment variable names, if it is set. */
export function executableFrom(variable) {
  const path = process.env[variable];
  if (path && !existsSync(path)) {
    throw new Error(`${variable} is "${path}", which does not exist. Correct it or unset it.`);
  }
  return path || undefined;
}
